// AES on eight blocks at once, in the layout of Käsper and Schwabe. Each of eight vectors is a plane: one bit of
// every byte of every block. A plane has a word for each row of the state and a byte for each column.
import {
  i16x8,
  i32,
  i32x4,
  range,
  v128,
  type FunctionBuilder,
  type Local,
  type Operand,
  type Value,
} from '../../builder/index.js';
import { mapPlanes, substitutePlanes, unsubstitutePlanes } from './aes-circuit.js';
import { multiply, shiftedSource } from './aes-field.js';
import { and, assignAll, permute, topBitMask, xor } from './vectors.js';
import { BATCH_SIZE } from './window.js';

/** The size of one round key as planes. */
export const SLICED_KEY_SIZE = 128;

/** Swaps rows and columns in a position. */
const transposed = (i: number): number => 4 * (i % 4) + Math.floor(i / 4);

const SHIFT_ROWS = range(16).map((i) => transposed(shiftedSource(transposed(i))));

/** Turns eight blocks into eight planes, or back, by swapping each bit of the vector's number with one of the bit's. */
function transposeBits(f: FunctionBuilder, vectors: Local[]): void {
  for (const [distance, mask] of [
    [1, 0x55],
    [2, 0x33],
    [4, 0x0f],
  ]) {
    for (const i of range(8).filter((index) => !(index & distance))) {
      const [low, high] = [vectors[i], vectors[i + distance]];
      const difference = f.local(and(xor(i16x8.shr(low, distance), high), mask));
      f.set(high, xor(high, difference));
      f.set(low, xor(low, i16x8.shl(difference, distance)));
    }
  }
}

/** Spreads each bit of the round keys at `plain` over a byte at `sliced`. */
export function sliceKeys(f: FunctionBuilder, plain: number, sliced: number, rounds: Operand): void {
  f.for(0, i32.add(rounds, 1), 1, (round) => {
    const key = f.local(permute(v128.load(i32.shl(round, 4), plain), transposed));
    const offset = f.local(i32.mul(round, SLICED_KEY_SIZE));
    for (const bit of range(8)) f.store(offset, topBitMask(i16x8.shl(key, 7 - bit)), sliced + 16 * bit);
  });
}

function rotateRows(plane: Value, rows: number): Value {
  return i32x4.shuffle(
    plane,
    plane,
    range(4).map((row) => (row + rows) % 4),
  );
}

/** With a, b, c, d down a column, the new a is 2(a + b) + b + (c + d). */
function mixColumns(f: FunctionBuilder, planes: Value[]): Value[] {
  const below = planes.map((plane) => f.local(rotateRows(plane, 1)));
  const pairs = planes.map((plane, bit) => f.local(xor(plane, below[bit])));
  return mapPlanes(f, pairs, (byte) => multiply(byte, 2)).map((doubled, bit) =>
    xor(doubled, below[bit], rotateRows(pairs[bit], 2)),
  );
}

/** The inverse of MixColumns is MixColumns after a ← a + 4(a + c). */
function unmixColumns(f: FunctionBuilder, planes: Value[]): Value[] {
  const opposite = planes.map((plane) => f.local(xor(plane, rotateRows(plane, 2))));
  const quadrupled = mapPlanes(f, opposite, (byte) => multiply(byte, 4));
  return mixColumns(
    f,
    planes.map((plane, bit) => f.local(xor(plane, quadrupled[bit]))),
  );
}

/** Transforms the blocks from `start` to `end`, with the keys that `sliceKeys` left at `sliced`. */
export function runBatches(
  f: FunctionBuilder,
  direction: 'encrypt' | 'decrypt',
  sliced: number,
  { start, end, rounds }: Record<'start' | 'end' | 'rounds', Local>,
): void {
  const addKey = (planes: Value[], offset: Operand): Value[] =>
    planes.map((plane, bit) => f.local(xor(plane, v128.load(offset, sliced + 16 * bit))));
  const shiftRows = (planes: Value[], source: (i: number) => number): Value[] =>
    planes.map((plane) => f.local(permute(plane, source)));
  const forward = (planes: Value[]): Value[] =>
    substitutePlanes(
      f,
      shiftRows(planes, (i) => SHIFT_ROWS[i]),
    );
  const backward = (planes: Value[]): Value[] =>
    unsubstitutePlanes(
      f,
      shiftRows(planes, (i) => SHIFT_ROWS.indexOf(i)),
    );
  const last = f.local(i32.mul(rounds, SLICED_KEY_SIZE));

  f.for(start, end, BATCH_SIZE, (batch) => {
    const state = range(8).map((block) => f.local(permute(v128.load(batch, 16 * block), transposed)));
    transposeBits(f, state);
    assignAll(f, state, addKey(state, direction === 'encrypt' ? 0 : last));
    f.for(SLICED_KEY_SIZE, last, SLICED_KEY_SIZE, (offset) => {
      const next =
        direction === 'encrypt'
          ? addKey(mixColumns(f, forward(state)), offset)
          : unmixColumns(f, addKey(backward(state), f.local(i32.sub(last, offset))));
      assignAll(f, state, next);
    });
    assignAll(f, state, direction === 'encrypt' ? addKey(forward(state), last) : addKey(backward(state), 0));
    transposeBits(f, state);
    state.forEach((vector, block) => f.store(batch, permute(vector, transposed), 16 * block));
  });
}
