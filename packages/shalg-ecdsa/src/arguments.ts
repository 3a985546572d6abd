import { CryptoError, type Bytes, type BytesLike, type Hash } from '@x/types';
import {
  asBytes,
  checkBoolean,
  checkChoice,
  describeType,
  isBytesLike,
  probeHash,
  readOptions,
  type OptionRules,
} from '@x/types/engine';
import type { Group } from './group.js';
import type { PrivateKey, PublicKey, SignatureFormat, SignOptions, VerifyOptions } from './interfaces.js';
import { assumedSettings, refusePrehash, SIGN_OPTIONS, VERIFY_OPTIONS, type Input } from './misuse.js';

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

const PREHASH_ADVICE = {
  message:
    'for a digest, use signDigest and verifyDigest. Signatures made while it was ignored hashed their input, and verify without it',
  digest:
    'for a message, use sign and verify. Signatures made while it was ignored did not hash their input, and verify without it',
};

function readSettings(
  { definition }: Group,
  input: Input,
  options: VerifyOptions | undefined,
  rules: OptionRules,
  defaultLowS: boolean,
): Settings {
  if (options === undefined) return { hash: definition.hash, format: 'raw', lowS: defaultLowS };
  const given = readOptions(options, rules, assumedSettings(input, definition.hash, defaultLowS));
  refusePrehash(given, input, PREHASH_ADVICE[input]);
  const { hash = definition.hash, format = 'raw', lowS = defaultLowS } = given;
  return { hash: probeHash(hash), format: checkChoice(format, 'format', FORMATS), lowS: checkBoolean(lowS, 'lowS') };
}

export function verifySettings(group: Group, input: Input, options: VerifyOptions | undefined): Settings {
  return readSettings(group, input, options, VERIFY_OPTIONS, false);
}

export function signSettings(group: Group, input: Input, options: SignOptions | undefined): SignSettings {
  const { hash, format, lowS } = readSettings(group, input, options, SIGN_OPTIONS, group.definition.lowS ?? false);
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
