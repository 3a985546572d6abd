import { CryptoError, type Bytes, type BytesLike, type Hash, type Message } from '@x/types';
import {
  allocate,
  asBytes,
  asMessage,
  checkHash,
  checkInteger,
  namesHash,
  readOptions,
  refuseSurplus,
  refuseSurplusLength,
  refuseSurplusUpdate,
  type OptionRules,
} from '@x/types/engine';
import { computeHmac, startHmac } from './hmac.js';
import { DERIVATION_OPTIONS } from './options.js';
import { createPrf } from './prf.js';

/** What `hkdfExpand` derives. */
export interface HkdfExpandOptions {
  /** Says what the key is for, so that each use gets its own. Empty by default. */
  info?: Message;
  /** In bytes, at most 255 digests. One digest by default. */
  length?: number;
}

/** What `hkdf` derives. */
export interface HkdfOptions extends HkdfExpandOptions {
  /** Need not be secret. Empty by default. */
  salt?: Message;
}

/**
 * An HKDF whose input keying material comes in pieces. Each result uses the input up, so asking for another before the
 * next `update` is `INVALID_STATE`. For several keys, `extract` once and call `hkdfExpand` for each.
 */
export interface HkdfDeriver {
  update(ikm: Message): this;
  /** Returns the pseudorandom key of the input so far, as `hkdfExtract` does, and restarts. */
  extract(): Bytes;
  /** Returns the key derived from the input so far, and restarts. */
  derive(options?: HkdfExpandOptions): Bytes;
}

/** HKDF (RFC 5869) over any hash. */
export interface Hkdf {
  /** Derives a key from the input keying material `ikm`. It is fast, so it is not for passwords. */
  (hash: Hash, ikm: Message, options?: HkdfOptions): Bytes;
  /** Starts a derivation whose `ikm` comes in pieces. */
  create(hash: Hash, salt?: Message): HkdfDeriver;
}

interface Expansion {
  info: Uint8Array;
  length: number;
}

/** The block counter is one byte. */
const MAX_BLOCKS = 255;

const EXPAND_OPTIONS: OptionRules = {
  takes: { info: 'label context personalization purpose aad additionalData associatedData' },
  recovery: { info: 'A key that was derived under that name has an empty info: leave info out to get it again' },
  also: [DERIVATION_OPTIONS],
};
const HKDF_OPTIONS: OptionRules = {
  takes: { salt: '' },
  recovery: { salt: 'A key that was derived under that name has an empty salt: leave salt out to get it again' },
  also: [EXPAND_OPTIONS],
};
const IN_ONE_OBJECT = 'salt, info and length must come in one object, as the third argument';
const EXPAND_ADVICE = 'info and length go to the expanding step, in one object';

function optionalBytes(value: Message | undefined, name: string): Uint8Array {
  return value === undefined ? new Uint8Array(0) : asMessage(value, name);
}

function checkExpansion(hash: Hash, options: HkdfExpandOptions | undefined, rules = EXPAND_OPTIONS): Expansion {
  const assumed = options && { length: hash.digestSize, hash: (value: unknown) => namesHash(value, hash) };
  const { info, length = hash.digestSize } = readOptions(options, rules, assumed);
  return { info: optionalBytes(info, 'info'), length: checkInteger(length, 'length', 0, MAX_BLOCKS * hash.digestSize) };
}

/** A salt that was silently ignored would give a key that no other program derives. */
function withoutSalt(options: HkdfOptions | undefined): HkdfExpandOptions | undefined {
  if (options?.salt === undefined) return options;
  throw new CryptoError('INVALID_ARGUMENT', 'salt must be given to hkdf, hkdfExtract or hkdf.create, not to expanding');
}

