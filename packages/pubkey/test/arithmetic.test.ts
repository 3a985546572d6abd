import { describeEachEngine, snapshotWasmMemories, withEngine } from '@x-tools/testkit';
import { bytesToBigInt, isLess, mod, modInverse, modPow } from '@x/types/engine';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { jsArithmetic } from '../src/arithmetic/js.js';
import { Modulus, toExponent } from '../src/arithmetic/modulus.js';
import { isSquare, jacobi } from '../src/arithmetic/number-theory.js';
import { decodeElement, encodeElement, type FieldElement } from '../src/arithmetic/quadratic-field.js';
import { arithmeticFor } from '../src/arithmetic/select.js';
import { PUBKEY_ENGINES, referenceLucas, seeded } from './support.js';

/** The longest modulus for a number of limbs, with that number and the limbs' width. One more bit changes the shape. */
const FULL_SHAPES = [
  [168, 6, 29],
  [342, 12, 29],
  [516, 18, 29],
  [690, 24, 29],
  [1038, 36, 29],
  [1734, 60, 29],
  [7050, 252, 28],
  [16_356, 606, 27],
];

const arbitraryModulus = fc
  .integer({ min: 2, max: 1100 })
  .chain((bits) => fc.bigInt(1n << BigInt(bits - 1), (1n << BigInt(bits)) - 1n))
  .map((value) => new Modulus(value | 1n));
const arbitraryExponent = fc.bigInt(0n, 1n << 70n);
const arbitraryNumber = fc.oneof(fc.bigInt(-3n, 3n), fc.bigInt(0n, 1n << 1100n));

/** The traces of h⁰, h¹, h², … by their linear recurrence, with the field's product written out. */
function traceByRecurrence(c: FieldElement, count: number, p: bigint): FieldElement[] {
  const times = ([x1, x2]: FieldElement, [y1, y2]: FieldElement) => [
    x2 * y2 - x1 * y2 - x2 * y1,
    x1 * y1 - x1 * y2 - x2 * y1,
  ];
  const conjugate: FieldElement = [c[1], c[0]];
  const terms: FieldElement[] = [conjugate, [mod(-3n, p), mod(-3n, p)], c];
  while (terms.length <= count) {
    const [third, second, last] = terms.slice(-3);
    const [plus, minus] = [times(c, last), times(conjugate, second)];
    terms.push([mod(plus[0] - minus[0] + third[0], p), mod(plus[1] - minus[1] + third[1], p)]);
  }
  return terms.slice(1);
}

describeEachEngine(
  'modular arithmetic',
  (engine) => {
    it('runs on the engine that was asked for, up to the size that wasm has room for', () => {
      expect(arithmeticFor(16_384).provider).toBe(engine);
      expect(arithmeticFor(16_385).provider).toBe('js');
    });

    it('computes powers and Lucas terms, whatever zeros lead the exponent', () => {
      const property = fc.property(arbitraryModulus, arbitraryNumber, arbitraryExponent, (n, number, k) => {
        const [arithmetic, x] = [arithmeticFor(n.bits), mod(number, n.value)];
        for (const exponent of [toExponent(k), toExponent(k, 83)]) {
          expect(bytesToBigInt(arithmetic.power(n.encode(x), exponent, n))).toBe(modPow(x, k, n.value));
          expect(bytesToBigInt(arithmetic.powerOfTwo(exponent, n))).toBe(modPow(2n, k, n.value));
          expect(arithmetic.lucas(n.encode(x), exponent, n)).toEqual(
            [k, k + 1n].map((index) => n.encode(referenceLucas(x, index, n.value))),
          );
        }
      });
      fc.assert(property, { numRuns: 150 });
    });

    it('follows the recurrence of traces, from the exponent 0 on', () => {
      const property = fc.property(arbitraryModulus, arbitraryNumber, arbitraryNumber, (p, c1, c2) => {
        const c: FieldElement = [mod(c1, p.value), mod(c2, p.value)];
        const traces = Array.from({ length: 20 }, (_, k) =>
          decodeElement(arithmeticFor(p.bits).trace(encodeElement(c, p), toExponent(BigInt(k), 5 + (k % 7)), p), p),
        );
        expect(traces).toEqual(traceByRecurrence(c, 20, p.value));
      });
      fc.assert(property, { numRuns: 60 });
    });
  },
  PUBKEY_ENGINES,
);

