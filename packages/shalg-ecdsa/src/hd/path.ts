import { CryptoError } from '@x/types';
import { checkString } from '@x/types/engine';

/** Added to an index, it makes the child hardened: `HARDENED + 44` is the step `44'`. */
export const HARDENED = 0x80000000;

/** An extended key has one byte for its depth. */
export const MAX_DEPTH = 255;

export interface Path {
  /** Whether it starts with `m`. */
  fromMaster: boolean;
  indices: number[];
}

export function tooDeep(): CryptoError {
  return new CryptoError('LIMIT_EXCEEDED', `a key may lie at most ${MAX_DEPTH} steps below its master key`);
}

function parseStep(step: string, position: number): number {
  const match = /^(\d{1,10})(['hH]?)$/.exec(step);
  if (match && Number(match[1]) < HARDENED) return Number(match[1]) + (match[2] ? HARDENED : 0);
  throw new CryptoError(
    'INVALID_ARGUMENT',
    `step ${position + 1} of path must be a number below 2³¹, with ' or h after it if it is hardened, as in m/44'/0/7`,
  );
}

export function parsePath(path: string): Path {
  const steps = checkString(path, 'path').split('/', MAX_DEPTH + 2);
  const fromMaster = steps[0] === 'm';
  if (fromMaster) steps.shift();
  if (steps.length > MAX_DEPTH) throw tooDeep();
  return { fromMaster, indices: steps.map(parseStep) };
}
