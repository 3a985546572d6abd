import type { Bytes } from '@x/types';
import { hex } from './standard-codecs.js';

// Long numbers are split in halves, which hands the work to BigInt's fast multiplication and division.
// Short ones are quicker by long multiplication in doubles.

/** Where long multiplication and halving take about as long, in digits. */
const SHORT_NUMBER = 128;
/** A limb times a step, plus a carry, stays well within the 53 bits of a double. */
const MAX_LIMB = 2 ** 24;

/** Returns how many digits of `radix` fit in a limb, and `radix` to that power. */
function limbOf(radix: number): [digits: number, size: number] {
  let digits = 1;
  let size = radix;
  for (; size * radix <= MAX_LIMB; size *= radix) digits++;
  return [digits, size];
}

/** Rewrites big-endian `source` digits in another radix, at the end of `target`, which is zeroed and has room. */
function convertShort(source: Uint8Array, sourceRadix: number, target: Uint8Array, targetRadix: number): void {
  const [stepDigits, stepSize] = limbOf(sourceRadix);
  const [limbDigits, limbSize] = limbOf(targetRadix);
  const limbs: number[] = [];
  for (let read = 0, end = source.length % stepDigits; end <= source.length; end += stepDigits) {
    let carry = 0;
    while (read < end) carry = carry * sourceRadix + source[read++];
    for (let i = 0; i < limbs.length || carry > 0; i++) {
      const sum = i < limbs.length ? limbs[i] * stepSize + carry : carry;
      carry = Math.floor(sum / limbSize);
      limbs[i] = (sum - carry * limbSize) | 0;
    }
  }
  for (let i = 0; i < limbs.length; i++) {
    for (let rest = limbs[i], offset = target.length - i * limbDigits; rest > 0;) {
      const quotient = (rest / targetRadix) | 0;
      target[--offset] = rest - quotient * targetRadix;
      rest = quotient;
    }
  }
}

/** Returns a function that gives `radix` to a power, and remembers it: halving needs only two powers a level. */
function powersOf(radix: number): (exponent: number) => bigint {
  const powers: bigint[] = [];
  return (exponent) => (powers[exponent] ??= BigInt(radix) ** BigInt(exponent));
}

/** Eight digits of any ASCII alphabet fit in a double: 94⁸ < 2⁵³. */
const LEAF_DIGITS = 8;

function bytesToDigitsByHalving(bytes: Uint8Array, digits: Uint8Array, radix: number): void {
  const power = powersOf(radix);
  const split = (value: bigint, start: number, end: number): void => {
    if (end - start <= LEAF_DIGITS) {
      for (let rest = Number(value), i = end; rest > 0; rest = (rest - digits[i]) / radix) digits[--i] = rest % radix;
      return;
    }
    const lowDigits = (end - start) >> 1;
    const high = value / power(lowDigits);
    split(high, start, end - lowDigits);
    split(value - high * power(lowDigits), end - lowDigits, end);
  };
  split(BigInt(`0x${hex.encode(bytes)}`), 0, digits.length);
}

function digitsToBytesByHalving(digits: Uint8Array, radix: number): Bytes {
  const power = powersOf(radix);
  const join = (start: number, end: number): bigint => {
    if (end - start <= LEAF_DIGITS) {
      let value = 0;
      for (let i = start; i < end; i++) value = value * radix + digits[i];
      return BigInt(value);
    }
    const lowDigits = (end - start) >> 1;
    return join(start, end - lowDigits) * power(lowDigits) + join(end - lowDigits, end);
  };
  const text = join(0, digits.length).toString(16);
  return hex.decode(text.length % 2 ? `0${text}` : text);
}

/** Returns a number of digits in `targetRadix` that holds any number of `length` digits in `sourceRadix`. */
export function convertedLength(length: number, sourceRadix: number, targetRadix: number): number {
  return Math.floor((length * Math.log(sourceRadix)) / Math.log(targetRadix)) + 2;
}

/** Writes the big-endian number `bytes` in `radix`, perhaps with leading zeros. */
export function bytesToDigits(bytes: Uint8Array, radix: number): Bytes {
  const digits = new Uint8Array(convertedLength(bytes.length, 256, radix));
  if (digits.length <= SHORT_NUMBER) convertShort(bytes, 256, digits, radix);
  else bytesToDigitsByHalving(bytes, digits, radix);
  return digits;
}

/** Writes the number `digits` as big-endian bytes, perhaps with leading zeros. */
export function digitsToBytes(digits: Uint8Array, radix: number): Bytes {
  if (digits.length > SHORT_NUMBER) return digitsToBytesByHalving(digits, radix);
  const bytes = new Uint8Array(convertedLength(digits.length, radix, 256));
  convertShort(digits, radix, bytes, 256);
  return bytes;
}
