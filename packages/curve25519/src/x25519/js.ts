import type { Bytes } from '@x/types';
import { clampInPlace, divide, readCoordinate, writeNumber } from '../numbers.js';
import { A24, BASE_U, P } from '../parameters.js';
import type { X25519Engine } from './engine.js';

/** The point whose u is x / z. Coordinates have either sign. */
type Projective = readonly [x: bigint, z: bigint];

/** Returns 2 · `doubled` and `doubled` + `added`, for two points whose difference has the coordinate `u`. */
function ladderStep(doubled: Projective, added: Projective, u: bigint): Projective[] {
  const sum = doubled[0] + doubled[1];
  const difference = doubled[0] - doubled[1];
  const sumSquared = (sum * sum) % P;
  const differenceSquared = (difference * difference) % P;
  const gap = sumSquared - differenceSquared;
  const first = (added[0] - added[1]) * sum;
  const second = (added[0] + added[1]) * difference;
  const plus = (first + second) % P;
  const minus = (first - second) % P;
  return [
    [(sumSquared * differenceSquared) % P, (gap * (sumSquared + BigInt(A24) * gap)) % P],
    [(plus * plus) % P, (u * minus * minus) % P],
  ];
}

/** Montgomery's ladder (RFC 7748, section 5). A bit of the secret picks an index, and never a branch. */
function ladder(secret: Bytes, u: bigint): Bytes {
  const scalar = clampInPlace(new Uint8Array(secret));
  let pair: Projective[] = [
    [1n, 0n],
    [u, 1n],
  ];
  let previous = 0;
  for (let position = 254; position >= 0; position--) {
    const bit = (scalar[position >> 3] >> (position & 7)) & 1;
    pair = ladderStep(pair[bit ^ previous], pair[bit ^ previous ^ 1], u);
    previous = bit;
  }
  scalar.fill(0);
  // The last bit of a clamped scalar is 0, so the pair ends in order.
  return writeNumber(divide(...pair[0]));
}

/** Tells whether eight times the point is at infinity, on the curve or on its twist. */
export function hasSmallOrder(u: Bytes): boolean {
  let point: Projective = [readCoordinate(u), 1n];
  for (let i = 0; i < 3; i++) [point] = ladderStep(point, point, 0n);
  return point[1] === 0n;
}

/** The reference engine. Every secret takes the same operations, but BigInt's own time varies with the values. */
export const js: X25519Engine = {
  provider: 'js',
  multiplyBase: (secret) => ladder(secret, BigInt(BASE_U)),
  multiply: (secret, u) => ladder(secret, readCoordinate(u)),
};
