import { hex } from '@x/encoding';
import type { Curve } from '@x/shalg-ecdsa';
import type { Bytes } from '@x/types';
import { bigIntToBytes } from '@x/types/engine';
import { checkHex } from '../formats.js';

/**
 * Reduces a big-endian number of any length modulo the curve's order, by long division one bit at a time.
 * The number may be a private key, so no branch or index depends on it, as they would in `BigInt`.
 */
export function reduceScalar({ parameters, scalarSize }: Curve, value: Uint8Array): Bytes {
  // One more byte than the order has makes room for doubling.
  const order = bigIntToBytes(parameters.n, scalarSize + 1);
  const remainder = new Uint8Array(order.length);
  const difference = new Uint8Array(order.length);
  const head = value.subarray(0, scalarSize - 1);
  remainder.set(head, remainder.length - head.length);
  for (let bit = 8 * head.length; bit < 8 * value.length; bit++) {
    let carry = (value[bit >> 3] >> (7 - (bit & 7))) & 1;
    let borrow = 0;
    for (let i = scalarSize; i >= 0; i--) {
      const doubled = (remainder[i] << 1) | carry;
      remainder[i] = doubled;
      carry = doubled >> 8;
      difference[i] = borrow += remainder[i] - order[i];
      borrow >>= 8;
    }
    for (let i = 0; i <= scalarSize; i++) remainder[i] = (remainder[i] & borrow) | (difference[i] & ~borrow);
  }
  const reduced = remainder.slice(1);
  remainder.fill(0);
  difference.fill(0);
  return reduced;
}

/** Reads hex as a big-endian number, which may have an odd number of digits. */
export function decodeHexNumber(text: string, name: string): Bytes {
  return hex.decode(checkHex(text, name).length % 2 === 0 ? text : `0${text}`);
}
