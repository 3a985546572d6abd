import { exportPlainKey } from '@x/encoding/keys';
import type { Bytes } from '@x/types';
import { refuseSurplus } from '@x/types/engine';
import type { PrivateKey, PublicKey } from '../interfaces.js';
import type { Jwk } from './jwk.js';

/** Options of `exportKey`, for PEM and DER. */
export interface ExportOptions {
  /** The structure: `'pkcs8'` (the default) or `'sec1'` for a private key, and `'spki'` for a public one. */
  type?: 'pkcs8' | 'sec1' | 'spki';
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
  refuseSurplus(arguments, 3, 'exportKey writes a private key in the clear, and takes no passphrase');
  return exportPlainKey(key, format, options) as string | Bytes | Jwk;
}
