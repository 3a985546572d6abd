import { i64, range, type FunctionBuilder, type Operand, type Value } from '../builder/index.js';
import { storeCarried, sum } from './limbs.js';
import type { Modulus } from './modulus.js';

/** A double-length number before its carries: column k holds i64 terms of weight 2^(limbBits · k). */
export type Columns = Value[][];

/** The indices i for which both i and `column` − i are limbs. */
function meetingIn(column: number, limbCount: number): number[] {
  return range(limbCount).filter((i) => column - i >= 0 && column - i < limbCount);
}

/** The schoolbook product of two numbers' limbs. */
export function productColumns(a: readonly Value[], b: readonly Value[]): Columns {
  return range(2 * a.length).map((k) => meetingIn(k, a.length).map((i) => i64.mul(a[i], b[k - i])));
}

/**
 * The same columns as `productColumns`, from three products of half the length (Karatsuba). With B the weight of the
 * upper halves, a · b = (a₀b₀ + a₁b₁B)(1 + B) + (a₀ − a₁)(b₁ − b₀)B.
 */
export function karatsubaColumns(f: FunctionBuilder, a: readonly Value[], b: readonly Value[]): Columns {
  const half = Math.ceil(a.length / 2);
  const termsAt = (columns: Columns, k: number): Value[] => columns[k] ?? [];
  const low = productColumns(a.slice(0, half), b.slice(0, half));
  const high = productColumns(a.slice(half), b.slice(half));
  const middle = productColumns(
    range(half).map((i) => f.local(i64.sub(a[i], a[half + i] ?? 0))),
    range(half).map((i) => f.local(i64.sub(b[half + i] ?? 0, b[i]))),
  );
  const outer = range(3 * half).map((k) => [f.local(sum([...termsAt(low, k), ...termsAt(high, k - half)]))]);
  return range(2 * a.length).map((k) => [
    ...termsAt(middle, k - half),
    ...termsAt(outer, k),
    ...termsAt(outer, k - half),
  ]);
}

/** As `productColumns(a, a)`, with each mixed product taken once and doubled. */
export function squareColumns(a: readonly Value[]): Columns {
  return range(2 * a.length).map((k) => {
    const limbs = meetingIn(k, a.length);
    const mixed = limbs.filter((i) => 2 * i < k).map((i) => i64.mul(a[i], a[k - i]));
    const squares = limbs.filter((i) => 2 * i === k).map((i) => i64.mul(a[i], a[i]));
    return mixed.length > 0 ? [i64.shl(sum(mixed), 1), ...squares] : squares;
  });
}

/** Adds products, so that they share one reduction. */
export function addColumns(...products: Columns[]): Columns {
  return products[0].map((_, k) => products.flatMap((columns) => columns[k]));
}

/**
 * Montgomery's reduction, column by column and with no branch. For the number T in `columns` it stores, as carried
 * limbs, a value congruent to T / R that lies in [T / R, T / R + m). There is no final subtraction: with R ≥ 4m,
 * factors in [0, 2m) give a result in [0, 2m).
 *
 * Limbs and T may be negative. The caller's layout must keep each column, with the up to `limbCount` products that
 * are added here, within a signed i64. `output` may be a factor's address.
 *
 * @example
 * storeReduced(f, modulus, output, productColumns(loadLimbs(f, layout, a), loadLimbs(f, layout, b)));
 */
export function storeReduced(f: FunctionBuilder, modulus: Modulus, output: Operand, columns: Columns): void {
  const { layout } = modulus;
  const quotients: Value[] = [];
  const multiples = (k: number): Value[] =>
    quotients.flatMap((quotient, i) => (k - i < layout.limbCount ? modulus.multiple(quotient, k - i) : []));

  let carry: Value[] = [];
  for (const k of range(layout.limbCount)) {
    // What waits for the previous column is added last, so that the products can be summed meanwhile.
    const column = f.local(sum([...columns[k], ...multiples(k), ...carry]));
    const quotient = f.local(modulus.quotient(column));
    quotients.push(quotient);
    carry = [f.local(i64.sar(sum([column, ...modulus.multiple(quotient, 0)]), layout.limbBits))];
  }
  const upper = range(layout.limbCount).map((i) => [
    ...columns[layout.limbCount + i],
    ...multiples(layout.limbCount + i),
  ]);
  upper[0].push(...carry);
  storeCarried(f, layout, output, upper);
}
