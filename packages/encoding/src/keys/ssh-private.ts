// OpenSSH's private keys, as its PROTOCOL.key describes them.
import { concat, CryptoError, equal, wipe, type Bytes } from '@x/types';
import { checkString, utf8 } from '@x/types/engine';
import { decodePem } from '../pem/parse.js';
import { checkCurves, checkPair, consume, isSec2, privateKeyOf, type Curves } from './curves.js';
import type { KeyFileCurve, KeyFilePrivateKey, KeyOn } from './interfaces.js';
import { checkSize, passwordProtected, printable } from './refusals.js';
import { findSshBlob, readPublicFields, readSshBlob, sshPublicBlob } from './ssh-public.js';
import { sshArmor, sshFields, SshReader } from './ssh-wire.js';

export const OPENSSH_LABEL = 'OPENSSH PRIVATE KEY';
const MAGIC = 'openssh-key-v1\0';
const SUBJECT = 'the OpenSSH private key';
/** The block size of the cipher `none`. */
const PLAIN_BLOCK_SIZE = 8;
const ED25519_SEED_SIZE = 32;

/** How an OpenSSH private key is protected. */
export interface SshProtection {
  /** Such as `aes256-ctr`. */
  cipher: string;
  /** The salt of `bcrypt_pbkdf`. */
  salt: Uint8Array;
  /** The rounds of `bcrypt_pbkdf`. */
  rounds: number;
  /** The tag of an authenticating cipher; otherwise empty. */
  tag: Uint8Array;
}

export interface OpenSshFile {
  publicBlob: Uint8Array;
  /** The private key and its comment, perhaps encrypted. */
  secrets: Uint8Array;
  protection: SshProtection | undefined;
}

export function isOpenSshFile(bytes: Uint8Array): boolean {
  return equal(bytes.subarray(0, MAGIC.length), utf8(MAGIC));
}

export function parseOpenSshFile(bytes: Uint8Array): OpenSshFile {
  const fields = new SshReader(bytes, SUBJECT);
  fields.require(isOpenSshFile(fields.bytes(MAGIC.length)), 'it does not start with "openssh-key-v1"');
  const cipher = fields.text();
  const kdf = fields.text();
  const kdfOptions = new SshReader(fields.string(), SUBJECT);
  fields.require(fields.uint32() === 1, 'it must hold one key');
  const publicBlob = fields.string();
  const secrets = fields.string();
  fields.require(
    (cipher === 'none') === (kdf === 'none'),
    'it must have both a cipher and a key derivation, or neither',
  );
  if (cipher === 'none') {
    fields.end();
    return { publicBlob, secrets, protection: undefined };
  }
  if (kdf !== 'bcrypt') {
    throw new CryptoError('UNSUPPORTED', `${SUBJECT} must be protected with bcrypt; received ${printable(kdf)}`);
  }
  const protection = { cipher, salt: kdfOptions.string(), rounds: kdfOptions.uint32(), tag: fields.bytes() };
  kdfOptions.end();
  fields.require(protection.salt.length > 0 && protection.rounds > 0, 'it has no salt or no rounds');
  return { publicBlob, secrets, protection };
}

/** The secrets open with one number twice, which tells a wrong passphrase. */
export function hasCheckNumbers(secrets: Uint8Array): boolean {
  return secrets.length >= PLAIN_BLOCK_SIZE && equal(secrets.subarray(0, 4), secrets.subarray(4, 8));
}

export function readSshSecrets(secrets: Uint8Array, publicBlob: Uint8Array, curves: Curves): KeyFilePrivateKey {
  const publicKey = readSshBlob(publicBlob, curves);
  const { curve } = publicKey;
  const fields = new SshReader(secrets, SUBJECT);
  fields.require(hasCheckNumbers(fields.bytes(PLAIN_BLOCK_SIZE)), 'its two check numbers differ');
  const copy = readPublicFields(fields, curves).key;
  const secret = fields.string();
  fields.string(); // The comment.
  const isPadded = fields.bytes().every((byte, i) => byte === ((i + 1) & 0xff));
  fields.require(isPadded, 'its padding is wrong');
  // An Ed25519 secret is the seed, and then the public key once more.
  const key = isSec2(curve)
    ? privateKeyOf(curve, new Uint8Array(secret))
    : privateKeyOf(curve, new Uint8Array(secret.subarray(0, ED25519_SEED_SIZE)), secret.subarray(ED25519_SEED_SIZE));
  for (const claimed of [publicKey, copy]) checkPair(key, claimed);
  return key;
}

export function readOpenSshFile(bytes: Uint8Array, curves: Curves): KeyFilePrivateKey {
  const { publicBlob, secrets, protection } = parseOpenSshFile(bytes);
  if (!protection) return readSshSecrets(secrets, publicBlob, curves);
  // A key of another type is better refused now than after its passphrase has been found.
  readSshBlob(publicBlob, curves);
  throw passwordProtected('OpenSSH');
}

/**
 * Reads an OpenSSH private key that is not protected, or one public key's line, on one of `curves`.
 * It brings none of the other formats into a bundle.
 */
export function readSshKey<Curve extends KeyFileCurve>(text: string, curves: readonly Curve[]): KeyOn<Curve> {
  checkSize(checkString(text, 'text'));
  checkCurves(curves);
  if (text.includes(`-----BEGIN ${OPENSSH_LABEL}-----`)) {
    return consume(decodePem(OPENSSH_LABEL, text), (bytes) => readOpenSshFile(bytes, curves)) as KeyOn<Curve>;
  }
  const blob = findSshBlob(text);
  if (blob) return readSshBlob(blob, curves) as KeyOn<Curve>;
  throw new CryptoError('INVALID_FORMAT', 'text must be an OpenSSH private key, or a line such as "ssh-ed25519 AAAA…"');
}

/** An `mpint` has no leading zeros, but for one that keeps it from being negative. */
function toMpint(number: Bytes): Bytes {
  const digits = number.subarray(number.findIndex((byte) => byte !== 0));
  return concat(new Uint8Array(digits[0] >> 7), digits);
}

export function writeOpenSshFile(key: KeyFilePrivateKey, comment: string): string {
  const publicBlob = sshPublicBlob(key);
  const raw = key.toBytes();
  const secret = isSec2(key.curve) ? toMpint(raw) : concat(raw, key.publicKey.toBytes());
  const rest = sshFields(secret, comment);
  const length = -(publicBlob.length + rest.length) & (PLAIN_BLOCK_SIZE - 1);
  const padding = Uint8Array.from({ length }, (_, i) => i + 1);
  // The check numbers need only be equal, since nothing is encrypted.
  const secrets = concat(sshFields(0, 0), publicBlob, rest, padding);
  const fields = sshFields('none', 'none', '', 1, publicBlob, secrets);
  const file = concat(utf8(MAGIC), fields);
  const text = sshArmor(OPENSSH_LABEL, file);
  wipe(raw, secret, rest, secrets, fields, file);
  return text;
}
