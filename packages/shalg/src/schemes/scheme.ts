import { CryptoError, type Bytes, type BytesLike, type Hash, type Message } from '@x/types';
import type { AlgorithmName } from '../numbers.js';

/** Options of a scheme's `sign` and `verify`. */
export interface SchemeOptions {
  /**
   * Under `crypt256` and `crypt512`, data with no zero byte costs the square of its length. More bytes of it than this
   * are `LIMIT_EXCEEDED`; the default is 32,768. Other schemes have no limit.
   */
  maxTextSize?: number;
}

/** An entry of libshare's algorithm table. Keys and signatures are bytes. */
export interface Scheme {
  /** Such as `ecdsa256k`. */
  readonly name: AlgorithmName;
  /** libshare's number for it. */
  readonly number: number;
  /** True for the schemes on curves. In the others, whoever can verify can also sign. */
  readonly isAsymmetric: boolean;
  /** Derives a private key from `secret`, with no salt or stretching. */
  privateKey(secret: Message): Bytes;
  /** Derives a private key from 64 random bytes. */
  generatePrivateKey(): Bytes;
  /** Derives the key that `verify` takes. Unless the scheme `isAsymmetric`, it must stay as secret as the private one. */
  publicKey(privateKey: BytesLike): Bytes;
  /** Signs `data`. The same key and data always give the same signature. */
  sign(privateKey: BytesLike, data: Message, options?: SchemeOptions): Bytes;
  /** Answers `false` for a bad signature, however malformed. A malformed public key is `INVALID_KEY`. */
  verify(publicKey: BytesLike, signature: BytesLike, data: Message, options?: SchemeOptions): boolean;
}

/** What one family of algorithms does, given arguments that are known to be bytes. */
export interface Operations {
  readonly isAsymmetric?: true;
  /** What data is hashed with, if that is a `Hash`. */
  readonly hash?: Hash;
  privateKey(secret: Uint8Array): Bytes;
  publicKey(privateKey: Uint8Array): Bytes;
  sign(privateKey: Uint8Array, data: Uint8Array, maxTextSize: number): Bytes;
  verify(publicKey: Uint8Array, signature: Uint8Array, data: Uint8Array, maxTextSize: number): boolean;
}

export function checkPublicKeySize(publicKey: Uint8Array, size: number): Uint8Array {
  if (publicKey.length === size) return publicKey;
  throw new CryptoError(
    'INVALID_KEY',
    `publicKey must be ${size} bytes for this algorithm; received ${publicKey.length}`,
  );
}
