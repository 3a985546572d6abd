import {
  i32,
  i64,
  type FunctionBuilder,
  type Local,
  type Operand,
  type Value,
  type WasmModule,
} from '../builder/index.js';
import { LIMB_SIZE } from './limbs.js';

/** The limbs that one pass of a product holds in registers. It is even, and every number has a multiple of it. */
export const BLOCK = 6;
/** A column of products is stored in 64 bits. */
export const COLUMN_SIZE = 8;

/** R is at least 2⁶ times the modulus, so factors whose product is below 64m² need not be reduced first. */
const HEADROOM_BITS = 6;
/** With limbs of this width, a column holds 1,024 products. */
const NARROWEST_LIMB = 27;
const VECTOR_SIZE = 16;

/** Where a module keeps a modulus that it is given at run time, and the shape of the numbers that go with it. */
export class RunTimeLayout {
  readonly module: WasmModule;
  /** The bytes that the largest number takes, rounded up to whole vectors. */
  readonly registerSize: number;
  readonly modulus: number;
  /** The columns of a double-width product, all zero between one reduction and the next product. */
  readonly columns: number;
  /** Little-endian bytes on their way in or out, all zero in between. */
  readonly buffer: number;
  readonly #header: number;

  constructor(module: WasmModule, maxBits: number) {
    this.module = module;
    const maxLimbs = BLOCK * Math.ceil((maxBits + HEADROOM_BITS) / NARROWEST_LIMB / BLOCK);
    this.registerSize = VECTOR_SIZE * Math.ceil((maxLimbs * LIMB_SIZE) / VECTOR_SIZE);
    module.constant('MAX_BITS', maxBits);
    module.constant('BLOCK', BLOCK);
    module.constant('LIMB_SIZE', LIMB_SIZE);
    module.constant('HEADROOM_BITS', HEADROOM_BITS);
    this.#header = module.reserve(24);
    this.modulus = this.register();
    this.columns = module.reserve(2 * maxLimbs * COLUMN_SIZE);
    this.buffer = this.register('BUFFER', 2);
  }

  /** Sets aside room for `count` numbers, one after the other. */
  register(name?: string, count = 1): number {
    return this.module.reserve(count * this.registerSize, name);
  }

  /** The bytes in one number's limbs. */
  get size(): Value {
    return i32.load(this.#header);
  }

  get limbBits(): Value {
    return i64.load32(this.#header, 4);
  }

  get limbMask(): Value {
    return i64.sub(i64.shl(1, this.limbBits), 1);
  }

  /** −m⁻¹ mod 2^(2·limbBits). */
  get negatedInverse(): Value {
    return i64.load(this.#header, 16);
  }

  /** How many columns at each end of a product are too short to overflow. */
  get shortColumns(): Value {
    return i32.load(this.#header, 8);
  }

  setShape(f: FunctionBuilder, size: Value, limbBits: Value, shortColumns: Value): void {
    f.store(this.#header, size);
    f.store(this.#header, limbBits, 4);
    f.store(this.#header, shortColumns, 8);
  }

  setNegatedInverse(f: FunctionBuilder, value: Value): void {
    f.store(this.#header, value, 16);
  }

  /** Visits each block of a number, least significant first, by its offset in bytes. */
  forEachBlock(f: FunctionBuilder, body: (offset: Local) => void): void {
    f.for(0, this.size, BLOCK * LIMB_SIZE, body);
  }

  /** Visits each vector of a number. The last may reach past the limbs, but not past the register. */
  forEachVector(f: FunctionBuilder, body: (offset: Local) => void): void {
    f.for(0, this.size, VECTOR_SIZE, body);
  }
}

/** Loads limb `index` of the number at `address`. Unlike those of a fixed layout, these limbs are never negative. */
export function limbAt(address: Operand, index: number): Value {
  return i64.load32(address, index * LIMB_SIZE);
}

/** Loads the two limbs at `address` as one word. */
export function limbPairAt(layout: RunTimeLayout, address: Operand): Value {
  return i64.or(limbAt(address, 0), i64.shl(limbAt(address, 1), layout.limbBits));
}

/** Loads column `index` of those at `address`. */
export function columnAt(address: Operand, index: number): Value {
  return i64.load(address, index * COLUMN_SIZE);
}
