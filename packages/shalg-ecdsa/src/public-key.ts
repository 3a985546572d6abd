import { equal, type Bytes, type BytesLike, type Engine, type Message, type Verifier } from '@x/types';
import { asBytes, asMessage, checkBoolean, digestVerifier } from '@x/types/engine';
import { asDigest, asTweak, cancelledByTweak, checkPublicKey, verifySettings, type Settings } from './arguments.js';
import { hasHighS, verifySignature } from './ecdsa.js';
import type { Point } from './engines/arithmetic.js';
import type { Group } from './group.js';
import type { Curve, PointOptions, PublicKey, VerifyOptions } from './interfaces.js';
import { readPointOptions, refuseSecondKey, refuseSecondTweak } from './misuse.js';
import { encodePoint } from './point-format.js';
import { decodeSignature } from './signature-format.js';

/** A key's tables cost about one verification and then halve each, so they are for keys that are in steady use. */
export const VERIFICATIONS_BEFORE_TABLES = 2;

export class EcPublicKey implements PublicKey {
  readonly type = 'public';
  readonly curve: Curve;
  readonly #group: Group;
  #point: Point;
  #verifications = 0;

  /** `point` must have been validated. */
  constructor(curve: Curve, group: Group, point: Point) {
    this.curve = curve;
    this.#group = group;
    this.#point = point;
    Object.freeze(this);
  }

  get provider(): Engine {
    return this.#group.arithmetic.provider;
  }

  verify(signature: BytesLike, message: Message, options?: VerifyOptions): boolean {
    refuseSecondKey(arguments, 3);
    const settings = verifySettings(this.#group, 'message', options);
    return this.#verifyDigest(signature, settings.hash(asMessage(message, 'message')), settings);
  }

  verifyDigest(signature: BytesLike, digest: BytesLike, options?: VerifyOptions): boolean {
    refuseSecondKey(arguments, 3);
    return this.#verifyDigest(signature, asDigest(digest), verifySettings(this.#group, 'digest', options));
  }

  createVerifier(options?: VerifyOptions): Verifier {
    refuseSecondKey(arguments, 1);
    const settings = verifySettings(this.#group, 'message', options);
    return digestVerifier(settings.hash, (signature, digest) => this.#verifyDigest(signature, digest, settings));
  }

  addTweak(tweak: BytesLike): PublicKey {
    refuseSecondTweak(arguments);
    const point = this.#group.arithmetic.multiplyBase(asTweak(this.#group, tweak), this.#point);
    if (!point) throw cancelledByTweak();
    return new EcPublicKey(this.curve, this.#group, point);
  }

  equals(other: PublicKey): boolean {
    return checkPublicKey(other, 'other').curve.name === this.curve.name && equal(other.toBytes(), this.toBytes());
  }

  toBytes(options?: PointOptions): Bytes {
    const { compressed = true } = readPointOptions(arguments, options);
    return encodePoint(this.#point, checkBoolean(compressed, 'compressed'));
  }

  #verifyDigest(bytes: BytesLike, digest: Uint8Array, { format, lowS }: Settings): boolean {
    const { order, arithmetic } = this.#group;
    const signature = decodeSignature(order, asBytes(bytes, 'signature'), format);
    if (!signature || (lowS && hasHighS(order, signature))) return false;
    if (++this.#verifications > VERIFICATIONS_BEFORE_TABLES) this.#point = arithmetic.prepare(this.#point);
    return verifySignature(this.#group, this.#point, signature, digest);
  }
}
