import { i64, type Callee } from '../../../builder/index.js';
import {
  addColumns,
  limbsAt,
  loadLimbs,
  productColumns,
  squareColumns,
  storeReduced,
} from '../../../montgomery/index.js';
import type { Field } from './field.js';

export function multiplyRoutine(field: Field): Callee {
  return field.routine('multiply', ['output', 'a', 'b'], (f, { output, a, b }) => {
    const [left, right] = [a, b].map((address) => loadLimbs(f, field.layout, address));
    storeReduced(f, field.modulus, output, productColumns(left, right));
  });
}

export function squareRoutine(field: Field): Callee {
  return field.routine('square', ['output', 'a'], (f, { output, a }) => {
    storeReduced(f, field.modulus, output, squareColumns(loadLimbs(f, field.layout, a)));
  });
}

/** a · b − c · d, with one reduction. */
export function crossRoutine(field: Field): Callee {
  return field.routine('cross', ['output', 'a', 'b', 'c', 'd'], (f, { output, a, b, c, d }) => {
    const [limbsA, limbsB, limbsD] = [a, b, d].map((address) => loadLimbs(f, field.layout, address));
    const negated = limbsAt(field.layout, c).map((limb) => f.local(i64.sub(0, limb)));
    const columns = addColumns(productColumns(limbsA, limbsB), productColumns(negated, limbsD));
    storeReduced(f, field.modulus, output, columns);
  });
}
