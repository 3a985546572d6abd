import { sha256 } from '@x/sph-sha2';
import { wipe, writeUint32LE, type Bytes } from '@x/types';
import { shcrc32 } from './shcrc.js';

export const BODY_SIZE = 28;
const BODY_WORDS = 7;

/** libshare keeps a SHA-256 digest in a zeroed buffer of 64 bytes, and reads all of it. */
export function paddedSha256(data: Uint8Array): Bytes {
  const padded = new Uint8Array(64);
  padded.set(sha256(data));
  return padded;
}

/** Makes a key's body: each word is a checksum of the digest of one of seven overlapping windows of `data`. */
export function deriveBody(data: Uint8Array): Bytes {
  const step = Math.floor(data.length / BODY_WORDS);
  const body = new Uint8Array(BODY_SIZE);
  for (let i = 0; i < BODY_WORDS; i++) {
    const digest = paddedSha256(data.subarray(i * step, (i + 1) * step + 8));
    writeUint32LE(body, 4 * i, shcrc32(digest));
    wipe(digest);
  }
  return body;
}
