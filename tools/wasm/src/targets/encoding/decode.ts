import { i16x8, i32, i64x2, instruction, range, v128, type WasmModule } from '../../builder/index.js';
import { DIGIT_WIDTHS, VECTOR, type Layout } from './layout.js';

const topBits = instruction('i8x16.bitmask', ['v128'], 'i32');
const trailingZeros = instruction('i32.ctz', ['i32'], 'i32');
const dotProduct = instruction('i32x4.dot_i16x8_s', ['v128', 'v128'], 'v128');

const NOT_A_DIGIT = 0x80;
/** Digits are visible ASCII, which rows 2 to 7 of the table cover. */
const FIRST_ROW = 2;
const ROWS = 6;

/**
 * `gather(length, group, skipped)` writes the values of the input's digits to the output, passing over characters whose
 * value is `skipped`, up to the first other character. It keeps whole groups only, and returns the characters read
 * times 2¹⁶ plus the digits kept.
 */
function addGatherer(module: WasmModule, layout: Layout): void {
  const { input, output, values } = layout;
  const params = { length: 'i32', group: 'i32', skipped: 'i32' } as const;
  module.export('gather', { params, result: 'i32' }, (f, { length, group, skipped }) => {
    // Inverted, so that the 0 of a character outside the table turns into "no digit".
    const rows = range(ROWS).map((row) => v128.not(v128.load(values, VECTOR * (FIRST_ROW + row))));
    const toInverse = layout.lookUp(f, rows, FIRST_ROW);
    const read = f.declare('i32');
    const count = f.declare('i32');
    const others = f.declare('i32');
    const nextValue = i32.load8(i32.load8(read, input), values);
    // A stray character after the end stops the loops.
    f.store(length, i32.const(0xff), input, 8);
    f.doWhile(
      () => {
        f.doWhile(() => {
          const digits = f.local(v128.not(toInverse(v128.load(read, input))));
          f.store(count, digits, output);
          f.set(others, topBits(digits));
          f.advance(read, VECTOR);
          f.advance(count, VECTOR);
        }, i32.eqz(others));
        const excess = f.local(i32.sub(trailingZeros(others), VECTOR));
        f.advance(read, excess);
        f.advance(count, excess);
        f.while(i32.eq(nextValue, skipped), () => f.advance(read, 1));
      },
      i32.lt(nextValue, NOT_A_DIGIT),
    );
    f.while(i32.rem(count, group), () => {
      f.advance(read, -1);
      f.set(count, i32.sub(count, i32.lt(nextValue, NOT_A_DIGIT)));
    });
    return i32.or(i32.shl(read, 16), count);
  });
}

/** `pack<bits>(count)` joins the first `count` values in the output into bytes, in place. */
function addPacker(module: WasmModule, layout: Layout, bits: number): void {
  module.export(`pack${bits}`, { params: { count: 'i32' } }, (f, { count }) => {
    const valueMask = layout.constant(f, () => 2 ** bits - 1);
    const weights = layout.constant(f, (lane) => (lane % 2 ? 1 : 4 ** bits));
    // Each half ends up with eight digits in its low `bits` bytes, which are wanted in big-endian order.
    const sourceOf = (byte: number): number => (byte < bits ? bits - 1 - byte : (2 * bits + 7 - byte) & 15);
    const order = layout.constant(f, (lane) => sourceOf(2 * lane) | (sourceOf(2 * lane + 1) << 8));
    const written = f.declare('i32');
    f.for(0, count, VECTOR, (read) => {
      const values = f.local(v128.load(read, layout.output));
      const pairs = i16x8.or(i16x8.shl(i16x8.and(values, valueMask), bits), i16x8.shr(values, 8));
      const fours = f.local(dotProduct(pairs, weights));
      const eights = i64x2.or(i64x2.shl(fours, 4 * bits), i64x2.shr(fours, 32));
      f.store(written, v128.swizzle(eights, order), layout.output);
      f.advance(written, 2 * bits);
    });
  });
}

export function addDecoder(module: WasmModule, layout: Layout): void {
  addGatherer(module, layout);
  for (const bits of DIGIT_WIDTHS) addPacker(module, layout, bits);
}
