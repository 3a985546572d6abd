import type { Curve, PrivateKey, PublicKey } from '@x/shalg-ecdsa';
import { CryptoError, wipe, type Bytes, type BytesLike } from '@x/types';
import { asBytes, describeType, refuseSurplus } from '@x/types/engine';
import { ONE_KEY } from '../advice.js';
import type { AlgorithmId } from '../numbers.js';
import { checkPublicKeySize } from '../schemes/scheme.js';
import { curveOf } from './curves.js';
import { reduceScalar } from './scalars.js';

/** libshare keeps at most 647 hex digits of a private key. */
const MAX_PRIVATE_KEY_SIZE = 324;

/** A private key is a number of any length, and usually larger than the order. */
export function readPrivateKey(curve: Curve, privateKey: Uint8Array): PrivateKey {
  if (privateKey.length === 0 || privateKey.length > MAX_PRIVATE_KEY_SIZE) {
    throw new CryptoError(
      'INVALID_KEY',
      `privateKey must be 1 to ${MAX_PRIVATE_KEY_SIZE} bytes; received ${privateKey.length}`,
    );
  }
  const scalar = reduceScalar(curve, privateKey);
  try {
    return curve.privateKey(scalar);
  } finally {
    wipe(scalar);
  }
}

/** libshare marks an odd y with 02 and an even y with 03, the reverse of SEC 1. */
function flipPrefix(point: Bytes): Bytes {
  point[0] ^= 1;
  return point;
}

export function readPublicKey(curve: Curve, publicKey: Uint8Array): PublicKey {
  const [prefix] = checkPublicKeySize(publicKey, curve.fieldSize + 1);
  if (prefix === 2 || prefix === 3) return curve.publicKey(flipPrefix(new Uint8Array(publicKey)));
  throw new CryptoError('INVALID_KEY', 'publicKey must start with the byte 02 or 03');
}

export function writePublicKey(key: PublicKey): Bytes {
  return flipPrefix(key.toBytes({ compressed: true }));
}

/**
 * Converts libshare's private key for an ECDSA algorithm, or SHR160, to one of `@x/shalg-ecdsa`.
 * libshare's own signatures on curves of 256 bits or more leak the key, so replace any that it has signed with.
 */
export function toStandardPrivateKey(algorithm: AlgorithmId, privateKey: BytesLike): PrivateKey {
  refuseSurplus(arguments, 2, ONE_KEY);
  return readPrivateKey(curveOf(algorithm), asBytes(privateKey, 'privateKey', 'INVALID_KEY'));
}

/** Converts libshare's public key for an ECDSA algorithm, or SHR160, to one of `@x/shalg-ecdsa`. */
export function toStandardPublicKey(algorithm: AlgorithmId, publicKey: BytesLike): PublicKey {
  refuseSurplus(arguments, 2, ONE_KEY);
  return readPublicKey(curveOf(algorithm), asBytes(publicKey, 'publicKey', 'INVALID_KEY'));
}

/** Gives the bytes that libshare uses for a private or public key of `@x/shalg-ecdsa`. */
export function fromStandardKey(key: PrivateKey | PublicKey): Bytes {
  refuseSurplus(
    arguments,
    1,
    'it gives the raw bytes of the key that it is given, in the clear',
    'type format passphrase',
  );
  if (typeof key?.toBytes === 'function') {
    if (key.type === 'private') return key.toBytes();
    if (key.type === 'public') return writePublicKey(key);
  }
  throw new CryptoError('INVALID_KEY', `key must be a key of @x/shalg-ecdsa; received ${describeType(key)}`);
}
