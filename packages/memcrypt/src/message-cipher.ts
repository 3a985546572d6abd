import { aes, gcmAead, type GcmAead } from '@x/cipher-modes';
import { hkdfExpand } from '@x/shalg-hash';
import { sha512 } from '@x/sph-sha2';
import { CryptoError, equal, randomBytes, wipe, type Bytes, type Engine } from '@x/types';
import { concatAll, utf8 } from '@x/types/engine';
import type { Secret } from './key.js';
import { authenticationFailed, HEADER_SIZE, MAX_CHUNKS, messageTooLong, SALT_SIZE } from './layout.js';

const NONCE_SIZE = 12;
const COMMITMENT_SIZE = 32;

/** The keys of one message, with which it seals and opens chunks in any order. */
export class MessageCipher {
  /** The salt and the commitment. */
  readonly header: Bytes;
  readonly #chunks: GcmAead;
  readonly #baseNonce: Bytes;
  readonly #nonce = new Uint8Array(NONCE_SIZE);

  /** Starts a new message. */
  static create(secret: Secret): MessageCipher {
    return new MessageCipher(secret, randomBytes(SALT_SIZE));
  }

  /** Takes up the message that begins with `ciphertext`, if its commitment agrees with `secret`. */
  static resume(secret: Secret, ciphertext: Uint8Array): MessageCipher {
    if (ciphertext.length < HEADER_SIZE) throw authenticationFailed();
    const cipher = new MessageCipher(secret, ciphertext.subarray(0, SALT_SIZE));
    if (equal(cipher.header, ciphertext.subarray(0, HEADER_SIZE))) return cipher;
    throw new CryptoError('WRONG_KEY', 'the key, password or context is wrong, or the header has been altered');
  }

  private constructor({ key, context }: Secret, salt: Uint8Array) {
    const label = utf8(`c2sp.org/chunked-encryption@v1+AEAD_AES_${8 * key.length}_GCM\0`);
    const nonceEnd = key.length + NONCE_SIZE;
    const info = concatAll([label, salt, context]);
    const derived = hkdfExpand(sha512, key, { info, length: nonceEnd + COMMITMENT_SIZE });
    this.#chunks = gcmAead(aes(derived.subarray(0, key.length)));
    this.#baseNonce = derived.slice(key.length, nonceEnd);
    this.header = concatAll([salt, derived.subarray(nonceEnd)]);
    wipe(derived);
  }

  get provider(): Engine {
    return this.#chunks.provider;
  }

  /** Writes chunk `index` and its tag into `output`, which may overlap `plaintext`, and returns their length. */
  seal(index: number, plaintext: Uint8Array, output: Uint8Array, offset: number): number {
    return this.#chunks.encryptInto(output.subarray(offset), this.#nonceOf(index), plaintext);
  }

  /** Writes the plaintext of chunk `index` into `output`, which may overlap `sealed`. If it throws, it wrote nothing. */
  open(index: number, sealed: Uint8Array, output: Uint8Array, offset: number): void {
    try {
      this.#chunks.decryptInto(output.subarray(offset), this.#nonceOf(index), sealed);
    } catch (error) {
      // GCM's own message speaks of nonces and associated data, which the caller has never seen.
      throw error instanceof CryptoError && error.code === 'AUTHENTICATION_FAILED' ? authenticationFailed() : error;
    }
  }

  /** The base nonce XOR the big-endian index, which takes up to 38 bits. */
  #nonceOf(index: number): Uint8Array {
    if (index >= MAX_CHUNKS) throw messageTooLong();
    const nonce = this.#nonce;
    nonce.set(this.#baseNonce);
    for (let rest = index, position = NONCE_SIZE - 1; rest > 0; rest = Math.floor(rest / 256)) {
      nonce[position--] ^= rest % 256;
    }
    return nonce;
  }
}
