import { ByteQueue } from '@x/bytequeue';
import { CryptoError, type BytesLike, type Hash, type Hasher, type VerifyingKey } from '@x/types';
import { asBytes, checkBoolean, checkInteger, checkLimit, readOptions, type OptionRules } from '@x/types/engine';
import { copyOf, hasMethods, wrongType } from '../arguments.js';
import { Filter } from '../filter.js';
import { assumedOfHash, assumedOfKey, copyKeyOptions, HASH_OPTIONS, KEY_OPTIONS } from './options.js';
import { checkTagPosition, TagSplitter, type TagPosition } from './tag-splitter.js';
import { hasherSupply } from './tags.js';

/** A filter that checks each message. */
export interface VerifyingFilter extends Filter {
  /** The verdict on the message that has just ended; `undefined` while one is in progress. */
  readonly verified: boolean | undefined;
}

/** Options of the filters that check a tag, which is a digest, a MAC or a signature. */
export interface CheckOptions {
  /** The tag, if it does not travel with the message. */
  tag?: BytesLike;
  /** The tag's length in bytes. For a hash it is the whole digest by default, and at least 10. */
  tagLength?: number;
  /** Where the tag stands in the input; `'end'` by default, as the producers put it. */
  tagPosition?: TagPosition;
  /** Whether the message comes out; true by default. Without it, nothing is held and memory stays flat. */
  putMessage?: boolean;
  /** Whether the tag comes out too, in its place. */
  putTag?: boolean;
  /** Whether a last byte comes out: 1 if the check passed, 0 if not. */
  putResult?: boolean;
  /** Whether a failed check is `AUTHENTICATION_FAILED`; true by default. If not, read `verified`. */
  throwOnFailure?: boolean;
  /** Passes data on as it arrives, so that a forged message reaches the sink before it is found out. */
  releaseUnverified?: boolean;
  /** The most bytes to hold back; a longer message is `LIMIT_EXCEEDED`. No limit by default. */
  maxHeldSize?: number;
}

/** Options of `verifySignatureFilter`, which needs `tag` or `tagLength`. */
export interface VerifySignatureOptions<KeyOptions> extends CheckOptions {
  /** Given to the key's `createVerifier`: the hash, the format and so on. */
  keyOptions?: KeyOptions;
}

/** A shorter tag could be guessed. */
const MIN_HASH_TAG_LENGTH = 10;
/** Far above any signature. */
const MAX_TAG_LENGTH = 1024 * 1024;

const CHECK_OPTIONS: OptionRules = {
  takes: {
    tag: 'signature mac authTag expected',
    tagLength: 'signatureLength',
    tagPosition: '',
    putMessage: '',
    putTag: 'putHash putSignature',
    putResult: '',
    throwOnFailure: 'throwException',
    releaseUnverified: '',
    maxHeldSize: 'maxSize',
  },
};
const HASH_CHECK_OPTIONS: OptionRules = { also: [CHECK_OPTIONS, HASH_OPTIONS] };
const SIGNATURE_CHECK_OPTIONS: OptionRules = { also: [CHECK_OPTIONS, KEY_OPTIONS] };
const ASSUMED = { putTag: false, throwOnFailure: true, maxHeldSize: Infinity };

/** Checks one message's tag. The chunks are only lent to it. */
interface Checker {
  update(chunk: Uint8Array): unknown;
  verify(tag: Uint8Array): boolean;
}

class CheckFilter extends Filter implements VerifyingFilter {
  readonly #createVerifier: () => Checker;
  readonly #splitter: TagSplitter;
  readonly #detachedTag: Uint8Array | undefined;
  /** The output that waits for the verdict, unless it is released at once. */
  readonly #held: ByteQueue | undefined;
  readonly #putsMessage: boolean;
  readonly #putsTagAt: TagPosition | undefined;
  readonly #putsResult: boolean;
  readonly #throws: boolean;
  #verifier: Checker | undefined;
  #isTagOut = false;
  #verified: boolean | undefined;

  constructor(createVerifier: () => Checker, tagLength: number, options: CheckOptions) {
    super();
    const { tag, tagPosition = 'end', putMessage = true, putTag = false, putResult = false } = options;
    const { throwOnFailure = true, releaseUnverified = false, maxHeldSize = Infinity } = options;
    const maxSize = checkLimit(maxHeldSize, 'maxHeldSize');
    this.#detachedTag = tag === undefined ? undefined : new Uint8Array(asBytes(tag, 'tag'));
    this.#splitter = new TagSplitter(checkTagPosition(tagPosition), this.#detachedTag ? 0 : tagLength);
    this.#held = checkBoolean(releaseUnverified, 'releaseUnverified') ? undefined : new ByteQueue({ maxSize });
    this.#putsMessage = checkBoolean(putMessage, 'putMessage');
    this.#putsTagAt = checkBoolean(putTag, 'putTag') ? tagPosition : undefined;
    this.#putsResult = checkBoolean(putResult, 'putResult');
    this.#throws = checkBoolean(throwOnFailure, 'throwOnFailure');
    this.#createVerifier = createVerifier;
    // Now, so that a bad key or option is refused before any data flows.
    this.#verifier = createVerifier();
  }

