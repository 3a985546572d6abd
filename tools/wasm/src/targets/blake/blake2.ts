// Exports the `Compress` of @x/blake: the function F of RFC 7693, section 3.2, in a loop. The working vector is four rows
// of four words, and its columns are mixed side by side in SIMD lanes: a row is one vector in BLAKE2s, and two in BLAKE2b.
import { COUNTER, INPUT, MEMORY_SIZE, STATE } from '../../../../../packages/blake/src/blake2/layout.js';
import { blake2Schedule, IV, IV_LOW_HALVES } from '../../../../../packages/blake/src/constants.js';
import { emitAssign, emitZeros } from '../../block-hash/module.js';
import {
  i32,
  i32x4,
  i64,
  i64x2,
  range,
  v128,
  WasmModule,
  type FunctionBuilder,
  type LaneOps,
  type Local,
  type Value,
} from '../../builder/index.js';
import { emitMix, withByteRotations } from './rounds.js';

/** Makes one vector of the words at `places` among those of `vectors`. */
function gather(lanes: LaneOps, vectors: Value[], places: number[]): Value {
  const width = lanes.lanes;
  const sources = [...new Set(places.map((place) => vectors[Math.floor(place / width)]))];
  if (sources.length > 2) {
    const [left, right] = [0, 2].map((at) =>
      gather(lanes, vectors, [...places.slice(at, at + 2), ...places.slice(at, at + 2)]),
    );
    return lanes.shuffle(left, right, [0, 1, 4, 5]);
  }
  const picks = places.map((place) => width * sources.indexOf(vectors[Math.floor(place / width)]) + (place % width));
  return picks.every((pick, i) => pick === i) ? sources[0] : lanes.shuffle(sources[0], sources[1] ?? sources[0], picks);
}

/** Mixes `rows` in place. */
function emitRowRounds(f: FunctionBuilder, lanes: LaneOps, rows: Local[][], block: Local, schedule: number[]): void {
  const columnsOf = (vector: number): number[] => range(lanes.lanes).map((lane) => vector * lanes.lanes + lane);
  const message = range(16 / lanes.lanes).map((i) => v128.load(block, 16 * i));
  for (const step of range(schedule.length / 8)) {
    const slant = step & 1;
    for (const vector of rows[0].keys()) {
      const mixes = columnsOf(vector).map((column) => (column - slant) & 3);
      const words = range(2).map((half) =>
        gather(
          lanes,
          message,
          mixes.map((mix) => schedule[8 * step + 2 * mix + half]),
        ),
      );
      emitMix(
        f,
        lanes,
        rows.map((row) => row[vector]),
        words,
      );
    }
    // Turning the rows brings the diagonals into the columns, and back. The second row is the last to be ready, so it stays.
    rows.forEach((row, i) => {
      const turn = slant ? 1 - i : i - 1;
      emitAssign(
        f,
        row,
        row.map((_, vector) =>
          gather(
            lanes,
            row,
            columnsOf(vector).map((column) => (column + turn) & 3),
          ),
        ),
      );
    });
  }
}

function blake2Module(name: string, plainLanes: LaneOps, iv: (number | bigint)[], rounds: number): WasmModule {
  const module = new WasmModule(name);
  module.reserve(MEMORY_SIZE);
  const blockSize = 2 * plainLanes.bits;

  module.export('compress', { params: { length: 'i32', isLast: 'i32' } }, (f, { length, isLast }) => {
    const lanes = withByteRotations(f, plainLanes);
    const perRow = 4 / lanes.lanes;
    const state = range(2 * perRow).map((i) => f.local(v128.load(STATE, 16 * i)));
    const block = f.local(i32.const(INPUT));
    f.doWhile(() => {
      const taken = f.local(i32.const(blockSize));
      const lastFlag = f.local(i64.const(0));
      f.if(i32.le(length, blockSize), () => {
        f.set(taken, length);
        f.if(isLast, () => f.set(lastFlag, i64.const(2n ** BigInt(lanes.bits) - 1n)));
      });
      const counter = f.local(i64.add(i64.load(COUNTER), i64.extend(taken)));
      f.store(COUNTER, counter);
      f.set(length, i32.sub(length, taken));

      // The last row takes the counter and then the flag. No message reaches the upper 64 bits of BLAKE2b's counter.
      const tweaks = (
        perRow === 1
          ? [[counter, lastFlag]]
          : [
              [counter, 0],
              [lastFlag, 0],
            ]
      ).map(([low, high]) => i64x2.replace(i64x2.splat(low), 1, high));
      const constants = state.map((_, i) => lanes.of(iv.slice(i * lanes.lanes, (i + 1) * lanes.lanes)));
      const lower = constants.map((constant, i) => (i < perRow ? constant : lanes.xor(constant, tweaks[i - perRow])));
      const v = [...state, ...lower].map((value) => f.local(value));
      const rows = range(4).map((row) => v.slice(row * perRow, (row + 1) * perRow));
      emitRowRounds(f, lanes, rows, block, blake2Schedule(rounds));
      state.forEach((old, i) => f.set(old, lanes.xor(old, v[i], v[state.length + i])));
      emitZeros(f, block, blockSize);
      f.advance(block, blockSize);
    }, length);
    state.forEach((value, i) => f.store(STATE, value, 16 * i));
  });
  return module;
}

export function blake2bModule(): WasmModule {
  const iv = IV.map((high, i) => (BigInt(high) << 32n) | BigInt(IV_LOW_HALVES[i]));
  return blake2Module('blake2b', i64x2, iv, 12);
}

export function blake2sModule(): WasmModule {
  return blake2Module('blake2s', i32x4, IV, 10);
}
