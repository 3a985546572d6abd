import { base64 } from '@x/encoding';
import { CryptoError, wipe, type BytesLike } from '@x/types';
import { checkString, utf8 } from '@x/types/engine';
import { decrypt, encrypt } from './buffers.js';
import type { ContextOptions } from './key.js';

/** With the `u` flag, a surrogate matches only when it is not half of a pair. */
const LONE_SURROGATE = /\p{Surrogate}/u;

/** Encrypts the UTF-8 of `text` and returns base64. Text that UTF-8 cannot hold, a lone surrogate, is refused. */
export function encryptText(key: BytesLike, text: string, options?: ContextOptions): string {
  const position = checkString(text, 'text').search(LONE_SURROGATE);
  if (position >= 0) {
    throw new CryptoError(
      'INVALID_ARGUMENT',
      `text must be well-formed Unicode; the lone surrogate at index ${position} would not survive decryption`,
    );
  }
  const plaintext = utf8(text);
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
