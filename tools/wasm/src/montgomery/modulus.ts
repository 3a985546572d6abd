import { i64, range, type Value } from '../builder/index.js';
import { limbMask, type Layout } from './limbs.js';

/** An odd modulus, as the reduction needs it. */
export interface Modulus {
  readonly layout: Layout;
  /** `factor` times the modulus's digit of weight 2^(limbBits · index): one term, or none for a zero digit. */
  multiple(factor: Value, index: number): Value[];
  /** The unsigned limb whose multiple of the modulus, added to `column`, clears its low limb. */
  quotient(column: Value): Value;
}

/** Digits of either sign, nearest to zero: most of them vanish for a prime such as 2^256 − 2^32 − 977. */
function signedDigits({ limbBits, limbCount }: Layout, value: bigint): bigint[] {
  let rest = value;
  return range(limbCount).map((i) => {
    const digit = i < limbCount - 1 ? BigInt.asIntN(limbBits, rest) : rest;
    rest = (rest - digit) >> BigInt(limbBits);
    return digit;
  });
}

/** −`odd`⁻¹ modulo 2^`bits`. Each of Newton's steps doubles the bits that are right. */
function negatedInverse(odd: bigint, bits: number): bigint {
  let inverse = -1n;
  for (let right = 1; right < bits; right *= 2) inverse = BigInt.asIntN(bits, inverse * (2n + inverse * odd));
  return BigInt.asIntN(bits, inverse);
}

/** Multiplies by a constant. Engines turn a power of two into a shift by themselves. */
export function times(value: Value, constant: bigint): Value {
  return constant === 1n ? value : i64.mul(value, constant);
}

/** A modulus that is compiled into the code. */
export function constantModulus(layout: Layout, value: bigint): Modulus {
  const digits = signedDigits(layout, value);
  const inverse = negatedInverse(value, layout.limbBits);
  return {
    layout,
    multiple: (factor, index) => (digits[index] === 0n ? [] : [times(factor, digits[index])]),
    quotient: (column) => i64.and(times(column, inverse), limbMask(layout)),
  };
}
