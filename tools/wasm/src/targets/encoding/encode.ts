import { i16x8, i32, range, v128, type WasmModule } from '../../builder/index.js';
import { DIGIT_WIDTHS, VECTOR, type Layout } from './layout.js';

const LINE_FEED = 0x0a;

/** `encode<bits>(count)` writes the first `count` digits of the input to the output. */
function addWidth(module: WasmModule, layout: Layout, bits: number): void {
  module.export(`encode${bits}`, { params: { count: 'i32' } }, (f, { count }) => {
    // Each 16-bit lane takes the two bytes that hold a pair of digits, and a product moves the pair to its top.
    const firstByte = (lane: number): number => (2 * bits * lane) >> 3;
    const spread = layout.constant(f, (lane) => (firstByte(lane) << 8) | (firstByte(lane) + 1));
    const align = layout.constant(f, (lane) => 1 << ((2 * bits * lane) & 7));
    const secondMask = layout.constant(f, () => (2 ** bits - 1) << 8);
    const rows = range(2 ** bits / VECTOR).map((row) => v128.load(layout.digits, VECTOR * row));
    const toCharacters = layout.lookUp(f, rows);
    const read = f.declare('i32');
    f.for(0, count, VECTOR, (written) => {
      const pairs = f.local(i16x8.mul(v128.swizzle(v128.load(read, layout.input), spread), align));
      const values = i16x8.or(i16x8.shr(pairs, 16 - bits), i16x8.and(i16x8.shl(pairs, 2 * bits - 8), secondMask));
      f.store(written, toCharacters(values), layout.output);
      f.advance(read, 2 * bits);
    });
  });
}

/** `breakLines(lines, length)` copies lines from the input to the output, with a line feed after each. */
function addLineBreaker(module: WasmModule, { input, output }: Layout): void {
  module.export('breakLines', { params: { lines: 'i32', length: 'i32' } }, (f, { lines, length }) => {
    f.for(0, lines, 1, (line) => {
      const source = f.local(i32.mul(line, length));
      const target = f.local(i32.add(source, line));
      f.for(0, length, VECTOR, (i) => f.store(i32.add(target, i), v128.load(i32.add(source, i), input), output));
      f.store(i32.add(target, length), i32.const(LINE_FEED), output, 8);
    });
  });
}

export function addEncoder(module: WasmModule, layout: Layout): void {
  for (const bits of DIGIT_WIDTHS) addWidth(module, layout, bits);
  addLineBreaker(module, layout);
}
