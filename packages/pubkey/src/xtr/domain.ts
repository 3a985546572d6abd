import { CryptoError, type Bytes, type BytesLike, type Engine } from '@x/types';
import {
  asBytes,
  bitLength,
  checkBoolean,
  checkInteger,
  checkOptions,
  checkRandom,
  isLess,
  isZero,
  readOptions,
  refuseSurplus,
  runTaskAsync,
  type OptionRules,
} from '@x/types/engine';
import type { Exponent } from '../arithmetic/modulus.js';
import { encodeElement, type FieldElement } from '../arithmetic/quadratic-field.js';
import { arithmeticFor } from '../arithmetic/select.js';
import { decodeIntegers, DER_ADVICE, encodeIntegers } from '../der.js';
import { checkNumber, maxBitsOf, tooManyBits, XTR_MAX_BITS, type LimitOptions } from '../limits.js';
import { GENERATION_RULES, Search, type GenerationOptions } from '../primes/search.js';
import { drawAtMost, limitTries, RANDOM_RULES, type RandomOptions } from '../random.js';
import { checkLevel, type ValidationLevel } from '../validation.js';
import { generateDomain } from './generate.js';
import { TraceGroup } from './group.js';
import { findDomainFault, type XtrNumbers } from './numbers.js';

/** Options of `XtrDomain.generate`. */
export interface XtrGenerationOptions extends GenerationOptions, LimitOptions {
  /** The length of p, above `qBits`; 512 by default. The discrete logarithm lies in a field six times as long. */
  pBits?: number;
  /** The length of q, at least 10; 256 by default. */
  qBits?: number;
}

/** Options of `XtrDomain.agree`. */
export interface XtrAgreementOptions {
  /**
   * `false` halves the work by skipping the check of the other key's order. An unchecked key can reveal part of the
   * private key, so skip it only for one that has passed `validatePublicKey`.
   */
  validate?: boolean;
}

/** A private key and its public key, in Crypto++'s encoding. */
export interface XtrKeyPair {
  /** Not enumerable, so that logging or serialising the pair leaves it out. */
  readonly privateKey: Bytes;
  /** What the other party needs. */
  readonly publicKey: Bytes;
}

const DOMAIN_RULES: OptionRules = {
  takes: { pBits: 'bits primeLength modulusLength modulusSize', qBits: 'divisorLength subgroupOrderSize' },
  also: [GENERATION_RULES],
};
const AGREEMENT_RULES: OptionRules = {
  takes: { validate: 'validateOtherPublicKey' },
  lacks: { 'length salt info': 'pass the agreed value through hkdf, which takes salt, info and length' },
};
const NO_SEED = 'for a repeatable key, give { random }';
const RAW_KEYS = 'keys and the agreed value are bytes: convert text with hex or base64 of @x/encoding';

const MIN_Q_BITS = 10;

function checkKeyLength(key: BytesLike, name: string, length: number): Uint8Array {
  const bytes = asBytes(key, name, 'INVALID_KEY');
  if (bytes.length === length) return bytes;
  throw new CryptoError('INVALID_KEY', `${name} must be ${length} bytes in this domain; received ${bytes.length}`);
}

/**
 * Diffie–Hellman on traces in GF(p²), compatible with Crypto++'s `XTR_DH`. It is for compatibility and study: XTR has
 * had far less scrutiny than elliptic curves, so new designs should use ECDH from `@x/shalg-ecdsa`.
 *
 * @example
 * const domain = await XtrDomain.generate();
 * const { privateKey, publicKey } = domain.generateKeyPair();
 * const secret = domain.agree(privateKey, otherPublicKey);
 */
export class XtrDomain implements XtrNumbers {
  /** The scheme's name. */
  readonly algorithm = 'XTR-DH';
  /** The prime of the field. */
  readonly p: bigint;
  /** The order of the subgroup. */
  readonly q: bigint;
  /** The trace of the subgroup's generator. */
  readonly g: FieldElement;
  /** In bytes: the length of q. */
  readonly privateKeyLength: number;
  /** In bytes: twice the length of p. */
  readonly publicKeyLength: number;
  /** In bytes: twice the length of p. */
  readonly agreedValueLength: number;
  #group: TraceGroup | undefined;

  /** Checks only types and sizes. Call `validate` on a domain that comes from someone else. */
  constructor(numbers: XtrNumbers, options?: LimitOptions) {
    const maxBits = maxBitsOf(options, XTR_MAX_BITS);
    const { p, q, g } = checkOptions(numbers, 'numbers');
    this.p = checkNumber(p, 'p', maxBits);
    this.q = checkNumber(q, 'q', maxBits);
    if (g?.length !== 2) throw new CryptoError('INVALID_ARGUMENT', 'g must be an array of two bigints');
    this.g = Object.freeze([checkNumber(g[0], 'g[0]', maxBits), checkNumber(g[1], 'g[1]', maxBits)] as const);
    this.privateKeyLength = Math.ceil(bitLength(this.q) / 8);
    this.publicKeyLength = this.agreedValueLength = 2 * Math.ceil(bitLength(this.p) / 8);
    Object.freeze(this);
  }

  /** Reads `SEQUENCE { p, q, g₁, g₂ }`, as `XTR_DH::DEREncode` writes it. Like the constructor, it does not validate. */
  static fromDer(der: BytesLike, options?: LimitOptions): XtrDomain {
    refuseSurplus(arguments, 2, 'der is one piece of bytes');
    const maxBits = maxBitsOf(options, XTR_MAX_BITS);
    const [p, q, g1, g2] = decodeIntegers(der, 'an XTR domain', ['p', 'q', 'g1', 'g2'], maxBits);
    return new XtrDomain({ p, q, g: [g1, g2] }, options);
  }

