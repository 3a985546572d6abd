import {
  i32,
  i8x16,
  range,
  v128,
  type FunctionBuilder,
  type Local,
  type Value,
  type WasmModule,
} from '../../builder/index.js';

export const DIGIT_WIDTHS = [4, 5, 6];
export const VECTOR = 16;
/** Digits in one call: few enough for the buffers to stay in the first-level cache. */
const SLICE_DIGITS = 16_384;

/** The module's memory: an alphabet's tables, the buffers, and constants. */
export class Layout {
  /** The character code of each digit. */
  readonly digits: number;
  /** The value of each character code; the top bit marks what is no digit. */
  readonly values: number;
  readonly input: number;
  readonly output: number;
  readonly #module: WasmModule;

  constructor(module: WasmModule) {
    this.#module = module;
    // Loads and stores are whole vectors, so they reach past the data.
    const bufferSize = module.constant('SLICE_DIGITS', SLICE_DIGITS) + module.constant('OVERRUN', 2 * VECTOR);
    this.digits = module.reserve(64, 'DIGITS');
    this.values = module.reserve(256, 'VALUES');
    this.input = module.reserve(bufferSize, 'INPUT');
    this.output = module.reserve(bufferSize, 'OUTPUT');
  }

  /** Loads a vector of 16-bit lanes into a local. V8 would rebuild a `v128.const` on every turn of a loop. */
  constant(f: FunctionBuilder, lane: (index: number) => number): Local {
    const bytes = Uint8Array.from(range(VECTOR), (i) => lane(i >> 1) >> (8 * (i & 1)));
    return f.local(v128.load(i32.const(this.#module.data(bytes))));
  }

  /** Returns a function that looks each byte up in a table of 16-byte `rows`. An index outside the table gives 0. */
  lookUp(f: FunctionBuilder, rows: Value[], firstRow = 0): (indices: Value) => Value {
    const table = rows.map((row) => f.local(row));
    const rowSize = this.constant(f, () => 0x0101 * VECTOR);
    return (indices) => {
      const index = f.local(range(firstRow).reduce((value) => i8x16.sub(value, rowSize), indices));
      const result = f.local(v128.swizzle(table[0], index));
      for (const row of table.slice(1)) {
        f.set(index, i8x16.sub(index, rowSize));
        f.set(result, i8x16.or(result, v128.swizzle(row, index)));
      }
      return result;
    };
  }
}
