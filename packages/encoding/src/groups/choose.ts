import type { Alphabet } from '../alphabet.js';
import { fiveBits, fourBits, sixBits } from './js.js';
import type { Kernel } from './kernel.js';

/** Picks the kernel for `length` bytes or digits. Unusual alphabets have none, and go digit by digit. */
export function chooseKernel({ digitBits, lowFirst }: Alphabet, length: number): Kernel | undefined {
  if (lowFirst || digitBits < 4 || length === 0) return undefined;
  return digitBits === 4 ? fourBits : digitBits === 5 ? fiveBits : sixBits;
}
