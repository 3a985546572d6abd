import { checkPrimeSync, getDiffieHellman } from 'node:crypto';
import { describeEachEngine } from '@x-tools/testkit';
import { bytesToBigInt, checkRandom, runTask } from '@x/types/engine';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Modulus } from '../src/arithmetic/modulus.js';
import { isLucasProbablePrime, isPrime, isStrongProbablePrime } from '../src/primes/primality.js';
import { Search, sieve } from '../src/primes/search.js';
import { smallPrimes } from '../src/primes/small-primes.js';
import { drawBetween } from '../src/random.js';
import { PUBKEY_ENGINES, seeded } from './support.js';

const isSmallPrime = (n: number) => {
  for (let divisor = 2; divisor * divisor <= n; divisor++) if (n % divisor === 0) return false;
  return n > 1;
};
const oddNumbers = Array.from({ length: 8000 }, (_, i) => 5 + 2 * i);

describeEachEngine(
  'primality',
  () => {
    const mistakesOf = (test: (n: Modulus) => boolean) =>
      oddNumbers.filter((n) => test(new Modulus(BigInt(n))) !== isSmallPrime(n));

    it('is wrong in base 2 for just the strong pseudoprimes (OEIS A001262)', () => {
      expect(mistakesOf((n) => isStrongProbablePrime(n, 2n))).toEqual([2047, 3277, 4033, 4681, 8321, 15_841]);
    });

    it('is wrong in base 3 for just the strong pseudoprimes (OEIS A020229)', () => {
      const expected = [121, 703, 1891, 3281, 8401, 8911, 10_585, 12_403];
      expect(mistakesOf((n) => isStrongProbablePrime(n, 3n))).toEqual(expected);
    });

    it('is wrong in the Lucas test for just the extra strong pseudoprimes (OEIS A217719)', () => {
      expect(mistakesOf(isLucasProbablePrime)).toEqual([989, 3239, 5777, 10_877]);
    });

    it('agrees with trial division from below zero to past the trial divisors’ squares', () => {
      const numbers = [-7, 0, 97_000].flatMap((start) => Array.from({ length: 3000 }, (_, i) => start + i));
      expect(numbers.filter((n) => isPrime(BigInt(n)) !== isSmallPrime(n))).toEqual([]);
    });

    it.each([1093n ** 2n, 3511n ** 2n, 2n ** 67n - 1n, 2n ** 128n + 1n, 3_825_123_056_546_413_051n])(
      'refuses %s, which passes base 2',
      (composite) => {
        expect(isStrongProbablePrime(new Modulus(composite), 2n)).toBe(true);
        expect(isPrime(composite)).toBe(false);
      },
    );

    it('accepts large primes, whose neighbours have many factors of 2 or few', () => {
      const oakley = bytesToBigInt(getDiffieHellman('modp2').getPrime());
      for (const prime of [2n ** 521n - 1n, 2n ** 224n - 2n ** 96n + 1n, oakley, oakley >> 1n]) {
        expect(isPrime(prime, 2)).toBe(true);
      }
    });

    it('agrees with OpenSSL on a run of 128-bit numbers', () => {
      const numbers = Array.from({ length: 2000 }, (_, i) => 2n ** 127n + BigInt(i));
      expect(numbers.filter((n) => isPrime(n))).toEqual(numbers.filter((n) => checkPrimeSync(n)));
    });
  },
  PUBKEY_ENGINES,
);

describe('the search for primes', () => {
  it('sieves out exactly the multiples of the small primes', () => {
    const [start, step] = [2n ** 200n + 1n, 6n * 1009n * (2n ** 61n - 1n)];
    const divisors = smallPrimes().map(BigInt);
    const all = Array.from({ length: 1000 }, (_, i) => start + BigInt(i) * step);
    expect(divisors).toHaveLength(3512);
    expect(sieve(start, step, 1000)).toEqual(all.filter((n) => divisors.every((divisor) => n % divisor !== 0n)));
  });

  it('does not sieve out a small prime itself', () => {
    const kept = sieve(3n, 2n, 100).map(Number);
    expect(kept).toEqual(expect.arrayContaining([3, ...oddNumbers.slice(0, 99).filter(isSmallPrime)]));
  });

  it('can find every prime of a space, and nothing else', () => {
    const search = new Search(checkRandom(seeded('space')));
    const space = { min: 103n, max: 200n, residue: 7n, step: 12n, accept: (n: bigint) => n !== 151n };
    const found = new Set(Array.from({ length: 200 }, () => runTask(search.findPrime('p', space))));
    expect(found).toEqual(new Set([103n, 127n, 139n, 163n, 199n]));
    expect(runTask(search.findPrime('p', { ...space, min: 104n, max: 114n }))).toBeUndefined();
    expect(runTask(search.findPrime('p', { ...space, min: 104n, max: 126n }))).toBeUndefined();
  });

  it('draws every integer of a range, and nothing else', () => {
    const draw = checkRandom(seeded('range'));
    const property = fc.property(fc.constantFrom(0, 1, 2, 127, 128, 255, 256), (width) => {
      const drawn = new Set(Array.from({ length: 15 * width + 20 }, () => drawBetween(5n, BigInt(5 + width), draw)));
      expect(drawn).toEqual(new Set(Array.from({ length: width + 1 }, (_, i) => BigInt(5 + i))));
    });
    fc.assert(property, { numRuns: 20 });
  });
});
