// The compression function G of the `js` engine (RFC 9106, section 3.5). A word is two elements, the low half first.
import type { Exports } from '../generated/argon2.js';

export const BLOCK_SIZE = 1024;

/** The top 32 bits of the product of two unsigned 32-bit numbers. A double is off by at most 2¹⁰, which rounding removes. */
export function highProduct(x: number, y: number): number {
  return Math.floor((x * y - (Math.imul(x, y) >>> 0)) / 2 ** 32 + 0.5);
}

/** A quarter of GB (section 3.6): a += b + 2 · trunc(a) · trunc(b), and then d = (d XOR a) >>> count. */
function mix(v: Int32Array, a: number, b: number, d: number, count: number): void {
  const x = v[a] >>> 0;
  const y = v[b] >>> 0;
  const sum = x + y + 2 * (Math.imul(x, y) >>> 0);
  const carry = 2 * highProduct(x, y) + Math.floor(sum / 2 ** 32);
  const low = v[d] ^ (v[a] = sum | 0);
  const high = v[d + 1] ^ (v[a + 1] = (v[a + 1] + v[b + 1] + carry) | 0);
  if (count === 32) {
    v[d] = high;
    v[d + 1] = low;
  } else if (count === 63) {
    v[d] = (low << 1) | (high >>> 31);
    v[d + 1] = (high << 1) | (low >>> 31);
  } else {
    v[d] = (low >>> count) | (high << (32 - count));
    v[d + 1] = (high >>> count) | (low << (32 - count));
  }
}

/** The permutation P, on eight pairs of words that lie `stride` elements apart. */
function permute(v: Int32Array, start: number, stride: number): void {
  // The first four calls of GB take the columns of a 4 × 4 matrix, and the others its diagonals.
  for (let call = 0; call < 8; call++) {
    const slant = call >> 2;
    const a = start + placeOf(call & 3, stride);
    const b = start + placeOf(4 + ((call + slant) & 3), stride);
    const c = start + placeOf(8 + ((call + 2 * slant) & 3), stride);
    const d = start + placeOf(12 + ((call + 3 * slant) & 3), stride);
    mix(v, a, b, d, 32);
    mix(v, c, d, b, 24);
    mix(v, a, b, d, 16);
    mix(v, c, d, b, 63);
  }
}

function placeOf(word: number, stride: number): number {
  return (word >> 1) * stride + 2 * (word & 1);
}

/** The function of the wasm module: writes G(x, y) XOR addend to target. It works in the first block of `memory`. */
export function compressInJs(memory: DataView): Exports['compress'] {
  const v = new Int32Array(memory.buffer, 0, BLOCK_SIZE / 4);
  return (target, x, y, addend) => {
    for (let i = 0; i < BLOCK_SIZE; i += 4) {
      v[i >> 2] = memory.getInt32(x + i, true) ^ memory.getInt32(y + i, true);
      memory.setInt32(target + i, v[i >> 2] ^ memory.getInt32(addend + i, true), true);
    }
    for (let row = 0; row < 8; row++) permute(v, 32 * row, 4);
    for (let column = 0; column < 8; column++) permute(v, 4 * column, 32);
    for (let i = 0; i < BLOCK_SIZE; i += 4) {
      memory.setInt32(target + i, v[i >> 2] ^ memory.getInt32(target + i, true), true);
    }
  };
}
