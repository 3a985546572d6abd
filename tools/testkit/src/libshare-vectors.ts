import { CryptoError } from '@x/types';
import { expect, it } from 'vitest';
import { toHex } from './bytes.js';
import { describeEachEngine } from './engines.js';
import { describeVectors, readRecorded, readVectorJson } from './vectors.js';

/** One call that libshare made: its inputs and its outputs. */
export type LibshareCase = Record<string, unknown>;

/** Repeats a call. It returns outputs under their recorded names or, if it verifies something, its answer. */
export type LibshareRunner = (recorded: never, groups: never) => LibshareCase | boolean;

const BAD_SIGNATURE = -13;
const INVALID = -22;
const OPTIONAL_INPUTS = ['salt', 'info'];

/** libshare reports a failure by its status, by an error number in place of a result, or by giving no output. */
function mustFail(recorded: LibshareCase): boolean {
  const lacksOutput = Object.entries(recorded).some(
    ([name, value]) => (value === null && !OPTIONAL_INPUTS.includes(name)) || value === INVALID,
  );
  return recorded.refuse === true || (recorded.status ?? 0) !== 0 || lacksOutput;
}

function asRecorded(value: unknown): unknown {
  if (value instanceof Uint8Array) return toHex(value);
  return typeof value === 'bigint' ? String(value) : value;
}

function checkCase(recorded: LibshareCase, label: string, run: () => LibshareCase | boolean): void {
  let outputs;
  try {
    outputs = run();
  } catch (error) {
    // A decryption, whose `data` is null, has only an error to answer with.
    const isPlainMismatch = recorded.status === BAD_SIGNATURE && !recorded.refuse && recorded.data !== null;
    if (error instanceof CryptoError && mustFail(recorded) && !isPlainMismatch) return;
    throw new Error(`${label} threw`, { cause: error });
  }
  if (typeof outputs === 'boolean') return expect(outputs, label).toBe(!mustFail(recorded));
  expect(mustFail(recorded), `${label} must be refused`).toBe(false);
  expect(Object.keys(outputs), label).not.toEqual([]);
  for (const [name, value] of Object.entries(outputs))
    expect(asRecorded(value), `${label}: ${name}`).toEqual(recorded[name]);
}

/**
 * Runs every case of `vectors/libshare/<file>.json` on every engine. A case that libshare fails, or that is marked
 * `refuse`, must throw a `CryptoError` or verify as `false`; a signature that is merely wrong must not throw.
 * The sample in `recorded/libshare.json` runs too, and needs no `../shared`.
 */
export function describeLibshareVectors(
  file: string,
  caseCount: number,
  runners: Record<string, LibshareRunner>,
): void {
  describeEachEngine(`the sample of libshare's ${file}.json`, () => {
    const sample = readRecorded('libshare')[file];
    it.each(Object.keys(sample))('%s', (group) => {
      for (const recorded of sample[group])
        checkCase(recorded, group, () => runners[group](recorded as never, sample as never));
    });
  });

  describeVectors(`libshare's ${file}.json`, () => {
    const readGroups = (): Record<string, LibshareCase[]> =>
      (readVectorJson(`libshare/${file}.json`) as { cases: Record<string, LibshareCase[]> }).cases;

    it(`has ${caseCount} cases, and a runner for each group`, () => {
      const groups = readGroups();
      expect(Object.keys(runners).sort()).toEqual(Object.keys(groups).sort());
      expect(Object.values(groups).flat()).toHaveLength(caseCount);
    });

    describeEachEngine('every case', () => {
      it.each(Object.keys(runners))('%s', (group) => {
        const groups = readGroups();
        groups[group].forEach((recorded, index) =>
          checkCase(recorded, `case ${index}`, () => runners[group](recorded as never, groups as never)),
        );
      });
    });
  });
}
