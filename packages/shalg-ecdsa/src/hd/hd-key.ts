import { hmac, ripemd160 } from '@x/shalg-hash';
import { sha256, sha512 } from '@x/sph-sha2';
import { CryptoError, readUint32BE, wipe, writeUint32BE, type Bytes, type BytesLike } from '@x/types';
import { asBytes, checkInteger, refuseSurplus } from '@x/types/engine';
import { secp256k1 } from '../curves.js';
import type { PrivateKey, PublicKey } from '../interfaces.js';
import { HARDENED, MAX_DEPTH, parsePath, tooDeep } from './path.js';
import { deserialize, serialize, writeKey, type ExtendedKey } from './serialization.js';
import { readVersions, refuseOtherVersions, type HdVersions } from './versions.js';

const MIN_SEED_SIZE = 16;
const MAX_SEED_SIZE = 64;
const MAX_INDEX = 0xffffffff;
/** A compressed point, or a private number after a zero. */
const KEY_SIZE = 33;
/** Half of an HMAC-SHA-512: the first makes the key, and the second is the chain code. */
const HALF = 32;

/** Options of `HdKey.fromSeed` and `HdKey.parse`. */
export interface HdOptions {
  /** The version bytes to read and write, which children inherit. The default is `MAINNET`. */
  versions?: HdVersions;
}

/** Gives `undefined` if the tweak is not below the order, or cancels the key. */
function tryTweak(key: PrivateKey | PublicKey, tweak: Uint8Array): PrivateKey | PublicKey | undefined {
  try {
    return key.addTweak(tweak);
  } catch (error) {
    if (error instanceof CryptoError && (error.code === 'INVALID_ARGUMENT' || error.code === 'INVALID_KEY'))
      return undefined;
    throw error;
  }
}

/**
 * A BIP 32 extended key: a secp256k1 key and a chain code, from which a tree of keys follows. It is immutable, and
 * shows nothing to `console.log` or `JSON.stringify`.
 *
 * An extended public key and the private key of any child that is not hardened together give the parent's private key.
 *
 * @example
 * const account = HdKey.fromSeed(seed).derive("m/44'/0'/0'");
 * const address = HdKey.parse(account.toXpub()).derive('0/7').publicKey;
 */
export class HdKey {
  readonly #extended: ExtendedKey;
  #fingerprint: number | undefined;

  private constructor(extended: ExtendedKey) {
    this.#extended = extended;
  }

  /** Makes the master key of a seed of 16 to 64 bytes. */
  static fromSeed(seed: BytesLike, options?: HdOptions): HdKey {
    const versions = readVersions(arguments, options);
    const bytes = asBytes(seed, 'seed');
    if (bytes.length < MIN_SEED_SIZE || bytes.length > MAX_SEED_SIZE) {
      throw new CryptoError(
        'INVALID_ARGUMENT',
        `seed must be ${MIN_SEED_SIZE} to ${MAX_SEED_SIZE} bytes; received ${bytes.length}`,
      );
    }
    const halves = hmac(sha512, 'Bitcoin seed', bytes);
    const key = secp256k1.privateKey(halves.subarray(0, HALF));
    const chainCode = halves.slice(HALF);
    wipe(halves);
    return new HdKey({ versions, depth: 0, parentFingerprint: 0, index: 0, chainCode, key });
  }

  /** Reads and validates an `xprv…` or `xpub…`, or with `versions` the like of another network. */
  static parse(text: string, options?: HdOptions): HdKey {
    return new HdKey(deserialize(text, readVersions(arguments, options)));
  }

  /** The private key, or `undefined` if this is an extended public key. */
  get privateKey(): PrivateKey | undefined {
    const { key } = this.#extended;
    return key.type === 'private' ? key : undefined;
  }

  /** The public key. */
  get publicKey(): PublicKey {
    const { key } = this.#extended;
    return key.type === 'private' ? key.publicKey : key;
  }

