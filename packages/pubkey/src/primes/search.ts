import type { TaskOptions } from '@x/types';
import { bitLength, mod, TASK_OPTIONS, type Draw, type OptionRules, type Task } from '@x/types/engine';
import { LIMIT_RULES } from '../limits.js';
import { drawBetween, RANDOM_RULES, type RandomOptions } from '../random.js';
import { isPrime } from './primality.js';
import { smallPrimes } from './small-primes.js';

/** How far a generation has come. A random search cannot know how much is left. */
export interface GenerationProgress {
  /** The number that is being looked for. */
  stage: 'p' | 'q' | 'g';
  /** How many candidates have been tried, over all stages. */
  candidates: number;
}

/** What every generation takes. */
export interface GenerationOptions extends RandomOptions, TaskOptions<GenerationProgress> {}

export const GENERATION_RULES: OptionRules = {
  lacks: { 'passphrase cipher privateKeyEncoding': 'keys are made in the clear: protect their bytes with @x/memcrypt' },
  also: [RANDOM_RULES, TASK_OPTIONS, LIMIT_RULES],
};

/** The numbers from `min` to `max` that are congruent to `residue` modulo `step`, which must be coprime. */
export interface PrimeSpace {
  min: bigint;
  max: bigint;
  residue: bigint;
  step: bigint;
  /** Passes over a candidate before it is tested. */
  accept?: (candidate: bigint) => boolean;
}

/** A window this long holds about a dozen primes. */
const CANDIDATES_PER_BIT = 4;

/** Finds the i from 0 to `prime` − 1 for which `start` + i·`step` ≡ 0, by the extended Euclidean algorithm. */
function firstMultiple(start: number, step: number, prime: number): number {
  let [remainder, nextRemainder, factor, nextFactor] = [prime, step, 0, 1];
  while (nextRemainder !== 0) {
    const quotient = Math.floor(remainder / nextRemainder);
    [remainder, nextRemainder] = [nextRemainder, remainder - quotient * nextRemainder];
    [factor, nextFactor] = [nextFactor, factor - quotient * nextFactor];
  }
  return ((prime - start) * (factor + prime)) % prime;
}

/** Lists those of `start`, `start` + `step`, … (`count` in all) that have no small factor. */
export function sieve(start: bigint, step: bigint, count: number): bigint[] {
  const composite = new Uint8Array(count);
  // A short window does not repay the divisions by every small prime.
  for (const prime of smallPrimes().slice(0, 4 * count)) {
    const divisor = BigInt(prime);
    if (divisor >= start) break;
    const stride = Number(step % divisor);
    if (stride === 0) continue;
    for (let i = firstMultiple(Number(start % divisor), stride, prime); i < count; i += prime) composite[i] = 1;
  }
  return [...composite.keys()].filter((i) => !composite[i]).map((i) => start + BigInt(i) * step);
}

/** The random searches of one generation, which share a generator and a count of candidates. */
export class Search {
  readonly draw: Draw;
  #candidates = 0;

  constructor(draw: Draw) {
    this.draw = draw;
  }

  /** Counts a candidate, and returns the progress to yield. */
  advance(stage: GenerationProgress['stage']): GenerationProgress {
    return { stage, candidates: ++this.#candidates };
  }

  /** Looks through one window of `space`, from a random start, and returns its first prime if it has one. */
  *findPrime(stage: 'p' | 'q', space: PrimeSpace): Task<bigint | undefined, GenerationProgress> {
    const { min, max, residue, step, accept } = space;
    const first = min + mod(residue - min, step);
    if (first > max) return undefined;
    const start = first + step * drawBetween(0n, (max - first) / step, this.draw);
    const count = Math.min(Number((max - start) / step) + 1, CANDIDATES_PER_BIT * bitLength(max));
    for (const candidate of sieve(start, step, count)) {
      yield this.advance(stage);
      if ((accept?.(candidate) ?? true) && isPrime(candidate)) return candidate;
    }
    return undefined;
  }
}