  /** Generates a domain whose primes have exactly the lengths asked for. */
  static async generate(options?: XtrGenerationOptions): Promise<XtrDomain> {
    const {
      pBits = 512,
      qBits = 256,
      random,
      ...taskOptions
    } = readOptions(options, DOMAIN_RULES, { pBits: 512, qBits: 256 });
    const maxBits = maxBitsOf(options, XTR_MAX_BITS);
    if (checkInteger(pBits, 'pBits', MIN_Q_BITS + 1) > maxBits) throw tooManyBits('p', maxBits);
    checkInteger(qBits, 'qBits', MIN_Q_BITS, pBits - 1);
    const numbers = await runTaskAsync(generateDomain(pBits, qBits, new Search(checkRandom(random))), taskOptions);
    return new XtrDomain(numbers, { maxBits });
  }

  /** The engine that the next call will compute on. */
  get provider(): Engine {
    return arithmeticFor(bitLength(this.p)).provider;
  }

  /** Writes what `fromDer` and Crypto++'s constructor read. */
  toDer(): Bytes {
    refuseSurplus(arguments, 0, DER_ADVICE);
    return encodeIntegers([this.p, this.q, ...this.g]);
  }

  /** Gives the numbers as decimal strings, because JSON has no bigint. */
  toJSON(): { algorithm: string; p: string; q: string; g: string[] } {
    return { algorithm: this.algorithm, p: String(this.p), q: String(this.q), g: this.g.map(String) };
  }

  /** Tells whether the domain passes the checks of `level`. */
  validate(level: ValidationLevel = 2): boolean {
    return findDomainFault(this, checkLevel(level)) === undefined;
  }

  /** As `validate`, but throws `INVALID_KEY` with the reason. */
  assertValid(level: ValidationLevel = 2): void {
    const fault = findDomainFault(this, checkLevel(level));
    if (fault) throw new CryptoError('INVALID_KEY', `the XTR domain is not valid: ${fault}`);
  }

  /** Draws a key from 1 to q − 1. Given the same generator, Crypto++ draws the same key, unless it draws 0. */
  generatePrivateKey(options?: RandomOptions): Bytes {
    refuseSurplus(arguments, 1, NO_SEED);
    const draw = checkRandom(readOptions(options, RANDOM_RULES).random);
    this.#usableGroup();
    const countTry = limitTries();
    for (;;) {
      countTry();
      const privateKey = drawAtMost(this.q - 1n, draw);
      if (!isZero(privateKey)) return privateKey;
    }
  }

  /** Draws a private key and computes its public key. */
  generateKeyPair(options?: RandomOptions): XtrKeyPair {
    refuseSurplus(arguments, 1, NO_SEED);
    const privateKey = this.generatePrivateKey(options);
    const pair = { publicKey: this.publicKey(privateKey) };
    // A getter, because `%o` and `showHidden` print the values that are merely not enumerable.
    return Object.defineProperty(pair, 'privateKey', { get: () => privateKey }) as XtrKeyPair;
  }

  /** Computes the public key of `privateKey`. */
  publicKey(privateKey: BytesLike): Bytes {
    refuseSurplus(arguments, 1, RAW_KEYS);
    const group = this.#usableGroup();
    return group.power(encodeElement(this.g, group.p), this.#exponentOf(privateKey));
  }

  /** Tells whether `publicKey` has the right length and is the trace of an element of order q. */
  validatePublicKey(publicKey: BytesLike): boolean {
    refuseSurplus(arguments, 1, RAW_KEYS);
    const group = this.#usableGroup();
    const trace = asBytes(publicKey, 'publicKey', 'INVALID_KEY');
    return group.isElement(trace) && group.hasFullOrder(trace);
  }

  /**
   * Computes the value that both parties share. It is not uniform: derive keys from it with HKDF.
   * A public key that fails `validatePublicKey` is `INVALID_KEY`.
   */
  agree(privateKey: BytesLike, otherPublicKey: BytesLike, options?: XtrAgreementOptions): Bytes {
    refuseSurplus(arguments, 3, RAW_KEYS);
    const { validate = true } = readOptions(options, AGREEMENT_RULES, {
      validate: true,
      length: this.agreedValueLength,
    });
    checkBoolean(validate, 'validate');
    const group = this.#usableGroup();
    const exponent = this.#exponentOf(privateKey);
    // A copy, so that shared memory cannot change between the check and the use.
    const trace = new Uint8Array(checkKeyLength(otherPublicKey, 'otherPublicKey', this.publicKeyLength));
    if (!group.isElement(trace)) throw new CryptoError('INVALID_KEY', 'otherPublicKey must be two numbers below p');
    if (validate && !group.hasFullOrder(trace)) {
      throw new CryptoError('INVALID_KEY', 'otherPublicKey must be a key of this domain, but its order is not q');
    }
    return group.power(trace, exponent);
  }

  #usableGroup(): TraceGroup {
    if (!this.#group) this.assertValid(1);
    return (this.#group ??= new TraceGroup(this.p, this.q));
  }

  #exponentOf(privateKey: BytesLike): Exponent {
    const { order } = this.#usableGroup();
    const bytes = checkKeyLength(privateKey, 'privateKey', this.privateKeyLength);
    if (!isZero(bytes) && isLess(bytes, order.bytes)) return { bytes, bits: order.bits };
    throw new CryptoError('INVALID_KEY', 'privateKey must be a number from 1 to q − 1');
  }
}
