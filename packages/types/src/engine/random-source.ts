import { CryptoError } from '../errors.js';
import type { Bytes, RandomSource } from '../interfaces.js';
import { randomBytes } from '../random.js';
import { asBytes, describeType } from './arguments.js';

/** Returns a fresh array of the length asked for, which the caller may change. */
export type Draw = (length: number) => Bytes;

/** Wraps the caller's generator, if there is one, so that a short or reused buffer cannot weaken a key. */
export function checkRandom(random: RandomSource | undefined): Draw {
  if (random === undefined) return randomBytes;
  if (typeof random !== 'function') {
    throw new CryptoError('INVALID_ARGUMENT', `random must be a function; received ${describeType(random)}`);
  }
  return (length) => {
    const bytes = asBytes(random(length), 'the result of random');
    if (bytes.length === length) return new Uint8Array(bytes);
    throw new CryptoError('INVALID_ARGUMENT', `random must return the ${length} bytes asked for, not ${bytes.length}`);
  };
}
