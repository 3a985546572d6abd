import fc from 'fast-check';
import { beforeAll, describe, expect, it } from 'vitest';
import { ORDER, P } from '../../../packages/curve25519/src/parameters.js';
import * as curves from '../../../packages/shalg-ecdsa/src/parameters.js';
import { i32, WasmModule } from '../src/builder/index.js';
import { limbBytes } from '../src/montgomery/index.js';
import { splitScalar } from '../src/targets/shalg-ecdsa/curve/endomorphism.js';
import { Field } from '../src/field/field.js';
import { operations } from '../src/field/operations.js';
import { squareRootRoutine } from '../src/field/square-root.js';
import { ENDOMORPHISMS } from '../src/targets/shalg-ecdsa/index.js';
import { mod, modPow } from '../src/field/integers.js';
import { Workspace } from '../src/field/workspace.js';

const [A, B, C, D] = [80, 160, 240, 320];

/** Each formula as it is emitted, and what it means in BigInt. */
const FORMULAS = {
  multiply: [(o) => o.multiply(A, B), (a, b) => a * b],
  'multiply in place': [(o) => o.multiply(A, B, A), (a, b) => a * b],
  square: [(o) => o.square(A, A), (a) => a * a],
  'square of a difference': [(o) => o.square(o.difference(A, B)), (a, b) => (a - b) ** 2n],
  'cross in place': [(o) => o.cross(A, B, C, D, C), (a, b, c, d) => a * b - c * d],
  'cross of differences': [
    (o) => o.cross(o.difference(A, B), o.difference(C, D), o.difference(B, A), o.difference(C, D)),
    (a, b, c, d) => 2n * (a - b) * (c - d),
  ],
  add: [(o) => o.add(A, B), (a, b) => a + b],
  subtract: [(o) => o.subtract(A, B, B), (a, b) => a - b],
  combine: [(o) => o.combine([-3, A], [21, B], [-9, C]), (a, b, c) => -3n * a + 21n * b - 9n * c],
  negate: [(o) => o.scale(A, -1), (a) => -a],
  'three halves, doubled': [(o) => o.scale(o.threeHalves(A), 2), (a) => 3n * a],
  'inverse, times the element': [(o) => o.multiply(o.invert(A), A), (a) => (a === 0n ? 0n : 1n)],
  'public inverse, times the element': [(o) => o.multiply(o.invert(A, 'public'), A), (a) => (a === 0n ? 0n : 1n)],
  'written and read': [(o) => o.read(o.write(A)), (a) => a],
};

const PRIMES = Object.entries({ ...curves, Curve25519: { p: P, n: ORDER } }).flatMap(([name, { p, n }]) => [
  [`p of ${name}`, p],
  [`n of ${name}`, n],
]);

it.each([
  ['far from a power of two', 3n * 2n ** 189n + 1n, /power of two/],
  ['too short', 2n ** 61n - 1n, /at least 64 bits/],
  ['composite', 2n ** 255n - 21n, /must be prime/],
])('refuses a modulus that is %s', (_, modulus, message) => {
  expect(() => new Field(new Workspace(new WasmModule('test')), 'field', modulus)).toThrow(message);
});

