// scryptROMix (RFC 7914, section 5). The memory is the table V of `count` blocks, and then two that take turns as X.
import type { Task } from '@x/types/engine';
import type { Exports } from '../generated/scrypt.js';
import { BYTES_PER_STEP, type Workspace } from '../work/memory-hard.js';

const SALSA_WORDS = 16;

function rotl(word: number, count: number): number {
  return (word << count) | (word >>> (32 - count));
}

/** The Salsa20/8 core (section 3), in place. */
// prettier-ignore
function salsa(state: Int32Array): void {
  let x0 = state[0], x1 = state[1], x2 = state[2], x3 = state[3];
  let x4 = state[4], x5 = state[5], x6 = state[6], x7 = state[7];
  let x8 = state[8], x9 = state[9], x10 = state[10], x11 = state[11];
  let x12 = state[12], x13 = state[13], x14 = state[14], x15 = state[15];
  for (let round = 0; round < 8; round += 2) {
    // The columns.
    x4 ^= rotl(x0 + x12, 7); x8 ^= rotl(x4 + x0, 9); x12 ^= rotl(x8 + x4, 13); x0 ^= rotl(x12 + x8, 18);
    x9 ^= rotl(x5 + x1, 7); x13 ^= rotl(x9 + x5, 9); x1 ^= rotl(x13 + x9, 13); x5 ^= rotl(x1 + x13, 18);
    x14 ^= rotl(x10 + x6, 7); x2 ^= rotl(x14 + x10, 9); x6 ^= rotl(x2 + x14, 13); x10 ^= rotl(x6 + x2, 18);
    x3 ^= rotl(x15 + x11, 7); x7 ^= rotl(x3 + x15, 9); x11 ^= rotl(x7 + x3, 13); x15 ^= rotl(x11 + x7, 18);
    // The rows.
    x1 ^= rotl(x0 + x3, 7); x2 ^= rotl(x1 + x0, 9); x3 ^= rotl(x2 + x1, 13); x0 ^= rotl(x3 + x2, 18);
    x6 ^= rotl(x5 + x4, 7); x7 ^= rotl(x6 + x5, 9); x4 ^= rotl(x7 + x6, 13); x5 ^= rotl(x4 + x7, 18);
    x11 ^= rotl(x10 + x9, 7); x8 ^= rotl(x11 + x10, 9); x9 ^= rotl(x8 + x11, 13); x10 ^= rotl(x9 + x8, 18);
    x12 ^= rotl(x15 + x14, 7); x13 ^= rotl(x12 + x15, 9); x14 ^= rotl(x13 + x12, 13); x15 ^= rotl(x14 + x13, 18);
  }
  state[0] += x0; state[1] += x1; state[2] += x2; state[3] += x3;
  state[4] += x4; state[5] += x5; state[6] += x6; state[7] += x7;
  state[8] += x8; state[9] += x9; state[10] += x10; state[11] += x11;
  state[12] += x12; state[13] += x13; state[14] += x14; state[15] += x15;
}

/** The `js` engine, with the functions of the wasm module. `size` is the bytes of a block. */
function romixInJs(words: Int32Array, state: Int32Array): Exports {
  /** scryptBlockMix (section 4), from block number `source` to `target`. */
  function blockMix(length: number, source: number, target: number): void {
    const input = source * length;
    for (let i = 0; i < SALSA_WORDS; i++) state[i] = words[input + length - SALSA_WORDS + i];
    for (let piece = 0; piece < length / SALSA_WORDS; piece++) {
      for (let i = 0; i < SALSA_WORDS; i++) state[i] ^= words[input + SALSA_WORDS * piece + i];
      salsa(state);
      const output = target * length + (piece & 1) * (length >> 1) + SALSA_WORDS * (piece >> 1);
      for (let i = 0; i < SALSA_WORDS; i++) words[output + i] = state[i];
    }
  }
  return {
    fill(size, start, end) {
      for (let step = start; step < end; step++) blockMix(size / 4, step, step + 1);
    },
    mix(size, count, start, end) {
      const length = size / 4;
      for (let step = start; step < end; step++) {
        const source = count + (step & 1);
        const x = source * length;
        const entry = ((words[x + length - SALSA_WORDS] >>> 0) % count) * length;
        for (let i = 0; i < length; i++) words[x + i] ^= words[entry + i];
        blockMix(length, source, count + (~step & 1));
      }
    },
  };
}

/** Where the wasm module keeps word `i`: on the diagonals of its 4 × 4 matrix, each read from the left. */
function diagonalPlace(i: number): number {
  const column = i & 3;
  return (i & ~15) + 4 * (((i >> 2) - column) & 3) + column;
}

/** Mixes `block` in place, and yields the fraction done. */
export function* romix(workspace: Workspace<Exports>, block: Uint8Array, count: number): Task<void> {
  const size = block.length;
  const words = new Int32Array(workspace.buffer);
  const memory = new DataView(workspace.buffer);
  const bytes = new DataView(block.buffer, block.byteOffset, size);
  const salsaState = new Int32Array(SALSA_WORDS);
  const isWasm = workspace.exports !== undefined;
  const { fill, mix } = workspace.exports ?? romixInJs(words, salsaState);
  const stride = Math.ceil(BYTES_PER_STEP / size);
  try {
    for (let i = 0; i < size / 4; i++) {
      if (isWasm) memory.setInt32(4 * diagonalPlace(i), bytes.getInt32(4 * i, true), true);
      else words[i] = bytes.getInt32(4 * i, true);
    }
    for (let start = 0; start < count; start += stride) {
      const end = Math.min(start + stride, count);
      workspace.used = Math.max(workspace.used, (end + 2) * size);
      fill(size, start, end);
      yield end / count / 2;
    }
    for (let start = 0; start < count; start += stride) {
      const end = Math.min(start + stride, count);
      mix(size, count, start, end);
      yield (1 + end / count) / 2;
    }
    const x = (count * size) / 4;
    for (let i = 0; i < size / 4; i++) {
      bytes.setInt32(4 * i, isWasm ? memory.getInt32(4 * (x + diagonalPlace(i)), true) : words[x + i], true);
    }
  } finally {
    salsaState.fill(0);
  }
}
