import { createHash } from 'node:crypto';
import { describe, expect, it } from 'vitest';
import { aesModule } from '../src/targets/cipher-modes/aes.js';
import { arc4Module } from '../src/targets/cipher-modes/arc4.js';
import { chacha20Module } from '../src/targets/cipher-modes/chacha20.js';
import { ghashModule } from '../src/targets/cipher-modes/ghash.js';
import { poly1305Module } from '../src/targets/cipher-modes/poly1305.js';
import { traceModule } from './traces.js';

const LONGEST = 8192;
const noise = (seed) => (length) => createHash('shake128', { outputLength: length }).update(seed).digest();
const SECRETS = [(length) => Buffer.alloc(length), (length) => Buffer.alloc(length, 255), noise('a'), noise('b')];

/** Runs `operation` with each secret as the key, the state and the data, and counts the different traces. */
function distinctTraces({ exports, memory, traceOf }, operation, length, rounds) {
  const traces = SECRETS.map((secret) => {
    const start = exports.keyAddress();
    memory.set(secret(exports.dataAddress() + LONGEST - start), start);
    return traceOf(() => exports[operation](length, rounds));
  });
  return new Set(traces).size;
}

// The lengths reach each path: single blocks, sliced batches, runs of counters, and groups of GHASH.
describe.each([
  ['AES', aesModule, ['encrypt', 'decrypt', 'counter', 'chain', 'startGcm'], [16, 80, 96, 1040, LONGEST]],
  ['the AES key schedule', aesModule, ['expandKey'], [176]],
  ['GHASH', ghashModule, ['absorb'], [16, 304, 336, LONGEST]],
  ['ChaCha20', chacha20Module, ['xorKeystream'], [64, 320, LONGEST]],
  ['Poly1305', poly1305Module, ['absorb', 'finish'], [0, 16, LONGEST]],
])('%s', (_, create, operations, lengths) => {
  const module = traceModule(create());

  it.each(operations)('takes the same steps for every key and message in %s', (operation) => {
    for (const length of lengths) {
      for (const rounds of [10, 12, 14]) expect(distinctTraces(module, operation, length, rounds), `${length}`).toBe(1);
    }
  });
});

it('sees the secret addresses of ARC4, which shows that a difference would be seen', () => {
  expect(distinctTraces(traceModule(arc4Module()), 'xorKeystream', 256, 0)).toBe(SECRETS.length);
});
