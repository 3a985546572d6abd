import {
  CryptoError,
  equal,
  wipe,
  type Bytes,
  type BytesLike,
  type Engine,
  type Message,
  type Verifier,
  type VerifyingKey,
} from '@x/types';
import {
  asBytes,
  asMessage,
  bitLength,
  bytesToBigInt,
  checkOptions,
  checkRandom,
  digestVerifier,
  refuseSurplus,
} from '@x/types/engine';
import { arithmeticFor } from '../arithmetic/select.js';
import { decodeIntegers, DER_ADVICE, encodeIntegers } from '../der.js';
import { checkNumber, LUC_MAX_BITS, maxBitsOf, type LimitOptions } from '../limits.js';
import { checkLevel, type ValidationLevel } from '../validation.js';
import { LucFunction } from './function.js';
import { findPublicFault, type LucPublicNumbers } from './numbers.js';
import { encodeOaep, oaepCapacity } from './oaep.js';
import {
  oaepChoicesOf,
  ONE_MESSAGE,
  signingHashOf,
  type LucEncryptionOptions,
  type LucHashOptions,
} from './options.js';
import { signatureEncoder } from './pkcs1.js';

/**
 * The public half of LUC, compatible with Crypto++'s `LUCFunction`. It is for compatibility and study: LUC is slower
 * than RSA and no stronger. New designs should sign with `@x/shalg-ecdsa` and encrypt with `@x/memcrypt`.
 *
 * @example
 * const ciphertext = LucPublicKey.fromDer(der).encrypt('a short message');
 */
export class LucPublicKey implements LucPublicNumbers, VerifyingKey<LucHashOptions> {
  /** The scheme's name. */
  readonly algorithm = 'LUC';
  /** The modulus. */
  readonly n: bigint;
  /** The public exponent. */
  readonly e: bigint;
  /** The length of n. */
  readonly bits: number;
  /** In bytes: the length of n. */
  readonly signatureLength: number;
  /** In bytes: the length of n. */
  readonly ciphertextLength: number;
  #function: LucFunction | undefined;

  /** Checks only types and sizes. A key that fails `validate` is `INVALID_KEY` when it is used. */
  constructor(numbers: LucPublicNumbers, options?: LimitOptions) {
    const maxBits = maxBitsOf(options, LUC_MAX_BITS);
    const { n, e } = checkOptions(numbers, 'numbers');
    this.n = checkNumber(n, 'n', maxBits);
    this.e = checkNumber(e, 'e', maxBits);
    this.bits = bitLength(this.n);
    this.signatureLength = this.ciphertextLength = Math.ceil(this.bits / 8);
    Object.freeze(this);
  }

  /** Reads `SEQUENCE { n, e }`, as `LUCFunction::DEREncode` writes it. */
  static fromDer(der: BytesLike, options?: LimitOptions): LucPublicKey {
    refuseSurplus(arguments, 2, 'der is one piece of bytes');
    const [n, e] = decodeIntegers(der, 'a LUC public key', ['n', 'e'], maxBitsOf(options, LUC_MAX_BITS));
    return new LucPublicKey({ n, e }, options);
  }

  /** The engine that the next call will compute on. */
  get provider(): Engine {
    return arithmeticFor(this.bits).provider;
  }

  /** Writes what `fromDer` and `LUCFunction::BERDecode` read. */
  toDer(): Bytes {
    refuseSurplus(arguments, 0, DER_ADVICE);
    return encodeIntegers([this.n, this.e]);
  }

  /** Gives the numbers as decimal strings, because JSON has no bigint. */
  toJSON(): { algorithm: string; n: string; e: string } {
    return { algorithm: this.algorithm, n: String(this.n), e: String(this.e) };
  }

  /** Tells whether n and e are odd, with 1 < e < n. No level can check more without the primes. */
  validate(level: ValidationLevel = 2): boolean {
    checkLevel(level);
    return findPublicFault(this) === undefined;
  }

  /** As `validate`, but throws `INVALID_KEY` with the reason. */
  assertValid(level: ValidationLevel = 2): void {
    checkLevel(level);
    const fault = findPublicFault(this);
    if (fault) throw new CryptoError('INVALID_KEY', `the LUC public key is not valid: ${fault}`);
  }

  /** The bare function Vₑ(x) mod n, for x from 0 to n − 1. Without padding it is not a secure cipher. */
  apply(x: bigint): bigint {
    const luc = this.#usableFunction();
    return bytesToBigInt(luc.apply(luc.encodeInput(x, 'x')));
  }

  /** Returns the most bytes that `encrypt` takes: the length of n, less two digests and two bytes. */
  maxMessageLength(options?: LucHashOptions): number {
    return oaepCapacity(this.ciphertextLength, oaepChoicesOf(options, 'decrypt').hash);
  }

  /** Encrypts a short message with OAEP (RFC 8017, section 7.1.1). */
  encrypt(message: Message, options?: LucEncryptionOptions): Bytes {
    refuseSurplus(arguments, 2, ONE_MESSAGE);
    const luc = this.#usableFunction();
    const { hash, label } = oaepChoicesOf(options, 'encrypt');
    const block = encodeOaep(asMessage(message, 'message'), luc.n.size, hash, label, checkRandom(options?.random));
    const ciphertext = luc.apply(block);
    wipe(block);
    return ciphertext;
  }

  /** Checks a PKCS #1 v1.5 signature. One of the wrong length, or of n or more, is `false` like any other bad one. */
  verify(signature: BytesLike, message: Message, options?: LucHashOptions): boolean {
    refuseSurplus(arguments, 3, ONE_MESSAGE);
    return this.createVerifier(options).update(asMessage(message, 'message')).verify(signature);
  }

  /** As `verify`, for a message that comes in pieces. */
  createVerifier(options?: LucHashOptions): Verifier {
    refuseSurplus(arguments, 1, 'give the message to update');
    const luc = this.#usableFunction();
    const hash = signingHashOf(options);
    const encode = signatureEncoder(luc.n.size, hash);
    return digestVerifier(hash, (signature, digest) => {
      const bytes = asBytes(signature, 'signature');
      return luc.n.holds(bytes) && equal(luc.apply(bytes), encode(digest));
    });
  }

  #usableFunction(): LucFunction {
    if (!this.#function) this.assertValid(0);
    return (this.#function ??= new LucFunction(this));
  }
}
