// AES (FIPS 197) with the lookup tables of its designers' 32-bit form. The lookups depend on key and data.
import type { Kernel } from '../core/kernel.js';
import { loadWord, storeWord } from '../core/words.js';

interface Tables {
  sbox: Uint8Array;
  /** The S-box and column mixing together: 256 words for each of the four rows. */
  mix: Int32Array;
}

/** Multiplies in GF(2⁸), section 4.2. */
function multiply(left: number, right: number): number {
  let product = 0;
  for (let term = left, bits = right; bits > 0; bits >>= 1) {
    if (bits & 1) product ^= term;
    term = (term << 1) ^ (term & 0x80 ? 0x11b : 0);
  }
  return product;
}

function tablesOf(sbox: Uint8Array, column: number[]): Tables {
  const mix = new Int32Array(1024);
  sbox.forEach((byte, i) => {
    let word = column.reduce((bytes, factor) => (bytes << 8) | multiply(byte, factor), 0);
    for (let row = 0; row < 4; row++, word = (word >>> 8) | (word << 24)) mix[256 * row + i] = word;
  });
  return { sbox, mix };
}

function buildTables(): { forward: Tables; inverse: Tables } {
  const sbox = new Uint8Array(256).fill(0x63);
  // 3 generates the field and 0xf6 is its inverse, so their powers pair each element with its own (section 5.1.1).
  for (let i = 0, element = 1, inverse = 1; i < 255; i++) {
    const spread = inverse ^ (inverse << 1) ^ (inverse << 2) ^ (inverse << 3) ^ (inverse << 4);
    sbox[element] ^= spread ^ (spread >> 8);
    element = multiply(element, 3);
    inverse = multiply(inverse, 0xf6);
  }
  const inverseSbox = sbox.map((_, byte) => sbox.indexOf(byte));
  return { forward: tablesOf(sbox, [2, 1, 1, 3]), inverse: tablesOf(inverseSbox, [14, 9, 13, 11]) };
}

let tables: ReturnType<typeof buildTables> | undefined;

/** Builds a column whose four rows come from four words, each through the S-box. */
function substitute(sbox: Uint8Array, a: number, b: number, c: number, d: number): number {
  return (sbox[a >>> 24] << 24) | (sbox[(b >>> 16) & 255] << 16) | (sbox[(c >>> 8) & 255] << 8) | sbox[d & 255];
}

/** As `substitute`, and mixes the column. */
function mixColumn(mix: Int32Array, a: number, b: number, c: number, d: number): number {
  return mix[a >>> 24] ^ mix[256 + ((b >>> 16) & 255)] ^ mix[512 + ((c >>> 8) & 255)] ^ mix[768 + (d & 255)];
}

/** Section 5.2. */
function expandKey(key: Uint8Array, sbox: Uint8Array): Int32Array {
  const keyWords = key.length / 4;
  const words = new Int32Array(4 * (keyWords + 7));
  for (let i = 0; i < keyWords; i++) words[i] = loadWord(key, 4 * i);
  for (let i = keyWords, constant = 1; i < words.length; i++) {
    let word = words[i - 1];
    if (i % keyWords === 0) {
      word = (word << 8) | (word >>> 24);
      word = substitute(sbox, word, word, word, word) ^ (constant << 24);
      constant = multiply(constant, 2);
    } else if (keyWords === 8 && i % 8 === 4) {
      word = substitute(sbox, word, word, word, word);
    }
    words[i] = words[i - keyWords] ^ word;
  }
  return words;
}

/** The keys of the equivalent inverse cipher (section 5.3.5), with columns 1 and 3 swapped for `blockwise`. */
function invertKeys(words: Int32Array, sbox: Uint8Array, inverseMix: Int32Array): Int32Array {
  const last = words.length - 4;
  return words.map((_, i) => {
    const word = words[last - (i & ~3) + (-i & 3)];
    if (i < 4 || i >= last) return word;
    const cancelled = substitute(sbox, word, word, word, word);
    return mixColumn(inverseMix, cancelled, cancelled, cancelled, cancelled);
  });
}

/**
 * Both directions. Decryption shifts the rows the other way, which is the same as taking the columns in the order
 * 0, 3, 2, 1: `second` is the offset in the block of the column that is taken second.
 */
function runRounds(
  { sbox, mix }: Tables,
  keys: Int32Array,
  second: 4 | 12,
  input: Uint8Array,
  output: Uint8Array,
): void {
  const last = keys.length - 4;
  const fourth = 16 - second;
  for (let offset = 0; offset < input.length; offset += 16) {
    let a = loadWord(input, offset) ^ keys[0];
    let b = loadWord(input, offset + second) ^ keys[1];
    let c = loadWord(input, offset + 8) ^ keys[2];
    let d = loadWord(input, offset + fourth) ^ keys[3];
    for (let k = 4; k < last; k += 4) {
      const nextA = mixColumn(mix, a, b, c, d) ^ keys[k];
      const nextB = mixColumn(mix, b, c, d, a) ^ keys[k + 1];
      const nextC = mixColumn(mix, c, d, a, b) ^ keys[k + 2];
      d = mixColumn(mix, d, a, b, c) ^ keys[k + 3];
      a = nextA;
      b = nextB;
      c = nextC;
    }
    storeWord(output, offset, substitute(sbox, a, b, c, d) ^ keys[last]);
    storeWord(output, offset + second, substitute(sbox, b, c, d, a) ^ keys[last + 1]);
    storeWord(output, offset + 8, substitute(sbox, c, d, a, b) ^ keys[last + 2]);
    storeWord(output, offset + fourth, substitute(sbox, d, a, b, c) ^ keys[last + 3]);
  }
}

export function jsAes(key: Uint8Array): Kernel {
  const { forward, inverse } = (tables ??= buildTables());
  const keys = expandKey(key, forward.sbox);
  let inverseKeys: Int32Array | undefined;
  return {
    provider: 'js',
    encrypt: (input, output) => runRounds(forward, keys, 4, input, output),
    decrypt: (input, output) =>
      runRounds(inverse, (inverseKeys ??= invertKeys(keys, forward.sbox, inverse.mix)), 12, input, output),
  };
}
