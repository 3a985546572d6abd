// Reduction modulo a prime 2^power − gap, where the gap is small: what lies above 2^power counts as that many gaps.
import { i64, type FunctionBuilder, type Value } from '../builder/index.js';
import { limbsOf, storeCarried, sum, times, type Columns, type Layout } from '../montgomery/index.js';
import type { Field } from './field.js';
import type { Address } from './workspace.js';

/** The bounds in `storeFolded` are worked out for nine limbs of 29 bits, and for 2^261 being at most this. */
const MAX_WRAP = 2n ** 37n + 2n ** 15n;

/** What a one, just above the top limb, is congruent to. */
function wrapOf({ limbBits, limbCount }: Layout, prime: bigint): bigint {
  return (1n << BigInt(limbBits * limbCount)) % prime;
}

/** True of 2²⁵⁵ − 19 and of secp256k1's prime. */
export function canFold(layout: Layout, prime: bigint): boolean {
  return layout.limbCount === 9 && layout.limbBits === 29 && wrapOf(layout, prime) <= MAX_WRAP;
}

/**
 * Stores the number in `columns`, reduced to carried limbs within a hair of [0, p). No column may reach 7 · 2⁶⁰, nor the
 * last 2⁵³: folding adds less than 2⁵¹ to most columns, and the last one times 2⁸ to the top limb's.
 */
export function storeFolded(f: FunctionBuilder, field: Field, output: Address, columns: Columns): void {
  const { layout, prime, power } = field;
  const { limbBits, limbCount } = layout;
  const top = limbCount - 1;
  const topBits = power - limbBits * top;
  const low = (column: Value, bits = limbBits): Value => i64.and(column, 2 ** bits - 1);
  const timesDigit = (factor: Value | undefined, digit: number): Value[] =>
    factor && digit !== 0 ? [times(factor, BigInt(digit))] : [];

  // The upper columns are cut, not carried, so that none waits for another.
  const upper = columns.slice(limbCount, -1).map((terms) => f.local(sum(terms)));
  const kept = [...upper.map((column) => [low(column)]), []];
  const passedUp = [[], ...upper.map((column) => [i64.sar(column, limbBits)])];
  const cut = kept.map((terms, i) => f.local(sum([...terms, ...passedUp[i]])));
  const wrap = wrapOf(layout, prime);
  const [wrapLow, wrapHigh] = limbsOf(layout, wrap);
  const lower = cut.map((part, i) => [
    ...columns[i],
    ...timesDigit(part, i === top ? Number(wrap) : wrapLow),
    ...timesDigit(cut[i - 1], wrapHigh),
  ]);

  // The top two columns are cut down first, so that one pass of carries leaves nothing to fold.
  const belowTop = f.local(sum(lower[top - 1]));
  const topColumn = f.local(sum([...lower[top], i64.sar(belowTop, limbBits)]));
  const excess = f.local(i64.sar(topColumn, topBits));
  const gap = limbsOf(layout, (1n << BigInt(power)) - prime);
  storeCarried(f, layout, output, [
    ...lower.slice(0, top - 1).map((terms, i) => [...terms, ...timesDigit(excess, gap[i])]),
    [low(belowTop)],
    [low(topColumn, topBits)],
  ]);
}
