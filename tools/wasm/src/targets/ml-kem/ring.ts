// Arithmetic on polynomials (FIPS 203, section 4.3), eight coefficients at a time.
// Each coefficient is a signed 16-bit number. Every function takes them, and leaves them, between −q and q, exclusive.
import { INVERSE_OF_128, N, POLYNOMIAL_SIZE, Q, zetaPowers } from '../../../../../packages/ml-kem/src/parameters.js';
import {
  i16x8,
  i32,
  i32x4,
  instruction,
  range,
  v128,
  type FunctionBuilder,
  type Value,
  type WasmModule,
} from '../../builder/index.js';

const LANES = 8;
const VECTOR_SIZE = 16;

/** Gives round(a · b / 2¹⁵) in each lane. */
const multiplyHigh = instruction('i16x8.q15mulr_sat_s', ['v128', 'v128'], 'v128');
/** Gives a₀b₀ + a₁b₁ for each pair of lanes, in 32 bits. */
const multiplyPairs = instruction('i32x4.dot_i16x8_s', ['v128', 'v128'], 'v128');

/** Constants to multiply by, each with its estimate of 2¹⁵ · value / q. */
interface Factors {
  readonly values: Value;
  readonly quotients: Value;
}

/** Loads the factors that start `offset` bytes into a table. Lane i gets the entry `pick(i)` of those. */
type FactorTable = (f: FunctionBuilder, offset: Value, pick?: (lane: number) => number) => Factors;

const centered = (value: number): number => (value % Q > Q / 2 ? (value % Q) - Q : value % Q);
const quotientOf = (value: number): number => Math.round((centered(value) * 2 ** 15) / Q);
const constant = (value: number): Factors => ({
  values: i16x8.const(centered(value)),
  quotients: i16x8.const(quotientOf(value)),
});

/** Barrett multiplication. The quotient is off by at most ½ + |a| / 2¹⁶, so for |a| < 2¹⁵ the result is between −q and q. */
function multiply(a: Value, { values, quotients }: Factors): Value {
  return i16x8.sub(i16x8.mul(a, values), i16x8.mul(multiplyHigh(a, quotients), Q));
}

function reduce(a: Value): Value {
  return i16x8.sub(a, i16x8.mul(multiplyHigh(a, i16x8.const(quotientOf(1))), Q));
}

function addFactorTable(module: WasmModule, factors: number[]): FactorTable {
  const place = (numbers: number[]): number => module.data(new Uint8Array(Int16Array.from(numbers).buffer));
  const [values, quotients] = [place(factors.map(centered)), place(factors.map(quotientOf))];
  return (f, offset, pick) => {
    const load = (table: number): Value => {
      const entries = f.local(v128.load(offset, table));
      return pick ? f.local(i16x8.shuffle(entries, entries, range(LANES).map(pick))) : entries;
    };
    return { values: load(values), quotients: load(quotients) };
  };
}

type Butterfly = (low: Value, high: Value, zeta: Factors) => [low: Value, high: Value];

/** Emits the butterflies between coefficients `length` apart. Block b of the layer uses entry 128 / length + b of `zetas`. */
function emitLayer(
  f: FunctionBuilder,
  polynomial: Value,
  length: number,
  zetas: FactorTable,
  butterfly: Butterfly,
): void {
  const blockSize = 4 * length;
  f.for(0, POLYNOMIAL_SIZE, Math.max(blockSize, 2 * VECTOR_SIZE), (offset) => {
    const entry = f.local(i32.add(i32.shr(offset, Math.log2(blockSize / 2)), N / length));
    const zeta = zetas(f, entry, (lane) => Math.floor(lane / length));
    const start = f.local(i32.add(polynomial, offset));
    if (length >= LANES) {
      f.for(start, i32.add(start, 2 * length), VECTOR_SIZE, (address) => {
        const [low, high] = butterfly(f.local(v128.load(address)), f.local(v128.load(address, 2 * length)), zeta);
        f.store(address, low);
        f.store(address, high, 2 * length);
      });
      return;
    }
    // Partners share a vector here, so two vectors are sorted into lows and highs, and back.
    const lows = range(2 * LANES).filter((i) => !(i & length));
    const order = [...lows, ...lows.map((i) => i + length)];
    const shuffled = ([left, right]: Value[], picks: number[]): Value[] =>
      [picks.slice(0, LANES), picks.slice(LANES)].map((half) => f.local(i16x8.shuffle(left, right, half)));
    const [low, high] = shuffled(
      [0, VECTOR_SIZE].map((i) => f.local(v128.load(start, i))),
      order,
    );
    const results = butterfly(low, high, zeta).map((result) => f.local(result));
    shuffled(
      results,
      range(2 * LANES).map((i) => order.indexOf(i)),
    ).forEach((vector, i) => f.store(start, vector, i * VECTOR_SIZE));
  });
}

