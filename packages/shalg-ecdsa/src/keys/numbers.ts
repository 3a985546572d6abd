import { CryptoError, wipe, type Bytes } from '@x/types';
import { isZero } from '@x/types/engine';
import { widen } from '../byte-modulus.js';
import type { Curve, PrivateKey } from '../interfaces.js';

/** Brings a number to `size` bytes: some writers drop its leading zeros, and others add one as a sign. */
export function toWidth(number: Uint8Array, size: number, name: string): Bytes {
  const excess = Math.max(0, number.length - size);
  if (isZero(number.subarray(0, excess))) return widen(number.subarray(excess), size);
  throw new CryptoError('INVALID_KEY', `${name} must fit in ${size} bytes; received ${number.length}`);
}

/** Makes a key of a file's private number, which it wipes, and checks the file's public point if it has one. */
export function privateKeyOf(curve: Curve, number: Bytes, point?: Uint8Array): PrivateKey {
  const scalar = toWidth(number, curve.scalarSize, `a ${curve.name} private key`);
  const key = curve.privateKey(scalar);
  wipe(number, scalar);
  if (!point || curve.publicKey(point).equals(key.publicKey)) return key;
  throw new CryptoError(
    'INVALID_KEY',
    'the public point that comes with the private key must belong to it, and does not',
  );
}
