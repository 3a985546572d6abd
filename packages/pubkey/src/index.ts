/**
 * XTR-DH key agreement and LUC, compatible with Crypto++. Both are for compatibility and study.
 *
 * @packageDocumentation
 */
export * from './luc/index.js';
export * from './xtr/index.js';
