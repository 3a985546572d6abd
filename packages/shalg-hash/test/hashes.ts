import { createHash } from 'node:crypto';
import { ripemd160 } from '@x/shalg-hash';
import { md5, sha1 } from '@x/shalg-hash/legacy';
import { sha224, sha256, sha384, sha512, sha512_224, sha512_256 } from '@x/sph-sha2';

export const HASHES = [md5, sha1, ripemd160, sha224, sha256, sha384, sha512, sha512_224, sha512_256];

export const hashNamed = (name) => HASHES.find(({ algorithm }) => algorithm === name);

/** The same hash as a user would bring it: with nothing but its interface. */
export function foreign(hash) {
  const { algorithm, digestSize, blockSize } = hash;
  return Object.assign((data) => hash(data), { algorithm, digestSize, blockSize, create: () => hash.create() });
}

/** A hash that a user wraps around node:crypto, and so one that returns Buffers. */
export function wrappedSha3(sizes = {}) {
  const start = () => createHash('sha3-256');
  const hasherOn = (state) => ({
    provider: 'native',
    update(data) {
      state.update(data);
      return this;
    },
    digest() {
      const digest = state.digest();
      this.reset();
      return digest;
    },
    reset() {
      state = start();
      return this;
    },
    clone: () => hasherOn(state.copy()),
  });
  const members = { algorithm: 'SHA3-256', digestSize: 32, blockSize: 136, create: () => hasherOn(start()) };
  return Object.assign((data) => start().update(data).digest(), members, sizes);
}

/** Rows for `it.each`: every hash, and one that is foreign. */
export const HASH_ROWS = [...HASHES.map((hash) => [hash.algorithm, hash]), ['a foreign hash', foreign(sha384)]];

export const NOT_HASHES = ['sha256', undefined, () => new Uint8Array(32), sha256.create()];
