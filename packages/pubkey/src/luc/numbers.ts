import { gcd } from '../arithmetic/number-theory.js';
import { findParityFault, findPrimalityFault, type ValidationLevel } from '../validation.js';

/** The numbers of a LUC public key. */
export interface LucPublicNumbers {
  /** The modulus. */
  readonly n: bigint;
  /** The public exponent. */
  readonly e: bigint;
}

/** The numbers of a LUC private key. There is no private exponent, because that depends on the input. */
export interface LucPrivateNumbers extends LucPublicNumbers {
  /** The first prime factor of n. */
  readonly p: bigint;
  /** The second prime factor of n. */
  readonly q: bigint;
  /** q⁻¹ mod p. */
  readonly u: bigint;
}

/** Tells whether the function with exponent e permutes the residues of the prime r. */
export function suitsExponent(r: bigint, e: bigint): boolean {
  return gcd(r * r - 1n, e) === 1n;
}

/** Says what is wrong with a public key, if anything. Every level checks the same. */
export function findPublicFault({ n, e }: LucPublicNumbers): string | undefined {
  return findParityFault({ n, e }) ?? (e < n ? undefined : 'e must be below n');
}

function findRangeFault({ n, p, q, u }: LucPrivateNumbers): string | undefined {
  if (p >= n || q >= n) return 'p and q must be below n';
  return u > 0n && u < p ? undefined : 'u must be from 1 to p − 1';
}

/** Says what is wrong with a private key, if a check at `level` finds anything. */
export function findPrivateFault(numbers: LucPrivateNumbers, level: ValidationLevel): string | undefined {
  const { n, e, p, q, u } = numbers;
  const fault = findPublicFault(numbers) ?? findParityFault({ p, q }) ?? findRangeFault(numbers);
  if (fault || level === 0) return fault;
  if (p * q !== n) return 'n must be the product of p and q';
  if (!suitsExponent(p, e) || !suitsExponent(q, e)) return 'e must be coprime to p − 1, p + 1, q − 1 and q + 1';
  if ((u * q) % p !== 1n) return 'u must be the inverse of q modulo p';
  return level === 1 ? undefined : findPrimalityFault({ p, q }, level);
}
