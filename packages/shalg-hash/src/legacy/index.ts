/**
 * SHA-1 and MD5, for old data and old protocols.
 *
 * @packageDocumentation
 */
export { md5 } from './md5.js';
export { sha1 } from './sha1.js';
