import { ripemd160 } from '@x/shalg-hash';
import { sha1 } from '@x/shalg-hash/legacy';
import { sha224, sha256, sha384, sha512, sha512_224, sha512_256 } from '@x/sph-sha2';

export const HASHES = [sha1, ripemd160, sha224, sha256, sha384, sha512, sha512_224, sha512_256];

export const hashNamed = (name) => HASHES.find(({ algorithm }) => algorithm === name);

/** The same hash as a user would bring it: with nothing but its interface. */
export function foreign(hash) {
  const { algorithm, digestSize, blockSize } = hash;
  return Object.assign((data) => hash(data), { algorithm, digestSize, blockSize, create: () => hash.create() });
}

/** Rows for `it.each`: every hash, and one that is foreign. */
export const HASH_ROWS = [...HASHES.map((hash) => [hash.algorithm, hash]), ['a foreign hash', foreign(sha384)]];

export const NOT_HASHES = ['sha256', undefined, () => new Uint8Array(32), sha256.create()];
