// The two terms of u · G + v · P, for verifying; scalars are elements here. Everything is public, so this skips zero
// digits and indexes tables directly.
import { i32, i64, type Callee, type FunctionBuilder, type Value } from '../../../builder/index.js';
import { limbsAt } from '../../../montgomery/index.js';
import {
  DIGIT_SIZE,
  digitAt,
  oddDigitCount,
  oddDigits,
  signOf,
  sparseDigitsRoutine,
  windowCount,
} from '../../../field/digits.js';
import { operations } from '../../../field/operations.js';
import { elementAt, type Address } from '../../../field/workspace.js';
import type { Curve } from './curve.js';
import { splitScalar } from './endomorphism.js';
import { doubleProjectiveRoutine, doubleRoutine, publicAddRoutine } from './jacobian.js';
import { BASE_ROW_LENGTH, BASE_WIDTH, baseTableRoutine, fillOddMultiples } from './tables.js';

const WIDTH = 5;
const ODD_MULTIPLES = 2 ** (WIDTH - 2);
/** A prepared point has a table for each of this many segments of a scalar, and needs that much fewer doublings. */
const SEGMENTS = 8;

/** A scalar, as an element, to be multiplied by the point whose odd multiples are in `table`. */
interface Product {
  scalar: Address;
  table: Address;
}

/** Adds an odd `digit` times a point to the Jacobian `sum`, from a table of that point's odd multiples. */
function addDigitRoutine(curve: Curve): Callee {
  return curve.workspace.routine('addPublicDigit', ['sum', 'table', 'digit'], (f, { sum, table, digit }) => {
    const sign = f.local(signOf(digit));
    const [x, y] = curve.coordinates(elementAt(table, i32.shr(i32.mul(digit, sign), 1), curve.entrySize));
    f.call(publicAddRoutine(curve), sum, x, operations(f, curve.field).scale(y, sign));
  });
}

function addDigit(f: FunctionBuilder, curve: Curve, sum: Address, table: Address, digit: Value): void {
  f.if(digit, () => f.call(addDigitRoutine(curve), sum, table, digit));
}

/** Writes `scalar` · `point` as one product, or with an endomorphism as two of half the length. */
function productsOf(f: FunctionBuilder, curve: Curve, scalar: Address, point: Address): Product[] {
  const { field, workspace, entrySize, endomorphism } = curve;
  const table = workspace.temporary(ODD_MULTIPLES * entrySize);
  fillOddMultiples(f, curve, table, ODD_MULTIPLES, point);
  if (!endomorphism) return [{ scalar, table }];

  const { multiply, copy } = operations(f, field);
  const mappedTable = workspace.temporary(ODD_MULTIPLES * entrySize);
  f.for(0, ODD_MULTIPLES, 1, (i) => {
    const [[x, y], [mappedX, mappedY]] = [table, mappedTable].map((t) => curve.coordinates(elementAt(t, i, entrySize)));
    multiply(x, field.constant(endomorphism.beta), mappedX);
    copy(y, mappedY);
  });
  const [first, second] = splitScalar(f, curve.scalars, endomorphism.lambda, scalar);
  return [
    { scalar: first, table },
    { scalar: second, table: mappedTable },
  ];
}

/** The digits in one segment. The segments together hold a scalar and the carry out of it. */
function segmentLength(curve: Curve): number {
  return windowCount(curve.scalars, SEGMENTS);
}

/** Recodes a scalar, or its negative if its top limb is in use, so that one just below n is short too. */
function recode(f: FunctionBuilder, curve: Curve, scalar: Address): { digits: Address; highest: Value } {
  const { scalars } = curve;
  const { scale, toInteger, write } = operations(f, scalars);
  const topLimb = limbsAt(scalars.layout, toInteger(scalar))[scalars.layout.limbCount - 1];
  const sign = f.local(i32.sub(i32.shl(i64.eqz(topLimb), 1), 1));
  const size = SEGMENTS * segmentLength(curve) * DIGIT_SIZE;
  const digits = curve.workspace.temporary(size);
  f.fill(digits, 0, size);
  return {
    digits,
    highest: f.result(sparseDigitsRoutine(curve.scalars, WIDTH), digits, write(scale(scalar, sign)), sign),
  };
}

/** Doubles `sum` and then calls `addDigits`, for each position from `highest` down to 0. */
function doubleAndAdd(
  f: FunctionBuilder,
  curve: Curve,
  sum: Address,
  highest: Value,
  addDigits: (position: Value) => void,
): void {
  const position = f.local(highest);
  f.while(i32.geSigned(position, 0), () => {
    f.call(doubleRoutine(curve), sum);
    addDigits(position);
    f.advance(position, -1);
  });
}

/** Sets the Jacobian `sum`, which is at infinity, to `scalar` · `point`. */
export function multiplyPublic(f: FunctionBuilder, curve: Curve, sum: Address, scalar: Address, point: Address): void {
  const rows = productsOf(f, curve, scalar, point).map((row) => ({ ...row, ...recode(f, curve, row.scalar) }));
  const start = f.local(i32.const(0));
  for (const { highest } of rows) f.if(i32.gt(highest, start), () => f.set(start, highest));
  doubleAndAdd(f, curve, sum, start, (position) => {
    for (const { table, digits } of rows) addDigit(f, curve, sum, table, digitAt(digits, position));
  });
}

/** The bytes that `preparePoint` writes. */
export function preparedSize(curve: Curve): number {
  return SEGMENTS * ODD_MULTIPLES * curve.entrySize;
}

/**
 * Writes a table for each segment: the odd multiples of `point`, doubled as often as there are digits before that
 * segment. It changes `point`.
 */
export function preparePoint(f: FunctionBuilder, curve: Curve, tables: Address, point: Address): void {
  f.for(0, SEGMENTS, 1, (segment) => {
    f.if(segment, () => f.call(doubleProjectiveRoutine(curve), point, segmentLength(curve)));
    fillOddMultiples(f, curve, elementAt(tables, segment, ODD_MULTIPLES * curve.entrySize), ODD_MULTIPLES, point);
  });
}

/** As `multiplyPublic`, from the tables of `preparePoint`. */
export function multiplyPrepared(
  f: FunctionBuilder,
  curve: Curve,
  sum: Address,
  scalar: Address,
  tables: Address,
): void {
  const { digits } = recode(f, curve, scalar);
  const length = segmentLength(curve);
  doubleAndAdd(f, curve, sum, i32.const(length - 1), (position) =>
    f.for(0, SEGMENTS, 1, (segment) => {
      const table = elementAt(tables, segment, ODD_MULTIPLES * curve.entrySize);
      addDigit(f, curve, sum, table, digitAt(digits, i32.add(i32.mul(segment, length), position)));
    }),
  );
}

/** Adds `scalar` · G to the Jacobian `sum`. */
export function addBaseMultiple(f: FunctionBuilder, curve: Curve, sum: Address, scalar: Address): void {
  const table = f.result(baseTableRoutine(curve));
  const digits = oddDigits(f, curve.scalars, scalar, BASE_WIDTH);
  f.for(0, oddDigitCount(curve.scalars, BASE_WIDTH), 1, (i) => {
    addDigit(f, curve, sum, elementAt(table, i, BASE_ROW_LENGTH * curve.entrySize), digitAt(digits, i));
  });
}
