import { CryptoError, type Bytes, type Engine, type Hash, type Hasher, type Message } from '@x/types';
import { asBytes, asMessage, BaseHasher, blockAlgorithmOf, checkHash, refuseSurplus } from '@x/types/engine';

/** The `ipad` of RFC 2104. */
export const INNER_MASK = 0x36;
/** The `opad` of RFC 2104. */
export const OUTER_MASK = 0x5c;

const PIECES_ADVICE = 'join pieces with hmac.create(hash, key).update(a).update(b), and get text with hex.encode';

/** HMAC (RFC 2104) over any hash. */
export interface Hmac {
  /**
   * Computes the tag of `message`. To check one, use `verifyHmac`:
   * a comparison that stops early reveals how much of a forged tag was right.
   */
  (hash: Hash, key: Message, message: Message): Bytes;
  /** Returns a hasher for messages that come in pieces. It keeps the key when it restarts. */
  create(hash: Hash, key: Message): Hasher;
}

/** A user's hash that overstated its `digestSize`, say in bits, would have keys filled up with zeros. */
function checkDigest({ digestSize }: Hash, digest: Uint8Array): Uint8Array {
  const bytes = asBytes(digest, "hash's digest");
  if (bytes.length === digestSize) return bytes;
  const fault = `its digestSize is ${digestSize}, but it returned ${bytes.length} bytes`;
  throw new CryptoError('INVALID_ARGUMENT', `hash must return digestSize bytes; ${fault}`);
}

/** Gives `use` the key as it enters the block: a longer one is replaced by its digest, which is wiped afterwards. */
export function withBlockKey<T>(hash: Hash, key: Uint8Array, use: (blockKey: Uint8Array) => T): T {
  if (key.length <= hash.blockSize) return use(key);
  const digest = checkDigest(hash, hash(key));
  const result = use(digest);
  digest.fill(0);
  return result;
}

function maskedKey(hash: Hash, blockKey: Uint8Array, mask: number, spareRoom: number): Uint8Array {
  const block = new Uint8Array(hash.blockSize + spareRoom);
  block.set(blockKey);
  for (let i = 0; i < hash.blockSize; i++) block[i] ^= mask;
  return block;
}

/** Asks nothing of the hash but its interface, so the message is hashed on whichever engine the hash prefers. */
export class HmacHasher extends BaseHasher {
  readonly provider: Engine;
  readonly #hash: Hash;
  readonly #inner: Hasher;
  readonly #innerKey: Uint8Array;
  /** The outer key, and room for the inner digest. Clones share it, as it is only used within one call. */
  readonly #outerMessage: Uint8Array;

  constructor(hash: Hash, inner: Hasher, innerKey: Uint8Array, outerMessage: Uint8Array) {
    super(hash.digestSize);
    this.provider = inner.provider;
    this.#hash = hash;
    this.#inner = inner;
    this.#innerKey = innerKey;
    this.#outerMessage = outerMessage;
  }

  clone(): Hasher {
    return new HmacHasher(this.#hash, this.#inner.clone(), this.#innerKey, this.#outerMessage);
  }

  reset(): this {
    this.#inner.reset().update(this.#innerKey);
    return this;
  }

  /** Wipes the key from a hasher that has no clone and will not be used again. */
  static destroy(hasher: HmacHasher): void {
    hasher.#inner.reset();
    hasher.#innerKey.fill(0);
    hasher.#outerMessage.fill(0);
  }

  protected absorb(bytes: Uint8Array): void {
    this.#inner.update(bytes);
  }

  protected finish(): Bytes {
    const hash = this.#hash;
    const innerDigest = this.#inner.digest();
    this.#inner.update(this.#innerKey);
    this.#outerMessage.set(checkDigest(hash, innerDigest), hash.blockSize);
    const tag = hash(this.#outerMessage);
    // A user's hash may return a Buffer, or a view of memory that it reuses.
    return blockAlgorithmOf(hash) ? tag : new Uint8Array(checkDigest(hash, tag));
  }
}

/** Starts an HMAC. The arguments have been checked. */
export function startHmac(hash: Hash, key: Uint8Array): HmacHasher {
  if (hash.digestSize > hash.blockSize) {
    const sizes = `digestSize ${hash.digestSize} and blockSize ${hash.blockSize}`;
    throw new CryptoError('INVALID_ARGUMENT', `hash must have a digest that fits in its block; received ${sizes}`);
  }
  return withBlockKey(hash, key, (blockKey) => {
    const innerKey = maskedKey(hash, blockKey, INNER_MASK, 0);
    const outerMessage = maskedKey(hash, blockKey, OUTER_MASK, hash.digestSize);
    return new HmacHasher(hash, hash.create().update(innerKey), innerKey, outerMessage);
  });
}

/** Computes a tag. The arguments have been checked. */
export function computeHmac(hash: Hash, key: Uint8Array, message: Uint8Array): Bytes {
  const algorithm = blockAlgorithmOf(hash);
  // Streaming through `native` takes several calls, so it needs a longer message than a plain digest to pay.
  const workspace = algorithm?.workspaceFor(message.length / 4);
  if (!algorithm || !workspace) {
    const hasher = startHmac(hash, key);
    const tag = hasher.update(message).digest();
    HmacHasher.destroy(hasher);
    return tag;
  }
  return withBlockKey(hash, key, (blockKey) => {
    const tag = new Uint8Array(algorithm.digestSize);
    workspace.begin(algorithm.initialState).absorbMaskedKey(blockKey, INNER_MASK).absorb(message).finish(tag);
    workspace.begin(algorithm.initialState).absorbMaskedKey(blockKey, OUTER_MASK).absorb(tag).finish(tag);
    return tag;
  });
}

function tagOf(hash: Hash, key: Message, message: Message): Bytes {
  if (arguments.length > 3) refuseSurplus(arguments, 3, `hmac takes one message and returns bytes: ${PIECES_ADVICE}`);
  return computeHmac(checkHash(hash), asMessage(key, 'key'), asMessage(message, 'message'));
}

function create(hash: Hash, key: Message): Hasher {
  if (arguments.length > 2) refuseSurplus(arguments, 2, 'give the message to update', 'encoding');
  return startHmac(checkHash(hash), asMessage(key, 'key'));
}

/**
 * HMAC (RFC 2104) over any hash. The key may have any length.
 *
 * @example
 * const tag = hmac(sha256, key, 'invoice 42');
 * hmac.create(sha256, key).update('invoice 42').verify(tag);
 */
export const hmac: Hmac = /* @__PURE__ */ Object.assign(tagOf, { create });
