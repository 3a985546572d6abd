/**
 * BLAKE2b, BLAKE2s and BLAKE3.
 *
 * @packageDocumentation
 */
export { blake2b } from './blake2/blake2b.js';
export { blake2s } from './blake2/blake2s.js';
export type { Blake2, Blake2Options } from './blake2/define.js';
export { blake3, type Blake3, type Blake3Options } from './blake3/blake3.js';
