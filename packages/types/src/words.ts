// The 32-bit functions stand in inner loops, so like the operators they check nothing.
import { checkBigInt, checkInteger } from './engine/arguments.js';

function shiftOf(count: number | bigint): bigint {
  const { MAX_SAFE_INTEGER } = Number;
  return BigInt(typeof count === 'bigint' ? count : checkInteger(count, 'count', -MAX_SAFE_INTEGER)) & 63n;
}

/** Keeps the low 32 bits of an integer, unsigned. */
export function toUint32(value: number): number {
  return value >>> 0;
}

/** Keeps the low 64 bits of an integer, unsigned. */
export function toUint64(value: bigint): bigint {
  return BigInt.asUintN(64, checkBigInt(value, 'value'));
}

/** Rotates a 32-bit word left by `count` modulo 32. The result is unsigned. */
export function rotl32(word: number, count: number): number {
  return ((word << count) | (word >>> -count)) >>> 0;
}

/** Rotates a 32-bit word right by `count` modulo 32. The result is unsigned. */
export function rotr32(word: number, count: number): number {
  return rotl32(word, -count);
}

/** Rotates a 64-bit word left by `count` modulo 64. The result is unsigned. */
export function rotl64(word: bigint, count: number | bigint): bigint {
  const shift = shiftOf(count);
  return toUint64(checkBigInt(word, 'word') << shift) | (toUint64(word) >> (64n - shift));
}

/** Rotates a 64-bit word right by `count` modulo 64. The result is unsigned. */
export function rotr64(word: bigint, count: number | bigint): bigint {
  return rotl64(word, -shiftOf(count));
}

/** Reverses the bytes of a 32-bit word. The result is unsigned. */
export function bswap32(word: number): number {
  return ((word << 24) | ((word & 0xff00) << 8) | ((word >>> 8) & 0xff00) | (word >>> 24)) >>> 0;
}

/** Reverses the bytes of a 64-bit word. The result is unsigned. */
export function bswap64(word: bigint): bigint {
  const swapHalf = (half: bigint): bigint => BigInt(bswap32(Number(half & 0xffffffffn)));
  return (swapHalf(checkBigInt(word, 'word')) << 32n) | swapHalf(word >> 32n);
}

/** Tells whether typed arrays on this machine keep the low byte first. No result of x-crypto depends on it. */
export function isLittleEndian(): boolean {
  return new Uint8Array(Uint16Array.of(1).buffer)[0] === 1;
}
