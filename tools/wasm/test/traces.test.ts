import { expect, it } from 'vitest';
import { i32, i64, loadInstruction, WasmModule } from '../src/builder/index.js';
import { traceModule } from './traces.js';

function distinctTraces(body) {
  const module = new WasmModule('test');
  module.export('run', { params: { secret: 'i32' } }, (f, { secret }) => body(f, secret));
  const { exports, traceOf } = traceModule(module);
  return new Set([1, 2].map((secret) => traceOf(() => exports.run(secret)))).size;
}

it.each(
  Object.entries({
    'a branch that only computes': (f, secret) => {
      f.if(i32.and(secret, 1), () => f.advance(secret, 7));
      f.store(0, secret);
    },
    'a loop': (f, secret) => f.doWhile(() => f.advance(secret, -1), secret),
    'a load': (f, secret) => f.store(0, i32.load8(secret, 16)),
    'a vector load': (f, secret) => f.store(0, loadInstruction('v128.load32_splat', 'v128')(secret)),
    'a store': (f, secret) => f.store(secret, i32.const(1)),
    'a copy': (f, secret) => f.copy(0, secret, 64),
    'a fill': (f, secret) => f.fill(0, 0, secret),
    'a division': (f, secret) => f.store(0, i32.div(secret, 3329)),
    'a wide remainder': (f, secret) => f.store(0, i64.rem(7, i64.extend(secret))),
  }),
)('sees a secret in %s', (_, body) => expect(distinctTraces(body)).toBe(2));

it('lets a secret be computed with and stored', () => {
  expect(distinctTraces((f, secret) => (f.store(0, i32.mul(secret, i32.load(4))), f.fill(8, secret, 8)))).toBe(1);
});
