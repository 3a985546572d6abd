// A scalar, in big-endian bytes, as an array of small signed digits, lowest first. Negating a point costs almost
// nothing, so signed digits halve the tables.
import {
  i32,
  type Callee,
  type FunctionBuilder,
  type Local,
  type Operand,
  type Value,
} from '../../../builder/index.js';
import { elementAt, type Address } from '../../../field/workspace.js';
import type { Curve } from './curve.js';

export const DIGIT_SIZE = 4;

export function digitAt(digits: Address, index: Operand): Value {
  return i32.load(elementAt(digits, index, DIGIT_SIZE));
}

/** Reads up to 8 bits from `position` on. Its branches depend on the position alone. */
function bitsAt(f: FunctionBuilder, curve: Curve, scalar: Address, position: Value, width: number): Value {
  const size = curve.scalars.encodedSize;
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
export function windowCount(curve: Curve, width: number): number {
  return Math.ceil((curve.scalars.bits + 1) / width);
}

/** Cuts a secret scalar into digits of weight 2^(width · i), none larger than 2^(width − 1). Returns their address. */
export function windowDigits(f: FunctionBuilder, curve: Curve, scalar: Address, width: number): Address {
  const count = windowCount(curve, width);
  const digits = curve.workspace.temporary(count * DIGIT_SIZE);
  const carry = f.local(i32.const(0));
  f.for(0, count, 1, (i) => {
    const window = bitsAt(f, curve, scalar, i32.mul(i, width), width);
    f.store(elementAt(digits, i, DIGIT_SIZE), signedDigit(f, window, carry, width));
  });
  return digits;
}

/**
 * The non-adjacent form of `sign` times a public scalar: digits of weight 2^i, each zero or odd and below
 * 2^(width − 1), with few that are not zero. Only those are stored. Gives the position of the highest.
 */
export function sparseDigitsRoutine(curve: Curve, width: number): Callee {
  return curve.workspace.routine(
    `sparseDigits(${width})`,
    ['digits', 'scalar', 'sign'],
    (f, { digits, scalar, sign }) => {
      const [position, carry, highest] = [f.declare('i32'), f.declare('i32'), f.declare('i32')];
      f.while(i32.le(position, curve.scalars.bits), () => {
        f.if(
          i32.eq(bitsAt(f, curve, scalar, position, 1), carry),
          () => f.advance(position, 1),
          () => {
            const digit = signedDigit(f, bitsAt(f, curve, scalar, position, width), carry, width);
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
