// Between bytes and limbs. Positions are fixed, so these take the same steps for every number.
import { i32, i64, range, type Callee, type Value } from '../builder/index.js';
import { limbMask, loadLimbs, storeLimb } from '../montgomery/index.js';
import type { Field } from './field.js';

/** Cuts `width` bits, from bit `start` on, out of little-endian `digits` of `digitBits` each. Higher bits may remain. */
function bitsOf(digits: readonly Value[], digitBits: number, start: number, width: number): Value {
  const parts = digits.flatMap((digit, i) => {
    const shift = i * digitBits - start;
    if (shift <= -digitBits || shift >= width) return [];
    return shift < 0 ? i64.shr(digit, -shift) : i64.shl(digit, shift);
  });
  return i64.or(0, ...parts);
}

export type ByteOrder = 'big' | 'little';

/** Where the byte of weight 256^`index` lies. */
function positionOf({ encodedSize }: Field, order: ByteOrder, index: number): number {
  return order === 'big' ? encodedSize - 1 - index : index;
}

export function unpackRoutine(field: Field, order: ByteOrder = 'big'): Callee {
  const { layout, encodedSize } = field;
  return field.routine(`unpack(${order})`, ['output', 'bytes'], (f, { output, bytes }) => {
    const digits = range(encodedSize).map((i) => i64.load8(bytes, positionOf(field, order, i)));
    for (const i of range(layout.limbCount)) {
      storeLimb(f, output, i, i64.and(bitsOf(digits, 8, i * layout.limbBits, layout.limbBits), limbMask(layout)));
    }
  });
}

/** Takes the carried limbs of a number in [0, p). */
export function packRoutine(field: Field, order: ByteOrder = 'big'): Callee {
  const { layout, encodedSize } = field;
  return field.routine(`pack(${order})`, ['bytes', 'a'], (f, { bytes, a }) => {
    const limbs = loadLimbs(f, layout, a);
    for (const i of range(encodedSize)) {
      f.store(bytes, i32.wrap(bitsOf(limbs, layout.limbBits, 8 * i, 8)), positionOf(field, order, i), 8);
    }
  });
}
