// A scalar, in big-endian bytes, as an array of small signed digits, lowest first. Negating a point costs almost
// nothing, so signed digits halve the tables.
import { i32, type Callee, type FunctionBuilder, type Local, type Operand, type Value } from '../builder/index.js';
import type { Field } from './field.js';
import { operations } from './operations.js';
import { elementAt, type Address } from './workspace.js';

export const DIGIT_SIZE = 4;

export function digitAt(digits: Address, index: Operand): Value {
  return i32.load(elementAt(digits, index, DIGIT_SIZE));
}

/** Gives −1 for a negative digit and else 1, without a branch. */
export function signOf(digit: Value): Value {
  return i32.or(i32.sar(digit, 31), 1);
}

/** Reads up to 8 bits from `position` on. Its branches depend on the position alone. */
function bitsAt(f: FunctionBuilder, scalars: Field, scalar: Address, position: Value, width: number): Value {
  const size = scalars.encodedSize;
  const index = f.local(i32.shr(position, 3));
  const window = f.local(i32.const(0));
  for (const step of width > 1 ? [0, 1] : [0]) {
    const byte = i32.load8(i32.sub(i32.add(scalar, size - 1 - step), index));
    f.if(i32.lt(index, size - step), () => f.set(window, i32.or(window, i32.shl(byte, 8 * step))));
  }
  return i32.and(i32.shr(window, i32.and(position, 7)), 2 ** width - 1);
}

/** Adds `carry` to a window; if that passes half its range, borrows from the next window through `carry`. */
function signedDigit(f: FunctionBuilder, window: Value, carry: Local, width: number): Value {
  const unsigned = f.local(i32.add(window, carry));
  f.set(carry, i32.shr(i32.add(unsigned, 2 ** (width - 1) - 1), width));
  return i32.sub(unsigned, i32.shl(carry, width));
}

/** The windows that hold any scalar, and the carry out of its top bit. */
export function windowCount(scalars: Field, width: number): number {
  return Math.ceil((scalars.bits + 1) / width);
}

/** Cuts a secret scalar into digits of weight 2^(width · i), none larger than 2^(width − 1). Returns their address. */
export function windowDigits(f: FunctionBuilder, scalars: Field, scalar: Address, width: number): Address {
  const count = windowCount(scalars, width);
  const digits = scalars.workspace.temporary(count * DIGIT_SIZE);
  const carry = f.local(i32.const(0));
  f.for(0, count, 1, (i) => {
    const window = bitsAt(f, scalars, scalar, i32.mul(i, width), width);
    f.store(elementAt(digits, i, DIGIT_SIZE), signedDigit(f, window, carry, width));
  });
  return digits;
}

/** The digits that `oddDigits` gives. */
export function oddDigitCount(scalars: Field, width: number): number {
  return Math.ceil(scalars.bits / width);
}

/**
 * Cuts a secret scalar k, an element, into odd digits of weight 2^(width · i), each smaller than 2^width, whose sum is
 * k modulo n. With `ones` the number that fills every window, k = 2h − `ones` for some h below n, and so the digit of
 * a window w of h is 2w − (2^width − 1). Returns their address.
 */
export function oddDigits(f: FunctionBuilder, scalars: Field, scalar: Address, width: number): Address {
  const { multiply, add, write } = operations(f, scalars);
  const count = oddDigitCount(scalars, width);
  const ones = scalars.constant((1n << BigInt(width * count)) - 1n);
  const half = write(multiply(add(scalar, ones), scalars.constant((scalars.prime + 1n) / 2n)));
  const digits = scalars.workspace.temporary(count * DIGIT_SIZE);
  f.for(0, count, 1, (i) => {
    const window = bitsAt(f, scalars, half, i32.mul(i, width), width);
    f.store(elementAt(digits, i, DIGIT_SIZE), i32.sub(i32.shl(window, 1), 2 ** width - 1));
  });
  return digits;
}

/**
 * The non-adjacent form of `sign` times a public scalar: digits of weight 2^i, each zero or odd and below
 * 2^(width − 1), with few that are not zero. Only those are stored. Gives the position of the highest.
 */
export function sparseDigitsRoutine(scalars: Field, width: number): Callee {
  return scalars.workspace.routine(
    `sparseDigits(${width})`,
    ['digits', 'scalar', 'sign'],
    (f, { digits, scalar, sign }) => {
      const [position, carry, highest] = [f.declare('i32'), f.declare('i32'), f.declare('i32')];
      f.while(i32.le(position, scalars.bits), () => {
        f.if(
          i32.eq(bitsAt(f, scalars, scalar, position, 1), carry),
          () => f.advance(position, 1),
          () => {
            const digit = signedDigit(f, bitsAt(f, scalars, scalar, position, width), carry, width);
            f.store(elementAt(digits, position, DIGIT_SIZE), i32.mul(digit, sign));
            f.set(highest, position);
            f.advance(position, width);
          },
        );
      });
      return highest;
    },
    'i32',
  );
}
