import { i64, type Callee, type FunctionBuilder } from '../builder/index.js';
import {
  addColumns,
  karatsubaColumns,
  limbsAt,
  loadLimbs,
  productColumns,
  squareColumns,
  storeReduced,
  sum,
  type Columns,
} from '../montgomery/index.js';
import type { Field } from './field.js';
import { storeFolded } from './fold.js';
import type { Address } from './workspace.js';

/** With fewer limbs, Karatsuba's additions cost as much as it saves. */
const KARATSUBA_LIMBS = 16;

function storeProduct(f: FunctionBuilder, field: Field, output: Address, columns: Columns): void {
  if (field.folds) storeFolded(f, field, output, columns);
  else storeReduced(f, field.modulus, output, columns);
}

export function multiplyRoutine(field: Field): Callee {
  return field.routine('multiply', ['output', 'a', 'b'], (f, { output, a, b }) => {
    const [left, right] = [a, b].map((address) => loadLimbs(f, field.layout, address));
    const columns = left.length >= KARATSUBA_LIMBS ? karatsubaColumns(f, left, right) : productColumns(left, right);
    storeProduct(f, field, output, columns);
  });
}

export function squareRoutine(field: Field): Callee {
  return field.routine('square', ['output', 'a'], (f, { output, a }) => {
    storeProduct(f, field, output, squareColumns(loadLimbs(f, field.layout, a)));
  });
}

/** a · b − c · d, with one reduction. */
export function crossRoutine(field: Field): Callee {
  return field.routine('cross', ['output', 'a', 'b', 'c', 'd'], (f, { output, a, b, c, d }) => {
    const [limbsA, limbsB, limbsD] = [a, b, d].map((address) => loadLimbs(f, field.layout, address));
    const negated = limbsAt(field.layout, c).map((limb) => f.local(i64.sub(0, limb)));
    const columns = addColumns(productColumns(limbsA, limbsB), productColumns(negated, limbsD));
    storeProduct(f, field, output, columns);
  });
}

/** a · b − c², with one reduction. */
export function crossSquareRoutine(field: Field): Callee {
  return field.routine('crossSquare', ['output', 'a', 'b', 'c'], (f, { output, a, b, c }) => {
    const [limbsA, limbsB, limbsC] = [a, b, c].map((address) => loadLimbs(f, field.layout, address));
    const negated = squareColumns(limbsC).map((terms) => [i64.sub(0, sum(terms))]);
    storeProduct(f, field, output, addColumns(productColumns(limbsA, limbsB), negated));
  });
}
