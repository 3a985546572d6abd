import { constantModulus, limbBytes, sizeOf, type Layout, type Modulus } from '../montgomery/index.js';
import { canFold } from './fold.js';
import { bitLength, mod, modPow } from './integers.js';
import type { Workspace } from './workspace.js';

/** Leaves an i64 room for 18 products of limbs and their reduction, which two products of 9 limbs need. */
const MAX_LIMB_BITS = 29;
/** Makes R at least 32 times the prime. */
const SPARE_BITS = 5;

/** Inversion's bound on its steps holds from 46 bits on, and 64 leave the top limb enough bits to estimate a quotient. */
const MIN_BITS = 64;
/** A prime lies within 2⁻²⁴ of a power of two, so that even a thousand times the gap is a hair beside the prime. */
const NEARNESS_BITS = 24n;

/** Returns the k for which `prime` is close to 2^k, and refuses a number that this arithmetic would get wrong. */
function nearestPower(prime: bigint): number {
  const power = Math.round(Math.log2(Number(prime)));
  const gap = prime - (1n << BigInt(power));
  if (power < MIN_BITS) throw new RangeError(`the prime must have at least ${MIN_BITS} bits`);
  if ((gap < 0n ? -gap : gap) > prime >> NEARNESS_BITS) {
    throw new RangeError(`the prime must lie within one part in 2^${NEARNESS_BITS} of a power of two`);
  }
  // Fermat's test, which catches a mistyped digit.
  if (modPow(3n, prime - 1n, prime) !== 1n) throw new RangeError('the modulus must be prime');
  return power;
}

/** The fewest limbs that hold numbers of `bits` bits, each as narrow as that allows. */
export function layoutFor(bits: number): Layout {
  const limbCount = Math.ceil((bits + SPARE_BITS) / MAX_LIMB_BITS);
  const limbBits = Math.ceil((bits + SPARE_BITS) / limbCount);
  // A column holds two products for each limb, and one of half their size from the reduction.
  if (2.5 * limbCount * 4 ** limbBits >= 2 ** 63) throw new RangeError(`a column would overflow for ${bits} bits`);
  return { limbBits, limbCount };
}

/**
 * The integers modulo a prime p that is close to a power of two, in one module.
 *
 * An element x is kept as carried limbs whose value is congruent to x · R and lies strictly between −p and 2p. Every
 * operation takes such elements and gives one, so formulas need no bookkeeping of bounds: two products of differences
 * stay below 18p², which the reduction divides by R ≥ 32p, or else folds to within a hair of [0, p).
 */
export class Field {
  readonly workspace: Workspace;
  readonly prime: bigint;
  readonly layout: Layout;
  readonly modulus: Modulus;
  readonly bits: number;
  /** The prime is close to 2 to this power, above it or below. */
  readonly power: number;
  /** The bytes of an element in memory. */
  readonly size: number;
  /** The bytes of a number outside the module. */
  readonly encodedSize: number;
  /** Whether products are reduced by `storeFolded`, which is quicker than Montgomery's way where the prime allows it. */
  readonly folds: boolean;
  /** Montgomery's R, or 1 if the field folds. */
  readonly radix: bigint;
  readonly #name: string;
  readonly #constants = new Map<bigint, number>();

  constructor(workspace: Workspace, name: string, prime: bigint) {
    this.workspace = workspace;
    this.#name = name;
    this.prime = prime;
    this.power = nearestPower(prime);
    this.bits = bitLength(prime);
    this.layout = layoutFor(this.bits);
    this.modulus = constantModulus(this.layout, prime);
    this.size = sizeOf(this.layout);
    this.encodedSize = Math.ceil(this.bits / 8);
    this.folds = canFold(this.layout, prime);
    this.radix = this.folds ? 1n : 1n << BigInt(this.layout.limbBits * this.layout.limbCount);
  }

  /** The address of the element `value`. */
  constant(value: bigint): number {
    return this.rawConstant(mod(value * this.radix, this.prime));
  }

  /** The address of limbs that hold `value` itself, not times R. */
  rawConstant(value: bigint): number {
    const address = this.#constants.get(value) ?? this.workspace.module.data(limbBytes(this.layout, value));
    this.#constants.set(value, address);
    return address;
  }

  /** Sets aside `count` elements in a row. */
  temporary(count = 1): number {
    return this.workspace.temporary(count * this.size);
  }

  /** As `Workspace.routine`, with a name of this field's own. */
  readonly routine: Workspace['routine'] = (name, ...rest) => this.workspace.routine(`${this.#name}.${name}`, ...rest);
}
