import type { Engine } from './interfaces.js';

/**
 * A keyed permutation of fixed-size blocks, which a mode of operation turns into a cipher for messages.
 * Any object of this shape works with every mode of `@x/cipher-modes`.
 */
export interface BlockCipher {
  /** The standard name, such as `AES`. */
  readonly algorithm: string;
  /** In bytes, from 1 to 255. */
  readonly blockSize: number;
  /** The engine that does the bulk work; `js` if left out. */
  readonly provider?: Engine;
  /**
   * Encrypts each block of `blocks` on its own, where it lies, before returning. The length is a multiple of
   * `blockSize`. Returning other bytes or a promise is `INVALID_ARGUMENT`.
   */
  encryptInPlace(blocks: Uint8Array): void;
  /** Undoes `encryptInPlace`. Of the modes, only ECB, CBC and CBC-CTS call it. */
  decryptInPlace?(blocks: Uint8Array): void;
}