  get verified(): boolean | undefined {
    return this.#verified;
  }

  protected override get borrowsInput(): boolean {
    return true;
  }

  protected override process(chunk: Uint8Array): void {
    this.#verified = undefined;
    const verifier = (this.#verifier ??= this.#createVerifier());
    this.#splitter.put(chunk, (body) => {
      verifier.update(body);
      if (this.#putsTagAt === 'start') this.#passTag();
      if (this.#putsMessage) this.#pass(body);
    });
  }

  protected override finish(): void {
    const verifier = this.#verifier ?? this.#createVerifier();
    // Only `true` will do: the promise of an asynchronous verifier is truthy whatever it finds.
    const isGood = this.#splitter.hasWholeTag && verifier.verify(this.#tag()) === true;
    if (this.#putsTagAt) this.#passTag();
    if (isGood) this.#held?.transferTo({ put: (chunk) => this.handOver(chunk) });
    this.discard();
    this.#verified = isGood;
    if (this.#putsResult) this.emit(Uint8Array.of(isGood ? 1 : 0));
    if (isGood || !this.#throws) return;
    throw new CryptoError('AUTHENTICATION_FAILED', 'the message does not match its digest, MAC or signature');
  }

  protected override drain(): void {
    if (this.#splitter.isEmpty && !this.#held?.size) return;
    throw new CryptoError('UNSUPPORTED', 'a verifier gives up what it holds only at messageEnd(), not to a hard flush');
  }

  protected override discard(): void {
    this.#verifier = undefined;
    this.#splitter.clear();
    this.#held?.clear();
    this.#isTagOut = false;
    // A failure stays readable after the abort that it causes.
    if (this.#verified) this.#verified = undefined;
  }

  #tag(): Uint8Array {
    return this.#detachedTag ?? this.#splitter.tag;
  }

  #passTag(): void {
    if (!this.#isTagOut) this.#pass(this.#tag());
    this.#isTagOut = true;
  }

  #pass(bytes: Uint8Array): void {
    const held = this.#held;
    if (!held) this.emit(bytes);
    else if (held.size + bytes.length <= held.maxSize) held.put(bytes);
    else throw new CryptoError('LIMIT_EXCEEDED', `the message is longer than maxHeldSize, ${held.maxSize} bytes`);
  }
}

/**
 * Checks each message against its digest or HMAC, in constant time, and passes it on only once it is found good.
 *
 * @example
 * const message = run(messageAndTag, verifyHashFilter(hmac.create(sha256, key)));
 */
export function verifyHashFilter(hash: Hash | Hasher, options?: CheckOptions): VerifyingFilter {
  const { create, digestSize } = hasherSupply(hash);
  const checked = readOptions(options, HASH_CHECK_OPTIONS, { ...ASSUMED, ...assumedOfHash(hash, digestSize) });
  const { tagLength = digestSize } = checked;
  checkInteger(tagLength, 'tagLength', Math.min(MIN_HASH_TAG_LENGTH, digestSize), digestSize);
  const createVerifier = (): Checker => {
    const hasher = create();
    return {
      update: (chunk) => hasher.update(chunk),
      verify: (tag) => hasher.verify(tag, tagLength === digestSize ? undefined : tagLength),
    };
  };
  return new CheckFilter(createVerifier, tagLength, checked);
}

/**
 * Checks each message against its signature, and passes it on only once it is found good. Give the signature as
 * `tag`, or its fixed length as `tagLength` if it travels with the message.
 *
 * @example
 * await pump(source, [verifySignatureFilter(publicKey, { tag: signature, putMessage: false })]);
 */
export function verifySignatureFilter<KeyOptions>(
  key: VerifyingKey<KeyOptions>,
  options: VerifySignatureOptions<NoInfer<KeyOptions>>,
): VerifyingFilter {
  if (!hasMethods<VerifyingKey<KeyOptions>>(key, 'createVerifier')) {
    throw wrongType('key', 'a public key, which has createVerifier()', key);
  }
  const assumed = { ...ASSUMED, ...assumedOfKey(key, false) };
  const { keyOptions, ...checked } = readOptions(options, SIGNATURE_CHECK_OPTIONS, assumed);
  const tagLength =
    checked.tag === undefined ? checkInteger(checked.tagLength, 'without a tag, tagLength', 1, MAX_TAG_LENGTH) : 0;
  const ownOptions = copyKeyOptions(keyOptions);
  const createVerifier = (): Checker => {
    const verifier = key.createVerifier(ownOptions);
    // A copy, because a scheme that starts from the signature, as Ed25519 does, has to keep the pieces.
    return { update: (chunk) => verifier.update(copyOf(chunk)), verify: (tag) => verifier.verify(tag) };
  };
  return new CheckFilter(createVerifier, tagLength, checked);
}
