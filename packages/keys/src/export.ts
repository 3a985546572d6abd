import { exportAnyKey } from '@x/encoding/keys';
import type { Bytes } from '@x/types';
import { refuseSurplus } from '@x/types/engine';
import type { AnyPrivateKey, AnyPublicKey } from './curves.js';

/** A JSON Web Key (RFC 7518, section 6.2, and RFC 8037). Its numbers are in base64url. */
export type Jwk = {
  /** `OKP` on Ed25519 and X25519, and otherwise `EC`. */
  kty: 'EC' | 'OKP';
  /** `Ed25519`, `X25519`, `P-256`, `P-384`, `P-521` or `secp256k1`. */
  crv: string;
  /** The public key, or its point's x. */
  x: string;
  /** The public point's y, where `kty` is `EC`. */
  y?: string;
  /** The secret, which only a private key has. */
  d?: string;
};

/** Options of `exportKey`. */
export interface ExportOptions {
  /** For PEM and DER: `'pkcs8'` (the default) or `'sec1'` for a private key, and `'spki'` for a public one. */
  type?: 'pkcs8' | 'sec1' | 'spki';
  /** For `'ssh'`: one line that says whose key it is. */
  comment?: string;
}

/**
 * Writes a key as text. `'pem'` is PKCS #8 or SPKI, as OpenSSL writes them. `'ssh'` is an OpenSSH private key, or a
 * public key's line for `authorized_keys`. A private key is written unencrypted.
 *
 * @example
 * await writeFile('id_ed25519', exportKey(key, 'ssh'), { mode: 0o600 });
 */
export function exportKey(key: AnyPrivateKey | AnyPublicKey, format: 'pem' | 'ssh', options?: ExportOptions): string;
/** Writes the bytes that the PEM form holds. */
export function exportKey(key: AnyPrivateKey | AnyPublicKey, format: 'der', options?: ExportOptions): Bytes;
/** Writes a JSON Web Key. Curves under 255 bits have no name there, and are `UNSUPPORTED`. */
export function exportKey(key: AnyPrivateKey | AnyPublicKey, format: 'jwk'): Jwk;
/** Writes a key in a format that is chosen at run time. */
export function exportKey(
  key: AnyPrivateKey | AnyPublicKey,
  format: 'pem' | 'der' | 'jwk' | 'ssh',
  options?: ExportOptions,
): string | Bytes | Jwk;
export function exportKey(
  key: AnyPrivateKey | AnyPublicKey,
  format: 'pem' | 'der' | 'jwk' | 'ssh',
  options?: ExportOptions,
): string | Bytes | Jwk {
  refuseSurplus(arguments, 3, 'exportKey writes a private key in the clear, and takes no passphrase');
  return exportAnyKey(key, format, options);
}
