import { scryptSync } from 'node:crypto';
import { scrypt } from '@x/password';
import { rejectionCode, toHex } from '@x-tools/testkit';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { describeStrictly } from './engines.js';

describeStrictly('scrypt', () => {
  it('gives the first key of RFC 7914, section 12', async () => {
    expect(toHex(await scrypt('', '', { logN: 4, r: 1 }))).toBe(
      '77d6576238657b203b19ca42c18a0497f16b4844e3074ae8dfdffa3fede21442',
    );
  });

  it('agrees with node:crypto on any shape', async () => {
    const small = (max) => fc.integer({ min: 1, max });
    const bytes = fc.uint8Array({ maxLength: 80 });
    const cost = fc.record({ logN: small(9), r: small(9), p: small(3), length: small(100) });
    const agrees = async (password, salt, { logN, r, p, length }) => {
      const expected = scryptSync(password, salt, length, { N: 2 ** logN, r, p });
      expect(await scrypt(password, salt, { logN, r, p, length })).toEqual(new Uint8Array(expected));
    };
    await fc.assert(fc.asyncProperty(bytes, bytes, cost, agrees), { numRuns: 40 });
  });

  it('takes a block that is larger than a step', async () => {
    expect(toHex(await scrypt('a', 'b', { logN: 2, r: 1500 }))).toBe(
      toHex(scryptSync('a', 'b', 32, { N: 4, r: 1500 })),
    );
  });
});

describe('scrypt', () => {
  it.each([
    [{ logN: 21 }, 'LIMIT_EXCEEDED'],
    [{ logN: 255 }, 'LIMIT_EXCEEDED'],
    [{ logN: 4, p: 17 }, 'LIMIT_EXCEEDED'],
    [{ logN: 4, maxMemory: 16_383 }, 'LIMIT_EXCEEDED'],
    [{ logN: 4, maxMemory: 16_384 }, undefined],
    [{ logN: 4, p: 17, maxParallelism: 17 }, undefined],
    [{ logN: 0 }, 'INVALID_ARGUMENT'],
    [{ logN: 16, r: 1 }, 'INVALID_ARGUMENT'],
    [{ N: 16 }, 'INVALID_ARGUMENT'],
    [{ N: 16, logN: 4 }, undefined],
    [{ logN: 4, dkLen: 64 }, 'INVALID_ARGUMENT'],
    [32, 'INVALID_ARGUMENT'],
  ])('answers %j with %s', async (options, code) => {
    expect(await rejectionCode(scrypt('a', 'b', options))).toBe(code);
  });
});

it('bounds the blocks, which a small table would leave outside maxMemory', async () => {
  expect(await rejectionCode(scrypt('', '', { logN: 1, r: 2 ** 15 + 1, p: 2 }))).toBe('LIMIT_EXCEEDED');
  // The most that a header of memcrypt can ask for.
  const expected = scryptSync('', '', 32, { N: 2, r: 255, p: 255 }).toString('hex');
  expect(toHex(await scrypt('', '', { logN: 1, r: 255, p: 255, maxParallelism: 255 }))).toBe(expected);
});
