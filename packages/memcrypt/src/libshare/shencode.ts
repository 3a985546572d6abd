import type { KeyedCipher } from '@x/cipher-modes';
import { decode, encode } from '@x/shalg';
import { checkShKey, ShKey } from '@x/shkey';
import { CryptoError, wipe, type Bytes, type BytesLike, type Message } from '@x/types';
import { asBytes, asMessage, checkInteger, checkString, decodeUtf8, refuseSurplus } from '@x/types/engine';
import {
  BLOCK_SIZE,
  containerBody,
  containerCipher,
  containerSize,
  openBodyInPlace,
  openContainer,
  sealContainer,
  sealInPlace,
} from './container.js';
import { libshareForm, PREFIX_SIZE } from './form.js';
import { refuseBinding } from './misuse.js';

/** What `shencodeText` returns. */
export interface EncodedText {
  /** The key that `shdecodeText` needs. */
  key: ShKey;
  /** The text and a zero byte, encoded. */
  encoded: Bytes;
}

function cipherOf(key: ShKey): KeyedCipher {
  const bytes = checkShKey(key).toBytes();
  const cipher = containerCipher(bytes);
  wipe(bytes);
  return cipher;
}

/** libshare takes such data to be encoded already, and leaves it in clear. */
function refuseMagic(plaintext: Uint8Array): Uint8Array {
  if (!libshareForm(plaintext)) return plaintext;
  throw new CryptoError(
    'INVALID_ARGUMENT',
    'data must not start with 22 88 88 22, the mark of data that is already encoded',
  );
}

/**
 * Obfuscates `data` as libshare does. Data under 8 bytes, and the last `length % 8` bytes of longer data, stay in
 * clear; equal blocks look equal; nothing is authenticated. For new data, use `encrypt` of `@x/memcrypt`.
 */
export function shencode(data: Message, key: ShKey): Bytes {
  refuseBinding(arguments, 2);
  const cipher = cipherOf(key);
  const plaintext = refuseMagic(asMessage(data, 'data'));
  return plaintext.length < BLOCK_SIZE ? new Uint8Array(plaintext) : sealContainer(cipher, plaintext);
}

/** Reverses `shencode`. The format has no check, so a wrong key gives garbage. */
export function shdecode(data: BytesLike, key: ShKey): Bytes {
  refuseBinding(arguments, 2);
  const cipher = cipherOf(key);
  const encoded = asBytes(data, 'data');
  return encoded.length < BLOCK_SIZE ? new Uint8Array(encoded) : openContainer(cipher, encoded, 'data');
}

/**
 * As `shencode`, for the first `length` bytes of `buffer`, which from 8 bytes on needs room for 8 more.
 * Returns a view of the start of `buffer`.
 */
export function shencodeInPlace(buffer: BytesLike, length: number, key: ShKey): Uint8Array {
  refuseBinding(arguments, 3);
  const cipher = cipherOf(key);
  const bytes = asBytes(buffer, 'buffer');
  const plaintext = refuseMagic(bytes.subarray(0, checkInteger(length, 'length', 0, bytes.length)));
  if (length < BLOCK_SIZE) return plaintext;
  const size = containerSize(length);
  if (size > bytes.length) {
    throw new CryptoError('INVALID_ARGUMENT', `buffer must be at least ${size} bytes; received ${bytes.length}`);
  }
  const container = bytes.copyWithin(PREFIX_SIZE, 0, length).subarray(0, size);
  sealInPlace(cipher, container);
  return container;
}

/** As `shdecode`, for all of `buffer`. Returns a view of its start, and zeroes the rest. */
export function shdecodeInPlace(buffer: BytesLike, key: ShKey): Uint8Array {
  refuseBinding(arguments, 2);
  const cipher = cipherOf(key);
  const bytes = asBytes(buffer, 'buffer');
  if (bytes.length < BLOCK_SIZE) return bytes.subarray();
  const body = containerBody(bytes, 'buffer');
  openBodyInPlace(cipher, body);
  return bytes.copyWithin(0, PREFIX_SIZE).fill(0, body.length).subarray(0, body.length);
}

/** As `shencode`, for a C string, under a key that is derived from the text itself and so lets guesses be tested. */
export function shencodeText(text: string): EncodedText {
  // A key is no text or bytes to the check, so its bytes stand in for it.
  const given = Array.from(arguments, (value: unknown) => (value instanceof ShKey ? value.toBytes() : value));
  refuseSurplus(given, 1, 'shencodeText makes its own key, and returns it; for a key of yours, use shencode');
  if (checkString(text, 'text').includes('\0')) {
    throw new CryptoError('INVALID_ARGUMENT', 'text must not hold U+0000, where a C string ends; use shencode');
  }
  const key = ShKey.fromData(text);
  return { key, encoded: shencode(`${text}\0`, key) };
}

/** Reverses `shencodeText`. A wrong key gives garbage or, if that is not UTF-8, `INVALID_FORMAT`. */
export function shdecodeText(encoded: BytesLike, key: ShKey): string {
  refuseBinding(arguments, 2);
  const bytes = shdecode(encoded, key);
  const end = bytes.includes(0) ? bytes.indexOf(0) : bytes.length;
  const text = decodeUtf8(bytes.subarray(0, end));
  if (text !== undefined) return text;
  const message = 'encoded does not hold UTF-8: the key is wrong, or it is other text, whose bytes shdecode gives';
  throw new CryptoError('INVALID_FORMAT', message);
}

/** As `shencode`, written in base64. */
export function shencodeBase64(data: Message, key: ShKey): string {
  refuseBinding(arguments, 2);
  return encode('b64', shencode(data, key));
}

/** Reverses `shencodeBase64`. A wrong key gives garbage. */
export function shdecodeBase64(text: string, key: ShKey): Bytes {
  refuseBinding(arguments, 2);
  return shdecode(decode('b64', text), key);
}
