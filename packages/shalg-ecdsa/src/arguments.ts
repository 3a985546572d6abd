import { CryptoError, type Bytes, type BytesLike, type Hash } from '@x/types';
import {
  asBytes,
  checkBoolean,
  checkChoice,
  checkOptions,
  describeType,
  isBytesLike,
  probeHash,
} from '@x/types/engine';
import type { Group } from './group.js';
import type { PrivateKey, PublicKey, SignatureFormat, SignOptions, VerifyOptions } from './interfaces.js';

const FORMATS: readonly SignatureFormat[] = ['raw', 'der', 'recoverable'];

/** `VerifyOptions`, checked and with the defaults filled in. */
export interface Settings {
  hash: Hash;
  format: SignatureFormat;
  lowS: boolean;
}

export interface SignSettings extends Settings {
  extraEntropy: Bytes | boolean;
}

export function verifySettings(group: Group, options: VerifyOptions | undefined, defaultLowS = false): Settings {
  const { hash = group.definition.hash, format = 'raw', lowS = defaultLowS } = checkOptions(options);
  return { hash: probeHash(hash), format: checkChoice(format, 'format', FORMATS), lowS: checkBoolean(lowS, 'lowS') };
}

export function signSettings(group: Group, options: SignOptions | undefined): SignSettings {
  const { hash, format, lowS } = verifySettings(group, options, group.definition.lowS);
  const { extraEntropy = false } = options ?? {};
  if (typeof extraEntropy === 'boolean') return { hash, format, lowS, extraEntropy };
  if (isBytesLike(extraEntropy)) {
    return { hash, format, lowS, extraEntropy: new Uint8Array(asBytes(extraEntropy, 'extraEntropy')) };
  }
  throw new CryptoError(
    'INVALID_ARGUMENT',
    `extraEntropy must be bytes, true or false; received ${describeType(extraEntropy)}`,
  );
}

/** An empty digest would be read as zero, for which anyone can forge a signature. */
export function asDigest(digest: BytesLike): Uint8Array {
  const bytes = asBytes(digest, 'digest');
  if (bytes.length > 0) return bytes;
  throw new CryptoError('INVALID_ARGUMENT', 'digest must be the output of a hash function; received 0 bytes');
}

export function asTweak({ order, definition }: Group, tweak: BytesLike): Uint8Array {
  const bytes = asBytes(tweak, 'tweak');
  if (bytes.length === order.size && order.holds(bytes)) return bytes;
  const received = bytes.length === order.size ? 'a larger one' : `${bytes.length} bytes`;
  throw new CryptoError(
    'INVALID_ARGUMENT',
    `tweak must be a number of ${order.size} bytes below the order of ${definition.name}; received ${received}`,
  );
}

export function cancelledByTweak(): CryptoError {
  return new CryptoError('INVALID_KEY', 'tweak must not be the negative of the private key, for their sum is no key');
}

/** Goes by shape, because the ESM and CommonJS copies of this package have classes of their own. */
export function isKey(value: unknown): value is PrivateKey | PublicKey {
  const key = value as Partial<PrivateKey | PublicKey> | null | undefined;
  return typeof key?.toBytes === 'function' && typeof key.curve?.oid === 'string';
}

export function checkPublicKey(value: unknown, name: string): PublicKey {
  if (isKey(value) && value.type === 'public') return value;
  const received = isKey(value) ? 'a private key: pass its publicKey' : describeType(value);
  throw new CryptoError('INVALID_KEY', `${name} must be a public key; received ${received}`);
}
