import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { i16x8, i32, i32x4, i64, i64x2, WasmModule } from '../src/builder/index.js';

function instantiate(module) {
  const { exports } = new WebAssembly.Instance(new WebAssembly.Module(module.compile()));
  return { ...exports, memory: Buffer.from(exports.memory.buffer) };
}

describe.each(Object.entries({ i32, i64, i16x8, i32x4, i64x2 }))('%s', (_, ops) => {
  const size = ops.bits / 8;
  const length = size * ops.lanes;
  const wordsOf = (bytes) =>
    Array.from({ length: ops.lanes }, (_, i) =>
      BigInt(
        `0x${Buffer.from(bytes.subarray(i * size, (i + 1) * size))
          .reverse()
          .toString('hex')}`,
      ),
    );
  const reversed = (word) =>
    BigInt(
      `0x${Buffer.from(word.toString(16).padStart(2 * size, '0'), 'hex')
        .reverse()
        .toString('hex')}`,
    );

  it.each([
    ['bswap', (x) => ops.bswap(x), reversed],
    ['rotr', (x) => ops.rotr(x, 7), (x) => (x >> 7n) | (x << BigInt(ops.bits - 7))],
    ['rotl', (x) => ops.rotl(x, 3), (x) => (x << 3n) | (x >> BigInt(ops.bits - 3))],
    ['add', (x) => ops.add(x, x, -5), (x) => 2n * x - 5n],
    ['not', (x) => ops.not(x), (x) => ~x],
    ['sar', (x) => ops.sar(x, 2), (x) => BigInt.asIntN(ops.bits, x) >> 2n],
  ])('computes %s as BigInt does', (_, emit, expected) => {
    const module = new WasmModule('test');
    module.export('run', { params: {} }, (f) => f.store(0, emit(f.local(ops.load(0)))));
    const { run, memory } = instantiate(module);
    fc.assert(
      fc.property(fc.uint8Array({ minLength: length, maxLength: length }), (bytes) => {
        memory.set(bytes);
        run();
        expect(wordsOf(memory)).toEqual(wordsOf(bytes).map((word) => BigInt.asUintN(ops.bits, expected(word))));
      }),
    );
  });
});

describe('a module', () => {
  it('loops, branches, calls and reads its data', () => {
    const module = new WasmModule('test');
    module.reserve(100_000);
    const table = module.data(Uint8Array.of(1, 2, 3, 4, 5));
    const square = module.func('square', { params: { x: 'i64' }, result: 'i64' }, (_, { x }) => i64.mul(x, x));
    module.export('sumOddSquares', { params: { count: 'i32' }, result: 'i64' }, (f, { count }) => {
      const sum = f.local(i64.const(2n ** 40n));
      f.for(0, count, 1, (i) => {
        const entry = f.local(i32.load8(i, table));
        f.if(i32.and(entry, 1), () => f.set(sum, i64.add(sum, f.result(square, i64.extend(entry)))));
      });
      return sum;
    });
    const { sumOddSquares } = instantiate(module);
    expect([0, 2, 5].map((count) => sumOddSquares(count) - 2n ** 40n)).toEqual([0n, 1n, 35n]);
  });

  it('copies and fills memory', () => {
    const module = new WasmModule('test');
    module.data(Uint8Array.of(1, 2, 3));
    module.export('run', { params: {} }, (f) => {
      f.copy(3, 0, 3);
      f.fill(0, 9, 2);
      f.store(6, i32.const(0x1234), 0, 8);
    });
    const { run, memory } = instantiate(module);
    run();
    expect([...memory.subarray(0, 8)]).toEqual([9, 9, 3, 1, 2, 3, 0x34, 0]);
  });

  it('refuses operands of the wrong type where they are written', () => {
    expect(() => i32.add(i64.const(1), 1)).toThrow('expected i32, received i64');
  });
});
