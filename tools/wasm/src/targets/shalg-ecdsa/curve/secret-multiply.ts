// Multiplication by a secret scalar. Every scalar takes the same branches and touches the same addresses.
import { i32, type Callee, type FunctionBuilder, type Operand } from '../../../builder/index.js';
import { digitAt, oddDigitCount, oddDigits, signOf, windowCount, windowDigits } from '../../../field/digits.js';
import { lookUpRoutine } from '../../../field/look-up.js';
import { operations } from '../../../field/operations.js';
import { elementAt, type Address } from '../../../field/workspace.js';
import type { Curve } from './curve.js';
import { doubleProjectiveRoutine } from './jacobian.js';
import { completeAddRoutine, INFINITY, setPoint } from './projective.js';
import { BASE_ROW_LENGTH, BASE_WIDTH, baseTableRoutine, fillTableRoutine } from './tables.js';
import { affineToXyzz, distinctAddRoutine, xyzzToProjective } from './xyzz.js';

/** The bits in a window, for a point whose table is used once. */
const WIDTH = 5;

/** Adds `digit` times a table's first point to the projective `sum`. For a zero digit, it adds and drops the result. */
function addDigitRoutine(curve: Curve): Callee {
  return curve.workspace.routine('addDigit', ['sum', 'table', 'count', 'digit'], (f, { sum, table, count, digit }) => {
    const { scale, copyIf } = operations(f, curve.field);
    const [entry, candidate] = [curve.temporaryPoint(), curve.temporaryPoint()];
    const sign = f.local(signOf(digit));
    const magnitude = f.local(i32.mul(digit, sign));
    f.call(lookUpRoutine(curve.workspace, curve.entrySize), entry, table, count, magnitude);
    const [, y] = curve.coordinates(entry);
    scale(y, sign, y);
    f.call(completeAddRoutine(curve, 'affine'), candidate, sum, entry);
    const isNonZero = i32.shr(i32.sub(0, magnitude), 31);
    const targets = curve.coordinates(sum);
    curve.coordinates(candidate).forEach((coordinate, i) => copyIf(isNonZero, coordinate, targets[i]));
  });
}

/**
 * Returns the projective point `secret` · G.
 *
 * The first digit is odd and every later term is even, so the sum so far, plus or minus the next term, is an odd
 * multiple of G. Until the last row that multiple is smaller than n, so the two points are finite, and neither equal nor
 * opposite. Only the last addition needs the complete formula.
 */
export function multiplyBase(f: FunctionBuilder, curve: Curve, secret: Address): Address {
  const table = f.result(baseTableRoutine(curve));
  const digits = oddDigits(f, curve.scalars, operations(f, curve.scalars).read(secret), BASE_WIDTH);
  const lastRow = oddDigitCount(curve.scalars, BASE_WIDTH) - 1;
  const entry = curve.temporaryPoint();
  function termOf(row: Operand): Address {
    const digit = f.local(digitAt(digits, row));
    const sign = f.local(signOf(digit));
    const number = i32.shr(i32.add(i32.mul(digit, sign), 1), 1);
    f.call(
      lookUpRoutine(curve.workspace, curve.entrySize),
      entry,
      elementAt(table, row, BASE_ROW_LENGTH * curve.entrySize),
      BASE_ROW_LENGTH,
      number,
    );
    const [, y] = curve.coordinates(entry);
    operations(f, curve.field).scale(y, sign, y);
    return entry;
  }
  const sum = affineToXyzz(f, curve, termOf(0));
  f.for(1, lastRow, 1, (row) => f.call(distinctAddRoutine(curve), sum, termOf(row)));
  xyzzToProjective(f, curve, sum);
  f.call(completeAddRoutine(curve, 'affine'), sum, sum, termOf(lastRow));
  return sum;
}

/** Returns the projective point `secret` · `point`. */
export function multiplyPoint(f: FunctionBuilder, curve: Curve, secret: Address, point: Address): Address {
  const tableLength = 2 ** (WIDTH - 1);
  const table = curve.workspace.temporary(tableLength * curve.entrySize);
  f.call(fillTableRoutine(curve), table, tableLength, point, point);
  const digits = windowDigits(f, curve.scalars, secret, WIDTH);
  const sum = setPoint(f, curve, curve.temporaryPoint(), INFINITY);
  const window = f.local(i32.const(windowCount(curve.scalars, WIDTH)));
  f.doWhile(() => {
    f.advance(window, -1);
    f.call(addDigitRoutine(curve), sum, table, tableLength, digitAt(digits, window));
    f.if(window, () => f.call(doubleProjectiveRoutine(curve), sum, WIDTH));
  }, window);
  return sum;
}
