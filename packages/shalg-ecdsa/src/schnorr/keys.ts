import { CryptoError, equal, randomBytes, type Bytes, type BytesLike, type Engine, type Message } from '@x/types';
import { asBytes, asMessage, describeType, readOptions, type OptionRules } from '@x/types/engine';
import { NamedCurve } from '../curve.js';
import { secp256k1 } from '../curves.js';
import type { Point } from '../engines/arithmetic.js';
import type { Group } from '../group.js';
import { refuseKeyEncoding, refuseKeyFormat, refuseOptions, refuseSecondKey, refuseSeed } from '../misuse.js';
import { decompress } from '../point-format.js';
import { VERIFICATIONS_BEFORE_TABLES } from '../public-key.js';
import type { Schnorr, SchnorrPrivateKey, SchnorrPublicKey, SchnorrSignOptions } from './interfaces.js';
import { sign, SIZE, verify, withEvenY, type EvenKey } from './scheme.js';

const VERIFY_OPTIONS: OptionRules = {
  lacks: {
    'hash prehash context tag': 'the message is signed as it stands, so hash or tag it first',
    format: 'a Schnorr signature is always 64 raw bytes',
  },
};

const SIGN_OPTIONS: OptionRules = {
  also: [VERIFY_OPTIONS],
  takes: { auxiliary: 'aux auxRand auxRandom auxiliaryRandomness extraEntropy entropy' },
  lacks: { 'k nonce': 'the nonce always follows BIP 340; to vary it, write auxiliary' },
};

const ASSUMED = { format: 'raw', auxiliary: true };

function group(): Group {
  return NamedCurve.groupOf(secp256k1);
}

function readAuxiliary(options: SchnorrSignOptions | undefined): Uint8Array {
  const { auxiliary = randomBytes(SIZE) } = readOptions(options, SIGN_OPTIONS, ASSUMED);
  const bytes = asBytes(auxiliary, 'auxiliary');
  if (bytes.length === SIZE) return bytes;
  throw new CryptoError('INVALID_ARGUMENT', `auxiliary must be ${SIZE} bytes; received ${bytes.length}`);
}

class PublicKey implements SchnorrPublicKey {
  readonly type = 'public';
  #point: Point;
  #verifications = 0;

  /** `point` must be on the curve, with an even y. */
  constructor(point: Point) {
    this.#point = point;
    Object.freeze(this);
  }

  get provider(): Engine {
    return group().arithmetic.provider;
  }

  verify(signature: BytesLike, message: Message): boolean {
    const advice = 'verify takes the signature and the message, and uses the key that it is called on';
    refuseOptions(arguments, 2, advice, (options) => readOptions(options, VERIFY_OPTIONS, ASSUMED));
    if (++this.#verifications > VERIFICATIONS_BEFORE_TABLES) this.#point = group().arithmetic.prepare(this.#point);
    return verify(group(), this.#point, asBytes(signature, 'signature'), asMessage(message, 'message'));
  }

  equals(other: SchnorrPublicKey): boolean {
    // It goes by shape, because the ESM and CommonJS copies of this package have classes of their own.
    const key = other as Partial<SchnorrPublicKey> | null | undefined;
    if (key?.type === 'public' && typeof key.toBytes === 'function') {
      return !('curve' in key) && equal(other.toBytes(), this.#point.x);
    }
    throw new CryptoError('INVALID_KEY', `other must be a public key; received ${describeType(other)}`);
  }

  toBytes(): Bytes {
    refuseKeyFormat(arguments);
    return new Uint8Array(this.#point.x);
  }
}

class PrivateKey implements SchnorrPrivateKey {
  readonly type = 'private';
  readonly #secret: Bytes;
  #evenKey: EvenKey | undefined;
  #publicKey: SchnorrPublicKey | undefined;

  /** Keeps `secret`, which must be from 1 to n − 1. */
  constructor(secret: Bytes) {
    this.#secret = secret;
    Object.freeze(this);
  }

  get provider(): Engine {
    return group().arithmetic.provider;
  }

  get publicKey(): SchnorrPublicKey {
    return (this.#publicKey ??= new PublicKey(this.#even().point));
  }

  sign(message: Message, options?: SchnorrSignOptions): Bytes {
    refuseSecondKey(arguments, 2);
    return sign(group(), this.#even(), asMessage(message, 'message'), readAuxiliary(options));
  }

  toBytes(): Bytes {
    refuseKeyFormat(arguments);
    return new Uint8Array(this.#secret);
  }

  #even(): EvenKey {
    return (this.#evenKey ??= withEvenY(group(), this.#secret));
  }
}

function liftX(view: Uint8Array): Point {
  if (view.length !== SIZE) {
    const advice = view.length === SIZE + 1 ? '. Of a compressed key, leave out the first byte' : '';
    const received = `received ${view.length}${advice}`;
    throw new CryptoError('INVALID_KEY', `a Schnorr public key must be the ${SIZE} bytes of x; ${received}`);
  }
  const point = decompress(group(), new Uint8Array(view), 0);
  if (point) return point;
  throw new CryptoError('INVALID_KEY', 'the public key must be the x of a point on secp256k1, and is not');
}

/** Schnorr signatures on secp256k1 (BIP 340). */
export const schnorr: Schnorr = /* @__PURE__ */ Object.freeze({
  generateKey(): SchnorrPrivateKey {
    refuseSeed(arguments);
    return new PrivateKey(secp256k1.generateKey().toBytes());
  },
  privateKey(bytes: BytesLike): SchnorrPrivateKey {
    refuseKeyEncoding(arguments);
    return new PrivateKey(secp256k1.privateKey(bytes).toBytes());
  },
  publicKey(bytes: BytesLike): SchnorrPublicKey {
    refuseKeyEncoding(arguments);
    return new PublicKey(liftX(asBytes(bytes, 'the public key', 'INVALID_KEY')));
  },
});
