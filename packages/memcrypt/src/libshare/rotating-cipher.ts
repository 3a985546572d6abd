import { tea } from '@x/cipher-modes/legacy';
import { sha512 } from '@x/sph-sha2';
import { wipe, type Bytes } from '@x/types';
import { BLOCK_SIZE, TEA_KEY_SIZE } from './container.js';

const KEY_COUNT = 4;

/** How many blocks are gathered for each key at a time: few enough that all four passes find them in cache. */
const BATCH_BLOCKS = 2048;

/**
 * The signed form's cipher, in place: block i is under TEA with quarter i mod 4 of the secret's SHA-512.
 * Each key's blocks are gathered, so that TEA works on many at once. `blocks` starts at a multiple of 4 in its buffer.
 */
export function applyRotatingCipher(
  direction: 'encryptInPlace' | 'decryptInPlace',
  secret: Uint8Array,
  blocks: Bytes,
): void {
  const keys = sha512(secret);
  const ciphers = Array.from({ length: KEY_COUNT }, (_, i) =>
    tea(keys.subarray(i * TEA_KEY_SIZE, (i + 1) * TEA_KEY_SIZE), { littleEndian: true }),
  );
  const words = new Int32Array(blocks.buffer, blocks.byteOffset, blocks.length / 4);
  const gathered = new Int32Array(Math.min(2 * BATCH_BLOCKS, words.length));
  const stride = 2 * KEY_COUNT;
  for (let start = 0; start < words.length; start += stride * BATCH_BLOCKS) {
    const end = Math.min(start + stride * BATCH_BLOCKS, words.length);
    ciphers.forEach((cipher, key) => {
      let count = 0;
      for (let word = start + 2 * key; word < end; word += stride, count++) {
        gathered[2 * count] = words[word];
        gathered[2 * count + 1] = words[word + 1];
      }
      const batch = new Uint8Array(gathered.buffer, 0, count * BLOCK_SIZE);
      cipher[direction](batch);
      for (let word = start + 2 * key, i = 0; word < end; word += stride, i += 2) {
        words[word] = gathered[i];
        words[word + 1] = gathered[i + 1];
      }
    });
  }
  wipe(keys, gathered);
}
