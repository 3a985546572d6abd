/**
 * Weak ciphers and ECB, for reading old data. For anything new, use `gcm(aes(key), nonce)` from the main entry.
 *
 * @packageDocumentation
 */
export { arc4Random, type Arc4Random, type Shufflable } from './arc4-random.js';
export type { Arc4Options } from './arc4-stream.js';
export { arc4, marc4, type Arc4Cipher } from './arc4.js';
export type { LegacyBlockCipher, RoundsOptions } from './block-cipher.js';
export { ecb } from './ecb.js';
export { saferK, saferSK } from './safer.js';
export { tea, xtea, type TeaOptions } from './tea.js';
