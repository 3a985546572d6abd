import crypto from 'node:crypto';
import { pbkdf2, pbkdf2Async } from '@x/shalg-hash';
import { sha1 } from '@x/shalg-hash/legacy';
import { sha224, sha256 } from '@x/sph-sha2';
import {
  describeEachEngine,
  describeVectors,
  errorCode,
  expectNoTraceInWasm,
  fromHex,
  listVectorFiles,
  nodeNameOf,
  NOT_BYTES,
  patternBytes,
  readVectorJson,
  readVectorRecords,
  rejectionCode,
  toHex,
  withEngine,
} from '@x-tools/testkit';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { HASH_ROWS, hashNamed, NOT_HASHES } from './hashes.js';

const reference = (hash, ...args) => toHex(crypto.pbkdf2Sync(...args, nodeNameOf(hash)));

afterEach(() => vi.restoreAllMocks());

function publishedCases() {
  const text = (field) => field.replace('\\0', '\0');
  return [
    ...readVectorRecords('standards/pbkdf2/rfc-6070-PBKDF2-SHA1.txt', 'COUNT').map((record) => [
      sha1,
      text(record.PASSWORD),
      text(record.SALT),
      Number(record.ITERATIONS),
      record.DERIVED_KEY,
    ]),
    ...listVectorFiles('standards/pbkdf2', /^rfc.*json$/)
      .flatMap((path) => readVectorJson(path))
      .map((test) => [
        hashNamed(test.hash),
        fromHex(test.password),
        fromHex(test.salt),
        test.iterations,
        test.derivedKey,
      ]),
    ...readVectorJson('standards/pbkdf2/acvp-PBKDF-SHA2-224.json')
      .testGroups.flatMap(({ tests }) => tests)
      .map((test) => [sha224, test.password, fromHex(test.salt), test.iterationCount, test.derivedKey.toLowerCase()]),
  ];
}

describeEachEngine('PBKDF2', (engine) => {
  describeVectors('published vectors', () => {
    it('pass', () => {
      // RFC 6070's 2^24 iterations are in sizes.slow.test.ts.
      const cases = publishedCases().filter(([, , , iterations]) => iterations < 2 ** 24);
      expect(cases).toHaveLength(64);
      for (const [hash, password, salt, iterations, key] of cases) {
        expect(toHex(pbkdf2(hash, password, salt, { iterations, length: key.length / 2 }))).toBe(key);
      }
    });
  });

  it.each(HASH_ROWS)('agrees with node:crypto on %s, sync and async', async (_, hash) => {
    for (const [password, salt, iterations, length] of [
      ['', '', 1, 1],
      ['pässword', 'sält', 2, hash.digestSize + 1],
      [patternBytes(hash.blockSize), patternBytes(20_000), 3, 257 * hash.digestSize],
      [patternBytes(hash.blockSize + 1), 'salt', 2049, undefined],
      ['password', 'salt', 2050, 5],
    ]) {
      const options = { iterations, length };
      const keys = [pbkdf2(hash, password, salt, options), await pbkdf2Async(hash, password, salt, options)];
      expect(keys.map(toHex)).toEqual(
        Array(2).fill(reference(hash, password, salt, iterations, length ?? hash.digestSize)),
      );
      for (const key of keys) expect([key.constructor, key.buffer.byteLength]).toEqual([Uint8Array, key.length]);
    }
  });

  it('calls node:crypto only on native', () => {
    pbkdf2(sha256, 'password', 'salt', { iterations: 1 });
    const native = vi.spyOn(crypto, 'pbkdf2Sync');
    pbkdf2(sha256, 'password', 'salt', { iterations: 1 });
    expect(native).toHaveBeenCalledTimes(engine === 'native' ? 1 : 0);
  });

  it('reads its arguments before it returns, and runs beside other jobs', async () => {
    const jobs = [1, 2].map((byte) => {
      const [password, salt] = [Buffer.alloc(8, byte), Buffer.alloc(8, byte)];
      const job = pbkdf2Async(sha256, password, salt, { iterations: 20_000, length: 33 });
      [password, salt].forEach((buffer) => buffer.fill(0));
      return job;
    });
    const expected = [1, 2].map((byte) => reference(sha256, Buffer.alloc(8, byte), Buffer.alloc(8, byte), 20_000, 33));
    expect((await Promise.all(jobs)).map(toHex)).toEqual(expected);
  });
});

