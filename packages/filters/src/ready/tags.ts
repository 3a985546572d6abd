import type { Bytes, Hash, Hasher, SigningKey } from '@x/types';
import { checkBoolean, checkHash, checkInteger, checkString, readOptions, type OptionRules } from '@x/types/engine';
import { copyOf, hasMethods, wrongType } from '../arguments.js';
import { Filter } from '../filter.js';
import { assumedOfHash, assumedOfKey, copyKeyOptions, HASH_OPTIONS, isHasher, KEY_OPTIONS } from './options.js';

/** Options of the filters that make a tag, which is a digest, a MAC or a signature. */
export interface TagOptions {
  /** Passes the message on, before its tag. By default only the tag comes out. */
  putMessage?: boolean;
  /** The channel of the attachment that gets the message. */
  messageChannel?: string;
  /** The channel of the attachment that gets the tag. */
  tagChannel?: string;
}

/** Options of `hashFilter`. */
export interface HashFilterOptions extends TagOptions {
  /** Keeps only this many leading bytes of the digest. */
  tagLength?: number;
}

/** Options of `signFilter`. */
export interface SignFilterOptions<KeyOptions> extends TagOptions {
  /** Given to the key's `createSigner`: the hash, the format and so on. */
  keyOptions?: KeyOptions;
}

const TAG_OPTIONS: OptionRules = {
  takes: { putMessage: '', messageChannel: 'messagePutChannel', tagChannel: 'hashPutChannel' },
};
const HASH_FILTER_OPTIONS: OptionRules = { also: [TAG_OPTIONS, HASH_OPTIONS] };
const SIGN_FILTER_OPTIONS: OptionRules = { also: [TAG_OPTIONS, KEY_OPTIONS] };

/** A hash, or a hasher that is cloned for each message and never changed. */
export function hasherSupply(hash: Hash | Hasher): { create: () => Hasher; digestSize: number } {
  if (!isHasher(hash)) {
    return { create: () => hash.create(), digestSize: checkHash(hash).digestSize };
  }
  const template = hash.clone();
  return { create: () => template.clone(), digestSize: template.clone().digest().length };
}

/** Makes one message's tag. The chunks are only lent to it. */
interface Tagger {
  update(chunk: Uint8Array): unknown;
  sign(): Bytes;
}

class TagFilter extends Filter {
  readonly #createSigner: () => Tagger;
  readonly #messageChannel: string | undefined;
  readonly #tagChannel: string;
  #signer: Tagger | undefined;

  constructor(createSigner: () => Tagger, { putMessage = false, messageChannel = '', tagChannel = '' }: TagOptions) {
    super();
    checkString(messageChannel, 'messageChannel');
    this.#messageChannel = checkBoolean(putMessage, 'putMessage') ? messageChannel : undefined;
    this.#tagChannel = checkString(tagChannel, 'tagChannel');
    this.#createSigner = createSigner;
    // Now, so that a bad key or option is refused before any data flows.
    this.#signer = createSigner();
  }

  protected override get borrowsInput(): boolean {
    return true;
  }

  protected override process(chunk: Uint8Array): void {
    (this.#signer ??= this.#createSigner()).update(chunk);
    if (this.#messageChannel !== undefined) this.emit(chunk, this.#messageChannel);
  }

  protected override finish(): void {
    const tag = (this.#signer ?? this.#createSigner()).sign();
    this.discard();
    this.emit(tag, this.#tagChannel);
  }

  protected override discard(): void {
    this.#signer = undefined;
  }
}

/**
 * Emits each message's digest when it ends. For an HMAC, give it a keyed hasher, which it leaves unchanged.
 *
 * @example
 * run(data, hashFilter(sha256), hex.encoder());
 * run(data, hashFilter(hmac.create(sha256, key), { putMessage: true }));
 */
export function hashFilter(hash: Hash | Hasher, options?: HashFilterOptions): Filter {
  const { create, digestSize } = hasherSupply(hash);
  const { tagLength = digestSize, ...tagOptions } = readOptions(
    options,
    HASH_FILTER_OPTIONS,
    assumedOfHash(hash, digestSize),
  );
  checkInteger(tagLength, 'tagLength', 1, digestSize);
  return new TagFilter(() => {
    const hasher = create();
    return { update: (chunk) => hasher.update(chunk), sign: () => hasher.digest(tagLength) };
  }, tagOptions);
}

/**
 * Emits each message's signature when it ends.
 *
 * @example
 * const signature = await pump(source, [signFilter(privateKey, { keyOptions: { format: 'der' } })]);
 */
export function signFilter<KeyOptions>(
  key: SigningKey<KeyOptions>,
  options?: SignFilterOptions<NoInfer<KeyOptions>>,
): Filter {
  if (!hasMethods<SigningKey<KeyOptions>>(key, 'createSigner')) {
    throw wrongType('key', 'a private key, which has createSigner()', key);
  }
  const { keyOptions, ...tagOptions } = readOptions(options, SIGN_FILTER_OPTIONS, assumedOfKey(key, true));
  const ownOptions = copyKeyOptions(keyOptions);
  return new TagFilter(() => {
    const signer = key.createSigner(ownOptions);
    // A scheme that reads its message twice, as Ed25519 does, has to keep the pieces.
    return { update: (chunk) => signer.update(copyOf(chunk)), sign: () => signer.sign() };
  }, tagOptions);
}
