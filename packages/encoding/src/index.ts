/**
 * Bytes as text: hex, base32, base58, base64 and Bech32, and text files in UTF-8 or UTF-16.
 *
 * @packageDocumentation
 */
export { bech32, bech32m, type Bech32Codec, type Bech32Options } from './bech32.js';
export type * from './codec.js';
export { base58, base58check, createRadixCodec } from './radix-codec.js';
export { base32, base32hex, base64, base64crypt, base64url, hex } from './standard-codecs.js';
export { createCodec } from './streaming-codec.js';
export { decodeText, detectTextEncoding, type DecodeTextOptions, type TextEncoding } from './text-file.js';
