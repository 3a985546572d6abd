// Points (x / z, y / z), with infinity as (0, 1, 0). Nothing here branches.
import { i32, type Callee, type FunctionBuilder, type Value } from '../../../builder/index.js';
import { operations, type Secrecy, type Term } from '../../../field/operations.js';
import { offset, type Address } from '../../../field/workspace.js';
import type { Curve } from './curve.js';

/** Up to this, b is a factor of a sum rather than of a product. */
const SMALL_COEFFICIENT = 8n;

/**
 * Complete addition: Renes, Costello and Batina, "Complete addition formulas for prime order elliptic curves", 2016,
 * section 3. It is right for all points: equal, opposite or at infinity. An affine `right` is never at infinity.
 */
export function completeAddRoutine(curve: Curve, rightKind: 'projective' | 'affine'): Callee {
  const { field, a } = curve;
  const { b } = curve.parameters;
  return field.routine(`add.${rightKind}`, ['output', 'left', 'right'], (f, { output, left, right }) => {
    const { multiply, cross, combine, add, difference } = operations(f, field);
    const [x1, y1, z1] = curve.coordinates(left);
    const [x2, y2, z2] = curve.coordinates(right);
    const [x3, y3, z3] = curve.coordinates(output);
    /** u1 · v2 + u2 · v1, from u1 · u2 and v1 · v2 and one more product. */
    const mixed = ([u1, u2, uu]: Address[], [v1, v2, vv]: Address[]): Address =>
      combine([1, uu], [1, vv], [-1, multiply(difference(u1, v1), difference(u2, v2))]);
    const threeB = (element: Address): Term =>
      b <= SMALL_COEFFICIENT ? [3 * Number(b), element] : [3, multiply(field.constant(b), element)];

    const isAffine = rightKind === 'affine';
    const xx = multiply(x1, x2);
    const yy = multiply(y1, y2);
    const zz = isAffine ? z1 : multiply(z1, z2);
    const xy = mixed([x1, x2, xx], [y1, y2, yy]);
    const xz = isAffine ? add(multiply(x2, z1), x1) : mixed([x1, x2, xx], [z1, z2, zz]);
    const yz = isAffine ? add(multiply(y2, z1), y1) : mixed([y1, y2, yy], [z1, z2, zz]);

    const [bFactor, bzz] = threeB(zz);
    const plus = combine([1, yy], [a, xz], [bFactor, bzz]);
    const minus = combine([2, yy], [-1, plus]);
    const negatedSlope = combine([-3, xx], [-a, zz]);
    const shear = combine([a, xx], threeB(xz), [-a * a, zz]);
    cross(xy, minus, yz, shear, x3);
    cross(plus, minus, negatedSlope, shear, y3);
    cross(yz, plus, xy, negatedSlope, z3);
  });
}

/** Sets a point to constant coordinates. */
export function setPoint(f: FunctionBuilder, curve: Curve, point: Address, values: readonly bigint[]): Address {
  const { copy } = operations(f, curve.field);
  curve.coordinates(point).forEach((coordinate, i) => copy(curve.field.constant(values[i]), coordinate));
  return point;
}

export const INFINITY = [0n, 1n, 0n];

/** Reads x ‖ y in big-endian bytes. The result has z = 1, so it serves as an affine point too. */
export function readPoint(f: FunctionBuilder, curve: Curve, bytes: Address): Address {
  const { field } = curve;
  const { read, copy } = operations(f, field);
  const point = curve.temporaryPoint();
  const [x, y, z] = curve.coordinates(point);
  read(bytes, x);
  read(offset(bytes, field.encodedSize), y);
  copy(field.constant(1n), z);
  return point;
}

/** Writes x ‖ y in big-endian bytes and gives 1, or gives 0 at infinity. */
export function writePoint(f: FunctionBuilder, curve: Curve, point: Address, bytes: Address, secrecy?: Secrecy): Value {
  const { field } = curve;
  const { multiply, invert, write, isZero } = operations(f, field);
  const [x, y, z] = curve.coordinates(point);
  const inverse = invert(z, secrecy);
  write(multiply(x, inverse), bytes);
  write(multiply(y, inverse), offset(bytes, field.encodedSize));
  return i32.eqz(isZero(z));
}
