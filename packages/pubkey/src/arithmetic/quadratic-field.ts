import { concat, type Bytes } from '@x/types';
import { bytesToBigInt, mod } from '@x/types/engine';
import type { Modulus } from './modulus.js';

// GF(p²) for p ≡ 2 (mod 3), after Lenstra and Verheul, "The XTR public key system", section 2.1.

/** The element x₁α + x₂α² of GF(p²), where α² + α + 1 = 0. */
export type FieldElement = readonly [bigint, bigint];

/** Writes the two coordinates one after the other, each as long as p. */
export function encodeElement([x1, x2]: FieldElement, p: Modulus): Bytes {
  return concat(p.encode(x1), p.encode(x2));
}

/** Undoes `encodeElement`. */
export function decodeElement(bytes: Uint8Array, p: Modulus): FieldElement {
  return [bytesToBigInt(bytes.subarray(0, p.size)), bytesToBigInt(bytes.subarray(p.size))];
}

/** Returns the element 3, which is the trace of 1. */
export function three(p: bigint): FieldElement {
  return [mod(-3n, p), mod(-3n, p)];
}

/** Returns x^p. */
export function conjugate([x1, x2]: FieldElement): FieldElement {
  return [x2, x1];
}

/** Returns x² − 2x^p, which takes the trace of h to the trace of h². */
export function doubleTrace([x1, x2]: FieldElement, p: bigint): FieldElement {
  return [mod(x2 * (x2 - 2n * x1 - 2n), p), mod(x1 * (x1 - 2n * x2 - 2n), p)];
}

/** Returns x·z − y·z^p + w^p, which takes neighbouring traces to the trace at their sum. */
export function addTraces(
  [x1, x2]: FieldElement,
  [y1, y2]: FieldElement,
  [z1, z2]: FieldElement,
  [w1, w2]: FieldElement,
  p: bigint,
): FieldElement {
  return [
    mod(z1 * (y1 - x2 - y2) + z2 * (x2 - x1 + y2) + w2, p),
    mod(z1 * (x1 - x2 + y1) + z2 * (y2 - x1 - y1) + w1, p),
  ];
}
