// The linear steps of AES on eight blocks at once, in the layout of Käsper and Schwabe. Each of eight vectors is a
// plane: one bit of every byte of every block. A plane has a word for each row of the state and a byte for each column.
import { i16x8, i32x4, range, type FunctionBuilder, type Value } from '../../builder/index.js';
import { multiply, sboxLinearMap, shiftedSource } from './aes-field.js';
import { and, permute, topBitMask, xor } from './vectors.js';

export type Step = (f: FunctionBuilder, planes: Value[]) => Value[];

/** Swaps rows and columns in a position. */
const transposed = (i: number): number => 4 * (i % 4) + Math.floor(i / 4);

const SHIFT_ROWS = range(16).map((i) => transposed(shiftedSource(transposed(i))));

function permuteEach(source: (i: number) => number): Step {
  return (f, vectors) => vectors.map((vector) => f.local(permute(vector, source)));
}

/** Turns eight blocks into eight planes, or back, by swapping each bit of the vector's number with one of the bit's. */
export const transpose: Step = (f, input) => {
  const vectors = permuteEach(transposed)(f, input);
  [0x55, 0x33, 0x0f].forEach((mask, level) => {
    const distance = 2 ** level;
    for (const low of range(8).filter((i) => !(i & distance))) {
      const high = low + distance;
      const difference = f.local(and(xor(i16x8.shr(vectors[low], distance), vectors[high]), mask));
      vectors[high] = f.local(xor(vectors[high], difference));
      vectors[low] = f.local(xor(vectors[low], i16x8.shl(difference, distance)));
    }
  });
  return vectors;
};

/** The planes of eight copies of `block`. */
export function spread(f: FunctionBuilder, block: Value): Value[] {
  const rows = f.local(permute(block, transposed));
  return range(8).map((bit) => topBitMask(i16x8.shl(rows, 7 - bit)));
}

export const shiftRows = permuteEach((i) => SHIFT_ROWS[i]);
export const unshiftRows = permuteEach((i) => SHIFT_ROWS.indexOf(i));

/** Applies a linear map to every byte. */
function mapBytes(map: (byte: number) => number): Step {
  return (f, planes) =>
    range(8).map((bit) => {
      const [first, ...rest] = planes.filter((_, source) => (map(1 << source) >> bit) & 1);
      return f.local(xor(first, ...rest));
    });
}

const double = mapBytes((byte) => multiply(byte, 2));
const quadruple = mapBytes((byte) => multiply(byte, 4));

/** The S-box is a linear map after an inversion, which is its own inverse: with this on both sides, it is undone. */
export const undoLinearMap = mapBytes((byte) => range(256).findIndex((source) => sboxLinearMap(source) === byte));

function rotateRows(plane: Value, rows: number): Value {
  return i32x4.shuffle(
    plane,
    plane,
    range(4).map((row) => (row + rows) % 4),
  );
}

/** With a, b, c, d down a column, the new a is 2(a + b) + b + (c + d). */
export const mixColumns: Step = (f, planes) => {
  const below = planes.map((plane) => f.local(rotateRows(plane, 1)));
  const pairs = planes.map((plane, bit) => f.local(xor(plane, below[bit])));
  return double(f, pairs).map((doubled, bit) => xor(doubled, below[bit], rotateRows(pairs[bit], 2)));
};

/** The inverse of MixColumns is MixColumns after a ← a + 4(a + c). */
export const unmixColumns: Step = (f, planes) => {
  const opposite = planes.map((plane) => f.local(xor(plane, rotateRows(plane, 2))));
  return mixColumns(
    f,
    quadruple(f, opposite).map((term, bit) => f.local(xor(planes[bit], term))),
  );
};
