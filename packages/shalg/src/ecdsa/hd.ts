import { hex } from '@x/encoding';
import { secp256k1, type PrivateKey, type PublicKey } from '@x/shalg-ecdsa';
import { hmac } from '@x/shalg-hash';
import { sha256, sha512 } from '@x/sph-sha2';
import { concat, CryptoError, writeUint32BE, type Bytes, type BytesLike } from '@x/types';
import { asBytes, checkInteger, refuseSurplus, unlessMalformed } from '@x/types/engine';
import { FIXED_SCHEME, ONE_KEY } from '../advice.js';
import { decodeHex, padWithZeros } from '../formats.js';
import { readPrivateKey, readPublicKey, writePublicKey } from './keys.js';
import { decodeHexNumber, reduceScalar } from './scalars.js';
import { checkHexSignature, signDigest, splitHexSignature, verifyDigest, type HexSignature } from './signatures.js';

/** The bytes in a scalar, a coordinate, a chain code and a digest. */
const SIZE = 32;
const MAX_SEED_SIZE = 256;
const MASTER_MESSAGE = [0x22, 0x88, 0x88, 0x22];

function decodeField(text: string, name: string): Bytes {
  const bytes = decodeHex(text, name);
  if (bytes.length === SIZE) return bytes;
  throw new CryptoError('INVALID_FORMAT', `${name} must be ${2 * SIZE} hex digits; received ${text.length}`);
}

function decodePrivateKey(text: string): PrivateKey {
  return readPrivateKey(secp256k1, decodeHexNumber(text, 'privateKey'));
}

/**
 * A node in libshare's tree of secp256k1 keys, whose keys and chain codes are hex text.
 *
 * It is not BIP 32, and no index is hardened: one child's private key, with its parent's public key and chain code,
 * gives away the parent. For new work use `HdKey` of `@x/shalg-ecdsa/hd`.
 */
export class ShareHdKey {
  readonly #key: PrivateKey | PublicKey;
  readonly #chainCode: Bytes;

  private constructor(key: PrivateKey | PublicKey, chainCode: Bytes) {
    this.#key = key;
    this.#chainCode = chainCode;
  }

  /** Makes the root of a tree from up to 256 bytes, or their hex. */
  static fromSeed(seed: string | BytesLike): ShareHdKey {
    refuseSurplus(arguments, 1, 'seed is one piece, as bytes or hex, and takes no passphrase', 'passphrase password');
    const bytes = typeof seed === 'string' ? decodeHex(seed, 'seed') : asBytes(seed, 'seed');
    if (bytes.length > MAX_SEED_SIZE) {
      throw new CryptoError(
        'INVALID_ARGUMENT',
        `seed must be at most ${MAX_SEED_SIZE} bytes; received ${bytes.length}`,
      );
    }
    const halves = hmac(sha512, bytes, Uint8Array.from(MASTER_MESSAGE));
    return new ShareHdKey(readPrivateKey(secp256k1, halves.subarray(0, SIZE)), halves.slice(SIZE));
  }

  /** Takes a private key of any number of digits, and a chain code of 64. */
  static fromPrivateKey(privateKey: string, chainCode: string): ShareHdKey {
    refuseSurplus(arguments, 2, ONE_KEY);
    return new ShareHdKey(decodePrivateKey(privateKey), decodeField(chainCode, 'chainCode'));
  }

  /** Takes a public key of 66 digits, and a chain code of 64. Its children have no private keys. */
  static fromPublicKey(publicKey: string, chainCode: string): ShareHdKey {
    refuseSurplus(arguments, 2, ONE_KEY);
    const key = readPublicKey(secp256k1, decodeHex(publicKey, 'publicKey'));
    return new ShareHdKey(key, decodeField(chainCode, 'chainCode'));
  }

  /** In 64 digits, if this node has one. */
  get privateKey(): string | undefined {
    return this.#key.type === 'private' ? hex.encode(this.#key.toBytes()) : undefined;
  }

  /** In 66 digits, with libshare's reversed prefix. */
  get publicKey(): string {
    return hex.encode(writePublicKey(this.#point));
  }

  /** In 64 digits. */
  get chainCode(): string {
    return hex.encode(this.#chainCode);
  }

  get #point(): PublicKey {
    return this.#key.type === 'private' ? this.#key.publicKey : this.#key;
  }

  /** Derives the child with a 32-bit `index`. */
  child(index: number): ShareHdKey {
    refuseSurplus(arguments, 1, 'no index is hardened here; for BIP 32, use HdKey of @x/shalg-ecdsa/hd', 'hardened');
    const message = padWithZeros(writePublicKey(this.#point), 1 + SIZE + 4);
    writeUint32BE(message, 1 + SIZE, checkInteger(index, 'index', 0, 0xffffffff));
    const halves = hmac(sha512, this.#chainCode, message);
    return new ShareHdKey(this.#key.addTweak(reduceScalar(secp256k1, halves.subarray(0, SIZE))), halves.slice(SIZE));
  }

  /** Returns this node without its private key. */
  toPublic(): ShareHdKey {
    return new ShareHdKey(this.#point, this.#chainCode);
  }
}

/** Signs a digest of 64 hex digits, which is not hashed again, on secp256k1. For new work use `@x/shalg-ecdsa`. */
export function signHdDigest(privateKey: string, digest: string): HexSignature {
  refuseSurplus(arguments, 2, FIXED_SCHEME);
  return splitHexSignature(hex.encode(signDigest(decodePrivateKey(privateKey), decodeField(digest, 'digest'), sha256)));
}

/** libshare's long form of a point is 04 ‖ y ‖ x. */
function decodeEitherForm(text: string): PublicKey {
  const bytes = decodeHex(text, 'publicKey');
  if (bytes.length !== 1 + 2 * SIZE) return readPublicKey(secp256k1, bytes);
  return secp256k1.publicKey(concat(bytes.subarray(0, 1), bytes.subarray(1 + SIZE), bytes.subarray(1, 1 + SIZE)));
}

/** Checks what `signHdDigest` gives, under a public key of 66 digits, or of 130 in the order 04 ‖ y ‖ x. */
export function verifyHdDigest(publicKey: string, signature: HexSignature, digest: string): boolean {
  refuseSurplus(arguments, 3, FIXED_SCHEME);
  const key = decodeEitherForm(publicKey);
  const digestBytes = decodeField(digest, 'digest');
  const { r, s } = checkHexSignature(signature);
  const joined = unlessMalformed(() => concat(decodeField(r, 'signature.r'), decodeField(s, 'signature.s')));
  return joined !== undefined && verifyDigest(key, joined, digestBytes);
}
