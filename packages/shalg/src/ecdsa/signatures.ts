import type { Curve, PrivateKey, PublicKey } from '@x/shalg-ecdsa';
import { concat, type Bytes, type Hash } from '@x/types';
import { checkOptions, checkString } from '@x/types/engine';
import { reduceScalar } from './scalars.js';

/** A signature as two numbers in hex. */
export interface HexSignature {
  /** The first half of the signature. */
  r: string;
  /** The second half. */
  s: string;
}

/** Where the standard would cut a digest that is longer than the order, on secp128r1, libshare reduces it. */
function fitDigest(curve: Curve, digest: Bytes): Bytes {
  return digest.length > curve.scalarSize ? reduceScalar(curve, digest) : digest;
}

/**
 * Returns r ‖ s, each as wide as the field. On three curves the order is one bit wider than that, but the smaller of
 * s and n − s always fits, and libshare accepts either. The nonce is RFC 6979's.
 */
export function signDigest(key: PrivateKey, digest: Bytes, hash: Hash): Bytes {
  const { fieldSize, scalarSize } = key.curve;
  const signature = key.signDigest(fitDigest(key.curve, digest), { hash, lowS: true });
  return concat(signature.subarray(scalarSize - fieldSize, scalarSize), signature.subarray(-fieldSize));
}

/** `r` and `s` are big-endian numbers, without more leading zeros than a scalar has room for. */
export function verifyNumbers(key: PublicKey, r: Uint8Array, s: Uint8Array, digest: Bytes): boolean {
  const { scalarSize } = key.curve;
  if (r.length > scalarSize || s.length > scalarSize) return false;
  const signature = new Uint8Array(2 * scalarSize);
  signature.set(r, scalarSize - r.length);
  signature.set(s, 2 * scalarSize - s.length);
  return key.verifyDigest(signature, fitDigest(key.curve, digest));
}

export function verifyDigest(key: PublicKey, signature: Uint8Array, digest: Bytes): boolean {
  const { fieldSize } = key.curve;
  if (signature.length !== 2 * fieldSize) return false;
  return verifyNumbers(key, signature.subarray(0, fieldSize), signature.subarray(fieldSize), digest);
}

export function splitHexSignature(signature: string): HexSignature {
  return { r: signature.slice(0, signature.length / 2), s: signature.slice(signature.length / 2) };
}

export function checkHexSignature(signature: HexSignature): HexSignature {
  const { r, s } = checkOptions(signature, 'signature');
  return { r: checkString(r, 'signature.r'), s: checkString(s, 'signature.s') };
}
