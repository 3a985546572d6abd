import { CryptoError, equal, wipe, type Bytes } from '@x/types';
import { bitLength, checkBigInt, modInverse } from '@x/types/engine';
import type { LucPrime, LucTrapdoor } from '../arithmetic/arithmetic.js';
import { Modulus, toExponent, type Exponent } from '../arithmetic/modulus.js';
import { arithmeticFor } from '../arithmetic/select.js';
import type { LucPrivateNumbers, LucPublicNumbers } from './numbers.js';

/** The LUC function on encoded residues, for numbers that have passed validation. */
export class LucFunction {
  readonly n: Modulus;
  readonly #e: Exponent;

  constructor({ n, e }: LucPublicNumbers) {
    this.n = new Modulus(n);
    this.#e = toExponent(e);
  }

  /** Encodes a caller's argument, which must be a residue. */
  encodeInput(value: bigint, name: string): Bytes {
    if (checkBigInt(value, name) >= 0n && value < this.n.value) return this.n.encode(value);
    throw new CryptoError('INVALID_ARGUMENT', `${name} must be from 0 to n − 1`);
  }

  apply(x: Uint8Array): Bytes {
    const [y, next] = arithmeticFor(this.n.bits).lucas(x, this.#e, this.n);
    // The neighbouring term gives x away.
    wipe(next);
    return y;
  }
}

function lucPrime(r: bigint, e: bigint, bits: number): LucPrime {
  // Validation at level 1 has shown that both inverses exist.
  const inverseModulo = (order: bigint): Exponent => toExponent(modInverse(e, order) as bigint, bits);
  return {
    modulus: new Modulus(r, bits),
    squareExponent: inverseModulo(r - 1n),
    nonSquareExponent: inverseModulo(r + 1n),
  };
}

/** The function together with its inverse, for numbers that have passed validation at level 1. */
export class InvertibleLucFunction extends LucFunction {
  readonly #trapdoor: LucTrapdoor;

  constructor(numbers: LucPrivateNumbers) {
    super(numbers);
    const bits = Math.max(bitLength(numbers.p), bitLength(numbers.q));
    const [p, q] = [numbers.p, numbers.q].map((r) => lucPrime(r, numbers.e, bits));
    this.#trapdoor = { n: this.n, p, q, u: p.modulus.encode(numbers.u) };
  }

  /** Checks the result before it is released: one that is wrong modulo just one prime would reveal both. */
  invert(y: Uint8Array): Bytes {
    const x = arithmeticFor(this.n.bits).invertLucas(y, this.#trapdoor);
    if (equal(this.apply(x), y)) return x;
    wipe(x);
    throw new CryptoError('INVALID_KEY', 'the LUC private key gave a wrong inverse: p and q must be prime');
  }
}
