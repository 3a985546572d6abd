// What people pass by mistake, each with an error that says which it is.
import { CryptoError } from '@x/types';
import type { Curve } from '../interfaces.js';

const PASSWORD = 'a password-protected key; decrypt it first, as with "openssl pkey -in FILE"';
const CERTIFICATE =
  'a certificate or a request for one; take out its key, as with "openssl x509 -in FILE -pubkey -noout"';
const OPENSSH = 'an OpenSSH key; convert an ECDSA one with "ssh-keygen -m PKCS8" and -e, or -p for a private one';

/** By the object identifier of an algorithm, or the start of one. */
const ALGORITHMS: Record<string, string> = {
  '1.2.840.113549.1.1': 'an RSA key',
  '1.2.840.113549.1.3': 'a Diffie-Hellman key',
  '1.2.840.113549.1.5': PASSWORD,
  '1.2.840.113549.1.12': PASSWORD,
  '1.2.840.10040.4.1': 'a DSA key',
  '1.2.840.10046.2.1': 'a Diffie-Hellman key',
  '1.3.101.110': 'an X25519 key',
  '1.3.101.111': 'an X448 key',
  '1.3.101.112': 'an Ed25519 key',
  '1.3.101.113': 'an Ed448 key',
};

/** A file may hold several blocks, so these are in order of interest: keys come before their certificates. */
const PEM_LABELS: [RegExp, string][] = [
  [/^ENCRYPTED /, PASSWORD],
  [/^RSA /, 'an RSA key'],
  [/^DSA /, 'a DSA key'],
  [/^OPENSSH /, OPENSSH],
  [/^PGP /, 'OpenPGP data'],
  [/CERTIFICATE/, CERTIFICATE],
];

const LEGACY_CURVES: Record<string, string> = {
  '1.3.132.0.28': 'secp128r1',
  '1.3.132.0.8': 'secp160r1',
  '1.3.132.0.9': 'secp160k1',
};

/** Repeats a short name from the input, unless it could upset a terminal. */
export function printable(name: unknown): string {
  return typeof name === 'string' && /^[\w .-]{1,64}$/.test(name) ? name : 'unknown';
}

export function unsupportedKey(description: string): CryptoError {
  return new CryptoError('UNSUPPORTED', `the key must be a plain elliptic-curve (ECDSA) key; received ${description}`);
}

export function passwordProtected(): CryptoError {
  return unsupportedKey(PASSWORD);
}

export function pkcs12(): CryptoError {
  return unsupportedKey('a PKCS #12 file; take out its key, as with "openssl pkcs12 -in FILE -nocerts -nodes"');
}

export function certificate(): CryptoError {
  return unsupportedKey(CERTIFICATE);
}

export function unsupportedAlgorithm(oid: string): CryptoError {
  const known = Object.entries(ALGORITHMS).find(([prefix]) => `${oid}.`.startsWith(`${prefix}.`));
  return unsupportedKey(known?.[1] ?? `a key of the algorithm ${oid}`);
}

/** `name` is a curve's name or identifier, or words that describe it. */
export function unsupportedCurve(name: string, curves: readonly Curve[]): CryptoError {
  const received = Object.hasOwn(LEGACY_CURVES, name)
    ? `${LEGACY_CURVES[name]}, which is weak and is read only if it is listed in curves`
    : name;
  const accepted = curves.map((curve) => curve.name).join(', ');
  return new CryptoError('UNSUPPORTED', `the key's curve must be one of ${accepted}; received ${received}`);
}

/** Says what a text is, given that it holds no key that can be read. */
export function unusableText(text: string): CryptoError {
  const labels = Array.from(text.matchAll(/-----BEGIN ([ -~]{1,64}?)-----/g), ([, label]) => label);
  const known = PEM_LABELS.find(([pattern]) => labels.some((label) => pattern.test(label)));
  if (known) return unsupportedKey(known[1]);
  if (/(ssh-(rsa|dss|ed25519)|ecdsa-sha2-nistp\d{3})(@openssh\.com)? AAAA|BEGIN SSH2 |PuTTY-User-Key/.test(text)) {
    return unsupportedKey(OPENSSH);
  }
  const received = labels.length > 0 ? `only a PEM block labelled ${printable(labels[0])}` : 'none of these';
  return new CryptoError(
    'INVALID_FORMAT',
    `the key must be PEM (PRIVATE KEY, EC PRIVATE KEY or PUBLIC KEY), DER or a JWK; received ${received}`,
  );
}
