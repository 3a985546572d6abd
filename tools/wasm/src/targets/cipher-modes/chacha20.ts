// ChaCha20 (RFC 8439 section 2.3) on four blocks at once: vector i holds word i of each.
import {
  i32,
  i32x4,
  i64x2,
  range,
  v128,
  type FunctionBuilder,
  type Local,
  type Value,
  type WasmModule,
} from '../../builder/index.js';
import { loadSplat, permute, xor } from './vectors.js';
import { createWindow, OPERATION } from './window.js';

const BLOCK_SIZE = 64;
const BATCH_SIZE = 4 * BLOCK_SIZE;
const DOUBLE_ROUNDS = 10;
const COUNTER_WORD = 12;
const CONSTANTS = Buffer.from('expand 32-byte k');

/** Rotating by whole bytes is one permute, in place of two shifts and an OR. */
function rotateLeft(value: Local, count: number): Value {
  return count % 8 === 0 ? permute(value, (i) => (i & ~3) | ((i - count / 8) & 3)) : i32x4.rotl(value, count);
}

/** Section 2.1. */
function quarterRound(f: FunctionBuilder, [a, b, c, d]: Local[]): void {
  for (const [sum, addend, target, count] of [
    [a, b, d, 16],
    [c, d, b, 12],
    [a, b, d, 8],
    [c, d, b, 7],
  ] as const) {
    f.set(sum, i32x4.add(sum, addend));
    f.set(target, xor(target, sum));
    f.set(target, rotateLeft(target, count));
  }
}

/** Four quarter rounds on the columns, and then four on the diagonals. */
function doubleRound(f: FunctionBuilder, words: Local[]): void {
  for (const slant of [0, 1]) {
    for (const column of range(4)) {
      quarterRound(
        f,
        range(4).map((row) => words[4 * row + ((column + slant * row) % 4)]),
      );
    }
  }
}

/** Turns four words of every block into four vectors that each belong to one block. */
function transpose(f: FunctionBuilder, [a, b, c, d]: Local[]): Value[] {
  return [
    [0, 4, 1, 5],
    [2, 6, 3, 7],
  ].flatMap((lanes) => {
    const [front, back] = [f.local(i32x4.shuffle(a, b, lanes)), f.local(i32x4.shuffle(c, d, lanes))];
    return [i64x2.shuffle(front, back, [0, 2]), i64x2.shuffle(front, back, [1, 3])];
  });
}

/** The state is the block counter and the nonce. `xorKeystream` takes whole blocks, and advances the counter. */
export function chacha20Module(): WasmModule {
  const { module, key, state, data, scratch } = createWindow('chacha20', {
    key: 32,
    state: 16,
    scratch: BATCH_SIZE,
    batch: BATCH_SIZE,
  });
  const initialAddress = (word: number): number => scratch + 16 * word;
  const initial = (word: number): Value => v128.load(initialAddress(word));
  const advanceCounters = (f: FunctionBuilder, steps: Value): void =>
    f.store(initialAddress(COUNTER_WORD), i32x4.add(initial(COUNTER_WORD), steps));

  module.export('xorKeystream', OPERATION, (f, { length }) => {
    const firstWords = [
      ...range(4).map((i) => i32x4.const(CONSTANTS.readUInt32LE(4 * i))),
      ...range(8).map((i) => loadSplat(4, key + 4 * i)),
      ...range(4).map((i) => loadSplat(4, state + 4 * i)),
    ];
    firstWords.forEach((value, word) => f.store(initialAddress(word), value));
    advanceCounters(f, i32x4.of(range(4)));

    f.for(0, length, BATCH_SIZE, (offset) => {
      const words = range(16).map((word) => f.local(initial(word)));
      f.for(0, DOUBLE_ROUNDS, 1, () => doubleRound(f, words));
      for (const row of range(4)) {
        const sums = range(4).map((i) => f.local(i32x4.add(words[4 * row + i], initial(4 * row + i))));
        transpose(f, sums).forEach((mask, block) => {
          const address = data + BLOCK_SIZE * block + 16 * row;
          f.store(offset, xor(mask, v128.load(offset, address)), address);
        });
      }
      advanceCounters(f, i32x4.const(4));
    });
    f.store(state, i32.add(i32.load(state), i32.div(length, BLOCK_SIZE)));
  });
  return module;
}
