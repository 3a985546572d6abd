import { base64 } from '@x/encoding';
import { CryptoError, wipe, type BytesLike } from '@x/types';
import { checkString, utf8 } from '@x/types/engine';
import { decrypt, encrypt } from './buffers.js';
import type { ContextOptions } from './key.js';
import { checkWellFormed } from './unicode.js';

/** Encrypts the UTF-8 of `text` and returns base64. Text that UTF-8 cannot hold, a lone surrogate, is refused. */
export function encryptText(key: BytesLike, text: string, options?: ContextOptions): string {
  const plaintext = utf8(checkWellFormed(checkString(text, 'text'), 'text'));
  try {
    return base64.encode(encrypt(key, plaintext, options));
  } finally {
    wipe(plaintext);
  }
}

/** Reverses `encryptText`. Bad base64, or a plaintext that is not UTF-8, is `INVALID_FORMAT`. */
export function decryptText(key: BytesLike, ciphertext: string, options?: ContextOptions): string {
  const plaintext = decrypt(key, base64.decode(checkString(ciphertext, 'ciphertext')), options);
  try {
    return new TextDecoder('utf-8', { fatal: true, ignoreBOM: true }).decode(plaintext);
  } catch (cause) {
    throw new CryptoError('INVALID_FORMAT', 'the plaintext is not text in UTF-8; use decrypt to get its bytes', {
      cause,
    });
  } finally {
    wipe(plaintext);
  }
}
