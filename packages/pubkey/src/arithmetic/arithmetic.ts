import type { Bytes, Engine } from '@x/types';
import type { Exponent, Modulus } from './modulus.js';

/** One prime r of a LUC key. Which exponent inverts y depends on whether y² − 4 is a square modulo r. */
export interface LucPrime {
  readonly modulus: Modulus;
  /** e⁻¹ mod (r − 1). */
  readonly squareExponent: Exponent;
  /** e⁻¹ mod (r + 1). */
  readonly nonSquareExponent: Exponent;
}

/** What inverts the LUC function. Both primes and all four exponents have the same width. */
export interface LucTrapdoor {
  readonly n: Modulus;
  readonly p: LucPrime;
  readonly q: LucPrime;
  /** q⁻¹ mod p. */
  readonly u: Uint8Array;
}

/** What an engine provides. Every residue, in or out, is below its modulus and has the modulus's size. */
export interface Arithmetic {
  readonly provider: Engine;
  /** Returns base^k. */
  power(base: Uint8Array, k: Exponent, modulus: Modulus): Bytes;
  /** Returns 2^k, which is where a search for primes spends its time. */
  powerOfTwo(k: Exponent, modulus: Modulus): Bytes;
  /** Returns the terms k and k + 1 of the Lucas sequence V₀ = 2, V₁ = x, Vₖ₊₁ = x·Vₖ − Vₖ₋₁. */
  lucas(x: Uint8Array, k: Exponent, modulus: Modulus): [Bytes, Bytes];
  /** Returns the x whose Lucas term e is y. The caller checks the result. */
  invertLucas(y: Uint8Array, trapdoor: LucTrapdoor): Bytes;
  /** Given the trace c of some h in GF(p⁶), returns the trace of h^k. A trace is two residues, joined. */
  trace(c: Uint8Array, k: Exponent, p: Modulus): Bytes;
}
