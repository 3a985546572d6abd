import { i32, i64, range, type FunctionBuilder, type Local, type Operand, type Value } from '../builder/index.js';

/**
 * How numbers lie in memory: little-endian limbs, each a signed 32-bit word of which `limbBits` bits count.
 * WebAssembly has no carry flag and no wide multiplication, so limbs are narrow enough for an i64 to sum a whole
 * column of their products. Montgomery's R is 2^(limbBits · limbCount).
 */
export interface Layout {
  readonly limbBits: number;
  readonly limbCount: number;
}

export const LIMB_SIZE = 4;

/** The bytes that one number takes. */
export function sizeOf({ limbCount }: Layout): number {
  return limbCount * LIMB_SIZE;
}

export function limbMask({ limbBits }: Layout): number {
  return 2 ** limbBits - 1;
}

/** Splits a constant into carried limbs: all are unsigned but the last, which takes the sign and any excess. */
export function limbsOf({ limbBits, limbCount }: Layout, value: bigint): number[] {
  return range(limbCount).map((i) => {
    const rest = value >> BigInt(i * limbBits);
    return Number(i < limbCount - 1 ? BigInt.asUintN(limbBits, rest) : rest);
  });
}

/** A constant as it lies in memory. */
export function limbBytes(layout: Layout, value: bigint): Uint8Array {
  const view = new DataView(new ArrayBuffer(sizeOf(layout)));
  limbsOf(layout, value).forEach((limb, i) => view.setInt32(i * LIMB_SIZE, limb, true));
  return new Uint8Array(view.buffer);
}

/** The limbs at `address` as i64 expressions, each read where it is used. */
export function limbsAt({ limbCount }: Layout, address: Operand): Value[] {
  return range(limbCount).map((i) => i64.load32Signed(address, i * LIMB_SIZE));
}

/** Reads the limbs at `address` into locals. */
export function loadLimbs(f: FunctionBuilder, layout: Layout, address: Operand): Local[] {
  return limbsAt(layout, address).map((limb) => f.local(limb));
}

export function storeLimb(f: FunctionBuilder, address: Operand, index: number, limb: Value): void {
  f.store(address, i32.wrap(limb), index * LIMB_SIZE);
}

/** Adds i64 terms, of which there may be none. */
export function sum(terms: readonly Value[]): Value {
  return terms.length === 0 ? i64.const(0) : i64.add(terms[0], ...terms.slice(1));
}

/** Sums each of `columns`, carries from one to the next, and stores them as carried limbs. */
export function storeCarried(f: FunctionBuilder, layout: Layout, address: Operand, columns: readonly Value[][]): void {
  let carry: Value[] = [];
  columns.forEach((terms, i) => {
    const total = f.local(sum([...terms, ...carry]));
    storeLimb(f, address, i, i < columns.length - 1 ? i64.and(total, limbMask(layout)) : total);
    carry = [i64.sar(total, layout.limbBits)];
  });
}
