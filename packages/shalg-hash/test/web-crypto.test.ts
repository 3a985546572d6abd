// pbkdf2Async as a browser runs it: with WebCrypto, and without node:crypto.
import { pbkdf2Sync } from 'node:crypto';
import { pbkdf2Async } from '@x/shalg-hash';
import { sha1 } from '@x/shalg-hash/legacy';
import { sha224, sha256, sha384, sha512 } from '@x/sph-sha2';
import { setEngines } from '@x/types';
import { nodeNameOf, toHex } from '@x-tools/testkit';
import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { foreign } from './hashes.js';

const ITERATIONS = 7;
let deriveBits;

beforeEach(() => {
  vi.spyOn(process, 'getBuiltinModule').mockReturnValue(undefined);
  deriveBits = vi.spyOn(crypto.subtle, 'deriveBits');
});

afterEach(() => {
  vi.restoreAllMocks();
  setEngines();
});

/** Checks the key, and tells whether WebCrypto was asked for it. */
async function isAsked(hash, options = {}, password = 'pässword') {
  deriveBits.mockClear();
  const key = await pbkdf2Async(hash, password, 'salt', { iterations: ITERATIONS, length: 70, ...options });
  expect(toHex(key)).toBe(toHex(pbkdf2Sync(password, 'salt', ITERATIONS, 70, nodeNameOf(hash))));
  return deriveBits.mock.calls.some(([{ iterations }]) => iterations === ITERATIONS);
}

it('derives on WebCrypto with each hash that it has', async () => {
  for (const hash of [sha1, sha256, sha384, sha512]) expect(await isAsked(hash), hash.algorithm).toBe(true);
  expect(await isAsked(sha256, {}, '')).toBe(true);
});

it('does the work itself for other hashes, when it has to report or stop, and when native is ruled out', async () => {
  expect(await isAsked(sha224)).toBe(false);
  expect(await isAsked(foreign(sha256))).toBe(false);
  expect(await isAsked(sha256, { onProgress() {} })).toBe(false);
  expect(await isAsked(sha256, { signal: new AbortController().signal })).toBe(false);
  setEngines(['wasm']);
  expect(await isAsked(sha256)).toBe(false);
});

it('gives the right key where WebCrypto refuses the job', async () => {
  await isAsked(sha256);
  deriveBits.mockRejectedValue(new DOMException('too many iterations', 'NotSupportedError'));
  expect(await isAsked(sha256)).toBe(true);
});
