// TEA and XTEA (Wheeler and Needham). They only add, shift and XOR, so no branch or address depends on a secret.
import { bswap32 } from '@x/types';
import type { Operation } from '../core/kernel.js';
import { loadWord, storeWord } from '../core/words.js';
import type { KernelFactory } from './block-cipher.js';

const DELTA = 0x9e3779b9;

/** Transforms the two words of `block`. */
type Cycles = (block: Int32Array, key: Int32Array, rounds: number) => void;

function teaMix(word: number, sum: number, first: number, second: number): number {
  return ((word << 4) + first) ^ (word + sum) ^ ((word >>> 5) + second);
}

function xteaMix(word: number, sum: number, keyWord: number): number {
  return (((word << 4) ^ (word >>> 5)) + word) ^ (sum + keyWord);
}

const encryptTea: Cycles = (block, key, rounds) => {
  let y = block[0];
  let z = block[1];
  for (let round = 0, sum = 0; round < rounds; round++) {
    sum = (sum + DELTA) | 0;
    y = (y + teaMix(z, sum, key[0], key[1])) | 0;
    z = (z + teaMix(y, sum, key[2], key[3])) | 0;
  }
  block[0] = y;
  block[1] = z;
};

const decryptTea: Cycles = (block, key, rounds) => {
  let y = block[0];
  let z = block[1];
  for (let round = 0, sum = Math.imul(rounds, DELTA); round < rounds; round++) {
    z = (z - teaMix(y, sum, key[2], key[3])) | 0;
    y = (y - teaMix(z, sum, key[0], key[1])) | 0;
    sum = (sum - DELTA) | 0;
  }
  block[0] = y;
  block[1] = z;
};

const encryptXtea: Cycles = (block, key, rounds) => {
  let y = block[0];
  let z = block[1];
  for (let round = 0, sum = 0; round < rounds; round++) {
    y = (y + xteaMix(z, sum, key[sum & 3])) | 0;
    sum = (sum + DELTA) | 0;
    z = (z + xteaMix(y, sum, key[(sum >>> 11) & 3])) | 0;
  }
  block[0] = y;
  block[1] = z;
};

const decryptXtea: Cycles = (block, key, rounds) => {
  let y = block[0];
  let z = block[1];
  for (let round = 0, sum = Math.imul(rounds, DELTA); round < rounds; round++) {
    z = (z - xteaMix(y, sum, key[(sum >>> 11) & 3])) | 0;
    sum = (sum - DELTA) | 0;
    y = (y - xteaMix(z, sum, key[sum & 3])) | 0;
  }
  block[0] = y;
  block[1] = z;
};

/** A schedule is the 16 bytes of the key, then a byte that is 1 if words are little-endian. */
function kernelFactory(encrypt: Cycles, decrypt: Cycles): KernelFactory {
  return (schedule, rounds) => {
    const littleEndian = schedule[16] === 1;
    const ordered = (word: number): number => (littleEndian ? bswap32(word) | 0 : word);
    const key = new Int32Array(4);
    for (let i = 0; i < 4; i++) key[i] = ordered(loadWord(schedule, 4 * i));
    const block = new Int32Array(2);
    const blockwise =
      (cycles: Cycles): Operation =>
      (input, output) => {
        for (let offset = 0; offset < input.length; offset += 8) {
          block[0] = ordered(loadWord(input, offset));
          block[1] = ordered(loadWord(input, offset + 4));
          cycles(block, key, rounds);
          storeWord(output, offset, ordered(block[0]));
          storeWord(output, offset + 4, ordered(block[1]));
        }
      };
    return { provider: 'js', encrypt: blockwise(encrypt), decrypt: blockwise(decrypt) };
  };
}

export const jsTea = /* @__PURE__ */ kernelFactory(encryptTea, decryptTea);
export const jsXtea = /* @__PURE__ */ kernelFactory(encryptXtea, decryptXtea);
