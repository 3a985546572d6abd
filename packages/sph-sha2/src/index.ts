/**
 * The six SHA-2 hashes.
 *
 * @packageDocumentation
 */
export type { BlockHash, HashContext } from '@x/types/engine';
export { sha224, sha256 } from './sha256.js';
export { sha384, sha512, sha512_224, sha512_256 } from './sha512.js';
