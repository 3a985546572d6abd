/**
 * SHA-3, SHAKE and Keccak-256.
 *
 * @packageDocumentation
 */
export { keccak256, sha3_224, sha3_256, sha3_384, sha3_512 } from './hashes.js';
export { shake128, shake256, type Xof, type XofReader } from './shake.js';
