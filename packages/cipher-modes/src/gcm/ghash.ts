// GHASH (SP 800-38D section 6.4). The `js` engine looks up a table of the key's multiples, by key and data.
import type { Ghash, GhashEngine } from '../core/kernel.js';
import { windowEngine } from '../core/window.js';
import { loadWord, storeWord } from '../core/words.js';
import { binary } from '../generated/ghash.js';

/** What x¹²⁸ reduces to, in GCM's order of bits: the lowest power is the highest bit. */
const REDUCTION = 0xe1 << 24;

/** The product of `key` with each byte, in four words. */
function buildMultiples(key: Uint8Array): Int32Array {
  const table = new Int32Array(1024);
  for (let i = 0; i < 4; i++) table[512 + i] = loadWord(key, 4 * i);
  for (let to = 256; to >= 4; to /= 2) {
    const from = 2 * to;
    table[to] = (table[from] >>> 1) ^ (REDUCTION & -(table[from + 3] & 1));
    for (let i = 1; i < 4; i++) table[to + i] = (table[from + i] >>> 1) | (table[from + i - 1] << 31);
  }
  for (let high = 8; high < 1024; high *= 2) {
    for (let low = 4; low < high; low++) table[high + low] = table[high + (low & 3)] ^ table[low];
  }
  return table;
}

/** Multiplies by x¹²⁸ = 1 + x + x² + x⁷: one word of the result, from that word and the one `before` it. */
function fold(before: number, word: number): number {
  return word ^ (word >>> 1) ^ (word >>> 2) ^ (word >>> 7) ^ (before << 31) ^ (before << 30) ^ (before << 25);
}

/** Multiplies by x⁸, likewise. */
function shift(before: number, word: number): number {
  return (word >>> 8) | (before << 24);
}

/** Each pass takes a byte from each of the block's four words, and adds their multiples to a product of eight words. */
function absorb(multiples: Int32Array, state: Uint8Array, blocks: Uint8Array): void {
  for (let offset = 0; offset < blocks.length; offset += 16) {
    let a = 0;
    let b = 0;
    let c = 0;
    let d = 0;
    let e = 0;
    let f = 0;
    let g = 0;
    let h = 0;
    for (let i = 3; i >= 0; i--) {
      const first = 4 * (state[i] ^ blocks[offset + i]);
      const second = 4 * (state[i + 4] ^ blocks[offset + i + 4]);
      const third = 4 * (state[i + 8] ^ blocks[offset + i + 8]);
      const fourth = 4 * (state[i + 12] ^ blocks[offset + i + 12]);
      h = shift(g, h);
      g = shift(f, g) ^ multiples[fourth + 3];
      f = shift(e, f) ^ multiples[fourth + 2] ^ multiples[third + 3];
      e = shift(d, e) ^ multiples[fourth + 1] ^ multiples[third + 2] ^ multiples[second + 3];
      d = shift(c, d) ^ multiples[fourth] ^ multiples[third + 1] ^ multiples[second + 2] ^ multiples[first + 3];
      c = shift(b, c) ^ multiples[third] ^ multiples[second + 1] ^ multiples[first + 2];
      b = shift(a, b) ^ multiples[second] ^ multiples[first + 1];
      a = shift(0, a) ^ multiples[first];
    }
    // The last byte of `h` is zero, so one folding is enough.
    storeWord(state, 0, a ^ fold(0, e));
    storeWord(state, 4, b ^ fold(e, f));
    storeWord(state, 8, c ^ fold(f, g));
    storeWord(state, 12, d ^ fold(g, h));
  }
}

export const jsGhash: GhashEngine = {
  provider: 'js',
  withKey(key) {
    const multiples = buildMultiples(key);
    return (state, blocks) => absorb(multiples, state, blocks);
  },
};

/** No branch or address depends on key or data. */
export const wasmGhash = /* @__PURE__ */ windowEngine(binary, (exports, bind): GhashEngine => ({
  provider: 'wasm',
  withKey: (key): Ghash => bind(exports.absorb, key),
}));
