import type { Bytes } from '@x/types';
import { bigIntToBytes, bitLength, bytesToBigInt, mod, modInverse, modPow } from '@x/types/engine';
import type { CurveParameters } from '../interfaces.js';
import type { CurveArithmetic, Point, SigningScalars } from './arithmetic.js';
import { ProjectiveCurve, type Projective } from './projective.js';

/** The bits in a window of a scalar. One more would save a sixth of the additions, and double the tables. */
const WIDTH = 5;
const WINDOW_VALUES = 1 << WIDTH;

/** 1 / `value` by Fermat's little theorem, a hex digit of the exponent at a time. Its steps depend on `prime` alone. */
function invertSecret(value: bigint, prime: bigint): bigint {
  const powers = [1n];
  while (powers.length < 16) powers.push((powers[powers.length - 1] * value) % prime);
  let result = 1n;
  for (const digit of (prime - 2n).toString(16)) {
    for (let i = 0; i < 4; i++) result = (result * result) % prime;
    result = (result * powers[parseInt(digit, 16)]) % prime;
  }
  return result;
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

/**
 * The reference engine. Every secret takes the same sequence of operations, on numbers of full length. It is still not
 * constant-time: BigInt's own time varies with the values, and tables are indexed by a secret's digits.
 */
export class BigIntArithmetic implements CurveArithmetic {
  readonly provider = 'js';
  readonly #curve: CurveParameters;
  readonly #law: ProjectiveCurve;
  readonly #fieldSize: number;
  readonly #windowCount: number;
  /** Row i is the table of 2^(WIDTH · i) · G, so that multiplying G needs no doubling. */
  #baseRows: Projective[][] | undefined;

  constructor(curve: CurveParameters) {
    this.#curve = curve;
    this.#law = new ProjectiveCurve(curve);
    this.#fieldSize = bigIntToBytes(curve.p).length;
    this.#windowCount = Math.ceil(bitLength(curve.n) / WIDTH);
  }

  isOnCurve({ x, y }: Point): boolean {
    const root = bytesToBigInt(y);
    return (root * root) % this.#curve.p === this.#rightSide(x);
  }

  solveForY(x: Uint8Array): Bytes | undefined {
    const square = this.#rightSide(x);
    const y = squareRoot(square, this.#curve.p);
    return (y * y) % this.#curve.p === square ? bigIntToBytes(y, this.#fieldSize) : undefined;
  }

  multiplyBase(secret: Uint8Array, addend?: Point): Point | undefined {
    const product = this.#timesBase(bytesToBigInt(secret));
    return this.#toPoint(addend ? this.#law.add(product, this.#fromPoint(addend)) : product);
  }

  multiply(secret: Uint8Array, point: Point): Point | undefined {
    return this.#toPoint(this.#times(bytesToBigInt(secret), point));
  }

  solveForS({ privateKey, nonce, digest, r }: SigningScalars): Bytes {
    const { n } = this.#curve;
    const numerator = bytesToBigInt(digest) + bytesToBigInt(r) * bytesToBigInt(privateKey);
    return bigIntToBytes((numerator * invertSecret(bytesToBigInt(nonce), n)) % n, r.length);
  }

  multiplyAdd(a: Uint8Array, b: Uint8Array, addend: Uint8Array): Bytes {
    return bigIntToBytes((bytesToBigInt(a) * bytesToBigInt(b) + bytesToBigInt(addend)) % this.#curve.n, a.length);
  }

  prepare(point: Point): Point {
    return point;
  }

  combinePublic(a: Uint8Array, b: Uint8Array, point: Point, divisor?: Uint8Array): Point | undefined {
    const inverse = divisor ? (modInverse(bytesToBigInt(divisor), this.#curve.n) ?? 0n) : 1n;
    const [u, v] = [a, b].map((scalar) => bytesToBigInt(scalar) * inverse);
    return this.#toPoint(this.#law.add(this.#timesBase(u), this.#times(v, point)));
  }

  #rightSide(xBytes: Uint8Array): bigint {
    const { p, a, b } = this.#curve;
    const x = bytesToBigInt(xBytes);
    return (x * x * x + a * x + b) % p;
  }

  /**
   * Cuts a scalar k into windows, lowest first, of which the value w stands for the odd digit 2w − (2^WIDTH − 1). No digit
   * is zero, so none is cheaper to add. With `ones` the number that fills every window, they are those of (k + ones) / 2.
   */
  #windowsOf(scalar: bigint): number[] {
    const { n } = this.#curve;
    const ones = (1n << BigInt(WIDTH * this.#windowCount)) - 1n;
    // A leading 1, which no window reads, keeps the number's length from depending on the scalar.
    const half = (((scalar + ones) * ((n + 1n) / 2n)) % n) + ones + 1n;
    return Array.from({ length: this.#windowCount }, (_, i) =>
      Number(BigInt.asUintN(WIDTH, half >> BigInt(WIDTH * i))),
    );
  }

  /** The multiple of `point` that each value of a window stands for: …, −3, −1, 1, 3, … */
  #tableOf(point: Projective): Projective[] {
    const twice = this.#law.double(point, 1);
    const positive = [point];
    while (positive.length < WINDOW_VALUES / 2) positive.push(this.#law.add(positive[positive.length - 1], twice));
    const negative = positive.map(([x, y, z]): Projective => [x, -y, z]).reverse();
    return [...negative, ...positive];
  }

  #buildBaseRows(): Projective[][] {
    const rows: Projective[][] = [];
    let rowBase = this.#fromAffine(this.#curve.gx, this.#curve.gy);
    for (; rows.length < this.#windowCount; rowBase = this.#law.double(rowBase, WIDTH))
      rows.push(this.#tableOf(rowBase));
    return rows;
  }

  #timesBase(scalar: bigint): Projective {
    const rows = (this.#baseRows ??= this.#buildBaseRows());
    const terms = this.#windowsOf(scalar).map((window, i) => rows[i][window]);
    return terms.reduce((sum, term) => this.#law.add(sum, term));
  }

  /** Each sum that is doubled is an odd multiple of `point`, smaller than n, and so is finite. */
  #times(scalar: bigint, point: Point): Projective {
    const table = this.#tableOf(this.#fromPoint(point));
    const terms = this.#windowsOf(scalar).map((window) => table[window]);
    return terms.reduceRight((sum, term) => this.#law.add(this.#law.double(sum, WIDTH), term));
  }

  /** Any z would do, but with z = 1 this entry of a table would be quicker to add than the others. */
  #fromAffine(x: bigint, y: bigint): Projective {
    const { p, gy: z } = this.#curve;
    return [(x * z) % p, (y * z) % p, z];
  }

  #fromPoint({ x, y }: Point): Projective {
    return this.#fromAffine(bytesToBigInt(x), bytesToBigInt(y));
  }

  #toPoint([x, y, z]: Projective): Point | undefined {
    if (z === 0n) return undefined;
    const { p } = this.#curve;
    const inverse = invertSecret(z, p);
    return {
      x: bigIntToBytes(mod(x * inverse, p), this.#fieldSize),
      y: bigIntToBytes(mod(y * inverse, p), this.#fieldSize),
    };
  }
}
