// Points (x / zz, y / zzz), where zz³ = zzz², which take the fewest products to add an affine point. Nothing here branches.
import type { Callee, FunctionBuilder } from '../../../builder/index.js';
import { operations } from '../../../field/operations.js';
import { offset, type Address } from '../../../field/workspace.js';
import type { Curve } from './curve.js';

function coordinates(curve: Curve, point: Address): [x: Address, y: Address, zz: Address, zzz: Address] {
  return [...curve.coordinates(point), offset(point, 3 * curve.field.size)];
}

/** Returns a copy of an affine point. */
export function affineToXyzz(f: FunctionBuilder, curve: Curve, affine: Address): Address {
  const { field } = curve;
  const point = field.temporary(4);
  const [x, y] = curve.coordinates(affine);
  const values = [x, y, field.constant(1n), field.constant(1n)];
  coordinates(curve, point).forEach((coordinate, i) => operations(f, field).copy(values[i], coordinate));
  return point;
}

/** Adds an affine point in place. The two must be neither equal nor opposite, and neither may be at infinity. */
export function distinctAddRoutine(curve: Curve): Callee {
  return curve.field.routine('add.distinct', ['point', 'affine'], (f, { point, affine }) => {
    const { multiply, square, cross, combineInto, difference } = operations(f, curve.field);
    const [x, y, zz, zzz] = coordinates(curve, point);
    const [x2, y2] = curve.coordinates(affine);
    const [scaledX2, scaledY2] = [multiply(x2, zz), multiply(y2, zzz)];
    const [run, rise] = [difference(scaledX2, x), difference(scaledY2, y)];
    const [runSquared, riseSquared] = [square(run), square(rise)];
    const [runCubed, scaledX] = [multiply(run, runSquared), multiply(x, runSquared)];
    multiply(zz, runSquared, zz);
    combineInto(x, [1, riseSquared], [-1, runCubed], [-2, scaledX]);
    multiply(zzz, runCubed, zzz);
    cross(rise, difference(scaledX, x), y, runCubed, y);
  });
}

/** Converts in place. */
export function xyzzToProjective(f: FunctionBuilder, curve: Curve, point: Address): void {
  const { multiply } = operations(f, curve.field);
  const [x, y, zz, zzz] = coordinates(curve, point);
  multiply(x, zzz, x);
  multiply(y, zz, y);
  multiply(zz, zzz, zz);
}
