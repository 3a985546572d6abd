import { equal, type Bytes, type BytesLike, type Engine, type Message } from '@x/types';
import { asMessage, checkBoolean, isBytesLike, readOptions, refuseSurplus, type OptionRules } from '@x/types/engine';
import { AAD_NAMES, TAG_LENGTH_NAMES, TAG_NAMES } from '../core/foreign-names.js';
import type { Direction } from '../core/kernel.js';
import { Mode, type CipherMode, type ModeInfo } from '../modes/mode.js';
import { asAad, type AeadScheme } from './scheme.js';
import { AeadDecryptor, AeadEncryptor, type AeadTransform, type MessageInputs } from './transforms.js';

/** Options of an authenticated mode. */
export interface AeadOptions {
  /** Associated data, which is authenticated but neither encrypted nor stored. It is copied. */
  aad?: Message;
}

/** Options of an authenticated mode's decryptor. */
export interface AeadDecryptorOptions {
  /** Lets `update` return plaintext that may yet prove forged, in exchange for constant memory. */
  releaseUnverified?: boolean;
}

/** What `gcm` and the two ChaCha20-Poly1305 calls return. Its ciphertext ends with the tag. */
export interface AeadMode extends CipherMode<AeadTransform> {
  /** In bytes. */
  readonly tagLength: number;
  /** By default, keeps all plaintext until `final()` has checked the tag. */
  decryptor(options?: AeadDecryptorOptions): AeadTransform;
}

const RECOVERY = 'What was encrypted while it was ignored has no associated data, and opens without any';
const TAG_ADVICE = 'the tag is the end of the ciphertext: pass concat(ciphertext, tag)';
const AAD_ADVICE = `associated data is the mode's option aad, as in gcm(cipher, nonce, { aad }). ${RECOVERY}`;

/** The rules of `AeadOptions`. */
export const AEAD_RULES: OptionRules = {
  takes: { aad: AAD_NAMES },
  lacks: { [TAG_NAMES]: TAG_ADVICE },
  recovery: { aad: RECOVERY },
};

/** The mode's own options, given to one of its methods. */
const METHOD_RULES: OptionRules = {
  lacks: {
    [AAD_NAMES]: AAD_ADVICE,
    [TAG_NAMES]: TAG_ADVICE,
    [TAG_LENGTH_NAMES]: "the tag's length is set with the mode, as in gcm(cipher, nonce, { tagLength })",
  },
};

const DECRYPTOR_RULES: OptionRules = { takes: { releaseUnverified: '' }, also: [METHOD_RULES] };

export class AuthenticatedMode extends Mode implements AeadMode {
  readonly #inputs: MessageInputs;

  constructor(info: ModeInfo, scheme: AeadScheme, nonce: BytesLike, aad: Message | undefined) {
    super(info);
    const associated = asAad(aad);
    this.#inputs = {
      scheme,
      nonce: new Uint8Array(scheme.asNonce(nonce)),
      aad: associated && new Uint8Array(associated),
    };
  }

  get provider(): Engine {
    return this.#inputs.scheme.provider(this.#inputs.nonce.length);
  }

  get tagLength(): number {
    return this.#inputs.scheme.tagLength;
  }

  encryptor(): AeadTransform {
    this.checkSurplus(arguments, 0);
    this.claimEncryption();
    return new AeadEncryptor(this.#inputs);
  }

  decryptor(options?: AeadDecryptorOptions): AeadTransform {
    const { releaseUnverified = false } = this.#readOptions(options, DECRYPTOR_RULES);
    return new AeadDecryptor(this.#inputs, checkBoolean(releaseUnverified, 'releaseUnverified'));
  }

  protected processMessage(direction: Direction, message: Uint8Array): Bytes {
    const { scheme, nonce, aad } = this.#inputs;
    return direction === 'encrypt' ? scheme.seal(nonce, message, aad) : scheme.open(nonce, message, aad);
  }

  protected override checkSurplus(given: ArrayLike<unknown>, count: number): void {
    const extra = given[count];
    if (given.length === count + 1 && this.#isOwnAad(extra)) return;
    refuseSurplus(given, count, `${TAG_ADVICE}, and ${AAD_ADVICE}`);
    if (Object.prototype.toString.call(extra) === '[object Object]') this.#readOptions(extra as object, METHOD_RULES);
  }

  /** One options object may serve the mode and its methods, since that drops nothing. */
  #readOptions<T extends object>(options: T | undefined, rules: OptionRules): Partial<T> {
    return readOptions(options, rules, { aad: (aad: unknown) => this.#isOwnAad(aad), tagLength: this.tagLength });
  }

  #isOwnAad(value: unknown): boolean {
    const { aad } = this.#inputs;
    return (
      aad !== undefined && (typeof value === 'string' || isBytesLike(value)) && equal(asMessage(value, 'aad'), aad)
    );
  }
}
