// The wasm engine leaves sums unreduced in 16 bits. Random keys stay far from its bounds, so these inputs sit on them.
import { wasmEngine } from '@x/types/engine';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { ARGUMENTS, binary, ROW, SUM, VECTOR } from '../src/generated/ml-kem.js';
import { jsModule } from '../src/js.js';

const Q = 3329;
const engines = { wasm: wasmEngine(binary, (exports, memory) => ({ exports, memory }))(), js: jsModule() };
const modQ = (x) => (x + Q) % Q;
const range = (count) => Array.from({ length: count }, (_, i) => i);
const coefficients = ({ memory }, address, length = 256) => new Int16Array(memory.buffer, address, length);

/** Four polynomials of one value, whose sign follows some bits of the index, as the layers of the transform do. */
const extremes = fc
  .tuple(
    fc.constantFrom(Q - 1, 1 - Q, 1664, 1665),
    fc.nat(255).map((bits) => bits & (bits >> 1)),
  )
  .map(([value, bits]) => range(1024).map((i) => (i & bits ? -value : value)));
const vectors = fc.oneof(
  extremes,
  fc.array(fc.constantFrom(Q - 1, 1 - Q, 1664, -1664, 1), { minLength: 1024, maxLength: 1024 }),
);

it.each(
  Object.entries({
    ntt: (engine) => engine.ntt(ROW),
    inverseNtt: (engine) => engine.inverseNtt(ROW),
    add: (engine) => engine.add(ROW, VECTOR),
    subtract: (engine) => engine.subtract(ROW, VECTOR),
    dot: (engine) => engine.dot(SUM, ROW, VECTOR, 4),
  }),
)('%s agrees on both engines, and stays between −q and q', (name, operate) => {
  const property = fc.property(vectors, vectors, (row, vector) => {
    const [signed, plain] = Object.values(engines).map((engine) => {
      const form = engine === engines.js ? modQ : Number;
      coefficients(engine, ROW, 1024).set(row.map(form));
      coefficients(engine, VECTOR, 1024).set(vector.map(form));
      operate(engine.exports);
      return [...coefficients(engine, name === 'dot' ? SUM : ROW)];
    });
    expect(Math.max(...signed.map(Math.abs))).toBeLessThan(Q);
    expect(signed.map(modQ).join()).toBe(plain.join());
  });
  fc.assert(property);
});

describe.each(Object.entries(engines))('on %s', (name, engine) => {
  // Equations 4.7 and 4.8 of FIPS 203.
  it.each([1, 4, 5, 10, 11, 12])('every coefficient comes back from %i bits as the standard rounds it', (bits) => {
    const rounded = (x) => Math.round(((Math.round((x * 2 ** bits) / Q) % 2 ** bits) * Q) / 2 ** bits);
    for (let start = name === 'wasm' ? 1 - Q : 0; start < Q; start += 256) {
      const values = range(256).map((i) => (start + i) % Q);
      coefficients(engine, SUM).set(values);
      engine.exports.encode(ARGUMENTS, SUM, bits);
      engine.exports.decode(SUM, ARGUMENTS, bits);
      expect(coefficients(engine, SUM).join()).toBe(
        values
          .map(modQ)
          .map(bits === 12 ? Number : rounded)
          .join(),
      );
    }
  });

  it('reduces twelve bits that exceed q', () => {
    engine.memory.fill(0xff, ARGUMENTS, ARGUMENTS + 384);
    engine.exports.decode(SUM, ARGUMENTS, 12);
    expect(new Set(coefficients(engine, SUM))).toEqual(new Set([4095 - Q]));
  });

  it('notices a difference in any bit of a ciphertext', () => {
    const { memory, exports } = engine;
    const replaces = (bit) => {
      memory
        .fill(0, ARGUMENTS)
        .fill(0, SUM, SUM + 32)
        .fill(1, ROW, ROW + 32);
      if (bit >= 0) memory[ARGUMENTS + (bit >> 3)] = 1 << (bit & 7);
      exports.replaceIfDifferent(SUM, ROW, ARGUMENTS, ARGUMENTS + 768, 768);
      return memory.subarray(SUM, SUM + 32).reduce((sum, byte) => sum + byte);
    };
    expect([replaces(-1), new Set(range(8 * 768).map(replaces))]).toEqual([0, new Set([32])]);
  });
});
