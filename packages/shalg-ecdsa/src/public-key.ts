import { equal, type Bytes, type BytesLike, type Engine, type Message, type Verifier } from '@x/types';
import { asBytes, asMessage, checkBoolean, checkOptions, concatAll, digestVerifier } from '@x/types/engine';
import { asDigest, asTweak, cancelledByTweak, checkPublicKey, verifySettings, type Settings } from './arguments.js';
import { hasHighS, verifySignature } from './ecdsa.js';
import type { Point } from './engines/arithmetic.js';
import type { NativeVerify } from './engines/native.js';
import type { Group } from './group.js';
import type { Curve, PointOptions, PublicKey, VerifyOptions } from './interfaces.js';
import { encodePoint } from './point-format.js';
import { decodeSignature, type Signature } from './signature-format.js';

/** `node:crypto` takes a message in one call, and refuses 2 GiB. */
const MAX_NATIVE_MESSAGE = 2 ** 30;

export class EcPublicKey implements PublicKey {
  readonly type = 'public';
  readonly curve: Curve;
  readonly #group: Group;
  readonly #point: Point;
  #hasVerified = false;
  #nativeVerify: NativeVerify | undefined;

  /** `point` must have been validated. */
  constructor(curve: Curve, group: Group, point: Point) {
    this.curve = curve;
    this.#group = group;
    this.#point = point;
    Object.freeze(this);
  }

  get provider(): Engine {
    return this.#group.definition.native?.() ? 'native' : this.#group.arithmetic.provider;
  }

  verify(signature: BytesLike, message: Message, options?: VerifyOptions): boolean {
    const settings = verifySettings(this.#group, options);
    const bytes = asMessage(message, 'message');
    const native = bytes.length <= MAX_NATIVE_MESSAGE ? this.#chooseNative(settings) : undefined;
    if (!native) return this.#verifyDigest(signature, settings.hash(bytes), settings);
    const decoded = this.#decode(signature, settings);
    return decoded !== undefined && native(concatAll([decoded.r, decoded.s]), bytes);
  }

  verifyDigest(signature: BytesLike, digest: BytesLike, options?: VerifyOptions): boolean {
    return this.#verifyDigest(signature, asDigest(digest), verifySettings(this.#group, options));
  }

  createVerifier(options?: VerifyOptions): Verifier {
    const settings = verifySettings(this.#group, options);
    return digestVerifier(settings.hash, (signature, digest) => this.#verifyDigest(signature, digest, settings));
  }

  addTweak(tweak: BytesLike): PublicKey {
    const point = this.#group.arithmetic.multiplyBase(asTweak(this.#group, tweak), this.#point);
    if (!point) throw cancelledByTweak();
    return new EcPublicKey(this.curve, this.#group, point);
  }

  equals(other: PublicKey): boolean {
    return checkPublicKey(other, 'other').curve.name === this.curve.name && equal(other.toBytes(), this.toBytes());
  }

  toBytes(options?: PointOptions): Bytes {
    const { compressed = true } = checkOptions(options);
    return encodePoint(this.#point, checkBoolean(compressed, 'compressed'));
  }

  /** Importing the key costs more than one native verification saves over `wasm`, so it waits for the second. */
  #chooseNative({ hash, format }: Settings): NativeVerify | undefined {
    const { definition, arithmetic } = this.#group;
    const worthImporting = this.#hasVerified || arithmetic.provider === 'js';
    this.#hasVerified = true;
    const importPoint = worthImporting && hash === definition.hash && format !== 'recoverable' && definition.native?.();
    return importPoint ? (this.#nativeVerify ??= importPoint(this.#point.x, this.#point.y)) : undefined;
  }

  #decode(bytes: BytesLike, { format, lowS }: Settings): Signature | undefined {
    const { order } = this.#group;
    const signature = decodeSignature(order, asBytes(bytes, 'signature'), format);
    return signature && lowS && hasHighS(order, signature) ? undefined : signature;
  }

  #verifyDigest(bytes: BytesLike, digest: Uint8Array, settings: Settings): boolean {
    const signature = this.#decode(bytes, settings);
    return signature !== undefined && verifySignature(this.#group, this.#point, signature, digest);
  }
}
