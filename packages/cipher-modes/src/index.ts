/**
 * AES, and the modes that turn any block cipher into a cipher for messages. Start with `gcm(aes(key), nonce)`.
 *
 * @packageDocumentation
 */
export { aes, type Aes } from './aes/aes.js';
export { decryptBlocks, encryptBlocks, type BlocksOptions } from './blocks.js';
export type { BlockCipherInfo, KeyedCipher } from './core/cipher.js';
export type { KeySizes } from './core/key-sizes.js';
export { gcmAead, type GcmAead, type GcmAeadOptions } from './gcm/aead.js';
export { gcm, type GcmDecryptorOptions, type GcmMode, type GcmOptions } from './gcm/gcm.js';
export type { GcmTransform } from './gcm/transforms.js';
export { cbcCts, type CbcCtsMode, type CbcCtsOptions, type ShortCiphertext } from './modes/cbc-cts.js';
export { cbc } from './modes/cbc.js';
export { cfb, type CfbMode, type CfbOptions } from './modes/cfb.js';
export { ctr, type CtrMode, type CtrOptions, type SeekableTransform } from './modes/ctr.js';
export type { CipherMode, CipherTransform, InPlaceMode, IvRequirement, ModeFactory, ModeInfo } from './modes/mode.js';
export { ofb, type OfbMode } from './modes/ofb.js';
export type { Padding, PaddingOptions } from './modes/padding.js';
export type { KeystreamTransform, StreamTransform } from './modes/stream-mode.js';
