/**
 * Authenticated encryption of buffers, streams and files, with a key or a password.
 *
 * @packageDocumentation
 */
export { decrypt, decryptInPlace, encrypt, encryptInPlace } from './buffers.js';
export { generateKey, type ContextOptions } from './key.js';
export { encryptedSize } from './layout.js';
export { PASSWORD_HEADER_SIZE, type ScryptLimits } from './password/header.js';
export * from './password/password.js';
export type { ScryptCost } from './password/scrypt.js';
export * from './reader.js';
export { decryptor, encryptor } from './streams.js';
export * from './text.js';
