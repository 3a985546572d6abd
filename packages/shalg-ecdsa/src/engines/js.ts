import type { Bytes } from '@x/types';
import { bigIntToBytes, bitLength, bytesToBigInt, mod, modInverse, modPow } from '@x/types/engine';
import type { CurveParameters } from '../interfaces.js';
import type { CurveArithmetic, Point, SigningScalars } from './arithmetic.js';

/** The point (x / z², y / z³), with coordinates of either sign. z is zero at infinity. */
type Jacobian = readonly [x: bigint, y: bigint, z: bigint];

const INFINITY: Jacobian = [1n, 1n, 0n];

function toJacobian({ x, y }: Point): Jacobian {
  return [bytesToBigInt(x), bytesToBigInt(y), 1n];
}

function invert(value: bigint, prime: bigint): bigint {
  return modInverse(value, prime) ?? 0n;
}

/** Tonelli and Shanks's algorithm. For a `square` that has no root, it returns some other number. */
function squareRoot(square: bigint, p: bigint): bigint {
  let [oddPart, twos] = [p - 1n, 0n];
  while (oddPart % 2n === 0n) [oddPart, twos] = [oddPart / 2n, twos + 1n];
  let root = modPow(square, (oddPart + 1n) / 2n, p);
  if (twos === 1n) return root;

  let nonSquare = 2n;
  while (modPow(nonSquare, p / 2n, p) === 1n) nonSquare++;
  // Throughout, root² = square · error, and each round halves the bound on the order of the error.
  let error = modPow(square, oddPart, p);
  let correction = modPow(nonSquare, oddPart, p);
  for (let round = twos - 1n; round > 0n; round--) {
    const needsCorrection = modPow(error, 1n << (round - 1n), p) !== 1n;
    if (needsCorrection) root = (root * correction) % p;
    correction = (correction * correction) % p;
    if (needsCorrection) error = (error * correction) % p;
  }
  return root;
}

/** The reference engine, in BigInt. Its time depends on the values, secret ones included. */
export class BigIntArithmetic implements CurveArithmetic {
  readonly provider = 'js';
  readonly #curve: CurveParameters;
  readonly #base: Jacobian;
  readonly #fieldSize: number;

  constructor(curve: CurveParameters) {
    this.#curve = curve;
    this.#base = [curve.gx, curve.gy, 1n];
    this.#fieldSize = bigIntToBytes(curve.p).length;
  }

  isOnCurve({ x, y }: Point): boolean {
    return bytesToBigInt(y) ** 2n % this.#curve.p === this.#rightSide(x);
  }

  solveForY(x: Uint8Array): Bytes | undefined {
    const square = this.#rightSide(x);
    const y = squareRoot(square, this.#curve.p);
    return (y * y) % this.#curve.p === square ? bigIntToBytes(y, this.#fieldSize) : undefined;
  }

  multiplyBase(secret: Uint8Array, addend?: Point): Point | undefined {
    const product = this.#sumOfMultiples([bytesToBigInt(secret), this.#base]);
    return this.#toPoint(addend ? this.#add(product, toJacobian(addend)) : product);
  }

  multiply(secret: Uint8Array, point: Point): Point | undefined {
    return this.#toPoint(this.#sumOfMultiples([bytesToBigInt(secret), toJacobian(point)]));
  }

  solveForS({ privateKey, nonce, digest, r }: SigningScalars): Bytes {
    const { n } = this.#curve;
    const numerator = bytesToBigInt(digest) + bytesToBigInt(r) * bytesToBigInt(privateKey);
    return bigIntToBytes((numerator * invert(bytesToBigInt(nonce), n)) % n, r.length);
  }

  prepare(point: Point): Point {
    return point;
  }

  combinePublic(a: Uint8Array, b: Uint8Array, point: Point, divisor: Uint8Array): Point | undefined {
    const { n } = this.#curve;
    const inverse = invert(bytesToBigInt(divisor), n);
    const [u, v] = [a, b].map((scalar) => (bytesToBigInt(scalar) * inverse) % n);
    return this.#toPoint(this.#sumOfMultiples([u, this.#base], [v, toJacobian(point)]));
  }

  #rightSide(xBytes: Uint8Array): bigint {
    const { p, a, b } = this.#curve;
    const x = bytesToBigInt(xBytes);
    return (x * x * x + a * x + b) % p;
  }

  /** Doubles and adds, with one run of doublings for all the terms. */
  #sumOfMultiples(...terms: [scalar: bigint, point: Jacobian][]): Jacobian {
    const length = bitLength(this.#curve.n);
    const rows = terms.map(([scalar, point]) => ({ bits: scalar.toString(2).padStart(length, '0'), point }));
    let sum = INFINITY;
    for (let i = 0; i < length; i++) {
      sum = this.#double(sum);
      for (const { bits, point } of rows) if (bits[i] === '1') sum = this.#add(sum, point);
    }
    return sum;
  }

  #double([x, y, z]: Jacobian): Jacobian {
    const { p, a } = this.#curve;
    const [yy, zz] = [(y * y) % p, (z * z) % p];
    const slope = (3n * x * x + (a === 0n ? 0n : (a - p) * zz * zz)) % p;
    const scaledX = (4n * x * yy) % p;
    const x3 = (slope * slope - 2n * scaledX) % p;
    return [x3, (slope * (scaledX - x3) - 8n * yy * yy) % p, (2n * y * z) % p];
  }

  /** Adds a point whose z is 1. */
  #add(point: Jacobian, affine: Jacobian): Jacobian {
    const { p } = this.#curve;
    const [x, y, z] = point;
    if (z === 0n) return affine;
    const zz = (z * z) % p;
    const run = (affine[0] * zz - x) % p;
    const rise = (affine[1] * zz * z - y) % p;
    if (run === 0n) return rise === 0n ? this.#double(point) : INFINITY;
    const runSquared = (run * run) % p;
    const [runCubed, scaledX] = [(run * runSquared) % p, (x * runSquared) % p];
    const x3 = (rise * rise - runCubed - 2n * scaledX) % p;
    return [x3, (rise * (scaledX - x3) - y * runCubed) % p, (z * run) % p];
  }

  #toPoint([x, y, z]: Jacobian): Point | undefined {
    if (z === 0n) return undefined;
    const { p } = this.#curve;
    const inverse = invert(z, p);
    return {
      x: bigIntToBytes(mod(x * inverse ** 2n, p), this.#fieldSize),
      y: bigIntToBytes(mod(y * inverse ** 3n, p), this.#fieldSize),
    };
  }
}
