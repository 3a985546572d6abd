import { CryptoError, type Bytes, type RandomSource } from '@x/types';
import { bigIntToBytes, bitLength, bytesToBigInt, isLess, type Draw, type OptionRules } from '@x/types/engine';

/** The option of every call that draws random bytes. */
export interface RandomOptions {
  /** Replaces the system's generator. The result is only as secret as the bytes that it returns. */
  random?: RandomSource;
}

export const RANDOM_RULES: OptionRules = {
  takes: { random: 'rng randomBytes prng' },
  lacks: { 'seed entropy': 'for a repeatable result, give { random }, a function that returns the bytes asked for' },
};

/** Every search here gets through at least one try in a few, so only a generator that repeats itself runs out. */
const MAX_TRIES = 1000;

/** Returns a function to call before each try of a random search. It throws where the search would never end. */
export function limitTries(complaint = 'random must return random bytes', limit = MAX_TRIES): () => void {
  let count = 0;
  return () => {
    if (++count > limit) throw new CryptoError('INVALID_ARGUMENT', `${complaint}; gave up after ${limit} tries`);
  };
}

/**
 * Draws a big-endian integer from 0 to `max`, in as many bytes as `max` has. It takes the same bytes from the generator
 * as Crypto++ does, a whole spare byte among them when `max` fills its own.
 */
export function drawAtMost(max: bigint, draw: Draw): Bytes {
  const bits = bitLength(max);
  const limit = bigIntToBytes(max, (bits >> 3) + 1);
  const countTry = limitTries();
  for (;;) {
    countTry();
    const bytes = draw(limit.length);
    bytes[0] &= (1 << (bits & 7)) - 1;
    if (!isLess(limit, bytes)) return bits & 7 ? bytes : bytes.slice(1);
  }
}

/** Draws an integer from `min` to `max`. */
export function drawBetween(min: bigint, max: bigint, draw: Draw): bigint {
  return min + bytesToBigInt(drawAtMost(max - min, draw));
}
