/**
 * Authenticated encryption of buffers, streams and files, with a key or a password.
 *
 * @packageDocumentation
 */
export { decrypt, decryptInPlace, encrypt, encryptInPlace } from './buffers.js';
export { generateKey, type ContextOptions } from './key.js';
export { encryptedSize } from './layout.js';
export { PASSWORD_HEADER_SIZE, type ScryptCost, type ScryptLimits } from './password/header.js';
export type { PasswordDecryptOptions, PasswordEncryptOptions } from './password/key.js';
export * from './password/password.js';
export * from './reader.js';
export {
  decryptStream,
  encryptStream,
  type DecryptStreamOptions,
  type EncryptStreamOptions,
  type KeyOrPassword,
} from './streams.js';
export * from './text.js';
export * from './transforms.js';
