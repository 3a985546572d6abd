import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { WasmModule } from '../src/builder/index.js';
import {
  addColumns,
  constantModulus,
  limbBytes,
  loadLimbs,
  productColumns,
  sizeOf,
  squareColumns,
  storedModulus,
  storeReduced,
} from '../src/montgomery/index.js';

const layout = { limbBits: 28, limbCount: 7 };
const R = 1n << 196n;
const [A, B, MODULUS] = [0, 64, 128];

/** Compiles a · b + a², written over a. */
function compile(modulusOf) {
  const module = new WasmModule('test');
  module.export('run', { params: {} }, (f) => {
    const [a, b] = [A, B].map((address) => loadLimbs(f, layout, address));
    storeReduced(f, modulusOf(f), A, addColumns(productColumns(a, b), squareColumns(a)));
  });
  const { exports } = new WebAssembly.Instance(new WebAssembly.Module(module.compile()));
  const memory = Buffer.from(exports.memory.buffer);
  const check = (m, a, b) => {
    memory.set(limbBytes(layout, a), A);
    memory.set(limbBytes(layout, b), B);
    exports.run();
    const limbs = new Int32Array(memory.buffer, A, layout.limbCount);
    const excess = limbs.reduceRight((value, limb) => (value << 28n) + BigInt(limb), 0n) * R - (a * b + a * a);
    expect(excess % m).toBe(0n);
    expect(excess >= 0n && excess < m * R).toBe(true);
  };
  return { memory, check };
}

describe('Montgomery multiplication', () => {
  const factor = fc.bigInt(-(1n << 193n), 1n << 193n);

  it.each([2n ** 192n - 2n ** 64n - 1n, 2n ** 190n + 1n, 3n ** 120n])('reduces by the constant %s', (m) => {
    const { check } = compile(() => constantModulus(layout, m));
    fc.assert(fc.property(factor, factor, (a, b) => check(m, a, b)));
  });

  it('reduces by a modulus given at run time', () => {
    const { memory, check } = compile((f) => storedModulus(f, layout, MODULUS));
    const odd = fc.bigInt(1n, 1n << 192n).map((m) => m | 1n);
    fc.assert(
      fc.property(odd, factor, factor, (m, a, b) => {
        let inverse = 0n;
        for (let bit = 1n; bit < 1n << 28n; bit <<= 1n) inverse |= (inverse * m + 1n) & bit;
        memory.set(limbBytes(layout, m), MODULUS);
        memory.writeInt32LE(Number(inverse), MODULUS + sizeOf(layout));
        check(m, a, b);
      }),
    );
  });
});
