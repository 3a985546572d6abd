import { CryptoError, randomBytes, type BytesLike, type Hash } from '@x/types';
import { asBytes } from '@x/types/engine';
import { asDigest } from './arguments.js';
import { recoverPoint } from './ecdsa.js';
import { Group, type CurveDefinition } from './group.js';
import type { Curve, CurveName, CurveParameters, PrivateKey, PublicKey } from './interfaces.js';
import { refuseKeyEncoding, refuseOptions, refusePrehash, refuseSeed } from './misuse.js';
import { decodePoint } from './point-format.js';
import { EcPrivateKey } from './private-key.js';
import { EcPublicKey } from './public-key.js';
import { decodeRecoverable } from './signature-format.js';

export class NamedCurve implements Curve {
  readonly name: CurveName;
  readonly oid: string;
  readonly #group: Group;

  constructor(definition: CurveDefinition) {
    this.name = definition.name;
    this.oid = definition.oid;
    this.#group = new Group(definition);
    Object.freeze(this);
  }

  // These are getters so that `JSON.stringify` of a key meets no bigint.
  get parameters(): CurveParameters {
    return Object.freeze(this.#group.definition.parameters);
  }

  get hash(): Hash {
    return this.#group.definition.hash;
  }

  get fieldSize(): number {
    return this.#group.field.size;
  }

  get scalarSize(): number {
    return this.#group.order.size;
  }

  /** For the other schemes on a curve, which share its engines. */
  static groupOf(curve: Curve): Group {
    return (curve as NamedCurve).#group;
  }

  /** Tests candidates, which leaves no bias (FIPS 186-5, section A.2.2). */
  generateKey(): PrivateKey {
    refuseSeed(arguments);
    const { order } = this.#group;
    for (;;) {
      const candidate = randomBytes(order.size);
      candidate[0] &= 0xff >> (8 * order.size - order.bits);
      if (order.holdsNonZero(candidate)) return new EcPrivateKey(this, this.#group, candidate);
    }
  }

  privateKey(bytes: BytesLike): PrivateKey {
    refuseKeyEncoding(arguments);
    const { order } = this.#group;
    const view = asBytes(bytes, 'the private key', 'INVALID_KEY');
    if (view.length !== order.size) {
      throw new CryptoError(
        'INVALID_KEY',
        `a ${this.name} private key must be ${order.size} bytes; received ${view.length}`,
      );
    }
    const scalar = new Uint8Array(view);
    if (order.holdsNonZero(scalar)) return new EcPrivateKey(this, this.#group, scalar);
    throw new CryptoError('INVALID_KEY', `a ${this.name} private key must be above zero and below the curve's order`);
  }

  publicKey(bytes: BytesLike): PublicKey {
    refuseKeyEncoding(arguments);
    const point = decodePoint(this.#group, asBytes(bytes, 'the public key', 'INVALID_KEY'));
    return new EcPublicKey(this, this.#group, point);
  }

  recover(signature: BytesLike, digest: BytesLike): PublicKey {
    const advice = 'recover takes r, s and the recovery id as one array, and then the digest of the message';
    refuseOptions(arguments, 2, advice, (options) => refusePrehash(options, 'digest', advice));
    const { order } = this.#group;
    const bytes = asBytes(signature, 'signature');
    const digestBytes = asDigest(digest);
    const decoded = decodeRecoverable(order, bytes);
    if (!decoded) {
      const accepted = `${2 * order.size + 1} bytes: r and s from 1 to n − 1, then a recovery id from 0 to 3, 27 or 28`;
      const received = bytes.length === 2 * order.size + 1 ? 'one of them out of range' : `${bytes.length} bytes`;
      throw new CryptoError('INVALID_FORMAT', `signature must be ${accepted}; received ${received}`);
    }
    const point = recoverPoint(this.#group, decoded, digestBytes);
    if (point) return new EcPublicKey(this, this.#group, point);
    throw new CryptoError('INVALID_FORMAT', `signature is not valid under any ${this.name} key`);
  }
}
