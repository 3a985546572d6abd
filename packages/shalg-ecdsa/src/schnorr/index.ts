/**
 * Schnorr signatures on secp256k1 (BIP 340), as Taproot and Nostr use them.
 *
 * @example
 * const key = schnorr.generateKey();
 * key.publicKey.verify(key.sign(digest), digest);
 *
 * @packageDocumentation
 */
export type * from './interfaces.js';
export { schnorr } from './keys.js';
