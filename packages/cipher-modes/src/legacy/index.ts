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

// The types of the main entry that the signatures above name.
export type { BlockCipherInfo, KeyedCipher } from '../core/cipher.js';
export type { KeySizes } from '../core/key-sizes.js';
export type { CipherMode, CipherTransform, InPlaceMode, IvRequirement, ModeInfo } from '../modes/mode.js';
export type { Padding, PaddingOptions } from '../modes/padding.js';
export type { KeystreamTransform, StreamTransform } from '../modes/stream-mode.js';
