import {
  i32,
  i32x4,
  i64,
  range,
  v128,
  type Callee,
  type FunctionBuilder,
  type Local,
  type Value,
  type WasmModule,
} from '../builder/index.js';
import { LIMB_SIZE, storeLimb } from './limbs.js';
import { BLOCK, limbAt, limbPairAt, RunTimeLayout } from './run-time-layout.js';
import { defineAddProduct, defineAddSquare, defineReduce, defineTakeColumns } from './run-time-products.js';

/** An odd number is its own inverse modulo 8, and each step of Newton's method doubles the bits that are right. */
const NEWTON_STEPS = 5;

/**
 * Montgomery arithmetic for an odd modulus m whose value and size are given at run time. Functions take the addresses
 * of numbers, which may coincide. No branch or address depends on a number's value, the modulus included.
 */
export class RunTimeMontgomery {
  readonly layout: RunTimeLayout;
  /** The number 0, for an addend. */
  readonly zero: number;
  readonly addProduct: Callee;
  readonly addSquare: Callee;
  readonly reduce: Callee;
  /** `multiply(out, a, b, addend)` stores a·b / R + addend, which is below addend + 2m if a·b is below mR. */
  readonly multiply: Callee;
  /** `swap(a, b, bit)` exchanges two numbers if `bit` is 1, and not if it is 0. */
  readonly swap: Callee;

  constructor(module: WasmModule, maxBits: number) {
    const layout = (this.layout = new RunTimeLayout(module, maxBits));
    this.zero = layout.register('ZERO');
    this.addProduct = defineAddProduct(layout);
    this.addSquare = defineAddSquare(layout);
    this.reduce = defineReduce(layout);
    defineTakeColumns(layout, this.zero);
    const params = { out: 'i32', a: 'i32', b: 'i32', addend: 'i32' } as const;
    this.multiply = module.export('multiply', { params }, (f, { out, a, b, addend }) => {
      f.call(this.addProduct, a, b);
      f.call(this.reduce, out, addend);
    });
    this.swap = this.#defineSwap();
    this.#defineNormalize();
    this.#defineSetModulus(this.#defineTransfers());
  }

  /**
   * Exports `name(out, …terms)`, which stores the sum of each term times its coefficient, plus `moduli` times m.
   * The caller sees to it that the sum is from 0 to R − 1.
   */
  linear(name: string, coefficients: Record<string, number>, moduli: number): Callee {
    const { layout } = this;
    const params = Object.fromEntries(['out', ...Object.keys(coefficients)].map((param) => [param, 'i32' as const]));
    return layout.module.export(name, { params }, (f, addresses) => {
      const terms = Object.entries(coefficients).map(([term, times]): [Value, number] => [addresses[term], times]);
      this.#combine(f, addresses.out, [...terms, [i32.const(layout.modulus), moduli]]);
    });
  }

