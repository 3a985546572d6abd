// What the types of recipient have in common.
import { chacha20Poly1305Aead } from '@x/cipher-modes';
import { CryptoError, wipe, type Bytes } from '@x/types';
import { decodeBase64, malformed, type Stanza } from '../header.js';

export const FILE_KEY_SIZE = 16;
const BODY_SIZE = 32;

export interface Recipient {
  readonly isPostQuantum: boolean;
  /** The line that names it. */
  readonly text: string;
  wrap(fileKey: Uint8Array): Stanza;
}

export interface Identity {
  recipient(): Recipient;
  /** Returns the file key, unless the stanza is for someone else. A malformed one of its own type is an error. */
  unwrap(stanza: Stanza): Bytes | undefined;
}

/** Seals the file key under `wrapKey`, which is used once and then wiped. */
export function wrapFileKey(wrapKey: Bytes, fileKey: Uint8Array, nonce = new Uint8Array(12)): Bytes {
  const body = chacha20Poly1305Aead(wrapKey).encrypt(nonce, fileKey);
  wipe(wrapKey);
  return body;
}

/** Undoes `wrapFileKey`, unless the key is another. */
export function unwrapFileKey(wrapKey: Bytes, body: Uint8Array, nonce = new Uint8Array(12)): Bytes | undefined {
  try {
    return chacha20Poly1305Aead(wrapKey).decrypt(nonce, body);
  } catch (error) {
    if (error instanceof CryptoError && error.code === 'AUTHENTICATION_FAILED') return undefined;
    throw error;
  } finally {
    wipe(wrapKey);
  }
}

/** Checks the count of arguments, the type among them. A longer body would let one stanza test many keys at once. */
export function checkStanza({ args, body }: Stanza, argumentCount: number): void {
  if (args.length !== argumentCount)
    throw malformed(`a stanza of type ${args[0]} must have ${argumentCount} arguments`);
  if (body.length !== BODY_SIZE) throw malformed(`a stanza of type ${args[0]} must have a body of ${BODY_SIZE} bytes`);
}

/** Decodes the argument at `index`, which must hold `size` bytes. */
export function bytesArgument({ args }: Stanza, index: number, size: number): Bytes {
  const what = `an argument of a stanza of type ${args[0]}`;
  const bytes = decodeBase64(args[index], what);
  if (bytes.length === size) return bytes;
  throw malformed(`${what} must have ${size} bytes`);
}

/** Runs a key agreement with a stanza's share. One of small order would give a secret that anyone knows. */
export function withShare<T>(agree: () => T): T {
  try {
    return agree();
  } catch (error) {
    const isBadShare = error instanceof CryptoError && ['INVALID_KEY', 'INVALID_FORMAT'].includes(error.code);
    throw isBadShare ? malformed("a stanza's share has small order") : error;
  }
}
