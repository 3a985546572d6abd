/**
 * HMAC, HKDF and PBKDF2 over any hash; RIPEMD-160; CRC-32 and Adler-32.
 *
 * @packageDocumentation
 */
export type { BlockHash, HashContext } from '@x/types/engine';
export { adler32, adler32Combine } from './checksums/adler32.js';
export { crc32, crc32Combine } from './checksums/crc32.js';
export * from './hkdf.js';
export { hmac, type Hmac } from './hmac.js';
export * from './pbkdf2.js';
export { ripemd160 } from './ripemd160.js';
export * from './verify-hmac.js';
