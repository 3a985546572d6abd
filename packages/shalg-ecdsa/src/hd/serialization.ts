import { base58check } from '@x/encoding';
import { sha256 } from '@x/sph-sha2';
import { CryptoError, readUint32BE, writeUint32BE, type Bytes } from '@x/types';
import { checkString } from '@x/types/engine';
import { secp256k1 } from '../curves.js';
import type { PrivateKey, PublicKey } from '../interfaces.js';
import type { HdVersions } from './versions.js';

/** All that an extended key holds. */
export interface ExtendedKey {
  readonly versions: HdVersions;
  readonly depth: number;
  readonly parentFingerprint: number;
  readonly index: number;
  readonly chainCode: Bytes;
  readonly key: PrivateKey | PublicKey;
}

/** Where each field starts (BIP 32, "Serialization format"). */
const AT = { version: 0, depth: 4, parentFingerprint: 5, index: 9, chainCode: 13, key: 45 };
const SIZE = 78;
/** Any version's text is shorter than this. */
const MAX_TEXT_LENGTH = 120;

/** Writes 33 bytes: a compressed point, or a zero and then the private number. */
export function writeKey(target: Uint8Array, offset: number, key: PrivateKey | PublicKey): void {
  const bytes = key.toBytes();
  target.set(bytes, key.type === 'private' ? offset + 1 : offset);
  bytes.fill(0);
}

export function serialize({ versions, depth, parentFingerprint, index, chainCode, key }: ExtendedKey): string {
  const bytes = new Uint8Array(SIZE);
  writeUint32BE(bytes, AT.version, versions[key.type]);
  bytes[AT.depth] = depth;
  writeUint32BE(bytes, AT.parentFingerprint, parentFingerprint);
  writeUint32BE(bytes, AT.index, index);
  bytes.set(chainCode, AT.chainCode);
  writeKey(bytes, AT.key, key);
  const text = base58check(sha256).encode(bytes);
  bytes.fill(0);
  return text;
}

function readKey(bytes: Bytes, versions: HdVersions): PrivateKey | PublicKey {
  const version = readUint32BE(bytes, AT.version);
  if (version === versions.public) return secp256k1.publicKey(bytes.subarray(AT.key));
  if (version !== versions.private) {
    const [received, ...accepted] = [version, versions.private, versions.public].map(
      (number) => `0x${number.toString(16).padStart(8, '0')}`,
    );
    throw new CryptoError(
      'UNSUPPORTED',
      `the extended key's version must be ${accepted.join(' or ')}; received ${received}. Pass { versions } to read it`,
    );
  }
  if (bytes[AT.key] === 0) return secp256k1.privateKey(bytes.subarray(AT.key + 1));
  throw new CryptoError('INVALID_KEY', 'an extended private key must have a zero byte before its number');
}

function readFields(bytes: Bytes, versions: HdVersions): ExtendedKey {
  if (bytes.length !== SIZE) {
    throw new CryptoError('INVALID_FORMAT', `an extended key must hold ${SIZE} bytes; received ${bytes.length}`);
  }
  const key = readKey(bytes, versions);
  const depth = bytes[AT.depth];
  const parentFingerprint = readUint32BE(bytes, AT.parentFingerprint);
  const index = readUint32BE(bytes, AT.index);
  if (depth === 0 && (parentFingerprint !== 0 || index !== 0)) {
    throw new CryptoError('INVALID_KEY', 'an extended key of depth 0 must have no parent fingerprint and no index');
  }
  return { versions, depth, parentFingerprint, index, chainCode: bytes.slice(AT.chainCode, AT.key), key };
}

export function deserialize(source: string, versions: HdVersions): ExtendedKey {
  const text = checkString(source, 'text').trim();
  if (text.length > MAX_TEXT_LENGTH) {
    throw new CryptoError('INVALID_FORMAT', `an extended key has about 111 characters; received ${text.length}`);
  }
  const bytes = base58check(sha256).decode(text);
  try {
    return readFields(bytes, versions);
  } finally {
    bytes.fill(0);
  }
}
