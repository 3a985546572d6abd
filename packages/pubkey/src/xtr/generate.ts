import { modPow, type Task } from '@x/types/engine';
import { toExponent } from '../arithmetic/modulus.js';
import { decodeElement, encodeElement, type FieldElement } from '../arithmetic/quadratic-field.js';
import type { GenerationProgress, PrimeSpace, Search } from '../primes/search.js';
import { drawBetween, limitTries } from '../random.js';
import { supergroupOrder, TraceGroup } from './group.js';
import type { XtrNumbers } from './numbers.js';

/** When p is hardly longer than q, each q offers it one candidate at most, so about one q in `pBits` serves. */
const TRIES_PER_BIT = 1000;

function ofLength(bits: number): Pick<PrimeSpace, 'min' | 'max'> {
  return { min: 1n << BigInt(bits - 1), max: (1n << BigInt(bits)) - 1n };
}

/** Picks the class modulo 6q of the odd p ≡ 2 (mod 3) for which q divides p² − p + 1, from the two that there are. */
function drawResidue(q: bigint, search: Search): bigint {
  const rootOfMinusThree = modPow(q - 3n, (q + 1n) / 4n, q);
  const signedRoot = drawBetween(0n, 1n, search.draw) === 0n ? rootOfMinusThree : q - rootOfMinusThree;
  const root = ((1n + signedRoot) * ((q + 1n) / 2n)) % q;
  // As q ≡ 1 (mod 6), each q that is added moves the residue modulo 6 on by one.
  return root + q * (5n - (root % 6n));
}

/** Finds the trace of an element of order q (Lenstra and Verheul, algorithm 3.2.2). */
function* findGenerator(p: bigint, q: bigint, search: Search): Task<FieldElement | undefined, GenerationProgress> {
  const group = new TraceGroup(p, q);
  const cofactor = supergroupOrder(p) / q;
  if (cofactor % q === 0n) return undefined;
  const countTry = limitTries();
  for (;;) {
    countTry();
    yield search.advance('g');
    const c = encodeElement([drawBetween(0n, p - 1n, search.draw), drawBetween(0n, p - 1n, search.draw)], group.p);
    // A trace from GF(p⁶) proper is told by its term p + 1, which then lies outside GF(p).
    const [first, second] = decodeElement(group.power(c, toExponent(p + 1n)), group.p);
    if (first === second) continue;
    const g = group.power(c, toExponent(cofactor));
    if (group.hasFullOrder(g)) return decodeElement(g, group.p);
  }
}

/** Generates a domain whose primes have exactly the given lengths. */
export function* generateDomain(pBits: number, qBits: number, search: Search): Task<XtrNumbers, GenerationProgress> {
  const countTry = limitTries(undefined, TRIES_PER_BIT * pBits);
  for (;;) {
    countTry();
    // q ≡ 7 (mod 12) makes −3 a square, and its root a single power.
    const q = yield* search.findPrime('q', { ...ofLength(qBits), residue: 7n, step: 12n });
    const p =
      q && (yield* search.findPrime('p', { ...ofLength(pBits), residue: drawResidue(q, search), step: 6n * q }));
    const g = p && (yield* findGenerator(p, q, search));
    if (g) return { p, q, g };
  }
}
