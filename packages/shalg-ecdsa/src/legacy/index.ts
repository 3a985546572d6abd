/**
 * Curves under 224 bits, which are too small for new keys.
 *
 * @packageDocumentation
 */
export * from './curves.js';