  /** Stores a sum of small multiples of numbers, and returns the carry: −1 if the sum is negative. */
  #combine(f: FunctionBuilder, out: Value, terms: [address: Value, times: number][]): Local {
    const [bits, mask, carry] = [f.local(this.layout.limbBits), f.local(this.layout.limbMask), f.declare('i64')];
    const used = terms.filter(([, times]) => times !== 0);
    this.layout.forEachBlock(f, (offset) => {
      const [target, ...blocks] = [out, ...used.map(([address]) => address)].map((a) => f.local(i32.add(a, offset)));
      for (const i of range(BLOCK)) {
        const total = used.reduce<Value>((sum, [, times], term) => {
          const multiple = i64.mul(limbAt(blocks[term], i), Math.abs(times));
          return times < 0 ? i64.sub(sum, multiple) : i64.add(sum, multiple);
        }, i64.const(0));
        const sum = f.local(i64.add(total, carry));
        storeLimb(f, target, i, i64.and(sum, mask));
        f.set(carry, i64.sar(sum, bits));
      }
    });
    return carry;
  }

  #defineSwap(): Callee {
    return this.layout.module.func('swap', { params: { a: 'i32', b: 'i32', bit: 'i32' } }, (f, { a, b, bit }) => {
      const mask = f.local(i32x4.splat(i32.sub(0, bit)));
      this.layout.forEachVector(f, (offset) => {
        const addresses = [a, b].map((address) => f.local(i32.add(address, offset)));
        const vectors = addresses.map((address) => f.local(v128.load(address)));
        const difference = f.local(i32x4.and(i32x4.xor(vectors[0], vectors[1]), mask));
        addresses.forEach((address, i) => f.store(address, i32x4.xor(vectors[i], difference)));
      });
    });
  }

  /** `normalize(value)` brings a number from below 4m to below m. */
  #defineNormalize(): void {
    const { layout } = this;
    const difference = i32.const(layout.register());
    layout.module.export('normalize', { params: { value: 'i32' } }, (f, { value }) => {
      for (const moduli of [2, 1]) {
        const borrow = this.#combine(f, difference, [
          [value, 1],
          [i32.const(layout.modulus), -moduli],
        ]);
        f.call(this.swap, value, difference, i32.add(i32.wrap(borrow), 1));
      }
    });
  }

  /** `unpack(out, limbCount)` empties the buffer into limbs, and `pack(value, limbCount)` fills it from limbs. */
  #defineTransfers(): Callee {
    const { module, buffer, limbBits, limbMask } = this.layout;
    const define = (name: string, move: (f: FunctionBuilder, limb: Value, word: Value, shift: Value) => void): Callee =>
      module.func(name, { params: { limbs: 'i32', limbCount: 'i32' } }, (f, { limbs, limbCount }) => {
        f.for(0, limbCount, 1, (i) => {
          const bit = f.local(i32.mul(i, i32.wrap(limbBits)));
          const word = f.local(i32.add(i32.shr(bit, 3), buffer));
          move(f, i32.add(limbs, i32.mul(i, LIMB_SIZE)), word, i64.extend(i32.and(bit, 7)));
        });
      });
    const write = define('write', (f, limb, word, shift) => {
      f.store(word, i64.or(i64.load8(word), i64.shl(limbAt(limb, 0), shift)));
    });
    const read = define('read', (f, limb, word, shift) => {
      storeLimb(f, limb, 0, i64.and(i64.shr(i64.load(word), shift), limbMask));
    });
    module.export('pack', { params: { value: 'i32', limbCount: 'i32' } }, (f, p) =>
      f.call(write, p.value, p.limbCount),
    );
    return module.export('unpack', { params: { out: 'i32', limbCount: 'i32' } }, (f, { out, limbCount }) => {
      f.call(read, out, limbCount);
      f.fill(buffer, 0, i32.mul(limbCount, LIMB_SIZE));
    });
  }

  /** `setModulus(limbCount, limbBits)` takes the modulus from the buffer. R is then 2^(limbCount·limbBits). */
  #defineSetModulus(unpack: Callee): void {
    const { layout } = this;
    const params = { limbCount: 'i32', limbBits: 'i32' } as const;
    layout.module.export('setModulus', { params }, (f, { limbCount, limbBits }) => {
      // Between reliefs a column may take two products, a reduction and their carries.
      const capacity = i32.shl(1, i32.sub(64, i32.shl(limbBits, 1)));
      const shortColumns = f.local(i32.div(i32.sub(capacity, 3), 3));
      f.if(i32.gt(shortColumns, limbCount), () => f.set(shortColumns, limbCount));
      layout.setShape(f, i32.mul(limbCount, LIMB_SIZE), limbBits, shortColumns);
      f.call(unpack, layout.modulus, limbCount);
      const lowest = f.local(limbPairAt(layout, layout.modulus));
      const inverse = f.local(lowest);
      for (let i = 0; i < NEWTON_STEPS; i++) f.set(inverse, i64.mul(inverse, i64.sub(2, i64.mul(inverse, lowest))));
      layout.setNegatedInverse(f, i64.sub(0, inverse));
    });
  }
}
