// Recipients and identities as text: one key, or a whole key file. No error shows any part of a line.
import { ed25519, x25519 } from '@x/curve25519';
import { bech32, decodeText } from '@x/encoding';
import { readSshKey, sshKeyType } from '@x/encoding/keys';
import { xWing } from '@x/ml-kem';
import { CryptoError, randomBytes, wipe, type BytesLike } from '@x/types';
import { checkBoolean, describeType, isBytesLike, readOptions, refuseSurplus, type OptionRules } from '@x/types/engine';
import { HYBRID_PREFIX, hybridIdentity, hybridRecipient } from './recipients/hybrid.js';
import type { Identity, Recipient } from './recipients/stanza.js';
import { sshIdentity, sshRecipient, X25519_PREFIX, x25519Identity, x25519Recipient } from './recipients/x25519.js';

/** One key, or the whole of a key file, as a string or as the file's bytes. */
export type KeyText = string | BytesLike;

/** Options of `generateIdentity`. */
export interface IdentityOptions {
  /** Makes an MLKEM768-X25519 key, which a quantum computer is not known to break. It needs age 1.3 or later. */
  postQuantum?: boolean;
}

const X25519_SECRET_PREFIX = 'age-secret-key-';
const HYBRID_SECRET_PREFIX = 'age-secret-key-pq-';
const MAX_KEY_FILE = 0x10_0000;
const RECIPIENT_START = /ssh-ed25519\s+AAAA|age1[a-z\d]{58}/gi;
const IDENTITY_START = /age-secret-key-(pq-)?1[a-z\d]{58}/gi;

const IDENTITY_RULES: OptionRules = {
  takes: { postQuantum: 'pq hybrid quantum' },
  lacks: { 'passphrase password': 'to protect an identity, write encrypt(identity, { passphrase, armor: true })' },
};

function invalidKey(message: string): CryptoError {
  return new CryptoError('INVALID_KEY', message);
}

function textOf(source: KeyText, name: string): string {
  if (typeof source !== 'string' && !isBytesLike(source)) {
    throw new CryptoError(
      'INVALID_ARGUMENT',
      `${name} must be the text of a key or key file; received ${describeType(source)}`,
    );
  }
  if ((typeof source === 'string' ? source.length : source.byteLength) > MAX_KEY_FILE) {
    throw new CryptoError('LIMIT_EXCEEDED', 'a key file must be at most 1 MiB');
  }
  return typeof source === 'string' ? source : decodeText(source, { replaceInvalid: true });
}

/** Calls `parse` on each line that is neither blank nor a comment. There must be one. */
function parseLines<T>(text: string, noun: string, parse: (line: string) => T): T[] {
  // `trim` drops a byte order mark too.
  const lines = text.split(/\r\n?|\n/).map((line) => line.trim());
  const keys: T[] = [];
  lines.forEach((line, i) => {
    try {
      if (line !== '' && !line.startsWith('#')) keys.push(parse(line));
    } catch (error) {
      if (!(error instanceof CryptoError) || lines.filter(Boolean).length === 1) throw error;
      throw new CryptoError(error.code, `line ${i + 1}: ${error.message}`);
    }
  });
  if (keys.length === 0) throw invalidKey(`there is no ${noun}: the text is empty, or only comments`);
  return keys;
}

