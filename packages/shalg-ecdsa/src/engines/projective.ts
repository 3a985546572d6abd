import type { CurveParameters } from '../interfaces.js';

/** The point (x / z, y / z), with coordinates of either sign. z is zero at infinity. */
export type Projective = readonly [x: bigint, y: bigint, z: bigint];

/** The group law in BigInt, by formulas that have no branch. */
export class ProjectiveCurve {
  readonly #p: bigint;
  /** 0 or −3, which is shorter than its residue. */
  readonly #a: bigint;
  readonly #threeB: bigint;

  constructor({ p, a, b }: CurveParameters) {
    this.#p = p;
    this.#a = a === 0n ? 0n : a - p;
    this.#threeB = (3n * b) % p;
  }

  /**
   * Renes, Costello and Batina, "Complete addition formulas for prime order elliptic curves", 2016, section 3.
   * It is right for all points: equal, opposite or at infinity.
   */
  add(left: Projective, right: Projective): Projective {
    const p = this.#p;
    const a = this.#a;
    const [x1, y1, z1] = left;
    const [x2, y2, z2] = right;
    const xx = (x1 * x2) % p;
    const yy = (y1 * y2) % p;
    const zz = (z1 * z2) % p;
    const xy = (x1 * y2 + x2 * y1) % p;
    const xz = (x1 * z2 + x2 * z1) % p;
    const yz = (y1 * z2 + y2 * z1) % p;
    const azz = a * zz;
    const spread = (a * xz + this.#threeB * zz) % p;
    const plus = yy + spread;
    const minus = yy - spread;
    const slope = 3n * xx + azz;
    const shear = (a * (xx - azz) + this.#threeB * xz) % p;
    return [(xy * minus - yz * shear) % p, (plus * minus + slope * shear) % p, (yz * plus + xy * slope) % p];
  }

  /** Doubles a finite point `count` times. It goes by way of (x / z², y / z³), which takes fewer products. */
  double(point: Projective, count: number): Projective {
    const p = this.#p;
    let z = point[2];
    let x = (point[0] * z) % p;
    let y = (point[1] * z * z) % p;
    for (let i = 0; i < count; i++) {
      const yy = (y * y) % p;
      const zz = (z * z) % p;
      const slope = (3n * x * x + this.#a * zz * zz) % p;
      const scaledX = (4n * x * yy) % p;
      z = (2n * y * z) % p;
      x = (slope * slope - 2n * scaledX) % p;
      y = (slope * (scaledX - x) - 8n * yy * yy) % p;
    }
    return [(x * z) % p, y, (z * z * z) % p];
  }
}
