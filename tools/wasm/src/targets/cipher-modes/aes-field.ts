// Arithmetic in AES's GF(2⁸) (FIPS 197 section 4), from which the generator derives its constants.
import { range } from '../../builder/index.js';

/** The constant term of the S-box. Column mixing leaves it as it is, so the round keys carry it. */
export const SBOX_CONSTANT = 0x63;

export function multiply(left: number, right: number): number {
  let product = 0;
  for (let bit = 0x80; bit > 0; bit >>= 1)
    product = (product << 1) ^ (product & 0x80 ? 0x11b : 0) ^ (right & bit ? left : 0);
  return product;
}

export function power(base: number, exponent: number): number {
  if (exponent === 0) return 1;
  return multiply(power(multiply(base, base), exponent >> 1), exponent & 1 ? base : 1);
}

/** Dividing by zero gives zero, as in the S-box. */
export function divide(dividend: number, divisor: number): number {
  return multiply(dividend, power(divisor, 254));
}

/** The linear map that follows inversion in the S-box (section 5.1.1). */
export function sboxLinearMap(byte: number): number {
  const spread = range(5).reduce((sum, shift) => sum ^ (byte << shift), 0);
  return (spread ^ (spread >> 8)) & 255;
}

/** Where the byte at position `i` of a block is before ShiftRows, if it is then moved up its column by `rows`. */
export function shiftedSource(i: number, rows = 0): number {
  const row = (i + rows) % 4;
  return 4 * ((Math.floor(i / 4) + row) % 4) + row;
}
