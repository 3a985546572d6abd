// GHASH (SP 800-38D section 6.4) a byte at a time, by Shoup's tables. The lookups depend on key and data.
import type { Ghash } from '../core/kernel.js';
import { loadWord, storeWord } from '../core/words.js';

/** What x¹²⁸ reduces to, in GCM's order of bits: the lowest power is the highest bit. */
const REDUCTION = 0xe1 << 24;

let overflows: Int32Array | undefined;

/** For each byte that a multiplication by x⁸ pushes out, what comes back into the first word. */
function buildOverflows(): Int32Array {
  return new Int32Array(256).map((_, byte) => {
    let word = 0;
    for (let bit = 0; bit < 8; bit++) if (byte & (0x80 >> bit)) word ^= REDUCTION >>> bit;
    return word;
  });
}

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

function absorb(multiples: Int32Array, overflow: Int32Array, state: Uint8Array, blocks: Uint8Array): void {
  for (let offset = 0; offset < blocks.length; offset += 16) {
    let a = 0;
    let b = 0;
    let c = 0;
    let d = 0;
    for (let i = 15; i >= 0; i--) {
      const entry = 4 * (state[i] ^ blocks[offset + i]);
      const carry = overflow[d & 255];
      d = ((d >>> 8) | (c << 24)) ^ multiples[entry + 3];
      c = ((c >>> 8) | (b << 24)) ^ multiples[entry + 2];
      b = ((b >>> 8) | (a << 24)) ^ multiples[entry + 1];
      a = (a >>> 8) ^ carry ^ multiples[entry];
    }
    storeWord(state, 0, a);
    storeWord(state, 4, b);
    storeWord(state, 8, c);
    storeWord(state, 12, d);
  }
}

export function jsGhash(key: Uint8Array): Ghash {
  const overflow = (overflows ??= buildOverflows());
  const multiples = buildMultiples(key);
  return (state, blocks) => absorb(multiples, overflow, state, blocks);
}
