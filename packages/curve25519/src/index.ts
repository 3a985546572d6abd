/**
 * Ed25519 signatures (RFC 8032) and X25519 key agreement (RFC 7748).
 *
 * @example
 * const key = ed25519.generateKey();
 * key.publicKey.verify(key.sign('invoice 42'), 'invoice 42');
 *
 * @packageDocumentation
 */
export { toX25519 } from './convert.js';
export { ed25519 } from './ed25519/keys.js';
export type * from './interfaces.js';
export { x25519 } from './x25519/keys.js';
