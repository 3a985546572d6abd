/**
 * AES with its modes, and ChaCha20-Poly1305. Start with `gcm(aes(key), nonce)` or `xchacha20Poly1305(key, nonce)`.
 *
 * @packageDocumentation
 */
export type { AeadDecryptorOptions, AeadMode, AeadOptions } from './aead/mode.js';
export type { AeadTransform } from './aead/transforms.js';
export { aes, type Aes } from './aes/aes.js';
export { decryptBlocks, encryptBlocks, type BlocksOptions } from './blocks.js';
export * from './chacha/chacha20-poly1305.js';
export * from './chacha/chacha20.js';
export type { BlockCipherInfo, KeyedCipher } from './core/cipher.js';
export type { KeySizes } from './core/key-sizes.js';
export * from './gcm/gcm.js';
export { cbcCts, type CbcCtsMode, type CbcCtsOptions, type ShortCiphertext } from './modes/cbc-cts.js';
export { cbc } from './modes/cbc.js';
export { cfb, type CfbMode, type CfbOptions } from './modes/cfb.js';
export { ctr, type CtrMode, type CtrOptions, type SeekableTransform } from './modes/ctr.js';
export type { CipherMode, CipherTransform, InPlaceMode, IvRequirement, ModeFactory, ModeInfo } from './modes/mode.js';
export { ofb, type OfbMode } from './modes/ofb.js';
export type { Padding, PaddingOptions } from './modes/padding.js';
export type { KeystreamTransform, StreamTransform } from './modes/stream-mode.js';
