import { encrypt, encryptedSize, openReader } from '@x/memcrypt';
import { NOT_BYTES, patternBytes, rejectionCode } from '@x-tools/testkit';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { flipBit, referenceKeys, same } from './reference.js';

const key = patternBytes(16);
const plaintext = patternBytes(5 * 16_384 + 7);
const ciphertext = encrypt(key, plaintext);

function recordingSource(bytes) {
  return {
    size: bytes.length,
    requests: [],
    async read(offset, length) {
      this.requests.push([offset, length]);
      return bytes.subarray(offset, offset + length);
    },
  };
}

it('reads any range of a Blob, of bytes or of a source, also several at once', async () => {
  const edges = fc.tuple(fc.nat(6), fc.integer({ min: -9, max: 9 })).map(([n, by]) => Math.abs(n * 16_384 + by));
  const ranges = fc.sample(fc.tuple(edges, edges), 100);
  for (const source of [new Blob([ciphertext]), ciphertext, recordingSource(ciphertext)]) {
    const reader = await openReader(key, source);
    expect(reader.size).toBe(plaintext.length);
    expect(same(await reader.read(), plaintext)).toBe(true);
    const results = await Promise.all(ranges.map(([offset, length]) => reader.read(offset, length)));
    expect(ranges.filter(([at, length], i) => !same(results[i], plaintext.subarray(at, at + length)))).toEqual([]);
  }
});

it('reads at once from a source that reuses one buffer', async () => {
  const buffer = Buffer.alloc(16_400);
  const read = (at, length) => buffer.subarray(0, Buffer.from(ciphertext).copy(buffer, 0, at, at + length));
  const reader = await openReader(key, { size: ciphertext.length, read });
  const results = await Promise.all([reader.read(1, 2), reader.read(251 * 200, 2)]);
  expect(results).toEqual([Uint8Array.of(1, 2), Uint8Array.of(0, 1)]);
});

it.each([0, 16_384, 300 * 16_384])('reads a plaintext of exactly %i bytes', async (length) => {
  const reader = await openReader(key, encrypt(key, patternBytes(length), { context: 'c' }), { context: 'c' });
  expect(same(await reader.read(), patternBytes(length))).toBe(true);
});

it('fetches the header, the closing chunk, and then only the chunks that it needs', async () => {
  const source = recordingSource(ciphertext);
  const reader = await openReader(key, source);
  await reader.read(16_384, 16_384);
  await reader.read(3 * 16_384 - 1, 2);
  await reader.read(5, 0);
  expect(source.requests).toEqual([
    [0, 56],
    [56 + 5 * 16_400, 23],
    [56 + 16_400, 16_400],
    [56 + 2 * 16_400, 2 * 16_400],
  ]);
});

it('numbers chunks past 32 bits, up to the last that the format allows', async () => {
  const { header, seal } = referenceKeys(key, patternBytes(24));
  const lastIndex = 2 ** 38 - 1;
  const chunk = patternBytes(16_384);
  const read = (offset) => {
    const index = (offset - 56) / 16_400;
    return offset === 0 ? header : seal(index, index >= lastIndex ? chunk.subarray(1) : chunk);
  };
  const size = encryptedSize(2 ** 52 - 1);
  const reader = await openReader(key, { size, read });
  for (const index of [255, 256, 2 ** 31, 2 ** 32, 2 ** 37 + 2 ** 32 - 1]) {
    expect(await reader.read(index * 16_384 + 3, 2)).toEqual(Uint8Array.of(3, 4));
  }
  expect(await rejectionCode(openReader(key, { size: size + 16_400, read }))).toBe('LIMIT_EXCEEDED');
});

it('refuses a cut message on opening, and a damaged chunk only when it is read', async () => {
  expect(await rejectionCode(openReader(key, ciphertext.subarray(0, -1)))).toBe('AUTHENTICATION_FAILED');
  const reader = await openReader(key, flipBit(ciphertext, 60));
  expect(await rejectionCode(reader.read(16_383, 2))).toBe('AUTHENTICATION_FAILED');
  expect(same(await reader.read(16_384), plaintext.subarray(16_384))).toBe(true);
});

it('refuses bad sources and ranges, and passes on the error of a source', async () => {
  const size = ciphertext.length;
  for (const source of [...NOT_BYTES, 'a path', { size: -1, read() {} }, { size, read: () => ciphertext }]) {
    expect(await rejectionCode(openReader(key, source))).toBe('INVALID_ARGUMENT');
  }
  expect(await rejectionCode(openReader(key, { size, read: () => new Uint8Array(3) }))).toBe('AUTHENTICATION_FAILED');
  await expect(openReader(key, { size, read: () => Promise.reject(new Error('offline')) })).rejects.toThrow('offline');
  const reader = await openReader(key, ciphertext);
  for (const [offset, length] of [
    [-1, 1],
    [0, -1],
    [0.5, 1],
    ['0', 1],
  ]) {
    expect(await rejectionCode(reader.read(offset, length))).toBe('INVALID_ARGUMENT');
  }
});
