import {
  CryptoError,
  wipe,
  type Bytes,
  type BytesLike,
  type Engine,
  type Message,
  type Signer,
  type SigningKey,
} from '@x/types';
import {
  asBytes,
  asMessage,
  bytesToBigInt,
  checkInteger,
  checkRandom,
  digestSigner,
  readOptions,
  refuseSurplus,
  runTaskAsync,
  type OptionRules,
} from '@x/types/engine';
import { decodeIntegers, DER_ADVICE, encodeIntegers } from '../der.js';
import { checkNumber, LUC_MAX_BITS, maxBitsOf, tooManyBits, type LimitOptions } from '../limits.js';
import { GENERATION_RULES, Search, type GenerationOptions } from '../primes/search.js';
import { checkLevel, type ValidationLevel } from '../validation.js';
import { InvertibleLucFunction } from './function.js';
import { checkExponent, generateKey } from './generate.js';
import { findPrivateFault, type LucPrivateNumbers } from './numbers.js';
import { decodeOaep, oaepCapacity } from './oaep.js';
import {
  oaepChoicesOf,
  ONE_MESSAGE,
  signingHashOf,
  type LucDecryptionOptions,
  type LucHashOptions,
} from './options.js';
import { signatureEncoder } from './pkcs1.js';
import { LucPublicKey } from './public-key.js';

/** Options of `LucPrivateKey.generate`. */
export interface LucGenerationOptions extends GenerationOptions, LimitOptions {
  /** The length of n, at least 16; 2,048 by default, which is also the least that is sound. */
  bits?: number;
  /** The public exponent: at least 5, odd and not a multiple of 3; 17 by default. */
  e?: number | bigint;
}

const RULES: OptionRules = {
  takes: { bits: 'modulusLength modulusSize keySize keyLength', e: 'publicExponent exponent' },
  also: [GENERATION_RULES],
};

const MIN_BITS = 16;
const DER_VERSION = 0n;

/**
 * A LUC private key, compatible with Crypto++'s `InvertibleLUCFunction`. It is for compatibility and study: LUC is
 * slower than RSA and no stronger. New designs should sign with `@x/shalg-ecdsa` and encrypt with `@x/memcrypt`.
 *
 * @example
 * const key = await LucPrivateKey.generate({ bits: 2048 });
 * key.publicKey.verify(key.sign('invoice 42'), 'invoice 42');
 */
export class LucPrivateKey implements SigningKey<LucHashOptions> {
  /** The scheme's name. */
  readonly algorithm = 'LUC';
  /** The public half, which holds n, e and the lengths. */
  readonly publicKey: LucPublicKey;
  readonly #numbers: LucPrivateNumbers;
  #function: InvertibleLucFunction | undefined;

  /** Checks only types and sizes. A key that fails `validate(1)` is `INVALID_KEY` when it is used. */
  constructor(numbers: LucPrivateNumbers, options?: LimitOptions) {
    const maxBits = maxBitsOf(options, LUC_MAX_BITS);
    this.publicKey = new LucPublicKey(numbers, options);
    const [p, q, u] = (['p', 'q', 'u'] as const).map((name) => checkNumber(numbers[name], name, maxBits));
    this.#numbers = { n: this.publicKey.n, e: this.publicKey.e, p, q, u };
    Object.freeze(this);
  }

  /** Reads `SEQUENCE { 0, n, e, p, q, u }`, as `InvertibleLUCFunction::DEREncode` writes it. */
  static fromDer(der: BytesLike, options?: LimitOptions): LucPrivateKey {
    refuseSurplus(arguments, 2, 'der is one piece of bytes');
    const fields = ['version', 'n', 'e', 'p', 'q', 'u'];
    const [version, n, e, p, q, u] = decodeIntegers(der, 'a LUC private key', fields, maxBitsOf(options, LUC_MAX_BITS));
    if (version !== DER_VERSION) throw new CryptoError('INVALID_FORMAT', 'der must be a LUC private key of version 0');
    return new LucPrivateKey({ n, e, p, q, u }, options);
  }