describe('the wasm engine', () => {
  function expectAgreement(n: Modulus, x: bigint, k = toExponent(0b1011_0010n)) {
    const [wasm, residue] = [arithmeticFor(n.bits), n.encode(x)];
    const element = encodeElement([x, n.value - 1n - (x & 1n) * x], n);
    expect(wasm.provider).toBe('wasm');
    expect(wasm.power(residue, k, n)).toEqual(jsArithmetic.power(residue, k, n));
    expect(wasm.powerOfTwo(k, n)).toEqual(jsArithmetic.powerOfTwo(k, n));
    expect(wasm.lucas(residue, k, n)).toEqual(jsArithmetic.lucas(residue, k, n));
    expect(wasm.trace(element, k, n)).toEqual(jsArithmetic.trace(element, k, n));
  }

  it.each(FULL_SHAPES)('does not overflow a column when all %i bits are ones', (bits, limbCount, limbBits) => {
    const n = new Modulus((1n << BigInt(bits)) - 1n);
    const inverseOfR = modInverse(1n << BigInt(limbCount * limbBits), n.value) as bigint;
    // It is the Montgomery form whose limbs must be full.
    for (const form of [n.value - 1n, n.value - 2n, n.value >> 1n]) expectAgreement(n, (form * inverseOfR) % n.value);
  });

  it.each([...FULL_SHAPES.flatMap(([bits]) => [bits, bits + 1]), 16_384])('agrees with js at %i bits', (bits) => {
    const noise = bytesToBigInt(seeded(bits)(2 * 2048));
    const top = 1n << BigInt(bits - 1);
    for (const value of [top + 1n, 2n * top - 1n, top + (noise % top)]) {
      const n = new Modulus(value | 1n);
      expectAgreement(n, (noise >> 16_384n) % n.value);
    }
  });

  it('keeps its unreduced values in bounds over a long ladder with the least headroom', () => {
    const n = new Modulus((1n << 342n) - 65n);
    const k = toExponent(bytesToBigInt(seeded('long')(2000)));
    expectAgreement(n, n.value - 5n, k);
  });

  it('leaves nothing in its memory', () => {
    const n = new Modulus((1n << 16_384n) - 3n);
    withEngine('wasm', () => expectAgreement(n, n.value / 3n));
    expect(snapshotWasmMemories().map((memory) => memory.some((byte) => byte !== 0))).toEqual([false]);
  });
});

describe('number theory', () => {
  it('gives Jacobi symbols that are products of Euler’s criterion', () => {
    const euler = (a: bigint, r: bigint) => Number((modPow(a, (r - 1n) / 2n, r) + 1n) % r) - 1;
    const primes = fc.constantFrom(3n, 5n, 7n, 17n, 65_537n, 2n ** 127n - 1n, 2n ** 255n - 19n);
    fc.assert(
      fc.property(arbitraryNumber, primes, primes, (a, r, s) => jacobi(a, r * s) === euler(a, r) * euler(a, s)),
      { numRuns: 300 },
    );
  });

  it('tells squares from their neighbours', () => {
    fc.assert(
      fc.property(fc.bigInt(2n, 1n << 600n), (root) => {
        expect([-1n, 0n, 1n].map((step) => isSquare(root * root + step))).toEqual([false, true, false]);
      }),
    );
  });

  it('orders bytes as Buffer.compare does', () => {
    const bytes = fc.uint8Array({ minLength: 3, maxLength: 3, min: 0, max: 2 }).map((b) => b.map((v) => v * 255));
    fc.assert(fc.property(bytes, bytes, (a, b) => isLess(a, b) === Buffer.compare(a, b) < 0));
  });
});
