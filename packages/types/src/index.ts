export type * from './aead.js';
export type * from './block-cipher.js';
export * from './byte-order.js';
export { concat, equal, wipe, xor } from './bytes.js';
export { setEngines, type EngineOptions } from './engine/selection.js';
export * from './errors.js';
export type * from './interfaces.js';
export * from './random.js';
export * from './words.js';