/** A comment may follow the key on its line. */
function decodeKey(line: string, noun: string): { prefix: string; bytes: Uint8Array } {
  try {
    const { prefix, bytes } = bech32.decode(line.replace(/\s#.*/, '').trim());
    return { prefix: prefix.toLowerCase(), bytes };
  } catch (error) {
    if (!(error instanceof CryptoError)) throw error;
    throw invalidKey(
      `the ${noun} is damaged: a character is wrong, missing or added. Copy it again, one key to a line`,
    );
  }
}

function refusePlugin(name: string | undefined, noun: string): never {
  const plugin = name && /^[\w.+-]{1,32}$/.test(name) ? `the plugin ${name.toLowerCase()}` : 'a plugin';
  throw new CryptoError('UNSUPPORTED', `this ${noun} needs ${plugin}, and plugins are not supported; use age itself`);
}

/** A second key would pass for the comment of the first, and would be dropped. */
function checkAlone(line: string, start: RegExp, noun: string): void {
  if ((line.match(start)?.length ?? 0) > 1) throw invalidKey(`each ${noun} must have a line of its own`);
}

/** `INVALID_FORMAT` would put the blame on the age file. */
function readEd25519(text: string): ReturnType<typeof readSshKey<typeof ed25519>> {
  try {
    return readSshKey(text, [ed25519]);
  } catch (error) {
    throw error instanceof CryptoError && error.code === 'INVALID_FORMAT' ? invalidKey(error.message) : error;
  }
}

function parseRecipient(line: string): Recipient {
  if (/^(age-secret-key-|age-plugin-|-----BEGIN .*PRIVATE)/i.test(line)) {
    throw invalidKey(
      'this is an identity, which is secret, where a recipient belongs; its public half is the recipient',
    );
  }
  checkAlone(line, RECIPIENT_START, 'recipient');
  if (!/^age1/i.test(line)) {
    const key = sshKeyType(line) === undefined ? undefined : readEd25519(line);
    if (key?.type !== 'public') throw invalidKey('a recipient must start with age1 or ssh-ed25519');
    return sshRecipient(key);
  }
  const { prefix, bytes } = decodeKey(line, 'recipient');
  if (prefix === X25519_PREFIX) return x25519Recipient(x25519.publicKey(bytes));
  if (prefix === HYBRID_PREFIX) return hybridRecipient(xWing.publicKey(bytes));
  return refusePlugin(prefix.slice('age1'.length), 'recipient');
}

function parseIdentity(line: string): Identity {
  if (/^age-plugin-/i.test(line)) refusePlugin(/^age-plugin-(.*)-1[^1]*$/i.exec(line)?.[1], 'identity');
  if (/^age1/i.test(line) || sshKeyType(line) !== undefined) {
    throw invalidKey('this is a recipient, which is public, where an identity belongs; only its secret half decrypts');
  }
  if (!/^age-secret-key-/i.test(line))
    throw invalidKey('an identity must start with AGE-SECRET-KEY-, or be an OpenSSH private key');
  checkAlone(line, IDENTITY_START, 'identity');
  const { prefix, bytes } = decodeKey(line, 'identity');
  try {
    if (prefix === X25519_SECRET_PREFIX) return x25519Identity(x25519.privateKey(bytes));
    if (prefix === HYBRID_SECRET_PREFIX) return hybridIdentity(xWing.privateKey(bytes));
    throw new CryptoError('UNSUPPORTED', 'this type of identity is not supported; X25519 and MLKEM768-X25519 are');
  } finally {
    wipe(bytes);
  }
}

export function parseRecipients(source: KeyText): Recipient[] {
  return parseLines(textOf(source, 'each recipient'), 'recipient', parseRecipient);
}

export function parseIdentities(source: KeyText): Identity[] {
  const text = textOf(source, 'each identity');
  if (/^\s*(age-encryption\.org\/|-----BEGIN AGE ENCRYPTED FILE)/.test(text)) {
    throw invalidKey('this identity file is itself encrypted; decrypt it first, with its passphrase');
  }
  if (!/^[ \t\ufeff]*-----BEGIN /m.test(text)) return parseLines(text, 'identity', parseIdentity);
  // Only the first OpenSSH key would be read.
  if ((text.match(/^[ \t\ufeff]*age-secret-key-|-----BEGIN OPENSSH /gim)?.length ?? 0) > 1)
    throw invalidKey('an OpenSSH private key must have a file of its own, with no other identity in it');
  if (text.includes('-----BEGIN RSA '))
    throw new CryptoError('UNSUPPORTED', 'this is an RSA key; of SSH keys, only ssh-ed25519 is supported');
  const key = readEd25519(text);
  if (key.type !== 'private') throw invalidKey('an identity must be a private key');
  return [sshIdentity(key)];
}

/**
 * Makes a secret key, as the line that `age-keygen` writes. Keep it private, and hand out `toRecipient` of it.
 *
 * @example
 * const identity = generateIdentity({ postQuantum: true });
 */
export function generateIdentity(options?: IdentityOptions): string {
  refuseSurplus(arguments, 1, 'an identity is random, and is made of nothing else');
  const { postQuantum = false } = readOptions(options, IDENTITY_RULES, { postQuantum: false });
  const prefix = checkBoolean(postQuantum, 'postQuantum') ? HYBRID_SECRET_PREFIX : X25519_SECRET_PREFIX;
  const secret = randomBytes(32);
  const identity = bech32.encode(prefix, secret).toUpperCase();
  wipe(secret);
  return identity;
}

/** Returns the public half of an identity. For a file with several, it returns a line for each. */
export function toRecipient(identity: KeyText): string {
  refuseSurplus(arguments, 1, 'toRecipient takes one key or key file, which must not be protected');
  return parseIdentities(identity)
    .map((each) => each.recipient().text)
    .join('\n');
}
