import type { Bytes, Engine } from '@x/types';

/** An affine point, whose coordinates are big-endian, below p, and of the field's size. */
export interface Point {
  readonly x: Bytes;
  readonly y: Bytes;
  /** What the `wasm` engine's `prepare` computed. */
  readonly tables?: Bytes;
}

/** The scalars of one signature (SEC 1, section 4.1.3). */
export interface SigningScalars {
  privateKey: Uint8Array;
  nonce: Uint8Array;
  digest: Uint8Array;
  r: Uint8Array;
}

/**
 * What an engine computes on one curve. Scalars are big-endian, below n, and of n's size. The point at infinity comes
 * back as `undefined`.
 */
export interface CurveArithmetic {
  readonly provider: Engine;
  isOnCurve(point: Point): boolean;
  /** Returns one of the two y that put (x, y) on the curve, if there are any. */
  solveForY(x: Uint8Array): Bytes | undefined;
  /** Returns `secret` · G + `addend`. */
  multiplyBase(secret: Uint8Array, addend?: Point): Point | undefined;
  /** Returns `secret` · `point`. */
  multiply(secret: Uint8Array, point: Point): Point | undefined;
  /** Returns s = (digest + r · privateKey) / nonce mod n. */
  solveForS(scalars: SigningScalars): Bytes;
  /** Returns `a` · `b` + `addend` mod n. Any of them may be secret. */
  multiplyAdd(a: Uint8Array, b: Uint8Array, addend: Uint8Array): Bytes;
  /** Returns the same point, made faster for `combinePublic` at about the cost of one such call. */
  prepare(point: Point): Point;
  /** Returns (`a` · G + `b` · `point`) / `divisor`, in a time that depends on all four. `divisor` is not zero. */
  combinePublic(a: Uint8Array, b: Uint8Array, point: Point, divisor?: Uint8Array): Point | undefined;
}
