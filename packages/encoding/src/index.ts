/**
 * Bytes as text: hex, base32, base58 and base64, and text files in UTF-8 or UTF-16.
 *
 * @packageDocumentation
 */
export type * from './codec.js';
export { base58, base58check, createRadixCodec } from './radix-codec.js';
export { base32, base32hex, base64, base64crypt, base64url, hex } from './standard-codecs.js';
export { createCodec } from './streaming-codec.js';
export { decodeText, detectTextEncoding, type DecodeTextOptions, type TextEncoding } from './text-file.js';
