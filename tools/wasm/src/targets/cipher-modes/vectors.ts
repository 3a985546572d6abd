// Operations on vectors of 16 bytes that the ciphers share.
import {
  i16x8,
  i8x16,
  instruction,
  emitterOf,
  toValue,
  type Operand,
  range,
  v128,
  type FunctionBuilder,
  type Local,
  type Value,
} from '../../builder/index.js';

export const { xor, and } = i8x16;

/** Loads `size` bytes into every lane of that size. binaryen wants the alignment of these loads spelled out. */
export function loadSplat(size: 1 | 4 | 8, address: Operand, offset = 0): Value {
  const name = `v128.load${8 * size}_splat`;
  return { type: 'v128', emit: (m) => emitterOf(m, name)(offset, size, toValue('i32', address).emit(m)) };
}

const lessSigned = instruction('i8x16.lt_s', ['v128', 'v128'], 'v128');

/** A constant whose byte `i` is `entry(i)`. */
export function constantOf(entry: (i: number) => number): Value {
  return v128.bytes(range(16).map(entry));
}

/** Byte `i` comes from byte `source(i)`. V8 compiles this better than a `shuffle` that it has no pattern for. */
export function permute(value: Value, source: (i: number) => number): Value {
  return v128.swizzle(value, constantOf(source));
}

/** Looks up each byte of `index` in a table of 16 that is held in a register, so no address depends on it. */
export function lookUp(entry: (nibble: number) => number, index: Value): Value {
  return v128.swizzle(constantOf(entry), index);
}

export const lowNibbles = (value: Value): Value => and(value, 15);
export const highNibbles = (value: Value): Value => and(i16x8.shr(value, 4), 15);

/** All ones in each byte whose top bit is set. */
export const topBitMask = (value: Value): Value => lessSigned(value, i8x16.const(0));

/** Assigns all of `values` at once, so that they may read the locals that they replace. */
export function assignAll(f: FunctionBuilder, locals: Local[], values: Value[]): void {
  values.map((value) => f.local(value)).forEach((value, i) => f.set(locals[i], value));
}