describe.each(PRIMES)('arithmetic modulo %s', (name, prime) => {
  const module = new WasmModule('test');
  const field = new Field(new Workspace(module), 'field', prime);
  const { limbBits, limbCount } = field.layout;
  const inverseOfRadix = modPow(field.radix, prime - 2n, prime);
  const meaningOf = (value) => mod(value * inverseOfRadix, prime);
  const lambda = name === 'n of SECP256K1' && ENDOMORPHISMS.SECP256K1.lambda;
  let wasm;

  beforeAll(() => {
    const define = (exported, emit) => module.export(exported, { params: {}, result: 'i32' }, emit);
    for (const [formula, [emit]] of Object.entries(FORMULAS))
      define(formula, (f) => i32.const(emit(operations(f, field))));
    define('invert', (f) => i32.const(operations(f, field).invert(A)));
    define('toInteger', (f) => i32.const(operations(f, field).toInteger(A)));
    define('isZero', (f) => operations(f, field).isZero(A));
    if (name.startsWith('p')) define('squareRoot', (f) => f.result(squareRootRoutine(field), B, A));
    if (lambda) define('split', (f) => i32.const(splitScalar(f, field, lambda, A)[1]));
    wasm = new WebAssembly.Instance(new WebAssembly.Module(module.compile())).exports;
  });

  function run(formula, ...values) {
    values.forEach((value, i) =>
      new Uint8Array(wasm.memory.buffer).set(limbBytes(field.layout, value), [A, B, C, D][i]),
    );
    return wasm[formula]();
  }

  /** Reads an element, and checks that it is carried and within its range. */
  function valueAt(address) {
    const limbs = new Int32Array(wasm.memory.buffer, address, limbCount);
    const value = limbs.reduceRight((rest, limb) => (rest << BigInt(limbBits)) + BigInt(limb), 0n);
    expect(limbs.subarray(0, -1).every((limb) => limb >>> limbBits === 0) && value > -prime && value < 2n * prime).toBe(
      true,
    );
    return value;
  }

  // Any value that an element may have, drawn where carries happen.
  const boundaries = Array.from({ length: limbCount }, (_, i) => 1n << BigInt(i * limbBits));
  const landmarks = [0n, prime, -prime, 2n * prime, prime / 2n, 1n << BigInt(field.bits), 1n << BigInt(field.bits - 1)];
  const near = fc.tuple(
    fc.constantFrom(...landmarks),
    fc.constantFrom(0n, ...boundaries),
    fc.bigInt(-1n, 1n),
    fc.bigInt(-2n, 2n),
  );
  const extremeLimbs = fc.array(fc.constantFrom(0n, 1n, 2n ** BigInt(limbBits) - 1n), {
    minLength: limbCount,
    maxLength: limbCount,
  });
  const element = fc
    .oneof(
      near.map(([landmark, boundary, sign, step]) => landmark + sign * boundary + step),
      extremeLimbs.map((limbs) =>
        BigInt.asIntN(
          field.bits,
          limbs.reduce((sum, limb, i) => sum + limb * boundaries[i], 0n),
        ),
      ),
      fc.noBias(fc.bigInt(-prime, 2n * prime)),
    )
    .filter((value) => value > -prime && value < 2n * prime);

  it.each(Object.keys(FORMULAS))('%s', (formula) => {
    const fullLimbs = (1n << BigInt(field.bits)) - 1n;
    const examples = [
      [fullLimbs, 0n, fullLimbs, 0n],
      [fullLimbs, 0n, 0n, fullLimbs],
      [2n * prime - 1n, 1n - prime, 2n * prime - 1n, 1n - prime],
      [2n * prime - 1n, 1n - prime, 1n - prime, 2n * prime - 1n],
      [1n - prime, 2n * prime - 1n, 1n - prime, 0n],
    ];
    const property = fc.property(element, element, element, element, (...values) => {
      expect(meaningOf(valueAt(run(formula, ...values)))).toBe(
        mod(FORMULAS[formula][1](...values.map(meaningOf)), prime),
      );
    });
    fc.assert(property, { examples, numRuns: 60 });
  });

  it('finds zero and the least residue, and keeps an inverse within range', () => {
    const property = fc.property(element, (value) => {
      expect(run('isZero', value)).toBe(value % prime === 0n ? 1 : 0);
      expect(valueAt(run('toInteger', value))).toBe(meaningOf(value));
      expect(meaningOf(valueAt(run('invert', value)))).toBe(modPow(meaningOf(value), prime - 2n, prime));
    });
    const residuesNearZero = [-1n, 1n].map((x) => [mod(x * field.radix, prime)]);
    fc.assert(property, { examples: [[0n], [prime], ...residuesNearZero], numRuns: 30 });
  });

  // Long halves would still verify correctly, only at half the speed.
  if (lambda) {
    it('splits a scalar into short halves', () => {
      const property = fc.property(element, (value) => {
        const second = meaningOf(valueAt(run('split', value)));
        for (const half of [mod(meaningOf(value) - second * lambda, prime), second]) {
          expect(half < 2n ** 130n || prime - half < 2n ** 130n).toBe(true);
        }
      });
      fc.assert(property);
    });
  }

  if (name.startsWith('p')) {
    it('finds a square root wherever there is one', () => {
      const property = fc.property(element, (value) => {
        const isSquare = modPow(meaningOf(value), prime / 2n, prime) <= 1n;
        expect(run('squareRoot', value)).toBe(Number(isSquare));
        if (isSquare) expect(meaningOf(valueAt(B)) ** 2n % prime).toBe(meaningOf(value));
      });
      fc.assert(property, { examples: [[0n]], numRuns: 30 });
    });
  }
});
