// SAFER on 16 blocks at once, with a vector for each of the eight byte positions.
import {
  i32,
  i8x16,
  range,
  v128,
  type FunctionBuilder,
  type Local,
  type Operand,
  type Value,
  type WasmModule,
} from '../../builder/index.js';
import { and, assignAll, loadSplat, topBitMask, xor } from './vectors.js';
import { BATCH_SIZE, createWindow, exportBlockCipher, type BlocksBody, type Window } from './window.js';

const MAX_ROUNDS = 13;
const { add, sub } = i8x16;

/** 45^x mod 257, with 256 written as 0. */
const EXP = range(256).map((x) => Number(45n ** BigInt(x) % 257n) & 255);

/** Whether a position takes XOR, exp and addition in a round, as opposed to addition, log and XOR. */
const isOuter = (position: number): boolean => [0, 3, 4, 7].includes(position);
const outer = (x: Local[]): Local[] => x.filter((_, i) => isOuter(i));
const inner = (x: Local[]): Local[] => x.filter((_, i) => !isOuter(i));

/** The pairs of positions in the three layers of the pseudo-Hadamard transform. */
const PAIRS = [1, 2, 4].flatMap((distance) =>
  range(8)
    .filter((i) => !(i & distance))
    .map((i) => [i, i + distance]),
);
const REORDERING = [0, 4, 1, 5, 2, 6, 3, 7];

/** Looks up indices below 128 in eight vectors in turn; an index outside one of them gives zero there. */
function lookUpHalf(f: FunctionBuilder, rows: Value[], indices: Value): Value {
  const shifted = f.local(indices);
  const [first, ...rest] = rows.map((row, i) => {
    if (i > 0) f.set(shifted, sub(shifted, 16));
    return f.local(v128.swizzle(row, shifted));
  });
  return xor(first, ...rest);
}

/** Takes four vectors through exp or log. */
type Box = (f: FunctionBuilder, vectors: Local[]) => void;

/** A loop through memory holds one table in registers, where straight code would spill both. */
function addBox(
  { module, scratch }: Window,
  table: number[],
  apply: (f: FunctionBuilder, rows: Value[], bytes: Local) => Value,
): Box {
  const address = module.data(Uint8Array.from(table));
  return (f, vectors) => {
    vectors.forEach((vector, i) => f.store(scratch + 16 * i, vector));
    const rows = range(8).map((row) => f.local(v128.load(address + 16 * row)));
    f.for(0, 64, 16, (offset) => f.store(offset, apply(f, rows, f.local(v128.load(offset, scratch))), scratch));
    vectors.forEach((vector, i) => f.set(vector, v128.load(scratch + 16 * i)));
  };
}

/** 45¹²⁸ is −1 mod 257, so exp(x + 128) = 1 − exp(x), and half of each table is enough. */
function addBoxes(window: Window): Record<'exp' | 'log', Box> {
  const logs = range(128).map((i) => EXP.indexOf(i + 1));
  return {
    exp: addBox(window, EXP.slice(0, 128), (f, rows, bytes) => {
      const upper = f.local(topBitMask(bytes));
      return add(xor(lookUpHalf(f, rows, and(bytes, 127)), upper), and(upper, 2));
    }),
    log: addBox(window, logs, (f, rows, bytes) => {
      const index = f.local(sub(bytes, 1));
      return xor(lookUpHalf(f, rows, xor(index, topBitMask(index))), and(index, 128));
    }),
  };
}

/** Interleaves the first 64 bytes with the last, `times` over. Each time rotates the seven bits of a byte's index. */
function riffle(f: FunctionBuilder, vectors: Local[], times: number): void {
  for (let time = 0; time < times; time++) {
    const interleaved = range(8).map((i) =>
      v128.shuffle(
        vectors[i >> 1],
        vectors[4 + (i >> 1)],
        range(16).map((j) => 8 * (i & 1) + (j >> 1) + 16 * (j & 1)),
      ),
    );
    assignAll(f, vectors, interleaved);
  }
}

/** The key is the 2r + 1 subkeys. */
export function saferModule(): WasmModule {
  const window = createWindow('safer', { key: 8 * (2 * MAX_ROUNDS + 1), state: 8, scratch: 64 });
  const { exp, log } = addBoxes(window);

  /** Mixes in the subkey at `offset`: by XOR at the outer positions, or at the inner ones, and by `sum` elsewhere. */
  const mixKey = (f: FunctionBuilder, x: Local[], offset: Operand, xorsOuter: boolean, sum: typeof sub): void =>
    x.forEach((bytes, i) =>
      f.set(bytes, (isOuter(i) === xorsOuter ? xor : sum)(bytes, loadSplat(1, offset, window.key + i))),
    );

  const encrypt = (f: FunctionBuilder, x: Local[], last: Local): void => {
    f.for(0, last, 16, (offset) => {
      mixKey(f, x, offset, true, add);
      exp(f, outer(x));
      log(f, inner(x));
      mixKey(f, x, i32.add(offset, 8), false, add);
      for (const [a, b] of PAIRS) {
        f.set(x[b], add(x[a], x[b]));
        f.set(x[a], add(x[a], x[b]));
      }
      assignAll(
        f,
        x,
        REORDERING.map((source) => x[source]),
      );
    });
    mixKey(f, x, last, true, add);
  };

  const decrypt = (f: FunctionBuilder, x: Local[], last: Local): void => {
    mixKey(f, x, last, true, sub);
    const offset = f.local(last);
    f.doWhile(() => {
      f.advance(offset, -16);
      assignAll(
        f,
        x,
        range(8).map((i) => x[REORDERING.indexOf(i)]),
      );
      for (const [a, b] of PAIRS.toReversed()) {
        f.set(x[a], sub(x[a], x[b]));
        f.set(x[b], sub(x[b], x[a]));
      }
      mixKey(f, x, i32.add(offset, 8), false, sub);
      log(f, outer(x));
      exp(f, inner(x));
      mixKey(f, x, offset, true, sub);
    }, offset);
  };

  const inBatches =
    (runRounds: typeof encrypt): BlocksBody =>
    (f, { start, end, rounds }) =>
      f.for(start, end, BATCH_SIZE, (batch) => {
        const x = range(8).map((i) => f.local(v128.load(batch, 16 * i)));
        riffle(f, x, 4);
        runRounds(f, x, f.local(i32.shl(rounds, 4)));
        riffle(f, x, 3);
        x.forEach((bytes, i) => f.store(batch, bytes, 16 * i));
      });

  exportBlockCipher(window, 8, { encrypt: inBatches(encrypt), decrypt: inBatches(decrypt) });
  return window.module;
}
