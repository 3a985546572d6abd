// Points (x / z², y / z³), with z = 0 at infinity. They double faster than projective ones. All work in place.
import type { Callee, FunctionBuilder } from '../../../builder/index.js';
import { operations } from '../../../field/operations.js';
import type { Address } from '../../../field/workspace.js';
import type { Curve } from './curve.js';

/**
 * Doubles without a branch. It is right for every point: z = 0 stays zero, and in a group of odd order no y is zero.
 * The result is scaled by ½, which takes the factors 2, 4 and 8 out of the usual formula.
 */
export function doubleRoutine(curve: Curve): Callee {
  return curve.field.routine('double', ['point'], (f, { point }) => {
    const { multiply, square, cross, combineInto, add, difference, threeHalves } = operations(f, curve.field);
    const [x, y, z] = curve.coordinates(point);
    // Neighbouring steps are independent where they can be, so that the processor overlaps them.
    const zz = curve.a === 0 ? undefined : square(z);
    const yy = square(y);
    const thirdOfTangent = zz === undefined ? square(x) : multiply(difference(x, zz), add(x, zz));
    const xyy = multiply(x, yy);
    const slope = threeHalves(thirdOfTangent);
    const slopeSquared = square(slope);
    multiply(y, z, z);
    combineInto(x, [1, slopeSquared], [-2, xyy]);
    cross(slope, difference(xyy, x), yy, yy, y);
  });
}

/** Adds the affine point (x2, y2). It branches on the special cases, so the points must be public. */
export function publicAddRoutine(curve: Curve): Callee {
  const { field } = curve;
  return field.routine('add.public', ['point', 'x2', 'y2'], (f, { point, x2, y2 }) => {
    const { multiply, square, cross, combineInto, subtract, difference, copy, isZero } = operations(f, field);
    const [x, y, z] = curve.coordinates(point);
    f.if(isZero(z), () => {
      copy(x2, x);
      copy(y2, y);
      copy(field.constant(1n), z);
      f.return();
    });
    const zz = square(z);
    const y2z = multiply(y2, z);
    const [scaledX2, scaledY2] = [multiply(x2, zz), multiply(y2z, zz)];
    const run = subtract(scaledX2, x);
    const rise = subtract(scaledY2, y);
    // Opposite points need no case of their own: a run of zero makes z zero.
    f.if(isZero(run), () =>
      f.if(isZero(rise), () => {
        f.call(doubleRoutine(curve), point);
        f.return();
      }),
    );
    const [runSquared, riseSquared] = [square(run), square(rise)];
    const [runCubed, scaledX] = [multiply(run, runSquared), multiply(x, runSquared)];
    multiply(z, run, z);
    combineInto(x, [1, riseSquared], [-1, runCubed], [-2, scaledX]);
    cross(rise, difference(scaledX, x), y, runCubed, y);
  });
}

export function jacobianToProjective(f: FunctionBuilder, curve: Curve, point: Address): void {
  const { multiply, square, copyIf, isZero } = operations(f, curve.field);
  const [x, y, z] = curve.coordinates(point);
  const zz = square(z);
  multiply(x, z, x);
  multiply(z, zz, z);
  // Infinity may have lost its y on the way.
  copyIf(isZero(z), curve.field.constant(1n), y);
}

/** Doubles a projective point `count` times, by way of Jacobian coordinates and without a branch. */
export function doubleProjectiveRoutine(curve: Curve): Callee {
  return curve.field.routine('doubleProjective', ['point', 'count'], (f, { point, count }) => {
    const { multiply, square } = operations(f, curve.field);
    const [x, y, z] = curve.coordinates(point);
    const zz = square(z);
    multiply(x, z, x);
    multiply(y, zz, y);
    f.for(0, count, 1, () => f.call(doubleRoutine(curve), point));
    jacobianToProjective(f, curve, point);
  });
}
