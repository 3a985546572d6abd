import { emitterOf, instruction, range, toValue, type Operand, type Value, type ValueType } from './values.js';

type Unary = (value: Operand) => Value;
type Binary = (left: Operand, right: Operand) => Value;
type Chain = (first: Operand, ...rest: Operand[]) => Value;
type Load = (address: Operand, offset?: number) => Value;

/** What scalars and SIMD lanes have in common, so that one generator can emit a round function for either. */
export interface WordOps {
  readonly type: ValueType;
  /** The width of one word. */
  readonly bits: number;
  readonly lanes: number;
  /** The same word in every lane. */
  readonly const: (value: number | bigint) => Value;
  readonly load: Load;
  readonly add: Chain;
  readonly sub: Binary;
  readonly and: Chain;
  readonly or: Chain;
  readonly xor: Chain;
  readonly not: Unary;
  readonly shl: Binary;
  /** Shifts in zeros. */
  readonly shr: Binary;
  /** Shifts in the sign. */
  readonly sar: Binary;
  readonly rotl: (value: Operand, count: number) => Value;
  readonly rotr: (value: Operand, count: number) => Value;
  /** Reverses the bytes of each word. */
  readonly bswap: Unary;
}

/** Folds from the left: `add(a, b, c)` is `(a + b) + c`. */
function chain(type: ValueType, binary: Binary): Chain {
  return (first, ...rest) =>
    toValue(
      type,
      rest.reduce<Operand>((left, right) => binary(left, right), first),
    );
}

/** Defines a load by its binaryen name, such as `v128.load32_splat`. */
export function loadInstruction(name: string, type: ValueType): Load {
  // Binaryen reads an alignment of 0 as the natural one, but not for loads of part of a vector.
  const alignment = /^v128\.load./.test(name) ? 1 : 0;
  return (address, offset = 0) => ({
    type,
    emit: (m) => emitterOf(m, name)(offset, alignment, toValue('i32', address).emit(m)),
  });
}

/** Comparisons are unsigned unless their name says otherwise, and give an i32 of 0 or 1. */
export interface ScalarOps
  extends
    WordOps,
    Record<'mul' | 'div' | 'rem' | 'eq' | 'ne' | 'lt' | 'le' | 'gt' | 'ge' | 'ltSigned' | 'geSigned', Binary> {
  readonly eqz: Unary;
  readonly load8: Load;
  readonly load16: Load;
}

function scalarOps(type: 'i32' | 'i64', bits: number): ScalarOps {
  const binary = (name: string): Binary => instruction(`${type}.${name}`, [type, type], type);
  const compare = (name: string): Binary => instruction(`${type}.${name}`, [type, type], 'i32');
  const ops: ScalarOps = {
    type,
    bits,
    lanes: 1,
    const: (value) => toValue(type, value),
    load: loadInstruction(`${type}.load`, type),
    load8: loadInstruction(`${type}.load8_u`, type),
    load16: loadInstruction(`${type}.load16_u`, type),
    add: chain(type, binary('add')),
    sub: binary('sub'),
    mul: binary('mul'),
    div: binary('div_u'),
    rem: binary('rem_u'),
    and: chain(type, binary('and')),
    or: chain(type, binary('or')),
    xor: chain(type, binary('xor')),
    not: (value) => ops.xor(value, -1),
    shl: binary('shl'),
    shr: binary('shr_u'),
    sar: binary('shr_s'),
    rotl: binary('rotl'),
    rotr: binary('rotr'),
    // Rotating by 8, 24, … bits brings two bytes, half a word apart, to their places at a time.
    bswap(value) {
      const pair = 0xffn | (0xffn << BigInt(bits / 2));
      const parts = range(bits / 16).map((i) => ops.rotr(ops.and(value, pair << BigInt(8 * i)), 8 + 16 * i));
      return ops.or(parts[0], ...parts.slice(1));
    },
    eqz: instruction(`${type}.eqz`, [type], 'i32'),
    eq: compare('eq'),
    ne: compare('ne'),
    lt: compare('lt_u'),
    le: compare('le_u'),
    gt: compare('gt_u'),
    ge: compare('ge_u'),
    ltSigned: compare('lt_s'),
    geSigned: compare('ge_s'),
  };
  return ops;
}

export const i32 = { ...scalarOps('i32', 32), wrap: instruction('i32.wrap', ['i64'], 'i32') };

