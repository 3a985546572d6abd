// The key of a memcrypt message, as people keep it. Nothing here needs Node, so the page uses it too.
import { base64, base64url, decodeText, detectTextEncoding, hex } from '@x/encoding';
import { CryptoError, type Bytes } from '@x/types';
import { isBinary, isDoubtfulUtf16 } from './text.js';

const KEY_SIZE = 32;
const EXPECTED = 'a key must be 64 or 32 hex digits, as xcrypto keygen writes them, or 32 bytes, raw or in base64';

/** Tells whether 32 bytes are a passphrase, in any encoding. About one random key in a million looks like one. */
function isText(file: Uint8Array, text: string): boolean {
  if (detectTextEncoding(file) !== 'utf-8') return !isDoubtfulUtf16(file, text);
  const hasControl = file.some((byte) => byte < 0x20 && !'\t\r\n'.includes(String.fromCharCode(byte)));
  return !isBinary(text) || (!hasControl && file.filter((byte) => byte < 0x7f).length >= 28);
}

/** Reads a key that is written out. No error shows any of it. */
export function parseKeyText(text: string): Bytes {
  if (/^[ \t]*AGE-(SECRET-KEY|PLUGIN)-|-----BEGIN (OPENSSH|AGE)/m.test(text))
    throw new Error('this is an age or SSH identity; give it with -i');
  if (/^[ \t]*(age1|ssh-ed25519 )/m.test(text)) throw new Error('this is a recipient; encrypt to it with -R');
  if (text.includes('-----BEGIN ')) throw new Error(`${EXPECTED}; this is PEM, as for sign and verify`);
  const word = text.trim();
  if (/^[A-Za-z0-9+/]{43}=$/.test(word)) return base64.decode(word);
  if (/^[\w-]{43}=$/.test(word)) return base64url.decode(word);
  let key: Bytes;
  try {
    key = hex.decode(text);
  } catch (cause) {
    if (!(cause instanceof CryptoError)) throw cause;
    throw new Error(`${EXPECTED} (${cause.message}); for a passphrase, use --passphrase-file or --passphrase-env`, {
      cause,
    });
  }
  if (key.length !== KEY_SIZE && key.length !== 16)
    throw new Error(`${EXPECTED}; this one has ${2 * key.length} hex digits`);
  return key;
}

/** Reads a key file: written out, or 32 raw bytes. */
export function parseKeyFile(file: Uint8Array): Bytes {
  const text = decodeText(file, { replaceInvalid: true });
  return file.length === KEY_SIZE && !isText(file, text) ? new Uint8Array(file) : parseKeyText(text);
}
