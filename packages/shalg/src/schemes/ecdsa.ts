import { ShKey } from '@x/shkey';
import { SUITES, type CurveSuite } from '../ecdsa/curves.js';
import { readPrivateKey, readPublicKey, writePublicKey } from '../ecdsa/keys.js';
import { signDigest, verifyDigest } from '../ecdsa/signatures.js';
import { shhkdf } from '../shhkdf.js';
import type { Operations } from './scheme.js';

export function ecdsaOperations({ curve, hash, keyHash, keySizes: [min, max] }: CurveSuite): Operations {
  return {
    isAsymmetric: true,
    hash,
    privateKey: (secret) => shhkdf(keyHash, secret, { length: Math.min(Math.max(secret.length, min), max) }),
    publicKey: (privateKey) => writePublicKey(readPrivateKey(curve, privateKey).publicKey),
    sign: (privateKey, data) => signDigest(readPrivateKey(curve, privateKey), hash(data), hash),
    verify: (publicKey, signature, data) => verifyDigest(readPublicKey(curve, publicKey), signature, hash(data)),
  };
}

export function shr160Operations(): Operations {
  return { ...ecdsaOperations(SUITES.ecdsa256k), privateKey: (secret) => ShKey.shr160(secret).toShr160Digest() };
}
