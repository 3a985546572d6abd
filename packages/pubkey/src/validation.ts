import { checkChoice } from '@x/types/engine';
import { isPrime } from './primes/primality.js';

/**
 * How much `validate` checks, as in Crypto++. Each level adds to those below it.
 *
 * - 0: each number is in its range.
 * - 1: the numbers fit together.
 * - 2: the primes are prime, and a generator has the right order.
 * - 3: ten more random rounds of Miller–Rabin on each prime.
 */
export type ValidationLevel = 0 | 1 | 2 | 3;

/** Returns `level` if it is a `ValidationLevel`. */
export function checkLevel(level: unknown): ValidationLevel {
  return checkChoice(level, 'level', [0, 1, 2, 3]);
}

/** Names the first of `numbers` that is not odd and above 1, as a fault. */
export function findParityFault(numbers: Record<string, bigint>): string | undefined {
  const name = Object.keys(numbers).find((key) => numbers[key] <= 1n || numbers[key] % 2n === 0n);
  return name && `${name} must be odd and above 1`;
}

/** Names the first of `numbers` that is not prime, as a fault. */
export function findPrimalityFault(numbers: Record<string, bigint>, level: ValidationLevel): string | undefined {
  const name = Object.keys(numbers).find((key) => !isPrime(numbers[key], level === 3 ? 11 : 1));
  return name && `${name} must be prime`;
}