export const i64 = {
  ...scalarOps('i64', 64),
  extend: instruction('i64.extend_u', ['i32'], 'i64'),
  extendSigned: instruction('i64.extend_s', ['i32'], 'i64'),
  load32: loadInstruction('i64.load32_u', 'i64'),
  load32Signed: loadInstruction('i64.load32_s', 'i64'),
};

const vectorBinary = (name: string): Binary => instruction(name, ['v128', 'v128'], 'v128');

/** Operations on a vector as 16 bytes, whatever its lanes. */
export const v128 = {
  bytes: (bytes: number[]): Value => ({ type: 'v128', emit: (m) => m.v128.const(bytes) }),
  load: loadInstruction('v128.load', 'v128'),
  not: instruction('v128.not', ['v128'], 'v128'),
  /** `left & ~right`. */
  andNot: vectorBinary('v128.andnot'),
  /** Takes bits from the first operand where the third has ones, and from the second elsewhere. */
  bitselect: instruction('v128.bitselect', ['v128', 'v128', 'v128'], 'v128'),
  /** Looks up each byte of the second operand in the first; an index past 15 gives 0. */
  swizzle: vectorBinary('i8x16.swizzle'),
  /** Picks 16 of the 32 bytes of `left` and `right`. */
  shuffle: (left: Value, right: Value, indices: number[]): Value => ({
    type: 'v128',
    emit: (m) => m.i8x16.shuffle(left.emit(m), right.emit(m), indices),
  }),
};

export interface LaneOps extends WordOps {
  /** A constant with a word for each lane. */
  readonly of: (words: (number | bigint)[]) => Value;
  readonly mul: Binary;
  readonly splat: Unary;
  readonly extract: (vector: Value, lane: number) => Value;
  readonly replace: (vector: Value, lane: number, word: Operand) => Value;
  /** Picks whole lanes of `left` and `right`. */
  readonly shuffle: (left: Value, right: Value, lanes: number[]) => Value;
}

function laneOps(bits: number): LaneOps {
  const lanes = 128 / bits;
  const size = bits / 8;
  const shape = `i${bits}x${lanes}`;
  const word: ValueType = bits === 64 ? 'i64' : 'i32';
  const vector = (operand: Operand): Value => (typeof operand === 'object' ? operand : ops.const(operand));
  const binary =
    (name: string): Binary =>
    (left, right) =>
      vectorBinary(name)(vector(left), vector(right));
  const shift = (name: string): Binary => instruction(`${shape}.${name}`, ['v128', 'i32'], 'v128');
  /** Byte `i` of each word comes from its byte `source(i)`. */
  const permute = (value: Operand, source: (i: number) => number): Value =>
    v128.swizzle(value, v128.bytes(range(16).map((i) => i - (i % size) + source(i % size))));
  const ops: LaneOps = {
    type: 'v128',
    bits,
    lanes,
    const: (value) => ops.of(range(lanes).map(() => value)),
    of: (words) =>
      v128.bytes(words.flatMap((w) => range(size).map((i) => Number((BigInt(w) >> BigInt(8 * i)) & 255n)))),
    load: v128.load,
    add: chain('v128', binary(`${shape}.add`)),
    sub: binary(`${shape}.sub`),
    mul: binary(`${shape}.mul`),
    and: chain('v128', binary('v128.and')),
    or: chain('v128', binary('v128.or')),
    xor: chain('v128', binary('v128.xor')),
    not: v128.not,
    shl: shift('shl'),
    shr: shift('shr_u'),
    sar: shift('shr_s'),
    rotl: (value, count) => ops.rotr(value, bits - count),
    rotr: (value, count) => ops.or(ops.shr(value, count), ops.shl(value, bits - count)),
    bswap: (value) => permute(value, (i) => size - 1 - i),
    splat: instruction(`${shape}.splat`, [word], 'v128'),
    extract: (value, lane) => ({
      type: word,
      emit: (m) => emitterOf(m, `${shape}.extract_lane${bits < 32 ? '_u' : ''}`)(value.emit(m), lane),
    }),
    replace: (value, lane, operand) => ({
      type: 'v128',
      emit: (m) => emitterOf(m, `${shape}.replace_lane`)(value.emit(m), lane, toValue(word, operand).emit(m)),
    }),
    shuffle: (left, right, picks) =>
      v128.shuffle(
        left,
        right,
        picks.flatMap((lane) => range(size).map((i) => lane * size + i)),
      ),
  };
  return ops;
}

export const i8x16 = laneOps(8);
export const i16x8 = laneOps(16);
export const i32x4 = laneOps(32);
export const i64x2 = laneOps(64);
