import { createHash } from 'node:crypto';
import type { BytesLike, Engine, Hash, Message } from '@x/types';
import type { BlockHash } from '@x/types/engine';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { fromHex, NOT_BYTES, patternBytes, toHex } from './bytes.js';
import { describeEachEngine, withEngine } from './engines.js';
import { errorCode } from './errors.js';
import {
  boundaryLengths,
  itKeepsTheHashContract,
  itKeepsTheHasherContract,
  type ReferenceDigest,
} from './hash-contract.js';
import { readVectorRecords, readVectorText } from './vectors.js';
import { snapshotWasmMemories } from './wasm-memory.js';

/** What OpenSSL calls `hash`. */
export function nodeNameOf(hash: Hash): string {
  return hash.algorithm.toLowerCase().replace('-', '').replace('/', '-');
}

/** Computes the digest with `node:crypto`. */
export function nodeDigest(hash: Hash): ReferenceDigest {
  return (message) => createHash(nodeNameOf(hash)).update(message).digest();
}

/** Checks that `action` leaves the same in wasm memory whichever secret it is given. */
export function expectNoTraceInWasm(action: (secret: Uint8Array) => unknown, length: number): void {
  const [first, second] = [0x11, 0xc7].map((byte) => {
    action(new Uint8Array(length).fill(byte));
    return Buffer.concat(snapshotWasmMemories());
  });
  expect(first.equals(second), `${length} bytes`).toBe(true);
}

function itHashesMany(hash: BlockHash): void {
  const reference = nodeDigest(hash);
  const bytes = patternBytes(34_000);
  const expectDigests = (lengths: number[]): void => {
    const messages = lengths.map((length, i) => bytes.subarray(i, i + length));
    expect(hash.many(messages).map(toHex)).toEqual(messages.map((message) => toHex(reference(message))));
  };

  it('hashes many messages of any mix of lengths', () => {
    expectDigests(boundaryLengths());
    const length = fc.oneof(fc.nat(200), fc.nat(13_000), fc.constantFrom(0, 4096, 8192));
    fc.assert(fc.property(fc.array(length, { maxLength: 11 }), expectDigests), { numRuns: 40 });
  });

  it('takes many messages from a generator that reuses its buffer, and refuses what is not a list', () => {
    const buffer = new Uint8Array(3);
    function* messages(): Generator<Message> {
      for (const letter of 'abcd') yield buffer.fill(letter.charCodeAt(0));
      yield 'eee';
    }
    const expected = Array.from('abcde', (letter) => toHex(reference(Buffer.from(letter.repeat(3)))));
    expect(hash.many(messages()).map(toHex)).toEqual(expected);
    for (const value of [...NOT_BYTES, 'abc', new Uint8Array(0), new Array(3), ['a', 'b', 'c', null]]) {
      expect(errorCode(() => hash.many(value as Message[]))).toBe('INVALID_ARGUMENT');
    }
  });
}

function itDigestsInto(hash: BlockHash): void {
  it.each([100, 3000])('writes the digest of %i bytes over them, and nowhere else', (length) => {
    const [buffer, expected] = [patternBytes(length), patternBytes(length)];
    expected.set(nodeDigest(hash)(buffer), 7);
    for (const offset of [length - hash.digestSize + 1, -1, 0.5]) {
      expect(errorCode(() => hash.digestInto(buffer, buffer, offset))).toBe('INVALID_ARGUMENT');
    }
    expect(errorCode(() => hash.digestInto(buffer, 'text' as unknown as BytesLike))).toBe('INVALID_ARGUMENT');
    hash.digestInto(buffer, buffer, 7);
    expect(toHex(buffer)).toBe(toHex(expected));
  });
}

