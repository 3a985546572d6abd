// What people pass by mistake, each with an error that says which it is.
import { CryptoError } from '@x/types';
import type { Curves } from './curves.js';

const MAX_SIZE = 1_048_576;

/** By the object identifier of an algorithm, or the start of one. */
const ALGORITHMS: Record<string, string> = {
  '1.2.840.113549.1.1': 'an RSA key',
  '1.2.840.113549.1.3': 'a Diffie-Hellman key',
  '1.2.840.10040.4.1': 'a DSA key',
  '1.2.840.10046.2.1': 'a Diffie-Hellman key',
  '1.3.101.111': 'an X448 key',
  '1.3.101.113': 'an Ed448 key',
  '2.16.840.1.101.3.4.4': 'an ML-KEM key',
};

/** Curves that we have, by their identifier or their name in a JWK, where the default list may leave them out. */
const OTHER_CURVES: [names: string[], description: string][] = [
  [['1.3.101.112', 'Ed25519'], 'an Ed25519 key. importKey of @x/keys reads it, unless curves leaves it out'],
  [['1.3.101.110', 'X25519'], 'an X25519 key. importKey of @x/keys reads it, unless curves leaves it out'],
  [['1.3.132.0.28'], 'secp128r1, which is weak. importKey reads it only if curves lists it'],
  [['1.3.132.0.8'], 'secp160r1, which is weak. importKey reads it only if curves lists it'],
  [['1.3.132.0.9'], 'secp160k1, which is weak. importKey reads it only if curves lists it'],
];

export function checkSize({ length }: { length: number }): void {
  if (length <= MAX_SIZE) return;
  throw new CryptoError('LIMIT_EXCEEDED', `a key file may have at most ${MAX_SIZE} bytes; received ${length}`);
}

/** Repeats a short name from the input, unless it could upset a terminal. */
export function printable(name: unknown): string {
  return typeof name === 'string' && /^[\w .@:/+=#-]{1,64}$/.test(name) ? name : 'unknown';
}

export function unsupportedKey(description: string): CryptoError {
  return new CryptoError('UNSUPPORTED', `the key must be a plain elliptic-curve key; received ${description}`);
}

export function passwordProtected(format: string): CryptoError {
  return unsupportedKey(`a password-protected ${format} key. unlockKey of @x/keys opens it`);
}

export function pkcs12(): CryptoError {
  return unsupportedKey('a PKCS #12 file; take out its key, as with "openssl pkcs12 -in FILE -nocerts -nodes"');
}

export function unsupportedAlgorithm(oid: string, curves: Curves): CryptoError {
  if (OTHER_CURVES.some(([names]) => names.includes(oid))) return unsupportedCurve(oid, curves);
  const known = Object.entries(ALGORITHMS).find(([prefix]) => `${oid}.`.startsWith(`${prefix}.`));
  return unsupportedKey(known?.[1] ?? `a key of the algorithm ${oid}`);
}

/** `name` is a curve's name or identifier, or words that describe it. */
export function unsupportedCurve(name: string, curves: Curves): CryptoError {
  const received = OTHER_CURVES.find(([names]) => names.includes(name))?.[1] ?? name;
  const accepted = curves.map((curve) => curve.name).join(', ');
  return new CryptoError('UNSUPPORTED', `the key's curve must be one of ${accepted}; received ${received}`);
}

/** A file may hold several blocks, so these are in order of interest. */
const FOREIGN_TEXTS: [RegExp, string][] = [
  [/-----BEGIN RSA /, 'an RSA key'],
  [/-----BEGIN DSA /, 'a DSA key'],
  [/-----BEGIN PGP /, 'OpenPGP data'],
  [/PuTTY-User-Key/, 'a PuTTY key; convert it with "puttygen FILE -O private-openssh -o NEW"'],
  [/AGE-SECRET-KEY-|\bage1[a-z0-9]{50}/, 'an age key, which only encrypts and decrypts age files'],
];

/** Says what a text is, given that it holds no key that can be read. */
export function unusableText(text: string): CryptoError {
  const known = FOREIGN_TEXTS.find(([pattern]) => pattern.test(text));
  if (known) return unsupportedKey(known[1]);
  const label = /-----BEGIN ([ -~]{1,64}?)-----/.exec(text)?.[1];
  const received = label ? `only a PEM block labelled ${printable(label)}` : 'none of these';
  return new CryptoError('INVALID_FORMAT', `the key must be PEM, DER, a JWK or an OpenSSH key; received ${received}`);
}