  /** Generates a key whose modulus has exactly the length asked for. */
  static async generate(options?: LucGenerationOptions): Promise<LucPrivateKey> {
    refuseSurplus(arguments, 1, 'give e as an option, as in { bits, e }');
    const assumed = { bits: 2048, e: (value: unknown) => value === 17 || value === 17n };
    const { bits = 2048, e = 17n, random, ...taskOptions } = readOptions(options, RULES, assumed);
    const maxBits = maxBitsOf(options, LUC_MAX_BITS);
    if (checkInteger(bits, 'bits', MIN_BITS) > maxBits) throw tooManyBits('n', maxBits);
    const task = generateKey(bits, checkExponent(e, bits), new Search(checkRandom(random)));
    return new LucPrivateKey(await runTaskAsync(task, taskOptions), { maxBits });
  }

  /** The engine that the next call will compute on. */
  get provider(): Engine {
    return this.publicKey.provider;
  }

  /** Reveals the key's numbers, the secret ones among them. */
  toNumbers(): LucPrivateNumbers {
    return { ...this.#numbers };
  }

  /** Writes what `fromDer` and `InvertibleLUCFunction::BERDecode` read. It is not encrypted. */
  toDer(): Bytes {
    refuseSurplus(arguments, 0, DER_ADVICE, 'passphrase password cipher');
    const { n, e, p, q, u } = this.#numbers;
    return encodeIntegers([DER_VERSION, n, e, p, q, u]);
  }

  /** Tells whether the key passes the checks of `level`. */
  validate(level: ValidationLevel = 2): boolean {
    return findPrivateFault(this.#numbers, checkLevel(level)) === undefined;
  }

  /** As `validate`, but throws `INVALID_KEY` with the reason. */
  assertValid(level: ValidationLevel = 2): void {
    const fault = findPrivateFault(this.#numbers, checkLevel(level));
    if (fault) throw new CryptoError('INVALID_KEY', `the LUC private key is not valid: ${fault}`);
  }

  /** The bare inverse of `publicKey.apply`, for y from 0 to n − 1. Without padding it is not a secure signature. */
  invert(y: bigint): bigint {
    const luc = this.#usableFunction();
    return bytesToBigInt(luc.invert(luc.encodeInput(y, 'y')));
  }

  /** Undoes `publicKey.encrypt`. Whatever is wrong with the ciphertext, the error is one `AUTHENTICATION_FAILED`. */
  decrypt(ciphertext: BytesLike, options?: LucDecryptionOptions): Bytes {
    refuseSurplus(arguments, 2, 'give the label as { label }');
    const luc = this.#usableFunction();
    const bytes = asBytes(ciphertext, 'ciphertext');
    const { hash, label } = oaepChoicesOf(options, 'decrypt');
    oaepCapacity(luc.n.size, hash);
    if (luc.n.holds(bytes)) {
      const block = luc.invert(bytes);
      const message = decodeOaep(block, hash, label);
      wipe(block);
      if (message) return message;
    }
    throw new CryptoError(
      'AUTHENTICATION_FAILED',
      `ciphertext must be the ${luc.n.size} bytes that were encrypted to this key, with the same hash and label`,
    );
  }

  /** Signs with PKCS #1 v1.5 padding (RFC 8017, section 8.2.1), which is deterministic. */
  sign(message: Message, options?: LucHashOptions): Bytes {
    refuseSurplus(arguments, 2, ONE_MESSAGE);
    return this.createSigner(options).update(asMessage(message, 'message')).sign();
  }

  /** As `sign`, for a message that comes in pieces. */
  createSigner(options?: LucHashOptions): Signer {
    refuseSurplus(arguments, 1, 'give the message to update');
    const luc = this.#usableFunction();
    const hash = signingHashOf(options);
    const encode = signatureEncoder(luc.n.size, hash);
    return digestSigner(hash, (digest) => luc.invert(encode(digest)));
  }

  #usableFunction(): InvertibleLucFunction {
    if (!this.#function) this.assertValid(1);
    return (this.#function ??= new InvertibleLucFunction(this.#numbers));
  }
}
