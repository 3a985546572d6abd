import type { Bytes } from '@x/types';
import { mod } from '@x/types/engine';
import { divide, powerForRoot, readCoordinate, readNumber, writeNumber } from '../numbers.js';
import { BASE_X, BASE_Y, D, ORDER, P, SIZE, SQRT_MINUS_ONE } from '../parameters.js';
import type { EdwardsEngine, Point } from './engine.js';

/** The point (x / z, y / z), where t = x · y / z. Coordinates have either sign. */
type Extended = readonly [x: bigint, y: bigint, z: bigint, t: bigint];

/** The bits in a window of a scalar, and the windows in a scalar below the order. */
const WIDTH = 5;
const WINDOWS = 51;

/** The last step of both formulas of RFC 8032, section 5.1.4. */
function fromFractions(e: bigint, f: bigint, g: bigint, h: bigint): Extended {
  return [(e * f) % P, (g * h) % P, (f * g) % P, (e * h) % P];
}

/** Right for all points: equal, opposite or neutral. */
function add([x1, y1, z1, t1]: Extended, [x2, y2, z2, t2]: Extended): Extended {
  const dtt = (D * t1 * t2) % P;
  const zz = (z1 * z2) % P;
  return fromFractions((x1 * y2 + y1 * x2) % P, zz - dtt, zz + dtt, (y1 * y2 + x1 * x2) % P);
}

function double([x, y, z]: Extended): Extended {
  const xx = (x * x) % P;
  const yy = (y * y) % P;
  return fromFractions((2n * x * y) % P, (2n * z * z + xx - yy) % P, yy - xx, yy + xx);
}

/** Any z would do, but with z = 1 this entry of a table would be quicker to add than the others. */
function fromAffine(x: bigint, y: bigint): Extended {
  return fromFractions(x, BASE_X, 1n, (y * BASE_X) % P);
}

function toPoint([x, y, z]: Extended): Point {
  const inverse = divide(1n, z);
  const point = { x: writeNumber(mod(x * inverse, P)), encoded: writeNumber(mod(y * inverse, P)) };
  point.encoded[SIZE - 1] |= point.x[0] << 7;
  return point;
}

/** 1, 2, … 2^WIDTH times `point`. */
function multiplesOf(point: Extended): Extended[] {
  const multiples = [point];
  while (multiples.length < 1 << WIDTH) multiples.push(add(multiples[multiples.length - 1], point));
  return multiples;
}

/** Lowest first. */
function windowsOf(scalar: bigint): number[] {
  return Array.from({ length: WINDOWS }, (_, i) => Number(BigInt.asUintN(WIDTH, scalar >> BigInt(WIDTH * i))));
}

/** Row i holds the multiples of 2^(WIDTH · i) · B, so that multiplying B needs no doubling. */
let baseRows: Extended[][] | undefined;

function buildBaseRows(): Extended[][] {
  const rows = [multiplesOf(fromAffine(BASE_X, BASE_Y))];
  while (rows.length < WINDOWS) rows.push(multiplesOf(rows[rows.length - 1][(1 << WIDTH) - 1]));
  return rows;
}

/** A window of value w adds w + 1 times its row's point, so that none is cheaper. The scalar is lowered to match. */
function timesBase(scalar: bigint): Extended {
  const rows = (baseRows ??= buildBaseRows());
  const top = 1n << BigInt(WIDTH * WINDOWS);
  const oneInEachWindow = top / BigInt((1 << WIDTH) - 1);
  // `top`, which no window reads, keeps the number's length from depending on the scalar.
  const lowered = ((scalar + ORDER - oneInEachWindow) % ORDER) + top;
  return windowsOf(lowered)
    .map((window, i) => rows[i][window])
    .reduce(add);
}

/** For public scalars only. */
function times(scalar: bigint, point: Extended): Extended {
  const multiples = multiplesOf(point);
  let sum: Extended = [0n, 1n, 1n, 0n];
  for (const window of windowsOf(scalar).reverse()) {
    for (let i = 0; i < WIDTH; i++) sum = double(sum);
    if (window > 0) sum = add(sum, multiples[window - 1]);
  }
  return sum;
}

/** RFC 8032, section 5.1.3. */
function solveForX(encoded: Uint8Array): Bytes | undefined {
  const y = readCoordinate(encoded);
  const u = mod(y * y - 1n, P);
  const v = (D * y * y + 1n) % P;
  const candidate = (u * powerForRoot((u * v) % P)) % P;
  const x = [candidate, (candidate * SQRT_MINUS_ONE) % P].find((root) => (v * root * root) % P === u);
  if (x === undefined) return undefined;
  return writeNumber(Number(x & 1n) === encoded[SIZE - 1] >> 7 ? x : P - x);
}

/**
 * The reference engine. Every secret takes the same sequence of operations. It is still not constant-time: BigInt's own
 * time varies with the values, and tables are indexed by a secret's digits.
 */
export const js: EdwardsEngine = {
  provider: 'js',
  solveForX,
  multiplyBase: (secret) => toPoint(timesBase(readNumber(secret))),
  solveForS: (nonce, challenge, secret) =>
    writeNumber((readNumber(nonce) + readNumber(challenge) * readNumber(secret)) % ORDER),
  prepare: (point) => point,
  solveForR(s, challenge, { encoded, x }) {
    const negated = fromAffine(-readNumber(x), readCoordinate(encoded));
    return toPoint(add(timesBase(readNumber(s)), times(readNumber(challenge) % ORDER, negated))).encoded;
  },
};
