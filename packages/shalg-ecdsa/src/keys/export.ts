import { encodePem } from '@x/encoding/pem';
import { CryptoError, type Bytes } from '@x/types';
import { checkChoice, checkOptions, describeType } from '@x/types/engine';
import { isKey } from '../arguments.js';
import type { PrivateKey, PublicKey } from '../interfaces.js';
import { writeJwk, type Jwk } from './jwk.js';
import { writePkcs8, writeSec1, writeSpki } from './write-der.js';

/** Options of `exportKey`, for PEM and DER. */
export interface ExportOptions {
  /** The structure: `'pkcs8'` (the default) or `'sec1'` for a private key, and `'spki'` for a public one. */
  type?: 'pkcs8' | 'sec1' | 'spki';
}

function toDer(key: PrivateKey | PublicKey, { type }: ExportOptions): [label: string, der: Bytes] {
  if (key.type === 'public') {
    checkChoice(type ?? 'spki', 'type, for a public key,', ['spki']);
    return ['PUBLIC KEY', writeSpki(key)];
  }
  return checkChoice(type ?? 'pkcs8', 'type, for a private key,', ['pkcs8', 'sec1']) === 'pkcs8'
    ? ['PRIVATE KEY', writePkcs8(key)]
    : ['EC PRIVATE KEY', writeSec1(key)];
}

/**
 * Writes a key as OpenSSL does: PKCS #8 or SPKI, with a named curve and an uncompressed point. A private key is
 * written unencrypted.
 *
 * @example
 * await writeFile('key.pem', exportKey(key, 'pem'), { mode: 0o600 });
 */
export function exportKey(key: PrivateKey | PublicKey, format: 'pem', options?: ExportOptions): string;
/** Writes the bytes that the PEM form holds. */
export function exportKey(key: PrivateKey | PublicKey, format: 'der', options?: ExportOptions): Bytes;
/** Writes a JSON Web Key. Curves under 256 bits have no name there, and are `UNSUPPORTED`. */
export function exportKey(key: PrivateKey | PublicKey, format: 'jwk'): Jwk;
/** Writes a key in a format that is chosen at run time. */
export function exportKey(
  key: PrivateKey | PublicKey,
  format: 'pem' | 'der' | 'jwk',
  options?: ExportOptions,
): string | Bytes | Jwk;
export function exportKey(
  key: PrivateKey | PublicKey,
  format: 'pem' | 'der' | 'jwk',
  options?: ExportOptions,
): string | Bytes | Jwk {
  if (!isKey(key)) {
    throw new CryptoError('INVALID_KEY', `key must be a private or public key object; received ${describeType(key)}`);
  }
  if (checkChoice(format, 'format', ['pem', 'der', 'jwk']) === 'jwk') return writeJwk(key);
  const [label, der] = toDer(key, checkOptions(options));
  if (format === 'der') return der;
  const pem = encodePem(label, der);
  der.fill(0);
  return pem;
}