/** Runs the contract of `Hash`, and what `BlockHash` adds to it, on every engine. */
export function describeBlockHash(hash: BlockHash): void {
  const reference = nodeDigest(hash);

  describeEachEngine(hash.algorithm, (engine) => {
    itKeepsTheHashContract(hash, reference, engine);
    itHashesMany(hash);
    itDigestsInto(hash);
    it('opens a context that is never native', () => {
      expect(hash.context().provider).toBe(engine === 'native' ? 'js' : engine);
    });
  });

  describe(`${hash.algorithm} with every engine allowed`, () => {
    itKeepsTheHashContract(hash, reference, 'native');
    itHashesMany(hash);
    describe('a context', () => itKeepsTheHasherContract(() => hash.context(), reference, 'wasm'));

    it.each([0, 1, 63, 64, 127, 128, 1000])('saves the same state after %i bytes on each engine', (cut) => {
      const message = patternBytes(1100);
      const engines: Engine[] = ['wasm', 'js'];
      const states = engines.map((engine) =>
        withEngine(engine, () => hash.context().update(message.subarray(0, cut)).save()),
      );
      expect(states[0]).toEqual(states[1]);
      for (const engine of engines) {
        const resumed = withEngine(engine, () => hash.context(states[0]));
        expect(toHex(resumed.update(message.subarray(cut)).digest())).toBe(toHex(reference(message)));
        expect(toHex(resumed.digest())).toBe(toHex(reference(new Uint8Array(0))));
      }
    });

    it('leaves nothing of a message in wasm memory', () => {
      const actions = [
        (secret: Uint8Array) => hash(secret),
        (secret: Uint8Array) => hash.context().update(secret).update(secret),
        (secret: Uint8Array) => hash.many([secret, secret.subarray(9), secret, secret.subarray(0, 5), secret]),
      ];
      for (const action of actions) {
        for (const length of [32, 120, 20_000]) withEngine('wasm', () => expectNoTraceInWasm(action, length));
      }
    });
  });
}

/** A message of any number of bits, and its digest in hex. */
interface DigestCase {
  bits: number;
  message: string;
  digest: string;
}

function readDigestCases(path: string): DigestCase[] {
  if (!path.endsWith('.json')) {
    return readVectorRecords(path, 'Len').map(({ Len, Msg, MD }) => ({ bits: Number(Len), message: Msg, digest: MD }));
  }
  const acvp = JSON.parse(readVectorText(path)) as {
    testGroups: { tests: { len: number; msg: string; md: string }[] }[];
  };
  const tests = acvp.testGroups.flatMap((group) => group.tests);
  return tests.map(({ len, msg, md }) => ({ bits: len, message: msg, digest: md.toLowerCase() }));
}

/** Each result is the seed of the next, after a thousand hashes of the last three digests. */
function checkMonteCarlo(hash: Hash, path: string): number {
  let seed: Uint8Array = fromHex(readVectorRecords(path, 'Seed')[0].Seed);
  const records = readVectorRecords(path, 'COUNT');
  for (const { MD } of records) {
    const lastThree = Uint8Array.of(...seed, ...seed, ...seed);
    for (let i = 0; i < 1000; i++) {
      seed = hash(lastThree);
      lastThree.copyWithin(0, seed.length).set(seed, 2 * seed.length);
    }
    expect(toHex(seed)).toBe(MD);
  }
  return records.length;
}

/** Checks a NIST file of messages or of Monte Carlo results, and returns how many cases it held. */
export function checkDigestVectors(hash: BlockHash, path: string): number {
  if (path.includes('Monte')) return checkMonteCarlo(hash, path);
  const cases = readDigestCases(path);
  for (const { bits, message, digest } of cases) {
    const bytes = fromHex(message);
    const whole = bytes.subarray(0, bits >> 3);
    // The bits of the last byte that are not part of the message must not count.
    const lastByte = (bytes.at(bits >> 3) ?? 0) | (0xff >> (bits & 7));
    expect(
      toHex(
        hash
          .context()
          .update(whole)
          .digestBits(lastByte, bits & 7),
      ),
      `${bits} bits`,
    ).toBe(digest);
    if (bits % 8 === 0) expect(toHex(hash(whole)), `${bits} bits`).toBe(digest);
  }
  return cases.length;
}
