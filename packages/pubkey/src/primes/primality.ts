import { randomBytes } from '@x/types';
import { bytesToBigInt, mod } from '@x/types/engine';
import { Modulus, toExponent } from '../arithmetic/modulus.js';
import { isSquare, jacobi, splitTwos } from '../arithmetic/number-theory.js';
import { arithmeticFor } from '../arithmetic/select.js';
import { drawBetween } from '../random.js';
import { smallPrimes } from './small-primes.js';

const TRIAL_DIVISORS = 64;

/** One round of Miller–Rabin on an odd n, with a base from 2 to n − 2. */
export function isStrongProbablePrime(n: Modulus, base: bigint): boolean {
  const minusOne = n.value - 1n;
  const { odd, twos } = splitTwos(minusOne);
  const [arithmetic, k] = [arithmeticFor(n.bits), toExponent(odd, n.bits)];
  let power = bytesToBigInt(base === 2n ? arithmetic.powerOfTwo(k, n) : arithmetic.power(n.encode(base), k, n));
  if (power === 1n) return true;
  for (let i = 1; i < twos && power !== minusOne; i++) power = (power * power) % n.value;
  return power === minusOne;
}

/** The extra strong Lucas test on an odd n above 3, with Q = 1 and the least P ≥ 3 for which (P² − 4 / n) = −1. */
export function isLucasProbablePrime(n: Modulus): boolean {
  const { value } = n;
  // No P suits a square.
  if (isSquare(value)) return false;
  let P = 3n;
  for (let symbol; (symbol = jacobi(P * P - 4n, value)) !== -1; P++) {
    if (symbol === 0) return P + 2n === value;
  }
  const { odd, twos } = splitTwos(value + 1n);
  const [first, next] = arithmeticFor(n.bits).lucas(n.encode(P), toExponent(odd, n.bits), n).map(bytesToBigInt);
  // (P² − 4)·Uₖ = 2Vₖ₊₁ − P·Vₖ, which tells whether Uₖ ≡ 0 without computing it.
  if ((first === 2n || first === value - 2n) && (2n * next - P * first) % value === 0n) return true;
  for (let i = 1, term = first; i < twos; i++, term = mod(term * term - 2n, value)) {
    if (term === 0n) return true;
  }
  return false;
}

/** Trial division, then Baillie–PSW, which no known composite passes, then `randomRounds` of Miller–Rabin. */
export function isPrime(value: bigint, randomRounds = 0): boolean {
  if (value < 2n) return false;
  for (const prime of smallPrimes().slice(0, TRIAL_DIVISORS).map(BigInt)) {
    if (value % prime === 0n) return value === prime;
  }
  const n = new Modulus(value);
  if (!isStrongProbablePrime(n, 2n) || !isLucasProbablePrime(n)) return false;
  for (let round = 0; round < randomRounds; round++) {
    if (!isStrongProbablePrime(n, drawBetween(2n, value - 2n, randomBytes))) return false;
  }
  return true;
}
