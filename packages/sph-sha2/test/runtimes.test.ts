import crypto from 'node:crypto';
import { patternBytes, toHex } from '@x-tools/testkit';
import { afterEach, expect, it, vi } from 'vitest';

const message = patternBytes(5000);
const expected = crypto.createHash('sha256').update(message).digest('hex');

const refuse = () => {
  throw new Error('refused');
};

afterEach(() => {
  vi.restoreAllMocks();
  vi.unstubAllGlobals();
});

it.each([
  ['has no node:crypto', undefined, true, 'wasm'],
  ['has neither node:crypto nor WebAssembly', undefined, false, 'js'],
  ['refuses WebAssembly', crypto, false, 'native'],
  ['has no crypto.hash', { createHash: crypto.createHash }, true, 'native'],
  ['cannot run the algorithm', { createHash: refuse }, true, 'wasm'],
  ['gives a wrong answer', { createHash: () => crypto.createHash('sha3-256') }, true, 'wasm'],
])('gives the same digests where the runtime %s', async (_, nodeCrypto, hasWasm, provider) => {
  vi.resetModules();
  const { sha256 } = await import('@x/sph-sha2');
  vi.spyOn(process, 'getBuiltinModule').mockReturnValue(nodeCrypto);
  if (!hasWasm) vi.stubGlobal('WebAssembly', { Module: refuse });
  const digests = [sha256(message), sha256.create().update(message).digest(), ...sha256.many(Array(4).fill(message))];
  expect(digests.map(toHex)).toEqual(Array(6).fill(expected));
  expect(sha256.create().provider).toBe(provider);
});

it('is not spoilt by a call that failed half-way', async () => {
  const { sha256 } = await import('@x/sph-sha2');
  const failing = new Uint8Array(40_000).fill(7);
  failing.subarray = refuse;
  expect(() => sha256.context().update('a'.repeat(63)).update(failing)).toThrow('refused');
  expect(toHex(sha256('abc'))).toBe(crypto.createHash('sha256').update('abc').digest('hex'));
});
