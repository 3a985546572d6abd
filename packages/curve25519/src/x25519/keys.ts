import { CryptoError, randomBytes, type Bytes, type BytesLike, type Engine } from '@x/types';
import { fallToJs, isBytesLike, isZero, refuseSurplus } from '@x/types/engine';
import {
  checkPublicKey,
  copyKey,
  isSamePublicKey,
  refuseKeyEncoding,
  refuseKeyFormat,
  refuseSeed,
} from '../arguments.js';
import type { X25519Curve, X25519PrivateKey, X25519PublicKey } from '../interfaces.js';
import { SIZE } from '../parameters.js';
import type { X25519Engine } from './engine.js';
import { js } from './js.js';
import { native } from './native.js';
import { wasm } from './wasm.js';

/** `node:crypto` agrees faster than `wasm`, but takes about this many agreements to repay importing a private key. */
const AGREEMENTS_BEFORE_NATIVE = 8;

function engine(agreements = 0): X25519Engine {
  const loaded = agreements < AGREEMENTS_BEFORE_NATIVE ? (wasm() ?? native()) : (native() ?? wasm());
  return loaded ?? fallToJs('X25519', [wasm, native], js);
}

class PublicKey implements X25519PublicKey {
  readonly type = 'public';
  readonly curve = x25519;
  readonly #u: Bytes;

  constructor(u: Bytes) {
    this.#u = u;
    Object.freeze(this);
  }

  /** One of our keys gives its own array, by which the native engine knows a key that it has imported. */
  static coordinateOf(other: X25519PublicKey | BytesLike): Bytes {
    if (other instanceof PublicKey) return other.#u;
    if (isBytesLike(other)) return copyKey(other, 'otherPublicKey');
    const { name } = checkPublicKey(other, 'otherPublicKey').curve;
    if (name === 'x25519') return copyKey(other.toBytes(), 'otherPublicKey');
    const advice = name === 'ed25519' ? ': convert it with toX25519' : '';
    throw new CryptoError('INVALID_KEY', `otherPublicKey must be on x25519; received a key on ${name}${advice}`);
  }

  get provider(): Engine {
    return engine().provider;
  }

  equals(other: X25519PublicKey): boolean {
    return isSamePublicKey(this, other);
  }

  toBytes(): Bytes {
    refuseKeyFormat(arguments);
    return new Uint8Array(this.#u);
  }
}

class PrivateKey implements X25519PrivateKey {
  readonly type = 'private';
  readonly curve = x25519;
  readonly #secret: Bytes;
  #publicKey: X25519PublicKey | undefined;
  #agreements = 0;

  constructor(secret: Bytes) {
    this.#secret = secret;
    Object.freeze(this);
  }

  get provider(): Engine {
    return engine(this.#agreements).provider;
  }

  get publicKey(): X25519PublicKey {
    return (this.#publicKey ??= new PublicKey(engine().multiplyBase(this.#secret)));
  }

  agree(otherPublicKey: X25519PublicKey | BytesLike): Bytes {
    const advice = 'agree takes the other public key alone, and gives 32 bytes; derive keys from them with hkdf';
    refuseSurplus(arguments, 1, advice, 'salt info context length');
    const shared = engine(this.#agreements++).multiply(this.#secret, PublicKey.coordinateOf(otherPublicKey));
    if (!isZero(shared)) return shared;
    throw new CryptoError('INVALID_KEY', 'otherPublicKey must not have small order, which makes the secret all zeros');
  }

  toBytes(): Bytes {
    refuseKeyFormat(arguments);
    return new Uint8Array(this.#secret);
  }
}

/**
 * X25519 key agreement (RFC 7748).
 *
 * @example
 * const shared = x25519.generateKey().agree(otherPublicKey);
 */
export const x25519: X25519Curve = /* @__PURE__ */ Object.freeze({
  name: 'x25519',
  oid: '1.3.101.110',
  generateKey(): X25519PrivateKey {
    refuseSeed(arguments);
    return new PrivateKey(randomBytes(SIZE));
  },
  privateKey(bytes: BytesLike): X25519PrivateKey {
    refuseKeyEncoding(arguments);
    return new PrivateKey(copyKey(bytes, 'an x25519 private key'));
  },
  publicKey(bytes: BytesLike): X25519PublicKey {
    refuseKeyEncoding(arguments);
    return new PublicKey(copyKey(bytes, 'an x25519 public key'));
  },
});
