import { ripemd160 } from '@x/shalg-hash';
import { sha1 } from '@x/shalg-hash/legacy';
import { sha224, sha256, sha384, sha512, sha512_224, sha512_256 } from '@x/sph-sha2';
import type { Hash } from '@x/types';
import { Failure } from '../failure.js';
import { findAlgorithm } from './algorithms.js';

const SIGNING_HASHES = new Map<string | undefined, Hash>([
  ['sha256', sha256],
  ['sha224', sha224],
  ['sha384', sha384],
  ['sha512', sha512],
  ['sha512-224', sha512_224],
  ['sha512-256', sha512_256],
  ['sha1', sha1],
  ['ripemd160', ripemd160],
]);

/** Returns what `-a` names for `sign` and `verify`, in any of the spellings that `hash` takes. */
export function hashNamed(name: string): Hash {
  const hash = SIGNING_HASHES.get(findAlgorithm(name)?.name);
  if (hash) return hash;
  throw new Failure(`-a must be one of ${[...SIGNING_HASHES.keys()].join(', ')}; received '${name}'`);
}
