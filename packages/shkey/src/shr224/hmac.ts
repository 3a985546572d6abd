import type { Bytes, Engine, Hasher, Message } from '@x/types';
import { asMessage, BaseHasher, refuseSurplus } from '@x/types/engine';
import { ONE_MESSAGE } from '../advice.js';
import { shr224 } from './hash.js';
import { DIGEST_SIZE, shr224Shrink } from './resize.js';

const INNER_PAD = 0x88;
const OUTER_PAD = 0x77;

/** The type of `shr224Hmac`. */
export interface Shr224Hmac {
  /** Computes the tag of `data`. */
  (key: Message, data: Message): Bytes;
  /** Starts a message that comes in pieces. */
  create(key: Message): Hasher;
}

class KeyedHasher extends BaseHasher {
  readonly provider: Engine;
  readonly #key: Bytes;
  readonly #inner: Hasher;

  /** Keeps `key`, of 28 bytes, and `inner` as they are. */
  constructor(key: Bytes, inner: Hasher) {
    super(DIGEST_SIZE);
    this.provider = inner.provider;
    this.#key = key;
    this.#inner = inner;
  }

  protected absorb(bytes: Uint8Array): void {
    this.#inner.update(bytes);
  }

  protected finish(): Bytes {
    const innerDigest = this.#inner.digest();
    const tag = this.#inner.update(this.#padded(OUTER_PAD)).update(innerDigest).digest();
    this.reset();
    return tag;
  }

  clone(): Hasher {
    return new KeyedHasher(this.#key, this.#inner.clone());
  }

  reset(): this {
    this.#inner.reset().update(this.#padded(INNER_PAD));
    return this;
  }

  #padded(pad: number): Bytes {
    return this.#key.map((byte) => byte ^ pad);
  }
}

function create(key: Message): Hasher {
  refuseSurplus(arguments, 1, 'give data to update');
  const bytes = asMessage(key, 'key');
  const fitted = new Uint8Array(DIGEST_SIZE);
  fitted.set(bytes.length > DIGEST_SIZE ? shr224Shrink(bytes) : bytes);
  return new KeyedHasher(fitted, shr224.create()).reset();
}

function tagOf(key: Message, data: Message): Bytes {
  refuseSurplus(arguments, 2, ONE_MESSAGE);
  return create(key).update(data).digest();
}

/**
 * libshare's keyed SHR224, which differs from `hmac(shr224, …)`. It authenticates nothing: a message can be changed
 * without the key, and `pay 1` and `pay 999` share a tag. For new work use `hmac` with `sha256`.
 */
export const shr224Hmac: Shr224Hmac = /* @__PURE__ */ Object.assign(tagOf, { create });
