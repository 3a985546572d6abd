// The Edwards curve, by the formulas of RFC 8032, section 5.1.4, which are right for all points.
// A point is x, y, z and t in a row, and stands for (x / z, y / z), where t = x · y / z.
// A table's entry is y + x, y − x, 2d · t and 2z. An affine entry has been divided by its 2z, and leaves that out.
import { D, P, SIZE, SQRT_MINUS_ONE } from '../../../../../packages/curve25519/src/parameters.js';
import { i32, type Callee, type FunctionBuilder, type Value } from '../../builder/index.js';
import type { Field } from '../../field/field.js';
import { operations, type Secrecy } from '../../field/operations.js';
import { power } from '../../field/square-root.js';
import { offset, type Address } from '../../field/workspace.js';
import { elementsAt, readCoordinate, uncarriedOperations, writeElement } from './arithmetic.js';

export const COORDINATES = 4;

export type EntryKind = 'affine' | 'projective';

/** Returns a new point, from the elements x and y. */
export function affinePoint(f: FunctionBuilder, field: Field, affineX: Address, affineY: Address): Address {
  const { multiply, copy } = operations(f, field);
  const point = field.temporary(COORDINATES);
  const [x, y, z, t] = elementsAt(field, point, COORDINATES);
  multiply(copy(affineX, x), copy(affineY, y), t);
  copy(field.constant(1n), z);
  return point;
}

export function neutralPoint(f: FunctionBuilder, field: Field): Address {
  return affinePoint(f, field, field.constant(0n), field.constant(1n));
}

export function toEntryRoutine(field: Field): Callee {
  return field.routine('toEntry', ['entry', 'point'], (f, { entry, point }) => {
    const { multiply, add, subtract } = operations(f, field);
    const [x, y, z, t] = elementsAt(field, point, COORDINATES);
    const [sum, difference, scaledT, twiceZ] = elementsAt(field, entry, COORDINATES);
    add(y, x, sum);
    subtract(y, x, difference);
    multiply(t, field.constant(2n * D), scaledT);
    add(z, z, twiceZ);
  });
}

/** Adds an entry to `point`, or subtracts it if `digit` is negative. It does not branch. */
export function addRoutine(field: Field, kind: EntryKind): Callee {
  return field.routine(`add.${kind}`, ['point', 'entry', 'digit'], (f, { point, entry, digit }) => {
    const { multiply } = operations(f, field);
    const { plus, minus, choose, negateIf } = uncarriedOperations(f, field);
    const [x, y, z, t] = elementsAt(field, point, COORDINATES);
    const [sum, difference, scaledT, twiceZ] = elementsAt(field, entry, COORDINATES);
    const subtracts = f.local(i32.sar(digit, 31));
    const c = multiply(t, negateIf(subtracts, scaledT));
    const a = multiply(minus(y, x), choose(subtracts, sum, difference));
    const b = multiply(plus(y, x), choose(subtracts, difference, sum));
    const d = kind === 'affine' ? z : multiply(z, twiceZ);
    const [bottomX, bottomY, topX, topY] = [plus(d, c), minus(d, c), minus(b, a), plus(b, a)];
    multiply(topX, topY, t);
    multiply(topX, bottomY, x);
    multiply(topY, bottomX, y);
    multiply(bottomX, bottomY, z);
  });
}

/** Doubles `point` in place, `count` times, which may be none. Only additions read t, so it is computed once. */
export function doubleRoutine(field: Field): Callee {
  return field.routine('double', ['point', 'count'], (f, { point, count }) => {
    const { multiply, square } = operations(f, field);
    const { plus, minus, twiceMinus } = uncarriedOperations(f, field);
    const [x, y, z, t] = elementsAt(field, point, COORDINATES);
    f.while(count, () => {
      const [xx, yy, zz, xy] = [square(x), square(y), square(z), multiply(x, y)];
      const [bottomX, topY, topX] = [minus(yy, xx), plus(yy, xx), plus(xy, xy)];
      const bottomY = twiceMinus(zz, bottomX.uncarried);
      multiply(topY, bottomX, y);
      multiply(topX, bottomY, x);
      multiply(bottomX, bottomY, z);
      f.advance(count, -1);
      f.if(i32.eqz(count), () => multiply(topX, topY, t));
    });
  });
}

/** Writes a point's encoding (RFC 8032, section 5.1.2), and then its x. */
export function writePointRoutine(field: Field, secrecy: Secrecy): Callee {
  return field.routine(`writePoint.${secrecy}`, ['bytes', 'point'], (f, { bytes, point }) => {
    const { multiply, invert } = operations(f, field);
    const [x, y, z] = elementsAt(field, point, COORDINATES);
    const inverse = invert(z, secrecy);
    writeElement(f, field, multiply(y, inverse), bytes);
    writeElement(f, field, multiply(x, inverse), offset(bytes, SIZE));
    f.store(bytes, i32.or(i32.load8(bytes, SIZE - 1), i32.shl(i32.load8(bytes, SIZE), 7)), SIZE - 1, 8);
  });
}

/** Writes the x of a public encoding (section 5.1.3) and gives 1, or gives 0 if the curve has no such point. */
export function solveForX(f: FunctionBuilder, field: Field, output: Address, encoded: Address): Value {
  const { multiply, square, add, subtract, isZero } = operations(f, field);
  const yy = square(readCoordinate(f, field, encoded));
  const u = subtract(yy, field.constant(1n));
  const v = add(multiply(yy, field.constant(D)), field.constant(1n));
  const x = multiply(u, power(f, field, multiply(u, v), (P - 5n) / 8n));
  const isRoot = (): Value => isZero(subtract(multiply(v, square(x)), u));
  f.if(i32.eqz(isRoot()), () => multiply(x, field.constant(SQRT_MINUS_ONE), x));
  writeElement(f, field, x, output);
  const hasWrongSign = i32.xor(i32.and(i32.load8(output), 1), i32.shr(i32.load8(encoded, SIZE - 1), 7));
  f.if(hasWrongSign, () => writeElement(f, field, subtract(field.constant(0n), x), output));
  return isRoot();
}
