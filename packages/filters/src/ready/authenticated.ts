import { CryptoError, type AuthenticatedTransform, type Bytes } from '@x/types';
import { checkBoolean, checkInteger, checkString, readOptions, type OptionRules } from '@x/types/engine';
import { TransformFilter, type Filter } from '../filter.js';
import type { FilterSink } from '../sink.js';
import { TransformSupply } from '../transform-supply.js';
import { checkTagPosition, TagSplitter, type TagPosition } from './tag-splitter.js';
import type { VerifyingFilter } from './verifiers.js';

/** A transform for one message, or a function that returns one, with a new nonce, for each message. */
export type AuthenticatedSource = AuthenticatedTransform | (() => AuthenticatedTransform);

/** Options of `authenticatedEncryptFilter`. */
export interface AuthenticatedEncryptOptions {
  /** Passes the associated data on, to the attachment's `AAD` channel. */
  putAad?: boolean;
  /** The channel of the attachment that gets the tag. */
  tagChannel?: string;
  /** The tag's length, which `tagChannel` needs to know. By default the transform's `tagLength`, or else 16. */
  tagLength?: number;
}

/** Options of `authenticatedDecryptFilter`. */
export interface AuthenticatedDecryptOptions {
  /** Where the tag stands in the input; `'end'` by default. */
  tagPosition?: TagPosition;
  /** The tag's length, which a tag at the start needs to know. By default the transform's `tagLength`, or else 16. */
  tagLength?: number;
  /** Whether a failed check is `AUTHENTICATION_FAILED`; true by default. If not, read `verified`. */
  throwOnFailure?: boolean;
}

const AAD = 'AAD';
const DEFAULT_TAG_LENGTH = 16;
const MAX_TAG_LENGTH = 1024;

const ENCRYPT_OPTIONS: OptionRules = { takes: { putAad: '', tagChannel: 'macChannel', tagLength: '' } };
const DECRYPT_OPTIONS: OptionRules = {
  takes: { tagPosition: '', tagLength: '', throwOnFailure: 'throwException' },
  lacks: { 'tag authTag': 'put the tag after the ciphertext' },
};
const AAD_OPTIONS: OptionRules = {
  lacks: {
    'aad additionalData associatedData':
      "give it to the cipher, or to filter.channel('AAD'). What was encrypted with this option opens without any",
  },
};

abstract class AuthenticatedFilter extends TransformFilter<AuthenticatedTransform> {
  readonly #supply: TransformSupply<AuthenticatedTransform>;
  readonly #tagLength: number | undefined;
  /** Until they have been checked against the first message. */
  #options: object | undefined;

  constructor(source: AuthenticatedSource, options: { tagLength?: number }) {
    const { tagLength } = options;
    const supply = new TransformSupply(source, 'updateAad');
    super(supply);
    this.#supply = supply;
    this.#options = { ...options };
    this.#tagLength = tagLength === undefined ? tagLength : checkInteger(tagLength, 'tagLength', 1, MAX_TAG_LENGTH);
  }

  /** The length of the tag of the message in progress. */
  protected get tagLength(): number {
    return this.#tagLength ?? (this.#supply.current() as { tagLength?: number }).tagLength ?? DEFAULT_TAG_LENGTH;
  }

  /** The sink has no `messageEnd`, since the end of the associated data is not the end of the message. */
  protected override openChannel(name: string): FilterSink {
    if (name === AAD) return { put: (chunk) => this.processAad(chunk) };
    throw new CryptoError('INVALID_ARGUMENT', `name must be '${AAD}' or ''; received ${JSON.stringify(name)}`);
  }

  protected processAad(chunk: Uint8Array): void {
    this.#supply.current().updateAad(chunk);
  }

  protected override process(chunk: Uint8Array): void {
    this.#checkAadOption();
    super.process(chunk);
  }

  protected override finalOutput(): Bytes {
    this.#checkAadOption();
    return super.finalOutput();
  }

