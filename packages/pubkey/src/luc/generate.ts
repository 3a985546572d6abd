import { CryptoError } from '@x/types';
import { bitLength, checkBigInt, checkInteger, modInverse, type Task } from '@x/types/engine';
import type { GenerationProgress, PrimeSpace, Search } from '../primes/search.js';
import { limitTries } from '../random.js';
import { suitsExponent, type LucPrivateNumbers } from './numbers.js';

/** A try nearly always succeeds, unless the key is so short that few primes of its size suit e. */
const TRIES = 100;
const TRIES_AMONG_FEW_PRIMES = 2000;

/** Returns the exponent as a bigint, if primes can suit it: 2 and 3 divide r² − 1 for every prime r above 3. */
export function checkExponent(exponent: number | bigint, bits: number): bigint {
  const e = typeof exponent === 'number' ? BigInt(checkInteger(exponent, 'e')) : checkBigInt(exponent, 'e');
  if (e < 5n || e % 2n === 0n || e % 3n === 0n) {
    throw new CryptoError('INVALID_ARGUMENT', 'e must be at least 5, odd and not a multiple of 3, such as 17 or 65537');
  }
  if (bitLength(e) >= bits) throw new CryptoError('INVALID_ARGUMENT', `e must be shorter than the ${bits} bits of n`);
  return e;
}

/** Any two numbers in this range have a product of exactly `bits` bits, since 181 < 128·√2 < 182. */
function factorRange(bits: number): Pick<PrimeSpace, 'min' | 'max'> {
  const half = BigInt(Math.floor(bits / 2));
  return bits % 2 === 0
    ? { min: 182n << (half - 8n), max: (1n << half) - 1n }
    : { min: 1n << half, max: 181n << (half - 7n) };
}

/** Generates a key whose modulus has exactly `bits` bits. */
export function* generateKey(bits: number, e: bigint, search: Search): Task<LucPrivateNumbers, GenerationProgress> {
  const complaint = `e must suit two primes of a ${bits}-bit key, and random must return random bytes`;
  const countTry = limitTries(complaint, bits < 64 ? TRIES_AMONG_FEW_PRIMES : TRIES);
  const space = { ...factorRange(bits), residue: 1n, step: 2n, accept: (r: bigint) => suitsExponent(r, e) };
  for (let p; ;) {
    countTry();
    p ??= yield* search.findPrime('p', space);
    const q = p && (yield* search.findPrime('q', space));
    // There is no inverse when the same prime has come twice.
    const u = p && q && modInverse(q, p);
    if (p && q && u) return { n: p * q, e, p, q, u };
  }
}
