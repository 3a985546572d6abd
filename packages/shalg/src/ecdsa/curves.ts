import { secp224k1, secp224r1, secp256k1, secp256r1, secp384r1, secp521r1, type Curve } from '@x/shalg-ecdsa';
import { secp128r1, secp160k1, secp160r1 } from '@x/shalg-ecdsa/legacy';
import { sha1 } from '@x/shalg-hash/legacy';
import { sha224, sha256, sha384, sha512 } from '@x/sph-sha2';
import type { Hash } from '@x/types';
import { findName, type AlgorithmId, type AlgorithmName } from '../numbers.js';

/** What libshare pairs with a curve. */
export interface CurveSuite {
  curve: Curve;
  /** Hashes messages. */
  hash: Hash;
  /** Derives a private key, which is as long as its secret, within `keySizes`. */
  keyHash: Hash;
  keySizes: [min: number, max: number];
}

export type EcdsaName = Extract<AlgorithmName, `ecdsa${string}`>;

export const SUITES: Record<EcdsaName, CurveSuite> = {
  ecdsa128r: { curve: secp128r1, hash: sha1, keyHash: sha224, keySizes: [28, 104] },
  ecdsa160r: { curve: secp160r1, hash: sha1, keyHash: sha384, keySizes: [28, 128] },
  ecdsa160k: { curve: secp160k1, hash: sha1, keyHash: sha384, keySizes: [28, 128] },
  ecdsa224r: { curve: secp224r1, hash: sha224, keyHash: sha224, keySizes: [36, 180] },
  ecdsa224k: { curve: secp224k1, hash: sha224, keyHash: sha224, keySizes: [36, 180] },
  ecdsa256r: { curve: secp256r1, hash: sha256, keyHash: sha384, keySizes: [40, 200] },
  ecdsa256k: { curve: secp256k1, hash: sha256, keyHash: sha384, keySizes: [40, 200] },
  ecdsa384r: { curve: secp384r1, hash: sha384, keyHash: sha384, keySizes: [60, 304] },
  // libshare names this one but aborts on it, so no data depends on these choices.
  ecdsa512r: { curve: secp521r1, hash: sha512, keyHash: sha512, keySizes: [74, 304] },
};

export function ecdsaNames(): EcdsaName[] {
  return Object.keys(SUITES) as EcdsaName[];
}

/** SHR160 derives its private keys in its own way, and is ECDSA256K in all else. */
export function curveOf(algorithm: AlgorithmId): Curve {
  const name = findName(algorithm, ['shr160', ...ecdsaNames()]);
  return SUITES[name === 'shr160' ? 'ecdsa256k' : name].curve;
}
