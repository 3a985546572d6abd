import {
  i16x8,
  i32,
  i32x4,
  i64,
  instruction,
  range,
  WasmModule,
  type FunctionBuilder,
  type Local,
  type Value,
} from '../../builder/index.js';

const INPUT_SIZE = 16_384;

/** How a checksum takes in bytes. Each emitter moves `cursor` on. */
type EmitUpdate = (f: FunctionBuilder, sum: Local, cursor: Local, end: Local) => Value;

/** Gives `module` an input area, and an `update` that reads and zeroes it. */
function addUpdate(module: WasmModule, emit: EmitUpdate): WasmModule {
  const input = module.reserve(module.constant('INPUT_SIZE', INPUT_SIZE), 'INPUT');
  module.export('update', { params: { sum: 'i32', length: 'i32' }, result: 'i32' }, (f, { sum, length }) => {
    const result = f.local(emit(f, sum, f.local(i32.const(input)), f.local(i32.add(length, input))));
    f.fill(input, 0, length);
    return result;
  });
  return module;
}

/** Runs `body` on each `size` bytes that remain before `end`. */
function emitSteps(f: FunctionBuilder, cursor: Local, end: Local, size: number, body: () => void): void {
  f.while(i32.le(i32.add(cursor, size), end), () => {
    body();
    f.advance(cursor, size);
  });
}

/** Slicing: each byte of a step has its own table, and only the first four wait for the step before. */
export function crc32Module(): WasmModule {
  const module = new WasmModule('crc32');
  const stepSize = module.constant('TABLE_COUNT', 16);
  const tables = module.reserve(1024 * stepSize, 'TABLES');
  const lookUp = (byte: Value, following: number): Value => i32.load(i32.shl(byte, 2), tables + 1024 * following);

  return addUpdate(module, (f, sum, cursor, end) => {
    const crc = f.local(i32.not(sum));
    emitSteps(f, cursor, end, stepSize, () => {
      const head = f.local(i32.xor(crc, i32.load(cursor)));
      const byteAt = (i: number): Value => (i < 4 ? i32.and(i32.shr(head, 8 * i), 255) : i32.load8(cursor, i));
      const [first, ...rest] = range(stepSize).map((following) => lookUp(byteAt(stepSize - 1 - following), following));
      f.set(crc, i32.xor(first, ...rest));
    });
    emitSteps(f, cursor, end, 1, () => {
      f.set(crc, i32.xor(i32.shr(crc, 8), lookUp(i32.and(i32.xor(crc, i32.load8(cursor)), 255), 0)));
    });
    return i32.not(crc);
  });
}

const ADLER_MODULUS = 65_521;
const ADLER_STEP = 32;
const widenLow = instruction('i16x8.extend_low_i8x16_u', ['v128'], 'v128');
const widenHigh = instruction('i16x8.extend_high_i8x16_u', ['v128'], 'v128');
const addPairs = instruction('i32x4.extadd_pairwise_i16x8_s', ['v128'], 'v128');
const dotPairs = instruction('i32x4.dot_i16x8_s', ['v128', 'v128'], 'v128');

function sumOfLanes(vector: Local): Value {
  const [first, ...rest] = range(4).map((lane) => i64.extend(i32x4.extract(vector, lane)));
  return i64.add(first, ...rest);
}

/**
 * A step of 32 bytes adds to the high sum 32 times the low sum before it, and its bytes weighted 32 down to 1.
 * Over the 512 steps of a full input no lane passes 2^29, so one reduction at the end is enough.
 */
export function adler32Module(): WasmModule {
  return addUpdate(new WasmModule('adler32'), (f, sum, cursor, end) => {
    const [bytes, earlier, weighted] = range(3).map(() => f.local(i32x4.const(0)));
    const weights = range(4).map((part) => f.local(i16x8.of(range(8).map((i) => ADLER_STEP - 8 * part - i))));
    const start = f.local(cursor);
    emitSteps(f, cursor, end, ADLER_STEP, () => {
      const loaded = [0, 16].map((offset) => f.local(i32x4.load(cursor, offset)));
      const parts = loaded.flatMap((vector) => [f.local(widenLow(vector)), f.local(widenHigh(vector))]);
      const [first, ...rest] = parts.map((part, i) => dotPairs(part, weights[i]));
      f.set(earlier, i32x4.add(earlier, bytes));
      f.set(bytes, i32x4.add(bytes, addPairs(i16x8.add(parts[0], ...parts.slice(1)))));
      f.set(weighted, i32x4.add(first, ...rest, weighted));
    });
    const low = f.local(i64.extend(i32.and(sum, 0xffff)));
    const carried = i64.add(i64.extend(i32.shr(sum, 16)), i64.mul(low, i64.extend(i32.sub(cursor, start))));
    const high = f.local(i64.add(carried, i64.mul(sumOfLanes(earlier), ADLER_STEP), sumOfLanes(weighted)));
    f.set(low, i64.add(low, sumOfLanes(bytes)));
    emitSteps(f, cursor, end, 1, () => {
      f.set(low, i64.add(low, i64.load8(cursor)));
      f.set(high, i64.add(high, low));
    });
    return i32.wrap(i64.or(i64.shl(i64.rem(high, ADLER_MODULUS), 16), i64.rem(low, ADLER_MODULUS)));
  });
}
