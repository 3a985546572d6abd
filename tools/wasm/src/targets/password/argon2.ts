// Argon2's compression function G (RFC 9106, section 3.5). A block is 8 × 8 vectors, each of two 64-bit words.
import {
  i32,
  i32x4,
  i64x2,
  instruction,
  range,
  v128,
  WasmModule,
  type FunctionBuilder,
  type Local,
  type Value,
} from '../../builder/index.js';

const BLOCK_SIZE = 1024;
const ROW_SIZE = 128;
const VECTOR_SIZE = 16;
/** One permutation is a single chain of dependent steps. Two side by side keep the processor busy; more only spill. */
const WAYS = 2;
const ROTATIONS = [32, 24, 16, 63];

const multiply = ['low', 'high'].map((half) => instruction(`i64x2.extmul_${half}_i32x4_u`, ['v128', 'v128'], 'v128'));

/** Two vectors: the same word of each of four calls of GB. */
type Quad = Local[];
/** The 16 words that P works on, as four rows. */
type Matrix = Quad[];

/** The permutation P (section 3.6). */
class Permutation {
  readonly #f: FunctionBuilder;
  readonly #byteRotations: Map<number, Local>;

  /** `tables` holds the address of a swizzle for each rotation by whole bytes. V8 would rebuild a constant at every use. */
  constructor(f: FunctionBuilder, tables: Map<number, number>) {
    this.#f = f;
    this.#byteRotations = new Map(Array.from(tables, ([count, address]) => [count, f.local(v128.load(address))]));
  }

  /** Permutes several lists of eight vectors, with their steps interleaved. */
  apply(inputs: Value[][]): Local[][] {
    const matrices = inputs.map((vectors) =>
      range(4).map((row) => vectors.slice(2 * row, 2 * row + 2).map((vector) => this.#f.local(vector))),
    );
    for (const direction of [1, 3]) {
      this.#mixColumns(matrices);
      // This makes the diagonals into columns, and then puts them back.
      for (const matrix of matrices) matrix.forEach((quad, row) => (matrix[row] = this.#turn(quad, direction * row)));
    }
    return matrices.map((matrix) => matrix.flat());
  }

  /** GB on every column. */
  #mixColumns(matrices: Matrix[]): void {
    ROTATIONS.forEach((count, step) => {
      const [sum, addend, rotated] = step % 2 === 0 ? [0, 1, 3] : [2, 3, 1];
      for (const matrix of matrices) {
        matrix[sum] = this.#addWithProduct(matrix[sum], matrix[addend]);
        matrix[rotated] = matrix[rotated].map((vector, i) => this.#rotate(i64x2.xor(vector, matrix[sum][i]), count));
      }
    });
  }

  /** x + y + 2 · trunc(x) · trunc(y). */
  #addWithProduct(x: Quad, y: Quad): Quad {
    const lowHalves = [x, y].map(([left, right]) => this.#f.local(i32x4.shuffle(left, right, [0, 2, 4, 6])));
    const products = multiply.map((half) => this.#f.local(half(...lowHalves)));
    return products.map((product, i) => this.#f.local(i64x2.add(x[i], y[i], i64x2.add(product, product))));
  }

  #rotate(value: Value, count: number): Local {
    const x = this.#f.local(value);
    const swizzle = this.#byteRotations.get(count);
    if (swizzle) return this.#f.local(v128.swizzle(x, swizzle));
    if (count === 32) return this.#f.local(i32x4.shuffle(x, x, [1, 0, 3, 2]));
    return this.#f.local(i64x2.xor(i64x2.shr(x, 63), i64x2.add(x, x)));
  }

  /** Moves the four words of `quad` to the left by `count` places. */
  #turn(quad: Quad, count: number): Quad {
    const [left, right] = count & 2 ? quad.toReversed() : quad;
    if (count % 2 === 0) return [left, right];
    return [i64x2.shuffle(left, right, [1, 2]), i64x2.shuffle(right, left, [1, 2])].map((x) => this.#f.local(x));
  }
}

export function argon2Module(): WasmModule {
  const module = new WasmModule('argon2');
  module.growable = true;
  const matrix = module.reserve(BLOCK_SIZE);
  const swizzleFor = (count: number): Uint8Array => Uint8Array.from(range(16), (i) => (i & 8) + ((i + count / 8) & 7));
  const tables = new Map([16, 24].map((count) => [count, module.data(swizzleFor(count))]));
  // The caller's blocks start on a cache line.
  module.constant('FIRST_FREE', 2 * BLOCK_SIZE);

  // Writes G(x, y) XOR addend to target. All are addresses of blocks, and any may be the same.
  module.export('compress', { params: { target: 'i32', x: 'i32', y: 'i32', addend: 'i32' } }, (f, blocks) => {
    const permutation = new Permutation(f, tables);
    const places = (stride: number, step: number): number[][] =>
      range(WAYS).map((way) => range(8).map((i) => way * stride + i * step));
    const permute = (offset: Local, lists: number[][], put: (place: number, vector: Local) => void): void => {
      const results = permutation.apply(lists.map((list) => list.map((place) => v128.load(offset, matrix + place))));
      results.forEach((vectors, way) => vectors.forEach((vector, i) => put(lists[way][i], vector)));
    };

    // A loop of its own, so that the cache misses of the reference block overlap.
    f.for(0, BLOCK_SIZE, ROW_SIZE, (offset) => {
      const [target, x, y, addend] = Object.values(blocks).map((block) => f.local(i32.add(block, offset)));
      for (let place = 0; place < ROW_SIZE; place += VECTOR_SIZE) {
        const sum = f.local(i64x2.xor(v128.load(x, place), v128.load(y, place)));
        f.store(offset, sum, matrix + place);
        f.store(target, i64x2.xor(sum, v128.load(addend, place)), place);
      }
    });
    f.for(0, BLOCK_SIZE, WAYS * ROW_SIZE, (rows) => {
      permute(rows, places(ROW_SIZE, VECTOR_SIZE), (place, vector) => f.store(rows, vector, matrix + place));
    });
    f.for(0, ROW_SIZE, WAYS * VECTOR_SIZE, (columns) => {
      const target = f.local(i32.add(blocks.target, columns));
      permute(columns, places(VECTOR_SIZE, ROW_SIZE), (place, vector) => {
        f.store(target, i64x2.xor(vector, v128.load(target, place)), place);
      });
    });
  });
  return module;
}