  /** A copy of the 32 bytes that, with the key, determine the children. */
  get chainCode(): Bytes {
    return this.#extended.chainCode.slice();
  }

  /** The number of steps from the master key. */
  get depth(): number {
    return this.#extended.depth;
  }

  /** Which child of its parent this is, `HARDENED` included; 0 for a master key. */
  get index(): number {
    return this.#extended.index;
  }

  /** RIPEMD-160 of SHA-256 of the compressed public key. */
  get identifier(): Bytes {
    return ripemd160(sha256(this.publicKey.toBytes()));
  }

  /** The first 32 bits of the identifier. */
  get fingerprint(): number {
    return (this.#fingerprint ??= readUint32BE(this.identifier, 0));
  }

  /** The parent's fingerprint; 0 for a master key. */
  get parentFingerprint(): number {
    return this.#extended.parentFingerprint;
  }

  /** The version bytes that `toXprv` and `toXpub` write. */
  get versions(): HdVersions {
    return this.#extended.versions;
  }

  /**
   * Follows a path such as `m/44'/0'/0'/0/0`, where `'`, `h` or `H` marks a hardened step. A path that starts with `m`
   * needs a master key; any other is relative to this key.
   */
  derive(path: string): HdKey {
    refuseSurplus(arguments, 1, 'write the whole path as one string');
    const { fromMaster, indices } = parsePath(path);
    if (fromMaster && this.depth > 0) {
      throw new CryptoError(
        'INVALID_ARGUMENT',
        `path starts with m, which needs a master key, but this key has depth ${this.depth}; give a relative path`,
      );
    }
    return indices.reduce<HdKey>((parent, index) => parent.child(index), this);
  }

  /** Derives one child. An index of `HARDENED` or more needs the private key. */
  child(index: number): HdKey {
    const hardened = checkInteger(index, 'index', 0, MAX_INDEX) >= HARDENED;
    refuseSurplus(arguments, 1, 'child takes one index; for a path, use derive', hardened ? '' : 'hardened');
    if (!hardened && arguments[1] === true) {
      throw new CryptoError(
        'INVALID_ARGUMENT',
        'argument 2 would be ignored; to harden a child, add HARDENED to its index',
      );
    }
    if (this.depth === MAX_DEPTH) throw tooDeep();
    const { versions, chainCode: parentChainCode, key: parentKey } = this.#extended;
    const message = new Uint8Array(KEY_SIZE + 4);
    writeKey(message, 0, hardened ? this.#requirePrivate('a hardened child') : this.publicKey);
    writeUint32BE(message, KEY_SIZE, index);
    const halves = hmac(sha512, parentChainCode, message);
    const key = tryTweak(parentKey, halves.subarray(0, HALF));
    const chainCode = halves.slice(HALF);
    wipe(message, halves);
    // Fewer than one index in 2¹²⁷ gives no valid key, and BIP 32 then goes on to the next.
    if (!key) return this.child(index + 1);
    return new HdKey({ versions, depth: this.depth + 1, parentFingerprint: this.fingerprint, index, chainCode, key });
  }

  /** Returns this key without its private half. */
  toPublic(): HdKey {
    return new HdKey({ ...this.#extended, key: this.publicKey });
  }

  /** Writes the extended private key. */
  toXprv(): string {
    refuseOtherVersions(arguments, this.versions);
    return serialize({ ...this.#extended, key: this.#requirePrivate('toXprv()') });
  }

  /** Writes the extended public key, which reveals the public keys of all descendants that are not hardened. */
  toXpub(): string {
    refuseOtherVersions(arguments, this.versions);
    return serialize({ ...this.#extended, key: this.publicKey });
  }

  #requirePrivate(purpose: string): PrivateKey {
    const key = this.privateKey;
    if (key) return key;
    throw new CryptoError('INVALID_KEY', `${purpose} needs an extended private key; this one is public`);
  }
}
