// Constant-time inversion by division steps: Bernstein and Yang, "Fast constant-time gcd computation and modular
// inversion", 2019. The pair (f, g) starts as (p, a) and ends as (±1, 0); the pair (d, e) follows it modulo p.
import { i32, i64, range, type Callee, type FunctionBuilder, type Local, type Value } from '../builder/index.js';
import { limbMask, limbsAt, loadLimbs, storeLimb, sum } from '../montgomery/index.js';
import { mod } from './integers.js';
import type { Field } from './field.js';
import { canonicalRoutine, copyRoutine } from './linear.js';
import { multiplyRoutine } from './products.js';

/** The steps that bring g to zero for any input of this many bits, at least 46 (theorem 11.2). */
function stepBound(bits: number): number {
  return Math.floor((49 * bits + 57) / 17);
}

/** A row of a matrix: the factors of a pair's first and second number. */
type Row = readonly [Value, Value];

/**
 * Takes `count` steps on the low limbs of f and g, and returns their effect as a matrix scaled by 2^count.
 * Each row travels in one i64, as first + 2³² · second, because a step treats both of its factors alike.
 */
function divisionSteps(code: FunctionBuilder, count: number, delta: Local, lowF: Value, lowG: Value): Row[] {
  const [f, g] = [code.local(lowF), code.local(lowG)];
  const [rowF, rowG] = [code.local(i64.const(1)), code.local(i64.const(1n << 32n))];
  code.for(0, count, 1, () => {
    const deltaIsPositive = code.local(i64.sar(i64.sub(0, delta), 63));
    const gIsOdd = code.local(i64.sub(0, i64.and(g, 1)));
    const swaps = code.local(i64.and(deltaIsPositive, gIsOdd));
    const negatedIf = (mask: Value, value: Value): Value => i64.sub(i64.xor(value, mask), mask);
    // An odd g becomes g + f, or if δ > 0, g − f; and then f, by adding that, becomes the old g.
    for (const [first, second] of [
      [f, g],
      [rowF, rowG],
    ]) {
      code.set(second, i64.add(second, i64.and(negatedIf(deltaIsPositive, first), gIsOdd)));
      code.set(first, i64.add(first, i64.and(second, swaps)));
    }
    code.set(delta, i64.add(negatedIf(swaps, delta), 1));
    code.set(g, i64.sar(g, 1));
    code.set(rowF, i64.shl(rowF, 1));
  });
  return [rowF, rowG].map((row) => {
    const first = code.local(i64.extendSigned(i32.wrap(row)));
    return [first, code.local(i64.sar(i64.sub(row, first), 32))];
  });
}

/**
 * Multiplies a pair by `matrix` and divides it by 2^limbBits. For (f, g) the division is exact. For (d, e) a multiple
 * of p makes it so, which lets them grow by less than p.
 */
function transformPair(code: FunctionBuilder, field: Field, matrix: Row[], pair: number[], modular: boolean): void {
  const { layout, modulus } = field;
  const [first, second] = pair.map((address) => loadLimbs(code, layout, address));
  matrix.forEach((row, which) => {
    const products = range(layout.limbCount).map((i) => i64.add(i64.mul(row[0], first[i]), i64.mul(row[1], second[i])));
    const quotient = modular ? code.local(modulus.quotient(products[0])) : undefined;
    let carry: Value[] = [];
    products.forEach((product, i) => {
      const column = code.local(sum([product, ...(quotient ? modulus.multiple(quotient, i) : []), ...carry]));
      if (i > 0) storeLimb(code, pair[which], i - 1, i64.and(column, limbMask(layout)));
      carry = [i64.sar(column, layout.limbBits)];
    });
    storeLimb(code, pair[which], layout.limbCount - 1, carry[0]);
  });
}

/** 1 / a, and zero for zero. If `isPublic` is 1 it stops once g is zero, which saves about a quarter of the rounds. */
export function invertRoutine(field: Field): Callee {
  const { layout, prime, radix } = field;
  const rounds = Math.ceil(stepBound(field.bits) / layout.limbBits);
  const largestTopLimb = (BigInt(rounds + 1) * prime) >> BigInt(layout.limbBits * (layout.limbCount - 1));
  if (largestTopLimb >= 2n ** 31n) throw new RangeError('d and e would outgrow their top limb');

  return field.routine('invert', ['output', 'a', 'isPublic'], (code, { output, a, isPublic }) => {
    const [f, g, d, e] = range(4).map(() => field.temporary());
    code.call(copyRoutine(field), f, field.rawConstant(prime));
    code.call(canonicalRoutine(field), g, a);
    code.call(copyRoutine(field), d, field.rawConstant(0n));
    // One R undoes a's own, one stays in the result, and the last product divides by the third.
    code.call(copyRoutine(field), e, field.rawConstant(mod(radix ** 3n, prime)));
    const delta = code.local(i64.const(1));
    code.for(0, rounds, 1, (round) => {
      const matrix = divisionSteps(code, layout.limbBits, delta, limbsAt(layout, f)[0], limbsAt(layout, g)[0]);
      transformPair(code, field, matrix, [f, g], false);
      transformPair(code, field, matrix, [d, e], true);
      code.if(isPublic, () => code.if(i64.eqz(i64.or(0, ...limbsAt(layout, g))), () => code.set(round, rounds)));
    });
    // This applies the sign of f = ±1, and brings d back into an element's range.
    code.call(multiplyRoutine(field), output, d, f);
  });
}
