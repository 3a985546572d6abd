import type { Bytes, BytesLike, Message } from '@x/types';
import { allocate, asMessage, checkInteger, refuseSurplus } from '@x/types/engine';
import { ONE_MESSAGE } from '../advice.js';
import { checkUint64, sizedBytes, viewOf } from '../words.js';

export const DIGEST_SIZE = 28;
const DIGEST_WORDS = 7;

/** Folds `count` words into a digest: their running sum, which starts at `start`, is XORed round its seven words. */
export function foldWords(start: number, count: number, wordAt: (index: number) => number): Bytes {
  const digest = new Uint8Array(DIGEST_SIZE);
  let sum = start;
  for (let i = 0, offset = 0; i < count; i++, offset = (offset + 4) % DIGEST_SIZE) {
    sum = (sum + wordAt(i)) | 0;
    digest[offset] ^= sum >>> 24;
    digest[offset + 1] ^= sum >>> 16;
    digest[offset + 2] ^= sum >>> 8;
    digest[offset + 3] ^= sum;
  }
  return digest;
}

/**
 * Folds the whole 4-byte words of `data`, and a 64-bit `checksum`, into 28 bytes. Bytes left over are ignored.
 * It is only additions and XOR: to condense a secret, use `hkdfExtract`.
 */
export function shr224Shrink(data: Message, checksum: bigint | number = 0n): Bytes {
  refuseSurplus(arguments, 2, ONE_MESSAGE);
  const view = viewOf(asMessage(data, 'data'));
  const seed = checkUint64(checksum, 'checksum');
  const start = Number((1n + seed + (seed >> 32n)) & 0xffffffffn);
  return foldWords(start, Math.floor(view.byteLength / 4), (i) => view.getInt32(4 * i, true));
}

/**
 * Stretches a 28-byte `digest` to `length` bytes, of which the last `length % 4` are zero.
 * The output is a running sum that reveals the digest: to stretch a secret, use `hkdfExpand`.
 */
export function shr224Expand(digest: BytesLike, length: number): Bytes {
  refuseSurplus(arguments, 2, 'it takes no salt or info: for those, use hkdf', 'salt info');
  const words = viewOf(sizedBytes(digest, 'digest', DIGEST_SIZE));
  const output = allocate(checkInteger(length, 'length'));
  const view = viewOf(output);
  for (let i = 0, sum = 1; 4 * i + 4 <= length; i++) {
    sum = (sum + words.getInt32(4 * (i % DIGEST_WORDS), true)) | 0;
    view.setInt32(4 * i, sum);
  }
  return output;
}
