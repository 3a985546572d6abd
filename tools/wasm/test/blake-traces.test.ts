import { randomFillSync } from 'node:crypto';
import { expect, it } from 'vitest';
import { BLOCK, OUTPUT, ROOT, ROW, VALUE } from '../../../packages/blake/src/blake3/layout.js';
import { blake2bModule, blake2sModule } from '../src/targets/blake/blake2.js';
import { blake3Module } from '../src/targets/blake/blake3.js';
import { traceModule } from './traces.js';

const runBlake2 = (wasm, length) => wasm.compress(60 * length, 1);

function runBlake3(wasm, length) {
  wasm.hashChunks(ROW, length, 0, 0, 0);
  wasm.hashParents(ROW, ROW, 2, 0);
  wasm.compress(OUTPUT, VALUE, BLOCK, 64, 0, 0, ROOT);
}

it.each([
  ['BLAKE2b', blake2bModule, runBlake2],
  ['BLAKE2s', blake2sModule, runBlake2],
  ['BLAKE3', blake3Module, runBlake3],
])('%s takes steps that depend on the length alone', (_, module, run) => {
  const { exports, memory, traceOf } = traceModule(module());
  const traceWith = (fill, length) => (fill(), traceOf(() => run(exports, length)));
  const fills = [() => memory.fill(0), () => memory.fill(0xff), () => randomFillSync(memory)];
  expect(new Set(fills.map((fill) => traceWith(fill, 4))).size).toBe(1);
  expect(traceWith(fills[0], 5)).not.toBe(traceWith(fills[0], 4));
});
