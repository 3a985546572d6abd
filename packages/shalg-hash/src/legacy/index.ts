/**
 * SHA-1, for old data and old protocols.
 *
 * @packageDocumentation
 */
export { sha1 } from './sha1.js';
