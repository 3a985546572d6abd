import { bswap64, toUint64, type Message } from '@x/types';
import { asMessage } from '@x/types/engine';
import { viewOf } from './words.js';

const ADLER_MODULUS = 65_521;

/** After this many bytes the two byte sums are reduced, well before they leave 31 bits. */
const BYTES_PER_REDUCTION = 8192;

/**
 * Computes libshare's 64-bit checksum: Fletcher sums of the words, plus Adler sums of their low bytes.
 * It is no CRC, and it does not see zeros that complete the last word. For new data, use `crc32`.
 */
export function shcrc(data: Message): bigint {
  const bytes = asMessage(data, 'data');
  const view = viewOf(bytes);
  const wholeLength = bytes.length - (bytes.length % 4);
  let [wordSum, sumOfWordSums, byteSum, sumOfByteSums] = [1, 0, 1, 0];
  for (let offset = 0; offset < bytes.length;) {
    for (const end = Math.min(offset + BYTES_PER_REDUCTION, bytes.length); offset < end; offset += 4) {
      const word = offset < wholeLength ? view.getInt32(offset, true) : partialWord(bytes, offset);
      wordSum = (wordSum + word) | 0;
      sumOfWordSums = (sumOfWordSums + wordSum) | 0;
      byteSum = (byteSum + (word & 0xff)) | 0;
      sumOfByteSums = (sumOfByteSums + byteSum) | 0;
    }
    byteSum %= ADLER_MODULUS;
    sumOfByteSums %= ADLER_MODULUS;
  }
  const low = (wordSum >>> 0) + sumOfByteSums * 2 ** 16 + byteSum;
  return bswap64(toUint64((BigInt(sumOfWordSums) << 32n) + BigInt(low)));
}

function partialWord(bytes: Uint8Array, offset: number): number {
  let word = 0;
  for (let i = bytes.length - 1; i >= offset; i--) word = (word << 8) | bytes[i];
  return word;
}

/** Returns the low 32 bits of `shcrc`. For new data, use `crc32`. */
export function shcrc32(data: Message): number {
  return Number(shcrc(data) & 0xffffffffn);
}
