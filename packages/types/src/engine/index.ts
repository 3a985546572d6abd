/**
 * What the implementers of algorithms share: argument checks, engine loading, block hashing and life cycles.
 *
 * @packageDocumentation
 */
export { concatAll } from '../bytes.js';
export * from './arguments.js';
export * from './block-buffer.js';
export * from './block-hash/index.js';
export * from './byte-numbers.js';
export * from './byte-stream.js';
export * from './chunks.js';
export * from './define-hash.js';
export * from './hash-probe.js';
export * from './hasher.js';
export * from './integers.js';
export * from './loading.js';
export * from './memory.js';
export * from './misuse.js';
export type { NativeHash, NodeHash } from './native-hash.js';
export * from './normalise.js';
export * from './random-source.js';
export * from './signing.js';
export * from './tasks.js';
export * from './transform.js';
export * from './utf8.js';
export * from './wasm-scratch.js';
