import {
  CryptoError,
  equal,
  randomBytes,
  type Bytes,
  type BytesLike,
  type Engine,
  type Message,
  type Signer,
  type Verifier,
} from '@x/types';
import {
  asBytes,
  asMessage,
  checkPiece,
  describeType,
  fallToJs,
  readOptions,
  refuseSurplus,
  refuseSurplusUpdate,
  type OptionRules,
} from '@x/types/engine';
import { copyKey, isSamePublicKey, refuseKeyEncoding, refuseKeyFormat, refuseSeed } from '../arguments.js';
import type { Ed25519Curve, Ed25519PrivateKey, Ed25519PublicKey } from '../interfaces.js';
import { SIZE } from '../parameters.js';
import type { EdwardsEngine, Point } from './engine.js';
import { expandSeed, type ExpandedSeed } from './expand.js';
import { js } from './js.js';
import { decodePoint, sign, verify } from './scheme.js';
import { wasm } from './wasm.js';

/** A key's tables cost about one verification and then halve each, so they are for keys that are in steady use. */
const VERIFICATIONS_BEFORE_TABLES = 2;

/** There is no `native` engine: `wasm` is faster than `node:crypto`, and runtimes differ in the signatures they accept. */
function engine(): EdwardsEngine {
  return wasm() ?? fallToJs('Ed25519', [wasm], js);
}

/** The options of ECDSA, Ed25519ctx and Ed25519ph. */
const NO_OPTIONS: OptionRules = {
  lacks: {
    'context ctx': 'this is plain Ed25519, so put the context at the start of the message',
    'prehash ph hash digest': 'this is plain Ed25519, which takes the whole message and hashes it with SHA-512',
    'format encoding dsaEncoding': 'an Ed25519 signature is always 64 raw bytes',
    extraEntropy: 'Ed25519 is always deterministic',
    zip215: 'signatures are verified only by the rule of libsodium',
  },
};

/** Refuses a second key, an encoding, and options. */
function refuseOptions(given: IArguments, count: number): void {
  if (given.length <= count) return;
  refuseSurplus(given, count, 'Ed25519 takes one message, as bytes or UTF-8, and uses the key that it is called on');
  const options: unknown = given[count];
  if (describeType(options) === 'an Object') readOptions(options as object, NO_OPTIONS, { format: 'raw' });
}

/** The `update` of a signer or verifier, which keeps a copy of each piece. */
function collectInto(pieces: Bytes[]): <Self>(this: Self, data: Message) => Self {
  let followsHalf = false;
  return function (data) {
    if (arguments.length > 1) refuseSurplusUpdate(arguments);
    const bytes = asMessage(data, 'data');
    // Signing or verifying empties `pieces`, and the next message starts afresh.
    followsHalf = checkPiece(data, followsHalf && pieces.length > 0);
    pieces.push(new Uint8Array(bytes));
    return this;
  };
}

class PublicKey implements Ed25519PublicKey {
  readonly type = 'public';
  readonly curve = ed25519;
  #point: Point;
  #verifications = 0;

  /** `point` must have been validated. */
  constructor(point: Point) {
    this.#point = point;
    Object.freeze(this);
  }

  get provider(): Engine {
    return engine().provider;
  }

  verify(signature: BytesLike, message: Message): boolean {
    refuseOptions(arguments, 2);
    return this.#verify(asBytes(signature, 'signature'), [asMessage(message, 'message')]);
  }

  createVerifier(): Verifier {
    refuseOptions(arguments, 0);
    const pieces: Bytes[] = [];
    const finish = (signature: Uint8Array): boolean => this.#verify(signature, pieces.splice(0));
    return {
      update: collectInto(pieces),
      verify(signature) {
        refuseSurplus(arguments, 1, 'verify takes the signature alone: give the message to update');
        return finish(asBytes(signature, 'signature'));
      },
    };
  }

  equals(other: Ed25519PublicKey): boolean {
    return isSamePublicKey(this, other);
  }

  toBytes(): Bytes {
    refuseKeyFormat(arguments);
    return new Uint8Array(this.#point.encoded);
  }

  #verify(signature: Uint8Array, pieces: readonly Uint8Array[]): boolean {
    const chosen = engine();
    if (++this.#verifications > VERIFICATIONS_BEFORE_TABLES) this.#point = chosen.prepare(this.#point);
    return verify(chosen, this.#point, signature, pieces);
  }
}

class PrivateKey implements Ed25519PrivateKey {
  readonly type = 'private';
  readonly curve = ed25519;
  readonly #seed: Bytes;
  readonly #expanded: ExpandedSeed;
  #point: Point | undefined;
  #publicKey: Ed25519PublicKey | undefined;

  constructor(seed: Bytes) {
    this.#seed = seed;
    this.#expanded = expandSeed(seed);
    Object.freeze(this);
  }

  get provider(): Engine {
    return engine().provider;
  }

  get publicKey(): Ed25519PublicKey {
    return (this.#publicKey ??= new PublicKey(this.#publicPoint()));
  }

  sign(message: Message): Bytes {
    refuseOptions(arguments, 1);
    return this.#sign([asMessage(message, 'message')]);
  }

  createSigner(): Signer {
    refuseOptions(arguments, 0);
    const pieces: Bytes[] = [];
    const finish = (): Bytes => this.#sign(pieces.splice(0));
    return {
      update: collectInto(pieces),
      sign() {
        refuseSurplus(arguments, 0, 'give the message to update; the key is the one that made this signer');
        return finish();
      },
    };
  }

  toBytes(): Bytes {
    refuseKeyFormat(arguments);
    return new Uint8Array(this.#seed);
  }

  /** Always computed, never taken from a caller: signing one message under two public keys gives away the secret. */
  #publicPoint(): Point {
    return (this.#point ??= engine().multiplyBase(this.#expanded.scalar));
  }

  #sign(pieces: readonly Uint8Array[]): Bytes {
    return sign(engine(), this.#expanded, this.#publicPoint().encoded, pieces);
  }
}

/** Reads the secret key of libsodium, TweetNaCl, Go and OpenSSH: the seed, then the public key. */
function fromSeedAndPublicKey(bytes: Uint8Array): Ed25519PrivateKey {
  const key = new PrivateKey(new Uint8Array(bytes.subarray(0, SIZE)));
  if (equal(key.publicKey.toBytes(), bytes.subarray(SIZE))) return key;
  throw new CryptoError(
    'INVALID_KEY',
    'an ed25519 private key must be a seed of 32 bytes, which its public key may follow; received 64 bytes that end otherwise',
  );
}

/**
 * Ed25519 signatures (RFC 8032).
 *
 * @example
 * const signature = ed25519.privateKey(seed).sign('invoice 42');
 */
export const ed25519: Ed25519Curve = /* @__PURE__ */ Object.freeze({
  name: 'ed25519',
  oid: '1.3.101.112',
  generateKey(): Ed25519PrivateKey {
    refuseSeed(arguments);
    return new PrivateKey(randomBytes(SIZE));
  },
  privateKey(bytes: BytesLike): Ed25519PrivateKey {
    refuseKeyEncoding(arguments);
    const name = 'an ed25519 private key';
    const view = asBytes(bytes, name, 'INVALID_KEY');
    return view.length === 2 * SIZE ? fromSeedAndPublicKey(view) : new PrivateKey(copyKey(view, name));
  },
  publicKey(bytes: BytesLike): Ed25519PublicKey {
    refuseKeyEncoding(arguments);
    return new PublicKey(decodePoint(engine(), copyKey(bytes, 'an ed25519 public key')));
  },
});
