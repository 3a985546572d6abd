/**
 * PEM (RFC 7468): whole blocks for keys, and streaming armor for messages.
 *
 * @packageDocumentation
 */
export { pemDecoder } from './decoder.js';
export { encodePem, pemEncoder } from './encode.js';
export { decodePem, parsePem, type PemBlock } from './parse.js';
