import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { WasmModule } from '../src/builder/index.js';
import {
  addColumns,
  constantModulus,
  limbBytes,
  loadLimbs,
  productColumns,
  squareColumns,
  storeReduced,
} from '../src/montgomery/index.js';

const layout = { limbBits: 28, limbCount: 7 };
const R = 1n << 196n;
const [A, B] = [0, 64];

/** Compiles a · b + a², written over a, and returns a function that checks it. */
function compile(m) {
  const module = new WasmModule('test');
  module.export('run', { params: {} }, (f) => {
    const [a, b] = [A, B].map((address) => loadLimbs(f, layout, address));
    storeReduced(f, constantModulus(layout, m), A, addColumns(productColumns(a, b), squareColumns(a)));
  });
  const { exports } = new WebAssembly.Instance(new WebAssembly.Module(module.compile()));
  const memory = Buffer.from(exports.memory.buffer);
  return (a, b) => {
    memory.set(limbBytes(layout, a), A);
    memory.set(limbBytes(layout, b), B);
    exports.run();
    const limbs = new Int32Array(memory.buffer, A, layout.limbCount);
    const excess = limbs.reduceRight((value, limb) => (value << 28n) + BigInt(limb), 0n) * R - (a * b + a * a);
    expect(excess % m).toBe(0n);
    expect(excess >= 0n && excess < m * R).toBe(true);
  };
}

describe('Montgomery multiplication', () => {
  const factor = fc.bigInt(-(1n << 193n), 1n << 193n);

  it.each([2n ** 192n - 2n ** 64n - 1n, 2n ** 190n + 1n, 3n ** 120n])('reduces by the constant %s', (m) => {
    fc.assert(fc.property(factor, factor, compile(m)));
  });
});
