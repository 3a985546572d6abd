/**
 * ECDSA and ECDH on the NIST and Koblitz curves of SEC 2.
 *
 * @example
 * const key = p256.generateKey();
 * key.publicKey.verify(key.sign('invoice 42'), 'invoice 42');
 *
 * @packageDocumentation
 */
export * from './curves.js';
export type * from './interfaces.js';
