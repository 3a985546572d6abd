/**
 * The safe parts of every x-crypto package, in one import. memcrypt's calls have their own names, and age's are `age`.
 *
 * @packageDocumentation
 */
export * from '@x/types';
export * from '@x/encoding';
export * from '@x/encoding/pem';
export * from '@x/bytequeue';
export * from '@x/filters';
export * from '@x/sph-sha2';
export * from '@x/sha3';
export * from '@x/blake';
export * from '@x/shalg-hash';
export * from '@x/shalg-auth';
export * from '@x/password';
export * from '@x/shalg-ecdsa';
export * from '@x/shalg-ecdsa/hd';
export * from '@x/shalg-ecdsa/mnemonic';
export * from '@x/shalg-ecdsa/schnorr';
export * from '@x/curve25519';
export * from '@x/ml-kem';
// All but `encryptBlocks` and `decryptBlocks`, which on their own are ECB.
export {
  aes,
  cbc,
  cbcCts,
  cfb,
  chacha20,
  chacha20Poly1305,
  chacha20Poly1305Aead,
  ctr,
  gcm,
  gcmAead,
  ofb,
  xchacha20Poly1305,
  xchacha20Poly1305Aead,
} from '@x/cipher-modes';
export type {
  AeadDecryptorOptions,
  AeadMode,
  AeadOptions,
  AeadTransform,
  CipherMode,
  CipherTransform,
  GcmAeadOptions,
  GcmOptions,
  InPlaceMode,
  KeyedCipher,
  Padding,
} from '@x/cipher-modes';
export * from '@x/keys';
export * as age from '@x/age';
export * from '@x/memcrypt';
