import type { Bytes } from '@x/types';
import { bigIntToBytes, bitLength, isLess, isZero } from '@x/types/engine';

// Numbers here are big-endian bytes. They may be secret, so no branch or index depends on their values.

/** Copies `value` to the end of `size` zero bytes. */
export function widen(value: Uint8Array, size: number): Bytes {
  const wide = new Uint8Array(size);
  wide.set(value, size - value.length);
  return wide;
}

/** Copies `size` bytes. `slice` would not, on a `Buffer`. */
export function copyRange(bytes: Uint8Array, start: number, size: number): Bytes {
  const copy = new Uint8Array(size);
  for (let i = 0; i < size; i++) copy[i] = bytes[start + i];
  return copy;
}

/** Range checks and additions modulo p or n, on numbers of exactly `size` bytes. */
export class ByteModulus {
  readonly bits: number;
  readonly size: number;
  readonly bytes: Bytes;

  constructor(modulus: bigint) {
    this.bits = bitLength(modulus);
    this.bytes = bigIntToBytes(modulus);
    this.size = this.bytes.length;
  }

  /** Tells whether `value` is below the modulus. */
  holds(value: Uint8Array): boolean {
    return isLess(value, this.bytes);
  }

  /** Tells whether `value` is below the modulus and not zero. */
  holdsNonZero(value: Uint8Array): boolean {
    return (Number(this.holds(value)) & Number(!isZero(value))) === 1;
  }

  /** Returns the residue of a number below twice the modulus, which may have fewer bytes. */
  reduce(value: Uint8Array): Bytes {
    return this.add(widen(value, this.size), new Uint8Array(this.size));
  }

  /** Returns the residue of a sum that is below twice the modulus. */
  add(a: Uint8Array, b: Uint8Array): Bytes {
    const result = new Uint8Array(this.size);
    let carry = 0;
    for (let i = this.size - 1; i >= 0; i--) {
      carry += a[i] + b[i] - this.bytes[i];
      result[i] = carry;
      carry >>= 8;
    }
    const wentBelowZero = carry;
    carry = 0;
    for (let i = this.size - 1; i >= 0; i--) {
      carry += result[i] + (this.bytes[i] & wentBelowZero);
      result[i] = carry;
      carry >>= 8;
    }
    return result;
  }

  /** Returns the residue of −`value`. */
  negate(value: Uint8Array): Bytes {
    const result = new Uint8Array(this.size);
    let borrow = 0;
    for (let i = this.size - 1; i >= 0; i--) {
      borrow += this.bytes[i] - value[i];
      result[i] = borrow;
      borrow >>= 8;
    }
    return this.reduce(result);
  }

  /** Returns the residue of −`value` if `condition` is 1, and a copy of `value` if it is 0. */
  negateIf(condition: number, value: Uint8Array): Bytes {
    const result = this.negate(value);
    for (let i = 0; i < this.size; i++) result[i] = value[i] ^ ((value[i] ^ result[i]) & -condition);
    return result;
  }

  /** Returns the smaller of `value` and its negative, and 1 if that is the negative or else 0. */
  lowerOf(value: Uint8Array): [lower: Bytes, negated: number] {
    const lower = this.negate(value);
    let negativeIsLower = 0;
    for (let i = this.size - 1; i >= 0; i--) negativeIsLower = (lower[i] - value[i] + negativeIsLower) >> 8;
    for (let i = 0; i < this.size; i++) lower[i] = value[i] ^ ((value[i] ^ lower[i]) & negativeIsLower);
    return [lower, negativeIsLower & 1];
  }

  /** Reads as many of the leftmost bits of `bytes` as the modulus has: `bits2int` of RFC 6979, section 2.3.2. */
  leftmostBits(bytes: Uint8Array): Bytes {
    if (bytes.length < this.size) return widen(bytes, this.size);
    const shift = 8 * this.size - this.bits;
    const result = new Uint8Array(this.size);
    let window = 0;
    for (let i = 0; i < this.size; i++) {
      window = ((window << 8) | bytes[i]) & 0xffff;
      result[i] = window >> shift;
    }
    return result;
  }
}
