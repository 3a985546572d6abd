/**
 * Key files of any curve: PEM, DER, JWK, OpenSSH and certificates, also under a passphrase.
 *
 * @packageDocumentation
 */
export type { AnyCurve, AnyPrivateKey, AnyPublicKey, KeyOf } from './curves.js';
export { exportKey, type ExportOptions, type Jwk } from './export.js';
export { importKey, type ImportOptions, type KeySource } from './import.js';
export { isProtectedKey, unlockKey, type UnlockOptions } from './unlock/unlock.js';
