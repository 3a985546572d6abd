export * from './bytes.js';
export * from './engines.js';
export * from './errors.js';
export * from './libshare-vectors.js';
export * from './programs.js';
export * from './transform-contract.js';
export * from './vectors.js';
export * from './wasm-memory.js';
