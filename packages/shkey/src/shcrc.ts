import { bswap32, type Message } from '@x/types';
import { asMessage, refuseSurplus } from '@x/types/engine';
import { ONE_MESSAGE } from './advice.js';

const ADLER_MODULUS = 65_521;

/** After this many bytes the two byte sums are reduced, well before they leave 31 bits. */
const BYTES_PER_REDUCTION = 8192;

/** Reads a little-endian word, with zeros for any bytes past the end. */
function wordAt(bytes: Uint8Array, offset: number): number {
  if (offset + 4 <= bytes.length) {
    return bytes[offset] | (bytes[offset + 1] << 8) | (bytes[offset + 2] << 16) | (bytes[offset + 3] << 24);
  }
  let word = 0;
  for (let i = bytes.length - 1; i >= offset; i--) word = (word << 8) | bytes[i];
  return word;
}

function checksumHalves(bytes: Uint8Array): { high: number; low: number } {
  let wordSum = 1;
  let sumOfWordSums = 0;
  let byteSum = 1;
  let sumOfByteSums = 0;
  for (let start = 0; start < bytes.length; start += BYTES_PER_REDUCTION) {
    const end = Math.min(start + BYTES_PER_REDUCTION, bytes.length);
    for (let offset = start; offset < end; offset += 4) {
      const word = wordAt(bytes, offset);
      wordSum = (wordSum + word) | 0;
      sumOfWordSums = (sumOfWordSums + wordSum) | 0;
      byteSum = (byteSum + (word & 0xff)) | 0;
      sumOfByteSums = (sumOfByteSums + byteSum) | 0;
    }
    byteSum %= ADLER_MODULUS;
    sumOfByteSums %= ADLER_MODULUS;
  }
  // The four sums are added into one 64-bit number, whose bytes are then reversed.
  const lowSum = (wordSum >>> 0) + sumOfByteSums * 2 ** 16 + byteSum;
  return { high: bswap32(lowSum), low: bswap32(sumOfWordSums + Math.floor(lowSum / 2 ** 32)) };
}

/**
 * Computes libshare's 64-bit checksum: Fletcher sums of the words, plus Adler sums of their low bytes.
 * It is no CRC, and it does not see zeros that complete the last word. For new data, use `crc32`.
 */
export function shcrc(data: Message): bigint {
  refuseSurplus(arguments, 1, ONE_MESSAGE);
  const { high, low } = checksumHalves(asMessage(data, 'data'));
  return (BigInt(high) << 32n) | BigInt(low);
}

/** Returns the low 32 bits of `shcrc`. For new data, use `crc32`. */
export function shcrc32(data: Message): number {
  refuseSurplus(arguments, 1, ONE_MESSAGE);
  return checksumHalves(asMessage(data, 'data')).low;
}
