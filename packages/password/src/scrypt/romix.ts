// scryptROMix (RFC 7914, section 5). The memory is the table V of `count` blocks, and then two that take turns as X.
import type { Task } from '@x/types/engine';
import type { Exports } from '../generated/scrypt.js';
import { BYTES_PER_STEP, type Workspace } from '../work/memory-hard.js';

const SALSA_WORDS = 16;

/**
 * Writes the Salsa20/8 core (section 3) of the XOR of the 16 words at `a` and at `b` to `output`.
 * The rotations are written out, since V8 will not inline 32 calls.
 */
// prettier-ignore
function salsa(words: Int32Array, a: number, b: number, output: number): void {
  const y0 = words[a++] ^ words[b++], y1 = words[a++] ^ words[b++];
  const y2 = words[a++] ^ words[b++], y3 = words[a++] ^ words[b++];
  const y4 = words[a++] ^ words[b++], y5 = words[a++] ^ words[b++];
  const y6 = words[a++] ^ words[b++], y7 = words[a++] ^ words[b++];
  const y8 = words[a++] ^ words[b++], y9 = words[a++] ^ words[b++];
  const y10 = words[a++] ^ words[b++], y11 = words[a++] ^ words[b++];
  const y12 = words[a++] ^ words[b++], y13 = words[a++] ^ words[b++];
  const y14 = words[a++] ^ words[b++], y15 = words[a] ^ words[b];
  let x0 = y0, x1 = y1, x2 = y2, x3 = y3, x4 = y4, x5 = y5, x6 = y6, x7 = y7;
  let x8 = y8, x9 = y9, x10 = y10, x11 = y11, x12 = y12, x13 = y13, x14 = y14, x15 = y15;
  for (let round = 0, t; round < 8; round += 2) {
    // The columns.
    t = (x0 + x12) | 0; x4 ^= (t << 7) | (t >>> 25); t = (x4 + x0) | 0; x8 ^= (t << 9) | (t >>> 23);
    t = (x8 + x4) | 0; x12 ^= (t << 13) | (t >>> 19); t = (x12 + x8) | 0; x0 ^= (t << 18) | (t >>> 14);
    t = (x5 + x1) | 0; x9 ^= (t << 7) | (t >>> 25); t = (x9 + x5) | 0; x13 ^= (t << 9) | (t >>> 23);
    t = (x13 + x9) | 0; x1 ^= (t << 13) | (t >>> 19); t = (x1 + x13) | 0; x5 ^= (t << 18) | (t >>> 14);
    t = (x10 + x6) | 0; x14 ^= (t << 7) | (t >>> 25); t = (x14 + x10) | 0; x2 ^= (t << 9) | (t >>> 23);
    t = (x2 + x14) | 0; x6 ^= (t << 13) | (t >>> 19); t = (x6 + x2) | 0; x10 ^= (t << 18) | (t >>> 14);
    t = (x15 + x11) | 0; x3 ^= (t << 7) | (t >>> 25); t = (x3 + x15) | 0; x7 ^= (t << 9) | (t >>> 23);
    t = (x7 + x3) | 0; x11 ^= (t << 13) | (t >>> 19); t = (x11 + x7) | 0; x15 ^= (t << 18) | (t >>> 14);
    // The rows.
    t = (x0 + x3) | 0; x1 ^= (t << 7) | (t >>> 25); t = (x1 + x0) | 0; x2 ^= (t << 9) | (t >>> 23);
    t = (x2 + x1) | 0; x3 ^= (t << 13) | (t >>> 19); t = (x3 + x2) | 0; x0 ^= (t << 18) | (t >>> 14);
    t = (x5 + x4) | 0; x6 ^= (t << 7) | (t >>> 25); t = (x6 + x5) | 0; x7 ^= (t << 9) | (t >>> 23);
    t = (x7 + x6) | 0; x4 ^= (t << 13) | (t >>> 19); t = (x4 + x7) | 0; x5 ^= (t << 18) | (t >>> 14);
    t = (x10 + x9) | 0; x11 ^= (t << 7) | (t >>> 25); t = (x11 + x10) | 0; x8 ^= (t << 9) | (t >>> 23);
    t = (x8 + x11) | 0; x9 ^= (t << 13) | (t >>> 19); t = (x9 + x8) | 0; x10 ^= (t << 18) | (t >>> 14);
    t = (x15 + x14) | 0; x12 ^= (t << 7) | (t >>> 25); t = (x12 + x15) | 0; x13 ^= (t << 9) | (t >>> 23);
    t = (x13 + x12) | 0; x14 ^= (t << 13) | (t >>> 19); t = (x14 + x13) | 0; x15 ^= (t << 18) | (t >>> 14);
  }
  words[output++] = x0 + y0; words[output++] = x1 + y1; words[output++] = x2 + y2; words[output++] = x3 + y3;
  words[output++] = x4 + y4; words[output++] = x5 + y5; words[output++] = x6 + y6; words[output++] = x7 + y7;
  words[output++] = x8 + y8; words[output++] = x9 + y9; words[output++] = x10 + y10; words[output++] = x11 + y11;
  words[output++] = x12 + y12; words[output++] = x13 + y13; words[output++] = x14 + y14; words[output] = x15 + y15;
}

/** scryptBlockMix (section 4) of the `length` words at `input`. Its even pieces come first in the output. */
function blockMix(words: Int32Array, length: number, input: number, output: number): void {
  let previous = input + length - SALSA_WORDS;
  for (let piece = 0; piece * SALSA_WORDS < length; piece++) {
    const place = output + (piece & 1) * (length >> 1) + SALSA_WORDS * (piece >> 1);
    salsa(words, previous, input + SALSA_WORDS * piece, place);
    previous = place;
  }
}

function xorBlock(words: Int32Array, length: number, source: number, target: number): void {
  for (let i = 0; i < length; i++) words[target + i] ^= words[source + i];
}

/** The `js` engine, with the functions of the wasm module. `size` is the bytes of a block. */
function romixInJs(words: Int32Array): Exports {
  return {
    fill(size, start, end) {
      const length = size / 4;
      for (let step = start; step < end; step++) blockMix(words, length, step * length, (step + 1) * length);
    },
    mix(size, count, start, end) {
      const length = size / 4;
      for (let step = start; step < end; step++) {
        const x = (count + (step & 1)) * length;
        xorBlock(words, length, (words[x + length - SALSA_WORDS] & (count - 1)) * length, x);
        blockMix(words, length, x, (count + (~step & 1)) * length);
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
  const isWasm = workspace.exports !== undefined;
  const { fill, mix } = workspace.exports ?? romixInJs(words);
  const stride = Math.ceil(BYTES_PER_STEP / size);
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
}
