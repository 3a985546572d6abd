import { CryptoError, randomBytes, type Bytes, type BytesLike, type Engine, type Message, type Signer } from '@x/types';
import { asBytes, asMessage, digestSigner, isBytesLike, isZero, refuseSurplus } from '@x/types/engine';
import { asDigest, asTweak, cancelledByTweak, checkPublicKey, signSettings, type SignSettings } from './arguments.js';
import { signDeterministically, withLowS } from './ecdsa.js';
import type { Point } from './engines/arithmetic.js';
import type { Group } from './group.js';
import type { Curve, PrivateKey, PublicKey, SignOptions } from './interfaces.js';
import { refuseKeyFormat, refuseSecondKey, refuseSecondTweak } from './misuse.js';
import { decodePoint } from './point-format.js';
import { EcPublicKey } from './public-key.js';
import { encodeSignature } from './signature-format.js';

/** In a group of prime order, a scalar from 1 to n − 1 takes no point to infinity. Only a fault could. */
export function finite(point: Point | undefined): Point {
  if (point) return point;
  throw new CryptoError('INVALID_STATE', 'a multiplication by a valid private key gave the point at infinity');
}

export class EcPrivateKey implements PrivateKey {
  readonly type = 'private';
  readonly curve: Curve;
  readonly #group: Group;
  readonly #scalar: Bytes;
  #publicKey: PublicKey | undefined;

  /** Keeps `scalar`, which must be from 1 to n − 1. */
  constructor(curve: Curve, group: Group, scalar: Bytes) {
    this.curve = curve;
    this.#group = group;
    this.#scalar = scalar;
    Object.freeze(this);
  }

  get provider(): Engine {
    return this.#group.arithmetic.provider;
  }

  get publicKey(): PublicKey {
    const group = this.#group;
    return (this.#publicKey ??= new EcPublicKey(
      this.curve,
      group,
      finite(group.arithmetic.multiplyBase(this.#scalar)),
    ));
  }

  sign(message: Message, options?: SignOptions): Bytes {
    refuseSecondKey(arguments, 2);
    const settings = signSettings(this.#group, 'message', options);
    return this.#signDigest(settings.hash(asMessage(message, 'message')), settings);
  }

  signDigest(digest: BytesLike, options?: SignOptions): Bytes {
    refuseSecondKey(arguments, 2);
    return this.#signDigest(asDigest(digest), signSettings(this.#group, 'digest', options));
  }

  createSigner(options?: SignOptions): Signer {
    refuseSecondKey(arguments, 1);
    const settings = signSettings(this.#group, 'message', options);
    return digestSigner(settings.hash, (digest) => this.#signDigest(digest, settings));
  }

  agree(otherPublicKey: PublicKey | BytesLike): Bytes {
    const advice = 'agree takes the other public key alone, and gives the shared x; derive keys from it with hkdf';
    refuseSurplus(arguments, 1, advice, 'salt info hashfn');
    const point = decodePoint(this.#group, this.#encodingOf(otherPublicKey));
    const { x, y } = finite(this.#group.arithmetic.multiply(this.#scalar, point));
    y.fill(0);
    return x;
  }

  addTweak(tweak: BytesLike): PrivateKey {
    refuseSecondTweak(arguments);
    const scalar = this.#group.order.add(this.#scalar, asTweak(this.#group, tweak));
    if (isZero(scalar)) throw cancelledByTweak();
    return new EcPrivateKey(this.curve, this.#group, scalar);
  }

  toBytes(): Bytes {
    refuseKeyFormat(arguments);
    return new Uint8Array(this.#scalar);
  }

  /** A key object is validated again, like bytes: multiplying a point of another curve would give the secret away. */
  #encodingOf(other: PublicKey | BytesLike): Uint8Array {
    if (isBytesLike(other)) return asBytes(other, 'otherPublicKey', 'INVALID_KEY');
    const { name } = checkPublicKey(other, 'otherPublicKey').curve;
    if (name === this.curve.name) return other.toBytes({ compressed: false });
    throw new CryptoError('INVALID_KEY', `otherPublicKey must be on ${this.curve.name}; received a key on ${name}`);
  }

  #signDigest(digest: Uint8Array, { hash, format, lowS, extraEntropy }: SignSettings): Bytes {
    const { order } = this.#group;
    const entropy = extraEntropy === true ? randomBytes(order.size) : extraEntropy || undefined;
    const signature = signDeterministically(this.#group, this.#scalar, digest, hash, entropy);
    return encodeSignature(lowS ? withLowS(order, signature) : signature, format);
  }
}
