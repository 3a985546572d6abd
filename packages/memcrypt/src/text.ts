import { base64 } from '@x/encoding';
import { CryptoError, wipe, type BytesLike } from '@x/types';
import { checkString, checkWellFormed, decodeUtf8, utf8, type Assumed } from '@x/types/engine';
import { decrypt, encrypt } from './buffers.js';
import { checkSecret, refuseAfterOptions, USUAL, type ContextOptions, type Secret } from './key.js';

function textSecret(key: BytesLike, options: ContextOptions | undefined): Secret {
  const assumed: Assumed = { ...USUAL, encoding: (name: unknown) => /^(utf-?8|base64)$/i.test(String(name)) };
  return checkSecret(key, options, assumed);
}

/** Encrypts the UTF-8 of `text` and returns base64. Text that UTF-8 cannot hold, a lone surrogate, is refused. */
export function encryptText(key: BytesLike, text: string, options?: ContextOptions): string {
  refuseAfterOptions(arguments, 3);
  const { context } = textSecret(key, options);
  const plaintext = utf8(checkWellFormed(checkString(text, 'text'), 'text'));
  try {
    return base64.encode(encrypt(key, plaintext, { context }));
  } finally {
    wipe(plaintext);
  }
}

/** A URL's query turns each + into a space, which base64 would skip. The spaces at either end may or may not be such. */
function readingsOf(text: string): string[] {
  if (!text.includes(' ')) return [text];
  return [text, ...[text, text.trimEnd(), text.trimStart(), text.trim()].map((spaced) => spaced.replace(/ /g, '+'))];
}

function decryptBase64(key: BytesLike, text: string, options: ContextOptions): Uint8Array {
  const errors: CryptoError[] = [];
  for (const reading of new Set(readingsOf(text))) {
    try {
      return decrypt(key, base64.decode(reading), options);
    } catch (error) {
      if (!(error instanceof CryptoError)) throw error;
      errors.push(error);
    }
  }
  // Damage shows only under the right key, and a wrong key only in base64 that could be read.
  const withCode = (code: string): CryptoError | undefined => errors.find((error) => error.code === code);
  throw withCode('AUTHENTICATION_FAILED') ?? withCode('WRONG_KEY') ?? errors[0];
}

/** Reverses `encryptText`. Bad base64, or a plaintext that is not UTF-8, is `INVALID_FORMAT`. */
export function decryptText(key: BytesLike, ciphertext: string, options?: ContextOptions): string {
  refuseAfterOptions(arguments, 3);
  const { context } = textSecret(key, options);
  const plaintext = decryptBase64(key, checkString(ciphertext, 'ciphertext'), { context });
  const text = decodeUtf8(plaintext);
  wipe(plaintext);
  if (text !== undefined) return text;
  throw new CryptoError('INVALID_FORMAT', 'the plaintext is not text in UTF-8; use decrypt to get its bytes');
}
