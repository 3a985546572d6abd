import { CryptoError, equal, wipe, writeUint32BE, type Bytes, type Hash } from '@x/types';
import type { Draw } from '@x/types/engine';

// EME-OAEP (RFC 8017, section 7.1). A block is 00 ‖ seed ‖ body, and the body is Hash(label) ‖ zeros ‖ 01 ‖ message.

/** XORs `target` with MGF1(`seed`) (appendix B.2.1). */
function mask(target: Uint8Array, seed: Uint8Array, hash: Hash): void {
  const input = new Uint8Array(seed.length + 4);
  input.set(seed);
  for (let offset = 0; offset < target.length; offset += hash.digestSize) {
    writeUint32BE(input, seed.length, offset / hash.digestSize);
    const digest = hash(input);
    for (let i = 0; i < digest.length && offset + i < target.length; i++) target[offset + i] ^= digest[i];
    wipe(digest);
  }
  wipe(input);
}

function partsOf(block: Bytes, hash: Hash): [seed: Bytes, body: Bytes] {
  return [block.subarray(1, 1 + hash.digestSize), block.subarray(1 + hash.digestSize)];
}

/** Returns 1 if `byte` is zero and 0 otherwise, without a branch. */
function zeroFlag(byte: number): number {
  return (byte - 1) >>> 31;
}

/** Returns the most bytes of message that a block of `size` bytes holds. */
export function oaepCapacity(size: number, hash: Hash): number {
  const overhead = 2 * hash.digestSize + 2;
  if (size >= overhead) return size - overhead;
  throw new CryptoError(
    'INVALID_KEY',
    `n must be at least ${overhead} bytes for OAEP with ${hash.algorithm}; it is ${size}`,
  );
}

/** Pads `message` to a block of `size` bytes. */
export function encodeOaep(message: Uint8Array, size: number, hash: Hash, label: Uint8Array, draw: Draw): Bytes {
  const capacity = oaepCapacity(size, hash);
  if (message.length > capacity) {
    throw new CryptoError(
      'INVALID_ARGUMENT',
      `message must be at most ${capacity} bytes for this key and ${hash.algorithm}; received ${message.length}`,
    );
  }
  const block = new Uint8Array(size);
  const [seed, body] = partsOf(block, hash);
  body.set(hash(label));
  body[body.length - message.length - 1] = 1;
  body.set(message, body.length - message.length);
  seed.set(draw(seed.length));
  mask(body, seed, hash);
  mask(seed, body, hash);
  return block;
}

/**
 * Unmasks `block` in place and returns a copy of its message, if it is sound. Every check runs to its end before the
 * one branch, because knowing which of them failed lets an attacker decrypt (Manger, CRYPTO 2001).
 */
export function decodeOaep(block: Bytes, hash: Hash, label: Uint8Array): Bytes | undefined {
  const [seed, body] = partsOf(block, hash);
  mask(seed, body, hash);
  mask(body, seed, hash);
  let sound = zeroFlag(block[0]) & Number(equal(body.subarray(0, hash.digestSize), hash(label)));
  let inPadding = 1;
  let start = hash.digestSize;
  for (let i = start; i < body.length; i++) {
    start += inPadding;
    sound &= (inPadding ^ 1) | zeroFlag(body[i] >> 1);
    inPadding &= zeroFlag(body[i]);
  }
  return sound & (inPadding ^ 1) ? body.slice(start) : undefined;
}
