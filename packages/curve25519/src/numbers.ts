import type { Bytes } from '@x/types';
import { bigIntToBytes, bytesToBigInt, mod } from '@x/types/engine';
import { P, SIZE } from './parameters.js';

/** Clears and sets the bits that make 32 bytes a secret scalar (RFC 7748, section 5). */
export function clampInPlace(bytes: Bytes): Bytes {
  bytes[0] &= 0b1111_1000;
  bytes[SIZE - 1] = (bytes[SIZE - 1] & 0b0111_1111) | 0b0100_0000;
  return bytes;
}

// The rest is in BigInt, for the js engine and for public numbers.

export function readNumber(bytes: Uint8Array): bigint {
  const reversed = new Uint8Array(bytes).reverse();
  const number = bytesToBigInt(reversed);
  reversed.fill(0);
  return number;
}

/** The top bit is no part of a coordinate. */
export function readCoordinate(bytes: Uint8Array): bigint {
  return BigInt.asUintN(255, readNumber(bytes));
}

export function writeNumber(number: bigint): Bytes {
  return bigIntToBytes(number, SIZE).reverse();
}

/** Returns `base`^(2^`squarings`) · `factor`. */
function shiftExponent(base: bigint, squarings: number, factor: bigint): bigint {
  for (let i = 0; i < squarings; i++) base = (base * base) % P;
  return (base * factor) % P;
}

/** Returns `base`^(2^`count` − 1), whose exponent is `count` ones. */
function powerOfOnes(base: bigint, count: number): bigint {
  if (count === 1) return base;
  const half = powerOfOnes(base, count >> 1);
  const even = shiftExponent(half, count >> 1, half);
  return count % 2 === 0 ? even : shiftExponent(even, 1, base);
}

/** Returns `base`^((P − 5) / 8), the step that square roots and inverses share. */
export function powerForRoot(base: bigint): bigint {
  return shiftExponent(powerOfOnes(base, 250), 2, base);
}

/** Divides by raising to P − 2, whose steps do not depend on the numbers. Division by zero gives zero. */
export function divide(numerator: bigint, denominator: bigint): bigint {
  return mod(numerator * shiftExponent(powerForRoot(denominator), 3, denominator * denominator * denominator), P);
}
