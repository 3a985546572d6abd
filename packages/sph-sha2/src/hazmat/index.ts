/**
 * The bare compression functions and initial states of SHA-2. They neither pad nor count, so they are not hashes.
 *
 * @packageDocumentation
 */
export * from './compression.js';
