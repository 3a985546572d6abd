import { CryptoError, type BlockCipher, type Bytes, type BytesLike, type Engine, type Message } from '@x/types';
import { asBytes, asMessage, checkOptions } from '@x/types/engine';
import { coreOf } from '../core/cipher.js';
import { asAad, asNonce, checkGcmCore, checkTagLength } from './arguments.js';
import { checkTextLength, Gcm } from './session.js';

/** Options of `gcmAead`. */
export interface GcmAeadOptions {
  /** In bytes: 16 by default, or 4, 8 or 12 to 15. */
  tagLength?: number;
}

/** GCM under one key, for many messages. Nothing here checks that the nonces differ. */
export interface GcmAead {
  /** The engine that does the bulk work. */
  readonly provider: Engine;
  /** In bytes. */
  readonly tagLength: number;
  /** Returns ciphertext ‖ tag. */
  encrypt(nonce: BytesLike, plaintext: Message, aad?: Message): Bytes;
  /** Returns the plaintext, or throws `AUTHENTICATION_FAILED`. */
  decrypt(nonce: BytesLike, ciphertext: BytesLike, aad?: Message): Bytes;
  /** Writes ciphertext ‖ tag at the start of `target`, which may overlap the input, and returns its length. */
  encryptInto(target: BytesLike, nonce: BytesLike, plaintext: Message, aad?: Message): number;
  /** Writes the plaintext likewise. If authentication fails, `target` is left as it was. */
  decryptInto(target: BytesLike, nonce: BytesLike, ciphertext: BytesLike, aad?: Message): number;
}

function asTarget(target: BytesLike, length: number): Uint8Array {
  const bytes = asBytes(target, 'target');
  if (bytes.length >= length) return bytes;
  throw new CryptoError('INVALID_ARGUMENT', `target must have room for ${length} bytes; it has ${bytes.length}`);
}

class Aead implements GcmAead {
  readonly #gcm: Gcm;

  constructor(gcm: Gcm) {
    this.#gcm = gcm;
  }

  get provider(): Engine {
    return this.#gcm.provider(12);
  }

  get tagLength(): number {
    return this.#gcm.tagLength;
  }

  encrypt(nonce: BytesLike, plaintext: Message, aad?: Message): Bytes {
    return this.#gcm.seal(asNonce(nonce), asMessage(plaintext, 'plaintext'), asAad(aad));
  }

  decrypt(nonce: BytesLike, ciphertext: BytesLike, aad?: Message): Bytes {
    return this.#gcm.open(asNonce(nonce), asBytes(ciphertext, 'ciphertext'), asAad(aad));
  }

  encryptInto(target: BytesLike, nonce: BytesLike, plaintext: Message, aad?: Message): number {
    const input = asMessage(plaintext, 'plaintext');
    const { length } = input;
    checkTextLength(length);
    const output = asTarget(target, length + this.tagLength);
    const session = this.#gcm.start('encrypt', asNonce(nonce), asAad(aad), length);
    // The input is read whole before the target is written, which is what lets them overlap.
    output.set(session.stream(input));
    output.set(session.tag(), length);
    return length + this.tagLength;
  }

  decryptInto(target: BytesLike, nonce: BytesLike, ciphertext: BytesLike, aad?: Message): number {
    const input = asBytes(ciphertext, 'ciphertext');
    const output = asTarget(target, input.length - this.tagLength);
    const plaintext = this.#gcm.open(asNonce(nonce), input, asAad(aad));
    output.set(plaintext);
    // The caller can wipe `target`, but could never reach this copy.
    plaintext.fill(0);
    return plaintext.length;
  }
}

/**
 * GCM with the nonce as an argument of each call, for protocols that seal many records under one key and derive each
 * nonce themselves. One repeated nonce gives away plaintext and lets anyone forge tags.
 *
 * @example
 * const aead = gcmAead(aes(key));
 * const length = aead.encryptInto(packet.subarray(4), nonce, record);
 */
export function gcmAead(cipher: BlockCipher, options?: GcmAeadOptions): GcmAead {
  const { tagLength, aad }: GcmAeadOptions & { aad?: unknown } = checkOptions(options);
  // The options of `gcm` pass the type check here, and their associated data would go unauthenticated.
  if (aad !== undefined) {
    throw new CryptoError('INVALID_ARGUMENT', 'aad must be an argument of each call, not an option of gcmAead');
  }
  return new Aead(new Gcm(checkGcmCore(coreOf(cipher)), checkTagLength(tagLength)));
}
