import type { Bytes, Engine } from '@x/types';

/** A point of the Edwards curve, with the x that its encoding stands for. */
export interface Point {
  /** y, with the low bit of x as its top bit. */
  readonly encoded: Bytes;
  readonly x: Bytes;
  /** What the `wasm` engine's `prepare` computed. */
  readonly tables?: Bytes;
}

/** What an engine computes for Ed25519. Scalars have 32 bytes or, as a digest has, 64; they need not be reduced. */
export interface EdwardsEngine {
  readonly provider: Engine;
  /** Finds the x of an encoding whose y is below p and is not ±1, if the curve has such a point. */
  solveForX(encoded: Uint8Array): Bytes | undefined;
  /** Returns `secret` · B. */
  multiplyBase(secret: Uint8Array): Point;
  /** Returns s = `nonce` + `challenge` · `secret`, modulo the order. `nonce` and `challenge` are digests. */
  solveForS(nonce: Uint8Array, challenge: Uint8Array, secret: Uint8Array): Bytes;
  /** Returns the same point, made faster for `solveForR`. */
  prepare(point: Point): Point;
  /**
   * Returns the encoding of R = `s` · B − `challenge` · `point`, in a time that depends on all three. `s` is below the
   * order. `challenge` is a digest and is reduced first, which matters if `point` has a part of small order.
   */
  solveForR(s: Uint8Array, challenge: Uint8Array, point: Point): Bytes;
}