describe('pbkdf2Async', () => {
  it('reports progress that rises to 1', async () => {
    const reports = [];
    const onProgress = (fraction) => reports.push(fraction);
    const key = await pbkdf2Async(sha256, 'password', 'salt', { iterations: 10_000, length: 64, onProgress });
    expect(toHex(key)).toBe(reference(sha256, 'password', 'salt', 10_000, 64));
    expect(reports.length).toBeGreaterThan(4);
    expect(reports).toEqual([...new Set(reports)].sort((a, b) => a - b));
    expect(reports.at(-1)).toBe(1);
  });

  it('lets a timer run, and stops when that aborts it', async () => {
    const job = pbkdf2Async(sha256, 'password', 'salt', { iterations: 2 ** 40, signal: AbortSignal.timeout(20) });
    await expect(job).rejects.toMatchObject({ name: 'TimeoutError' });
  });

  it('does no work once aborted', async () => {
    const onProgress = vi.fn();
    const job = pbkdf2Async(sha256, 'password', 'salt', { iterations: 1, signal: AbortSignal.abort('no'), onProgress });
    await expect(job).rejects.toBe('no');
    expect(onProgress).not.toHaveBeenCalled();
  });
});

it('takes another engine where the runtime caps the iterations', async () => {
  const expected = reference(sha256, 'password', 'salt', 5, 32);
  pbkdf2(sha256, 'password', 'salt', { iterations: 1 });
  const capped = ['pbkdf2', 'pbkdf2Sync'].map((name) =>
    vi.spyOn(crypto, name).mockImplementation(() => {
      throw new Error('too many iterations');
    }),
  );
  const args = [sha256, 'password', 'salt', { iterations: 5 }];
  expect([pbkdf2(...args), await pbkdf2Async(...args)].map(toHex)).toEqual([expected, expected]);
  for (const spy of capped) expect(spy).toHaveBeenCalledOnce();
});

it('has no default hash or iterations, and refuses wrong arguments', async () => {
  const wrongOptions = [
    undefined,
    1000,
    {},
    { iterations: 0 },
    { iterations: 1.5 },
    { iterations: '9' },
    { iterations: 1, length: 0 },
  ];
  const calls = [
    ...NOT_HASHES.map((hash) => [hash, 'password', 'salt', { iterations: 1 }]),
    ...NOT_BYTES.map((value) => [sha256, value, 'salt', { iterations: 1 }]),
    ...NOT_BYTES.map((value) => [sha256, 'password', value, { iterations: 1 }]),
    ...wrongOptions.map((options) => [sha256, 'password', 'salt', options]),
  ];
  for (const args of calls) {
    expect(errorCode(() => pbkdf2(...args))).toBe('INVALID_ARGUMENT');
    expect(await rejectionCode(pbkdf2Async(...args))).toBe('INVALID_ARGUMENT');
  }
  expect(await rejectionCode(pbkdf2Async(sha256, '', '', { iterations: 1, signal: {} }))).toBe('INVALID_ARGUMENT');
  expect(errorCode(() => pbkdf2(sha256, '', '', { iterations: 1, length: 2 ** 36 }))).toBe('LIMIT_EXCEEDED');
});

it('leaves no password in wasm memory', () => {
  withEngine('wasm', () => expectNoTraceInWasm((password) => pbkdf2(sha224, password, 'salt', { iterations: 3 }), 100));
});
