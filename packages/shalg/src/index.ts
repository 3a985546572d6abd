/**
 * libshare's algorithm table, text formats, password hash, PINs and variants of the standards.
 * Most are weak or read by nothing else: they are here for the data that libshare made.
 *
 * @packageDocumentation
 */
export { base64crypt } from '@x/encoding';
export * from './digests.js';
export * from './ecdsa/hd.js';
export { fromStandardKey, toStandardPrivateKey, toStandardPublicKey } from './ecdsa/keys.js';
export * from './ecdsa/shec.js';
export * from './ecdsa/shecdsa.js';
export type { HexSignature } from './ecdsa/signatures.js';
export {
  decode,
  encode,
  formatLabel,
  formatNumber,
  FORMATS,
  MAX_VALUE_SIZE,
  type DecodeOptions,
  type FormatId,
  type FormatLabel,
} from './formats.js';
export {
  ALGORITHM_FLAGS,
  ALGORITHM_NUMBERS,
  describeAlgorithm,
  parseAlgorithmLabel,
  type AlgorithmId,
  type AlgorithmName,
} from './numbers.js';
export * from './pins.js';
export * from './schemes/algorithm.js';
export type { Scheme, SchemeOptions } from './schemes/scheme.js';
export * from './shcr224.js';
export * from './shcrypt.js';
export * from './shhkdf.js';
