// Tables of affine multiples of a public point.
import { i32, type Callee, type FunctionBuilder, type Operand } from '../../../builder/index.js';
import { oddDigitCount } from '../../../field/digits.js';
import { operations } from '../../../field/operations.js';
import { elementAt, type Address } from '../../../field/workspace.js';
import type { Curve } from './curve.js';
import { doubleProjectiveRoutine } from './jacobian.js';
import { completeAddRoutine, setPoint } from './projective.js';

/** The bits in a window of the base point's table. One more would save a seventh of the additions, and double it. */
export const BASE_WIDTH = 6;
/** The entries in a row of that table, which no other table exceeds. */
export const BASE_ROW_LENGTH = 2 ** (BASE_WIDTH - 1);

function copyPoint(f: FunctionBuilder, curve: Curve, point: Address, output: Address): void {
  const targets = curve.coordinates(output);
  curve.coordinates(point).forEach((coordinate, i) => operations(f, curve.field).copy(coordinate, targets[i]));
}

/**
 * Fills a table with `first`, `first` + `step`, and so on: two projective points, and no sum at infinity.
 * One inversion serves all the entries (Montgomery's trick).
 */
export function fillTableRoutine(curve: Curve): Callee {
  const { field } = curve;
  return field.routine('fillTable', ['table', 'count', 'first', 'step'], (f, { table, count, first, step }) => {
    const { multiply, invert, copy } = operations(f, field);
    const points = field.temporary(3 * BASE_ROW_LENGTH);
    const pointAt = (index: Operand): Address => elementAt(points, index, 3 * field.size);
    // Product i is that of every z before point i.
    const products = field.temporary(BASE_ROW_LENGTH + 1);
    const productAt = (index: Operand): Address => elementAt(products, index, field.size);

    copyPoint(f, curve, first, points);
    f.for(1, count, 1, (i) =>
      f.call(completeAddRoutine(curve, 'projective'), pointAt(i), pointAt(i32.sub(i, 1)), step),
    );
    copy(field.constant(1n), products);
    f.for(0, count, 1, (i) => multiply(productAt(i), curve.coordinates(pointAt(i))[2], productAt(i32.add(i, 1))));

    const inverse = invert(productAt(count));
    f.while(count, () => {
      f.advance(count, -1);
      const [x, y, z] = curve.coordinates(pointAt(count));
      const [entryX, entryY] = curve.coordinates(elementAt(table, count, curve.entrySize));
      const inverseOfZ = multiply(inverse, productAt(count));
      multiply(inverse, z, inverse);
      multiply(x, inverseOfZ, entryX);
      multiply(y, inverseOfZ, entryY);
    });
  });
}

/** Fills `table` with 1, 3, 5, … times a projective point. */
export function fillOddMultiples(
  f: FunctionBuilder,
  curve: Curve,
  table: Address,
  count: number,
  point: Address,
): void {
  const twice = curve.temporaryPoint();
  f.call(completeAddRoutine(curve, 'projective'), twice, point, point);
  f.call(fillTableRoutine(curve), table, count, point, twice);
}

/**
 * Gives the address of the base point's table, whose row i holds 1, 3, 5, … times 2^(BASE_WIDTH · i) · G, so that
 * multiplying G needs no doubling. It is computed on first use, in a few milliseconds, rather than shipped.
 */
export function baseTableRoutine(curve: Curve): Callee {
  const { workspace, parameters } = curve;
  return workspace.routine(
    'baseTable',
    [],
    (f) => {
      const rowSize = BASE_ROW_LENGTH * curve.entrySize;
      const size = oddDigitCount(curve.scalars, BASE_WIDTH) * rowSize;
      const table = workspace.module.reserve(size);
      const isFilled = workspace.module.reserve(4);
      f.if(i32.eqz(i32.load(isFilled)), () => {
        const rowBase = setPoint(f, curve, curve.temporaryPoint(), [parameters.gx, parameters.gy, 1n]);
        f.for(table, table + size, rowSize, (row) => {
          fillOddMultiples(f, curve, row, BASE_ROW_LENGTH, rowBase);
          f.call(doubleProjectiveRoutine(curve), rowBase, BASE_WIDTH);
        });
        f.store(isFilled, i32.const(1));
      });
      return i32.const(table);
    },
    'i32',
  );
}
