import type { Alphabet } from '../alphabet.js';
import { fiveBits, fourBits, sixBits } from './js.js';
import type { Kernel } from './kernel.js';
import { wasmKernel } from './wasm.js';

/** Less does not repay the copies into and out of WebAssembly. */
const MIN_WASM_LENGTH = 192;

/**
 * Picks the kernel for `length` bytes or digits. Unusual alphabets have none, and go digit by digit. Strict engines do
 * not forbid `js` here: no kernel is constant-time, and a refusal would depend on the length of the text.
 */
export function chooseKernel({ digitBits, lowFirst }: Alphabet, length: number): Kernel | undefined {
  if (lowFirst || digitBits < 4 || length === 0) return undefined;
  const simd = length >= MIN_WASM_LENGTH ? wasmKernel() : undefined;
  if (simd) return simd;
  return digitBits === 4 ? fourBits : digitBits === 5 ? fiveBits : sixBits;
}
