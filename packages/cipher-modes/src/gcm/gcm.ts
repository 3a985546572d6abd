import type { Bytes, BytesLike, Engine, Message } from '@x/types';
import { checkBoolean, checkOptions } from '@x/types/engine';
import type { Core, Direction } from '../core/kernel.js';
import { defineMode, Mode, modeInfo, type CipherMode, type ModeFactory, type ModeInfo } from '../modes/mode.js';
import type { GcmAeadOptions } from './aead.js';
import { asAad, asNonce, checkGcmCore, checkTagLength } from './arguments.js';
import { Gcm } from './session.js';
import { GcmDecryptor, GcmEncryptor, type GcmTransform } from './transforms.js';

/** Options of `gcm`. */
export interface GcmOptions extends GcmAeadOptions {
  /** Associated data, which is authenticated but neither encrypted nor stored. It is copied. */
  aad?: Message;
}

/** Options of a GCM decryptor. */
export interface GcmDecryptorOptions {
  /** Lets `update` return plaintext that may yet prove forged, in exchange for constant memory. */
  releaseUnverified?: boolean;
}

/** What `gcm` returns. Its ciphertext ends with the tag. */
export interface GcmMode extends CipherMode<GcmTransform> {
  /** In bytes. */
  readonly tagLength: number;
  /** By default, keeps all plaintext until `final()` has checked the tag. */
  decryptor(options?: GcmDecryptorOptions): GcmTransform;
}

class GaloisCounterMode extends Mode implements GcmMode {
  readonly #gcm: Gcm;
  readonly #nonce: Bytes;
  readonly #aad: Bytes | undefined;

  constructor(core: Core, info: ModeInfo, nonce: BytesLike, options?: GcmOptions) {
    super(info);
    const { aad, tagLength } = checkOptions(options);
    const associated = asAad(aad);
    this.#nonce = new Uint8Array(asNonce(nonce));
    this.#aad = associated && new Uint8Array(associated);
    this.#gcm = new Gcm(core, checkTagLength(tagLength));
  }

  get provider(): Engine {
    return this.#gcm.provider(this.#nonce.length);
  }

  get tagLength(): number {
    return this.#gcm.tagLength;
  }

  encryptor(): GcmTransform {
    this.claimEncryption();
    return new GcmEncryptor(this.#gcm.start('encrypt', this.#nonce, this.#aad, Infinity), this.tagLength);
  }

  decryptor(options?: GcmDecryptorOptions): GcmTransform {
    const { releaseUnverified = false } = checkOptions(options);
    checkBoolean(releaseUnverified, 'releaseUnverified');
    const session = this.#gcm.start('decrypt', this.#nonce, this.#aad, Infinity);
    return new GcmDecryptor(session, this.tagLength, releaseUnverified);
  }

  protected processMessage(direction: Direction, message: Uint8Array): Bytes {
    return direction === 'encrypt'
      ? this.#gcm.seal(this.#nonce, message, this.#aad)
      : this.#gcm.open(this.#nonce, message, this.#aad);
  }
}

/**
 * Galois/Counter Mode (SP 800-38D), which hides a message and detects any change to it. The nonce is best 12 bytes,
 * and must never repeat under one key: that gives away plaintext and lets anyone forge tags.
 *
 * @example
 * const cipher = aes(key);
 * const nonce = gcm.randomIv(cipher);
 * const sealed = gcm(cipher, nonce, { aad: 'header' }).encrypt('attack at dawn');
 */
export const gcm: ModeFactory<GcmMode, GcmOptions> = /* @__PURE__ */ defineMode(
  (core) => modeInfo(checkGcmCore(core), 'GCM', 'unique', { ivSize: 12, selfInverting: true }),
  (core, info, nonce, options?: GcmOptions) => new GaloisCounterMode(core, info, nonce, options),
);
