// u · G + v · P for verifying. Everything here is public, so it skips zero digits and indexes tables directly.
import { i32, i64, type Callee, type FunctionBuilder, type Value } from '../../../builder/index.js';
import { limbsAt } from '../../../montgomery/index.js';
import { operations } from '../field/operations.js';
import { elementAt, type Address } from '../workspace.js';
import type { Curve } from './curve.js';
import { DIGIT_SIZE, digitAt, sparseDigitsRoutine, windowCount, windowDigits } from './digits.js';
import { splitScalar } from './endomorphism.js';
import { doubleRoutine, jacobianToProjective, publicAddRoutine } from './jacobian.js';
import { completeAddRoutine, INFINITY, setPoint } from './projective.js';
import { BASE_ROW_LENGTH, BASE_WIDTH, baseTableRoutine, fillTableRoutine } from './tables.js';

const WIDTH = 5;
const ODD_MULTIPLES = 2 ** (WIDTH - 2);

/** A scalar, as an element, to be multiplied by the point whose odd multiples are in `table`. */
interface Product {
  scalar: Address;
  table: Address;
}

/** Adds ± the entry (|digit| − 1) >> `shift` to the Jacobian `sum`. A shift of 1 suits a table of odd multiples. */
function addDigitRoutine(curve: Curve): Callee {
  return curve.workspace.routine(
    'addPublicDigit',
    ['sum', 'table', 'shift', 'digit'],
    (f, { sum, table, shift, digit }) => {
      const sign = f.local(i32.or(i32.sar(digit, 31), 1));
      const index = i32.shr(i32.sub(i32.mul(digit, sign), 1), shift);
      const [x, y] = curve.coordinates(elementAt(table, index, curve.entrySize));
      f.call(publicAddRoutine(curve), sum, x, operations(f, curve.field).scale(y, sign));
    },
  );
}

function addDigit(f: FunctionBuilder, curve: Curve, sum: Address, table: Address, shift: number, digit: Value): void {
  f.if(digit, () => f.call(addDigitRoutine(curve), sum, table, shift, digit));
}

/** Writes `scalar` · `point` as one product, or with an endomorphism as two of half the length. */
function productsOf(f: FunctionBuilder, curve: Curve, scalar: Address, point: Address): Product[] {
  const { field, workspace, entrySize, endomorphism } = curve;
  const table = workspace.temporary(ODD_MULTIPLES * entrySize);
  const twice = curve.temporaryPoint();
  f.call(completeAddRoutine(curve, 'affine'), twice, point, point);
  f.call(fillTableRoutine(curve), table, ODD_MULTIPLES, point, twice);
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

/** Recodes a scalar, or its negative if its top limb is in use, so that one just below n is short too. */
function recode(f: FunctionBuilder, curve: Curve, scalar: Address): { digits: Address; highest: Value } {
  const { scalars } = curve;
  const { scale, toInteger, write } = operations(f, scalars);
  const topLimb = limbsAt(scalars.layout, toInteger(scalar))[scalars.layout.limbCount - 1];
  const sign = f.local(i32.sub(i32.shl(i64.eqz(topLimb), 1), 1));
  const size = (scalars.bits + 1) * DIGIT_SIZE;
  const digits = curve.workspace.temporary(size);
  f.fill(digits, 0, size);
  return { digits, highest: f.result(sparseDigitsRoutine(curve, WIDTH), digits, write(scale(scalar, sign)), sign) };
}

/** Returns the projective point u · G + v · `point`, for elements u and v and a point whose z is 1. */
export function combinePublic(f: FunctionBuilder, curve: Curve, u: Address, v: Address, point: Address): Address {
  const sum = setPoint(f, curve, curve.temporaryPoint(), INFINITY);

  const rows = productsOf(f, curve, v, point).map(({ scalar, table }) => ({ table, ...recode(f, curve, scalar) }));
  const position = f.local(i32.const(0));
  for (const { highest } of rows) f.if(i32.gt(highest, position), () => f.set(position, highest));
  f.while(i32.geSigned(position, 0), () => {
    f.call(doubleRoutine(curve), sum);
    for (const { table, digits } of rows) addDigit(f, curve, sum, table, 1, digitAt(digits, position));
    f.advance(position, -1);
  });

  const baseTable = f.result(baseTableRoutine(curve));
  const baseDigits = windowDigits(f, curve, operations(f, curve.scalars).write(u), BASE_WIDTH);
  f.for(0, windowCount(curve, BASE_WIDTH), 1, (i) => {
    addDigit(f, curve, sum, elementAt(baseTable, i, BASE_ROW_LENGTH * curve.entrySize), 0, digitAt(baseDigits, i));
  });
  jacobianToProjective(f, curve, sum);
  return sum;
}
