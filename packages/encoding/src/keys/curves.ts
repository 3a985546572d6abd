// What the formats share about curves: their names, and making keys of a file's numbers.
import { CryptoError, equal, wipe, type Bytes } from '@x/types';
import { describeType, isZero } from '@x/types/engine';
import type { KeyFileCurve, KeyFilePrivateKey, KeyFilePublicKey, KeyOn } from './interfaces.js';

export type Curves = readonly KeyFileCurve[];

/** A curve of SEC 2. Its numbers are big-endian integers, where Ed25519 and X25519 have strings of 32 bytes. */
export interface Sec2Curve extends KeyFileCurve {
  readonly parameters: Readonly<Record<'p' | 'a' | 'b' | 'gx' | 'gy' | 'n', bigint>>;
  readonly fieldSize: number;
  readonly scalarSize: number;
}

export function isSec2(curve: KeyFileCurve): curve is Sec2Curve {
  return 'parameters' in curve;
}

export function checkCurves(curves: unknown): Curves {
  const isCurve = (curve?: Partial<KeyFileCurve>): boolean => typeof curve?.privateKey === 'function';
  if (Array.isArray(curves) && curves.length > 0 && Array.from(curves as Curves).every(isCurve))
    return curves as Curves;
  throw new CryptoError('INVALID_ARGUMENT', 'curves must be an array of one or more curves, such as [secp256k1]');
}

/** Goes by shape, because the ESM and CommonJS copies of a package have classes of their own. */
export function checkKey(value: unknown): KeyOn {
  const key = value as Partial<KeyOn> | null | undefined;
  if (typeof key?.toBytes === 'function' && typeof key.curve?.oid === 'string') return key as KeyOn;
  throw new CryptoError('INVALID_KEY', `key must be a private or public key object; received ${describeType(key)}`);
}

/** Returns the public key of `key` as files hold it: a SEC 2 point is not compressed. */
export function publicBytesOf(key: KeyOn): Bytes {
  const half: { toBytes(options?: { compressed: boolean }): Bytes } = key.type === 'private' ? key.publicKey : key;
  return isSec2(key.curve) ? half.toBytes({ compressed: false }) : half.toBytes();
}

/** Brings a number to `size` bytes: some writers drop its leading zeros, and others add one as a sign. */
export function toWidth(number: Uint8Array, size: number, name: string): Bytes {
  const excess = Math.max(0, number.length - size);
  if (!isZero(number.subarray(0, excess))) {
    throw new CryptoError('INVALID_KEY', `${name} must fit in ${size} bytes; received ${number.length}`);
  }
  const wide = new Uint8Array(size);
  wide.set(number.subarray(excess), size - (number.length - excess));
  return wide;
}

export function checkPair(key: KeyFilePrivateKey, publicKey: KeyFilePublicKey): void {
  if (publicKey.curve === key.curve && equal(publicKey.toBytes(), key.publicKey.toBytes())) return;
  throw new CryptoError(
    'INVALID_KEY',
    'the public key that comes with the private key must belong to it, and does not',
  );
}

/** Makes a key of a file's `secret`, which it wipes, and checks the file's public key if it has one. */
export function privateKeyOf(curve: KeyFileCurve, secret: Bytes, publicBytes?: Uint8Array): KeyFilePrivateKey {
  let exact = secret;
  try {
    if (isSec2(curve)) exact = toWidth(secret, curve.scalarSize, `a ${curve.name} private key`);
    const key = curve.privateKey(exact);
    if (publicBytes) checkPair(key, curve.publicKey(publicBytes));
    return key;
  } finally {
    wipe(secret, exact);
  }
}

/** Hands bytes that hold a secret to `use`, and then wipes them. */
export function consume<T>(secret: Bytes, use: (bytes: Bytes) => T): T {
  try {
    return use(secret);
  } finally {
    wipe(secret);
  }
}
