import { randomFillSync } from 'node:crypto';
import { expect, it } from 'vitest';
import { argon2Module } from '../src/targets/password/argon2.js';
import { scryptModule } from '../src/targets/password/scrypt.js';
import { traceModule } from './traces.js';

function distinctTraces(module, firstSecret, run) {
  const { exports, memory, traceOf } = traceModule(module);
  const fills = [(bytes) => bytes.fill(0), (bytes) => bytes.fill(255), randomFillSync, randomFillSync];
  return new Set(fills.map((fill) => (fill(memory.subarray(firstSecret)), traceOf(() => run(exports))))).size;
}

it("Argon2's compression takes the same steps for any blocks", () => {
  expect(distinctTraces(argon2Module(), 2048, ({ compress }) => compress(2048, 3072, 4096, 2048))).toBe(1);
});

it('scrypt fills its table in the same steps for any block, and reads it where the block says', () => {
  expect(distinctTraces(scryptModule(), 0, ({ fill }) => fill(256, 0, 16))).toBe(1);
  expect(distinctTraces(scryptModule(), 0, ({ mix }) => mix(256, 16, 0, 16))).toBeGreaterThan(1);
});
