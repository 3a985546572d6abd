// Multiplication by a secret scalar. Every scalar takes the same branches and touches the same addresses.
import { i32, i32x4, instruction, range, type Callee, type FunctionBuilder } from '../../../builder/index.js';
import { operations } from '../../../field/operations.js';
import { elementAt, type Address } from '../../../field/workspace.js';
import type { Curve } from './curve.js';
import { digitAt, windowCount, windowDigits } from './digits.js';
import { doubleProjectiveRoutine } from './jacobian.js';
import { completeAddRoutine, INFINITY, setPoint } from './projective.js';
import { BASE_ROW_LENGTH, BASE_WIDTH, baseTableRoutine, fillTableRoutine } from './tables.js';

/** The bits in a window, for a point whose table is used once. */
const WIDTH = 5;

const lanesEqual = instruction('i32x4.eq', ['v128', 'v128'], 'v128');

/** Copies the entry numbered `wanted`, counting from 1, by reading them all and masking. Number 0 gives zeros. */
function lookUpRoutine(curve: Curve): Callee {
  return curve.workspace.routine(
    'lookUp',
    ['output', 'table', 'count', 'wanted'],
    (f, { output, table, count, wanted }) => {
      const vectors = range(curve.entrySize / 16).map(() => f.declare('v128'));
      const one = f.local(i32x4.const(1));
      const remaining = f.local(i32x4.splat(wanted));
      f.for(table, elementAt(table, count, curve.entrySize), curve.entrySize, (entry) => {
        const mask = f.local(lanesEqual(remaining, one));
        vectors.forEach((vector, i) => f.set(vector, i32x4.or(vector, i32x4.and(i32x4.load(entry, 16 * i), mask))));
        f.set(remaining, i32x4.sub(remaining, one));
      });
      vectors.forEach((vector, i) => f.store(output, vector, 16 * i));
    },
  );
}

/** Adds `digit` times a table's first point to the projective `sum`. For a zero digit, it adds and drops the result. */
function addDigitRoutine(curve: Curve): Callee {
  return curve.workspace.routine('addDigit', ['sum', 'table', 'count', 'digit'], (f, { sum, table, count, digit }) => {
    const { scale, copyIf } = operations(f, curve.field);
    const [entry, candidate] = [curve.temporaryPoint(), curve.temporaryPoint()];
    const sign = f.local(i32.or(i32.sar(digit, 31), 1));
    const magnitude = f.local(i32.mul(digit, sign));
    f.call(lookUpRoutine(curve), entry, table, count, magnitude);
    const [, y] = curve.coordinates(entry);
    scale(y, sign, y);
    f.call(completeAddRoutine(curve, 'affine'), candidate, sum, entry);
    const isNonZero = i32.shr(i32.sub(0, magnitude), 31);
    const targets = curve.coordinates(sum);
    curve.coordinates(candidate).forEach((coordinate, i) => copyIf(isNonZero, coordinate, targets[i]));
  });
}

/** Returns the projective point `secret` · G. */
export function multiplyBase(f: FunctionBuilder, curve: Curve, secret: Address): Address {
  const table = f.result(baseTableRoutine(curve));
  const digits = windowDigits(f, curve, secret, BASE_WIDTH);
  const sum = setPoint(f, curve, curve.temporaryPoint(), INFINITY);
  f.for(0, windowCount(curve, BASE_WIDTH), 1, (i) => {
    const row = elementAt(table, i, BASE_ROW_LENGTH * curve.entrySize);
    f.call(addDigitRoutine(curve), sum, row, BASE_ROW_LENGTH, digitAt(digits, i));
  });
  return sum;
}

/** Returns the projective point `secret` · `point`. */
export function multiplyPoint(f: FunctionBuilder, curve: Curve, secret: Address, point: Address): Address {
  const tableLength = 2 ** (WIDTH - 1);
  const table = curve.workspace.temporary(tableLength * curve.entrySize);
  f.call(fillTableRoutine(curve), table, tableLength, point, point);
  const digits = windowDigits(f, curve, secret, WIDTH);
  const sum = setPoint(f, curve, curve.temporaryPoint(), INFINITY);
  const window = f.local(i32.const(windowCount(curve, WIDTH)));
  f.doWhile(() => {
    f.advance(window, -1);
    f.call(addDigitRoutine(curve), sum, table, tableLength, digitAt(digits, window));
    f.if(window, () => f.call(doubleProjectiveRoutine(curve), sum, WIDTH));
  }, window);
  return sum;
}
