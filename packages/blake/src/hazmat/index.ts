/**
 * The subtrees of BLAKE3, for hashing one message on several threads. A chaining value is not a digest, and pieces that
 * are cut in another way than `blake3Join` describes give a wrong digest.
 *
 * @packageDocumentation
 */
export { blake3Join, blake3Subtree, type Blake3Subtree } from './subtrees.js';
