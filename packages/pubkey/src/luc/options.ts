import { sha256 } from '@x/sph-sha2';
import type { Hash, Message } from '@x/types';
import { asMessage, checkOptions, probeHash } from '@x/types/engine';
import type { RandomOptions } from '../random.js';

/** Options of signing and verifying. */
export interface LucHashOptions {
  /** SHA-256 by default. Crypto++'s `LUCES_OAEP_SHA` and `LUCSSA_PKCS1v15_SHA` classes use SHA-1. */
  hash?: Hash;
}

/** Options of decrypting. The hash also serves MGF1. */
export interface LucDecryptionOptions extends LucHashOptions {
  /** Bound to the ciphertext but not part of it; empty by default. Crypto++ calls it `EncodingParameters`. */
  label?: Message;
}

/** Options of encrypting. */
export interface LucEncryptionOptions extends LucDecryptionOptions, RandomOptions {}

/** Returns the hash that `options` chooses. */
export function hashOf(options: LucHashOptions | undefined): Hash {
  const { hash = sha256 } = checkOptions(options);
  return probeHash(hash);
}

/** Returns the label that `options` gives. */
export function labelOf(options: LucDecryptionOptions | undefined): Uint8Array {
  const { label = '' } = checkOptions(options);
  return asMessage(label, 'label');
}
