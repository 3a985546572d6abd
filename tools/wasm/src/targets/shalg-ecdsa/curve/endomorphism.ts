// Gallant, Lambert and Vanstone, "Faster point multiplication on elliptic curves with efficient endomorphisms", 2001.
import type { FunctionBuilder } from '../../../builder/index.js';
import { loadLimbs, productColumns, storeCarried } from '../../../montgomery/index.js';
import type { Field } from '../../../field/field.js';
import { operations } from '../../../field/operations.js';
import { offset, type Address } from '../../../field/workspace.js';

/**
 * Finds two short vectors (a, b) with a + b · λ ≡ 0 (mod n), by Euclid's algorithm (section 4), and returns their b.
 * Successive b alternate in sign; the negative one comes first.
 */
function shortVectors(n: bigint, lambda: bigint): bigint[] {
  let [a, nextA, b, nextB] = [n, lambda, 0n, -1n];
  while (nextA * nextA >= n) {
    const quotient = a / nextA;
    [a, nextA, b, nextB] = [nextA, a - quotient * nextA, nextB, b - quotient * nextB];
  }
  return b < 0n ? [b, nextB] : [nextB, b];
}

/** Returns about `k` · `numerator` / n, as an element: the upper half of a product with `numerator` · R / n. */
function scaleDown(f: FunctionBuilder, scalars: Field, k: Address, numerator: bigint): Address {
  const { layout } = scalars;
  const routine = scalars.routine('multiplyWide', ['output', 'a', 'b'], (body, { output, a, b }) => {
    storeCarried(body, layout, output, productColumns(loadLimbs(body, layout, a), loadLimbs(body, layout, b)));
  });
  const product = scalars.temporary(2);
  f.call(routine, product, k, scalars.rawConstant((numerator * scalars.radix) / scalars.prime));
  return operations(f, scalars).fromInteger(offset(product, scalars.size));
}

/**
 * Splits k into k₁ + k₂ · λ, where each part or its negative has about half the bits of n. The sum is exact however
 * the quotients round: rounding decides only how short the parts are.
 */
export function splitScalar(f: FunctionBuilder, scalars: Field, lambda: bigint, k: Address): Address[] {
  const { multiply, add, subtract, toInteger } = operations(f, scalars);
  const [b1, b2] = shortVectors(scalars.prime, lambda);
  const integer = toInteger(k);
  const [c1, c2] = [b2, -b1].map((numerator) => scaleDown(f, scalars, integer, numerator));
  const k2 = add(multiply(c1, scalars.constant(-b1)), multiply(c2, scalars.constant(-b2)));
  return [subtract(k, multiply(k2, scalars.constant(lambda))), k2];
}
