import { CryptoError, randomBytes, type Bytes, type BytesLike, type Message } from '@x/types';
import { asBytes, asMessage, checkChoice, checkOptions } from '@x/types/engine';
import { checkWellFormed } from './unicode.js';

/** What every call that takes a key or a password accepts. */
export interface ContextOptions {
  /**
   * Binds the message to its purpose or place, such as a record's ID. It is not stored: decrypting under any other
   * context is `WRONG_KEY`. The default is none, which equals the empty one.
   */
  context?: Message;
}

/** A checked key and context. Both may be views of the caller's memory. */
export interface Secret {
  key: Uint8Array;
  context: Uint8Array;
}

/** Returns a random key: 32 bytes for Cobblestone-256, or 16 for Cobblestone-128. */
export function generateKey(length: 16 | 32 = 32): Bytes {
  return randomBytes(checkChoice(length, 'length', [16, 32]));
}

/** Returns the context of `options` as bytes. */
export function contextOf(options: ContextOptions | undefined): Uint8Array {
  const { context = '' } = checkOptions(options);
  return asMessage(checkWellFormed(context, 'context'), 'context');
}

/** Checks the arguments that all keyed calls share. */
export function checkSecret(key: BytesLike, options: ContextOptions | undefined): Secret {
  if (typeof key === 'string') {
    throw new CryptoError(
      'INVALID_KEY',
      'key must be bytes; received a string. Decode it first, or use the password functions for a password',
    );
  }
  const bytes = asBytes(key, 'key', 'INVALID_KEY');
  if (bytes.length !== 16 && bytes.length !== 32) {
    throw new CryptoError('INVALID_KEY', `key must be 16 or 32 random bytes; received ${bytes.length}`);
  }
  return { key: bytes, context: contextOf(options) };
}

/** Copies a secret that is needed after the call has returned. */
export function copySecret({ key, context }: Secret): Secret {
  return { key: new Uint8Array(key), context: new Uint8Array(context) };
}
