import { IV, IV_LOW_HALVES } from '../constants.js';
import { binary } from '../generated/blake2b.js';
import { mix64 } from '../rounds.js';
import { defineBlake2, type Blake2 } from './define.js';

let pieces: number[] | undefined;

/**
 * BLAKE2b (RFC 7693), with a digest of 64 bytes, as `b2sum` prints it. A shorter BLAKE2b is not the start of this one.
 *
 * @example
 * const tag = blake2b.with({ key, length: 32 })('invoice 42');
 */
export const blake2b: Blake2 = /* @__PURE__ */ defineBlake2({
  name: 'BLAKE2b',
  wordSize: 8,
  rounds: 12,
  mix: mix64,
  iv: () => (pieces ??= IV.flatMap((high, i) => [IV_LOW_HALVES[i], high])),
  binary,
  native: { name: 'blake2b512', knownWord: 0xba80a53f, from: 4096 },
});