  /** The options may be shared with the cipher, so only the start of the message shows that an `aad` was dropped. */
  #checkAadOption(): void {
    if (!this.#options) return;
    if (this.#supply.current().aadLength === 0) readOptions(this.#options, AAD_OPTIONS);
    this.#options = undefined;
  }
}

class EncryptFilter extends AuthenticatedFilter {
  readonly #putsAad: boolean;
  readonly #tagChannel: string;

  constructor(source: AuthenticatedSource, options: AuthenticatedEncryptOptions) {
    super(source, options);
    const { putAad = false, tagChannel = '' } = options;
    this.#putsAad = checkBoolean(putAad, 'putAad');
    this.#tagChannel = checkString(tagChannel, 'tagChannel');
  }

  protected override processAad(chunk: Uint8Array): void {
    super.processAad(chunk);
    if (this.#putsAad) this.emit(chunk, AAD);
  }

  protected override finish(): void {
    if (this.#tagChannel === '') return super.finish();
    const { tagLength } = this;
    const rest = this.finalOutput();
    const tagStart = rest.length - tagLength;
    if (tagStart < 0) {
      throw new CryptoError('INVALID_ARGUMENT', `tagLength must be that of the cipher; received ${tagLength}`);
    }
    this.emit(rest.subarray(0, tagStart));
    this.emit(rest.subarray(tagStart), this.#tagChannel);
  }
}

class DecryptFilter extends AuthenticatedFilter implements VerifyingFilter {
  readonly #isTagFirst: boolean;
  readonly #throws: boolean;
  /** Keeps a leading tag for the end, where the transform expects it. */
  #leadingTag: TagSplitter | undefined;
  #verified: boolean | undefined;

  constructor(source: AuthenticatedSource, options: AuthenticatedDecryptOptions) {
    super(source, options);
    const { tagPosition = 'end', throwOnFailure = true } = options;
    this.#isTagFirst = checkTagPosition(tagPosition) === 'start';
    this.#throws = checkBoolean(throwOnFailure, 'throwOnFailure');
  }

  get verified(): boolean | undefined {
    return this.#verified;
  }

  protected override processAad(chunk: Uint8Array): void {
    this.#verified = undefined;
    super.processAad(chunk);
  }

  protected override process(chunk: Uint8Array): void {
    this.#verified = undefined;
    if (!this.#isTagFirst) return super.process(chunk);
    (this.#leadingTag ??= new TagSplitter('start', this.tagLength)).put(chunk, (body) => super.process(body));
  }

  protected override finish(): void {
    if (this.#leadingTag) super.process(this.#leadingTag.tag);
    let rest;
    try {
      rest = this.finalOutput();
    } catch (error) {
      if (!(error instanceof CryptoError) || error.code !== 'AUTHENTICATION_FAILED') throw error;
      this.#verified = false;
      if (this.#throws) throw error;
    }
    this.discard();
    if (!rest) return;
    this.pass(rest);
    this.#verified = true;
  }

  protected override discard(): void {
    super.discard();
    this.#leadingTag = undefined;
    if (this.#verified) this.#verified = undefined;
  }
}

/**
 * Encrypts each message, and emits ciphertext ‖ tag. Associated data goes to the `AAD` channel, before the message.
 *
 * @example
 * const filter = authenticatedEncryptFilter(gcm(aes(key), nonce).encryptor());
 * filter.channel('AAD').put(header);
 * const sealed = run(plaintext, filter);
 */
export function authenticatedEncryptFilter(
  encryptor: AuthenticatedSource,
  options?: AuthenticatedEncryptOptions,
): Filter {
  return new EncryptFilter(encryptor, readOptions(options, ENCRYPT_OPTIONS));
}

/**
 * Decrypts and checks each message. Associated data goes to the `AAD` channel, before the ciphertext. Plaintext comes
 * out when the decryptor releases it: for GCM only after the check, unless it was made with `releaseUnverified`.
 */
export function authenticatedDecryptFilter(
  decryptor: AuthenticatedSource,
  options?: AuthenticatedDecryptOptions,
): VerifyingFilter {
  return new DecryptFilter(decryptor, readOptions(options, DECRYPT_OPTIONS, { throwOnFailure: true }));
}