/** Replaces each vector of a polynomial. */
function emitMap(f: FunctionBuilder, polynomial: Value, map: (vector: Value, offset: Value) => Value): void {
  f.for(0, POLYNOMIAL_SIZE, VECTOR_SIZE, (offset) => {
    const address = f.local(i32.add(polynomial, offset));
    f.store(address, map(f.local(v128.load(address)), offset));
  });
}

/** Algorithms 9 and 10. */
function addTransforms(module: WasmModule): void {
  const zetas = addFactorTable(
    module,
    zetaPowers((i) => i),
  );
  const inverseZetas = addFactorTable(
    module,
    zetaPowers((i) => -i),
  );

  // Each layer adds less than q, so 8q, which fits 16 bits, is never reached.
  module.export('ntt', { params: { target: 'i32' } }, (f, { target }) => {
    for (const length of [128, 64, 32, 16, 8, 4, 2]) {
      emitLayer(f, target, length, zetas, (low, high, zeta) => {
        const product = f.local(multiply(high, zeta));
        return [i16x8.add(low, product), i16x8.sub(low, product)];
      });
    }
    emitMap(f, target, reduce);
  });

  // Each layer doubles the sums, so every third reduces them, before they pass 8q.
  module.export('inverseNtt', { params: { target: 'i32' } }, (f, { target }) => {
    for (const [layer, length] of [2, 4, 8, 16, 32, 64, 128].entries()) {
      emitLayer(f, target, length, inverseZetas, (low, high, zeta) => {
        const sum = f.local(i16x8.add(low, high));
        return [layer % 3 === 2 ? reduce(sum) : sum, multiply(f.local(i16x8.sub(low, high)), zeta)];
      });
    }
    emitMap(f, target, (vector) => multiply(vector, constant(INVERSE_OF_128)));
  });
}

/** Multiplies two vectors of `k` transformed polynomials (algorithms 11 and 12). The sums stay below 8q², in 32 bits. */
function addDot(module: WasmModule): void {
  const gammas = addFactorTable(
    module,
    zetaPowers((i) => 2 * i + 1).flatMap((gamma) => [1, gamma]),
  );
  const params = { target: 'i32', left: 'i32', right: 'i32', k: 'i32' } as const;
  module.export('dot', { params }, (f, { target, left, right, k }) => {
    emitMap(f, target, (_, offset) => {
      const gamma = gammas(f, offset);
      const [even, odd] = range(2).map(() => f.local(i32x4.const(0)));
      f.for(offset, i32.mul(k, POLYNOMIAL_SIZE), POLYNOMIAL_SIZE, (i) => {
        const [a, b] = [left, right].map((vector) => f.local(v128.load(i32.add(vector, i))));
        f.set(even, i32x4.add(even, multiplyPairs(a, multiply(b, gamma))));
        f.set(
          odd,
          i32x4.add(
            odd,
            multiplyPairs(
              a,
              i16x8.shuffle(
                b,
                b,
                range(LANES).map((lane) => lane ^ 1),
              ),
            ),
          ),
        );
      });
      // A sum is high · 2¹⁶ + low, with both halves signed.
      const halves = (half: number, evens: Value, odds: Value): Value =>
        f.local(
          i16x8.shuffle(
            evens,
            odds,
            range(LANES).map((lane) => (lane & 1) * LANES + (lane & ~1) + half),
          ),
        );
      const low = halves(0, even, odd);
      const high = halves(1, i32x4.add(even, 2 ** 15), i32x4.add(odd, 2 ** 15));
      return reduce(f.local(i16x8.add(multiply(high, constant(2 ** 16)), reduce(low))));
    });
  });
}

/** Exports `ntt`, `inverseNtt`, `dot`, `add` and `subtract`. */
export function addRing(module: WasmModule): void {
  addTransforms(module);
  addDot(module);
  for (const [name, combine] of Object.entries({ add: i16x8.add, subtract: i16x8.sub })) {
    module.export(name, { params: { target: 'i32', source: 'i32' } }, (f, { target, source }) => {
      emitMap(f, target, (vector, offset) => reduce(f.local(combine(vector, v128.load(i32.add(source, offset))))));
    });
  }
}
