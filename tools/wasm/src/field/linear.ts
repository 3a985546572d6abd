// Sums, small multiples, comparisons and moves of elements. None of them branches.
import { i32, i64, range, type Callee, type FunctionBuilder, type Value } from '../builder/index.js';
import { LIMB_SIZE, limbsAt, limbsOf, loadLimbs, storeCarried, storeLimb, sum, times } from '../montgomery/index.js';
import type { Address } from './workspace.js';
import type { Field } from './field.js';

/** Stores `limbs` plus `factor` times the prime, carried. */
function storePlusMultiple(f: FunctionBuilder, field: Field, output: Address, limbs: Value[], factor: Value): void {
  const multiple = f.local(factor);
  const columns = limbs.map((limb, i) => [limb, ...field.modulus.multiple(multiple, i)]);
  storeCarried(f, field.layout, output, columns);
}

/**
 * Stores a small multiple of elements, not yet carried, as an element. The prime is so close to a power of two that
 * the top limb alone tells how often to subtract it, and the result is within a hair of [0, p).
 */
function storeAsElement(f: FunctionBuilder, field: Field, output: Address, limbs: Value[]): void {
  const { limbBits, limbCount } = field.layout;
  const topBits = field.power - limbBits * (limbCount - 1);
  const top = f.local(limbs[limbCount - 1]);
  storePlusMultiple(f, field, output, limbs.with(-1, top), i64.sub(0, i64.sar(top, topBits)));
}

/** The sum of each small factor times its element. */
export function combineRoutine(field: Field, factors: readonly number[]): Callee {
  const names = factors.map((_, i) => `term${i}`);
  return field.routine(`combine(${factors.join()})`, ['output', ...names], (f, params) => {
    const terms = names.map((name) => limbsAt(field.layout, params[name]));
    const limbs = range(field.layout.limbCount).map((i) => sum(terms.map((t, j) => times(t[i], BigInt(factors[j])))));
    storeAsElement(f, field, params.output, limbs);
  });
}

/** As `combineRoutine` for one element, with a factor that may be secret. */
export function scaleRoutine(field: Field): Callee {
  return field.routine('scale', ['output', 'a', 'factor'], (f, { output, a, factor }) => {
    const wide = f.local(i64.extendSigned(factor));
    const limbs = limbsAt(field.layout, a).map((limb) => i64.mul(limb, wide));
    storeAsElement(f, field, output, limbs);
  });
}

/** 3a / 2. An odd number becomes even by adding p, and each limb then passes its low bit down. */
export function threeHalvesRoutine(field: Field): Callee {
  return field.routine('threeHalves', ['output', 'a'], (f, { output, a }) => {
    const limbs = limbsAt(field.layout, a);
    const odd = f.local(i64.and(limbs[0], 1));
    const even = limbs.map((limb, i) => f.local(sum([i64.mul(limb, 3), ...field.modulus.multiple(odd, i)])));
    const passedDown = even.slice(1).map((limb) => [i64.shl(i64.and(limb, 1), field.layout.limbBits - 1)]);
    const halves = even.map((limb, i) => sum([i64.sar(limb, 1), ...(passedDown[i] ?? [])]));
    storeAsElement(f, field, output, halves);
  });
}

/** a − b, limb by limb. Its limbs are no larger than an element's, so it may be multiplied as it is. */
export function differenceRoutine(field: Field): Callee {
  return field.routine('difference', ['output', 'a', 'b'], (f, { output, a, b }) => {
    for (let at = 0; at < field.size; at += LIMB_SIZE) f.store(output, i32.sub(i32.load(a, at), i32.load(b, at)), at);
  });
}

/** The same residue in [0, p): first brought into [−p, p), and then raised if it is negative. */
export function canonicalRoutine(field: Field): Callee {
  return field.routine('canonical', ['output', 'a'], (f, { output, a }) => {
    const isNegative = (limbs: Value[]): Value => i64.shr(limbs[limbs.length - 1], 63);
    const [given, lowered] = [a, output].map((address) => limbsAt(field.layout, address));
    storePlusMultiple(f, field, output, given, i64.sub(isNegative(given), 1));
    storePlusMultiple(f, field, output, lowered, isNegative(lowered));
  });
}

/** Gives 1 or 0. Carried limbs are unique, and the only multiples of p in an element's range are 0 and p. */
export function isZeroRoutine(field: Field): Callee {
  return field.routine(
    'isZero',
    ['a'],
    (f, { a }) => {
      const limbs = loadLimbs(f, field.layout, a);
      const fromPrime = limbsOf(field.layout, field.prime).map((limb, i) => i64.xor(limbs[i], limb));
      return i32.or(i64.eqz(i64.or(0, ...limbs)), i64.eqz(i64.or(0, ...fromPrime)));
    },
    'i32',
  );
}

export function copyRoutine(field: Field): Callee {
  return field.routine('copy', ['output', 'a'], (f, { output, a }) => {
    limbsAt(field.layout, a).forEach((limb, i) => storeLimb(f, output, i, limb));
  });
}

/** Copies if `condition` is 1, and takes the same steps if it is 0. */
export function copyIfRoutine(field: Field): Callee {
  return field.routine('copyIf', ['output', 'a', 'condition'], (f, { output, a, condition }) => {
    const mask = f.local(i32.sub(0, condition));
    for (let at = 0; at < field.size; at += LIMB_SIZE) {
      const kept = f.local(i32.load(output, at));
      f.store(output, i32.xor(kept, i32.and(i32.xor(kept, i32.load(a, at)), mask)), at);
    }
  });
}
