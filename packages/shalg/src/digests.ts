import { hex } from '@x/encoding';
import { ripemd160 } from '@x/shalg-hash';
import { sha1 } from '@x/shalg-hash/legacy';
import { sha224, sha256, sha384, sha512 } from '@x/sph-sha2';
import type { Bytes, Hash, Message } from '@x/types';
import { asMessage, refuseSurplus } from '@x/types/engine';
import { ONE_MESSAGE } from './advice.js';
import { findName, type AlgorithmId } from './numbers.js';

const SHA_HASHES = { sha1, sha224, sha256, sha384, sha512 };

/** Gives the standard hash behind one of libshare's five SHA algorithms. SHA-1 has collisions: prefer SHA-256. */
export function shaHash(algorithm: AlgorithmId): Hash {
  refuseSurplus(arguments, 1, 'write shaHash(algorithm)(data)');
  return SHA_HASHES[findName(algorithm, Object.keys(SHA_HASHES) as (keyof typeof SHA_HASHES)[])];
}

/** Writes SHA-256 in hex with the bytes of each word reversed, which no other program does. Prefer `sha256`. */
export function shdigest(data: Message): string {
  refuseSurplus(arguments, 1, ONE_MESSAGE);
  return hex.encode(sha256(data).map((_, i, digest) => digest[i ^ 3]));
}

/** Computes RIPEMD-160, except that empty data gives zeros. Prefer `ripemd160`. */
export function shRipemd160(data: Message): Bytes {
  refuseSurplus(arguments, 1, ONE_MESSAGE);
  const bytes = asMessage(data, 'data');
  return bytes.length === 0 ? new Uint8Array(ripemd160.digestSize) : ripemd160(bytes);
}
