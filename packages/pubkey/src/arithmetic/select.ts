import { fallToJs } from '@x/types/engine';
import { MAX_BITS } from '../generated/ladders.js';
import type { Arithmetic } from './arithmetic.js';
import { jsArithmetic } from './js.js';
import { wasmArithmetic } from './wasm.js';

/** Chooses the engine for a modulus of `bits` bits. The wasm memory has room for the default limits and no more. */
export function arithmeticFor(bits: number): Arithmetic {
  if (bits > MAX_BITS) return fallToJs(`arithmetic on more than ${MAX_BITS} bits`, [], jsArithmetic);
  return wasmArithmetic() ?? fallToJs('the arithmetic of LUC and XTR', [wasmArithmetic], jsArithmetic);
}
