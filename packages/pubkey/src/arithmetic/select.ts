import { MAX_BITS } from '../generated/ladders.js';
import type { Arithmetic } from './arithmetic.js';
import { jsArithmetic } from './js.js';
import { wasmArithmetic } from './wasm.js';

/** Chooses the engine for a modulus of `bits` bits. The wasm memory has room for the default limits and no more. */
export function arithmeticFor(bits: number): Arithmetic {
  return (bits <= MAX_BITS ? wasmArithmetic() : undefined) ?? jsArithmetic;
}