/** RFC 5869, section 2.3: each block is the tag of the block before it, `info` and a counter. */
function expand(hash: Hash, prk: Uint8Array, { info, length }: Expansion): Bytes {
  const { digestSize } = hash;
  const prf = createPrf(hash, prk);
  const output = new Uint8Array(length);
  const block = new Uint8Array(digestSize);
  const message = allocate(digestSize + info.length + 1);
  message.set(info, digestSize);
  for (let offset = 0; offset < length; offset += digestSize) {
    message.set(block);
    message[message.length - 1]++;
    prf.compute(offset === 0 ? message.slice(digestSize) : message, block);
    for (let i = Math.min(digestSize, length - offset) - 1; i >= 0; i--) output[offset + i] = block[i];
  }
  prf.destroy();
  block.fill(0);
  message.fill(0);
  return output;
}

function expandAndWipe(hash: Hash, prk: Uint8Array, expansion: Expansion): Bytes {
  const output = expand(hash, prk, expansion);
  prk.fill(0);
  return output;
}

/** Concentrates `ikm` into a pseudorandom key of one digest (RFC 5869, section 2.2). */
export function hkdfExtract(hash: Hash, ikm: Message, salt?: Message): Bytes {
  refuseSurplus(arguments, 3, EXPAND_ADVICE, 'info length');
  // The RFC's default salt is a digest of zeros, which HMAC pads to the same block as an empty one.
  return computeHmac(checkHash(hash), optionalBytes(salt, 'salt'), asMessage(ikm, 'ikm'));
}

/**
 * Derives a key from `prk`, which must already be uniformly random (RFC 5869, section 2.3).
 * The RFC asks for a `prk` of one digest or more, but protocols pass 16- and 32-byte keys, so only an empty one is refused.
 */
export function hkdfExpand(hash: Hash, prk: BytesLike, options?: HkdfExpandOptions): Bytes {
  refuseSurplus(arguments, 3, EXPAND_ADVICE, 'info length');
  const expansion = checkExpansion(checkHash(hash), withoutSalt(options));
  refuseSurplusLength((arguments as ArrayLike<unknown>)[3], expansion.length, EXPAND_ADVICE);
  const key = asBytes(prk, 'prk');
  if (key.length === 0) throw new CryptoError('INVALID_KEY', 'prk must be a random key; received 0 bytes');
  return expand(hash, key, expansion);
}

function derive(hash: Hash, ikm: Message, options?: HkdfOptions, ...surplus: unknown[]): Bytes {
  // Other libraries take (hash, ikm, salt, info, length). With no salt, that would give one key for every info.
  if (surplus.length > 0) throw new CryptoError('INVALID_ARGUMENT', IN_ONE_OBJECT);
  const expansion = checkExpansion(checkHash(hash), options, HKDF_OPTIONS);
  return expandAndWipe(hash, hkdfExtract(hash, ikm, options?.salt), expansion);
}

function create(hash: Hash, salt?: Message): HkdfDeriver {
  refuseSurplus(arguments, 2, `give the input to update; ${EXPAND_ADVICE}`, 'info length');
  const hasher = startHmac(checkHash(hash), optionalBytes(salt, 'salt'));
  let isUsedUp = false;

  function extract(): Bytes {
    refuseSurplus(arguments, 0, 'give the salt to hkdf.create, and the input to update');
    // A second key would come from empty input, and anyone could compute it.
    if (isUsedUp) {
      const advice = 'update again, or for several keys extract once and call hkdfExpand for each';
      throw new CryptoError('INVALID_STATE', `this deriver's input has been used up; ${advice}`);
    }
    isUsedUp = true;
    return hasher.digest();
  }

  return {
    update(ikm) {
      if (arguments.length > 1) refuseSurplusUpdate(arguments);
      hasher.update(typeof ikm === 'string' ? ikm : asMessage(ikm, 'ikm'));
      isUsedUp = false;
      return this;
    },
    extract,
    derive(options) {
      refuseSurplus(arguments, 1, EXPAND_ADVICE, 'info length');
      const expansion = checkExpansion(hash, withoutSalt(options));
      return expandAndWipe(hash, extract(), expansion);
    },
  };
}

/**
 * HKDF (RFC 5869) over any hash.
 *
 * @example
 * const key = hkdf(sha256, sharedSecret, { salt, info: 'session key', length: 32 });
 */
export const hkdf: Hkdf = /* @__PURE__ */ Object.assign(derive, { create });
