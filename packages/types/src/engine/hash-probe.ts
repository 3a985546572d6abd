import { equal } from '../bytes.js';
import { CryptoError } from '../errors.js';
import type { Hash } from '../interfaces.js';
import { checkHash } from './arguments.js';
import { blockAlgorithmOf } from './block-hash/index.js';

/** The digest's size is also that of a nonce generator's state and of OAEP's seed, which must be past guessing. */
const MIN_DIGEST_SIZE = 16;

let passed: WeakSet<Hash> | undefined;

/** Tells whether both ways of hashing give the same `digestSize` bytes, in a new array each time. */
function keepsContract(hash: Hash): boolean {
  const message = Uint8Array.of(1, 2, 3);
  const hasher = hash.create();
  const streamed = (): Uint8Array => {
    hasher.update(message);
    return hasher.digest();
  };
  const digests = [hash(message), hash(message), streamed(), streamed()];
  const isDigest = (digest: Uint8Array): boolean =>
    ArrayBuffer.isView(digest) && digest.length === hash.digestSize && digest.byteLength === hash.digestSize;
  if (!digests.every((digest) => isDigest(digest) && equal(digest, digests[0]))) return false;
  // A change to one would show in another if they shared memory.
  const firstByte = digests[0][0];
  return digests.every((digest) => digest[0]++ === firstByte);
}

/**
 * As `checkHash`, and tries a caller's own hash once. A public-key scheme would read an `ArrayBuffer` or a promise as
 * the digest zero, whose signature anyone can forge.
 */
export function probeHash(hash: Hash): Hash {
  if (blockAlgorithmOf(checkHash(hash)) || passed?.has(hash)) return hash;
  if (hash.digestSize < MIN_DIGEST_SIZE) {
    throw new CryptoError(
      'INVALID_ARGUMENT',
      `hash must have a digest of at least ${MIN_DIGEST_SIZE} bytes; received one of ${hash.digestSize}`,
    );
  }
  if (!keepsContract(hash)) {
    throw new CryptoError(
      'INVALID_ARGUMENT',
      `hash must return a new Uint8Array of ${hash.digestSize} bytes, the same whether it is called or streamed`,
    );
  }
  (passed ??= new WeakSet()).add(hash);
  return hash;
}
