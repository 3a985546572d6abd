/**
 * Key files: PKCS #8, SEC 1 and SPKI, as PEM or DER, and JWK.
 *
 * @packageDocumentation
 */
export { exportKey, type ExportOptions } from './export.js';
export { importKey, type ImportOptions } from './import.js';
export type { Jwk, JwkInput } from './jwk.js';
