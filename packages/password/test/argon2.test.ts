import { argon2d as nobleD, argon2i as nobleI, argon2id as nobleId } from '@noble/hashes/argon2.js';
import { argon2d, argon2i, argon2id } from '@x/password';
import { setEngines } from '@x/types';
import { byteContainers, NOT_BYTES, rejectionCode, toHex } from '@x-tools/testkit';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { highProduct } from '../src/argon2/compress.js';
import { ARGON2_ENGINES, describeStrictly } from './engines.js';

const filled = (length, byte) => new Uint8Array(length).fill(byte);
const CHEAP = { memory: 32, iterations: 1 };
const PAIRS = [
  [argon2d, nobleD],
  [argon2i, nobleI],
  [argon2id, nobleId],
];

describeStrictly(
  'Argon2',
  (engine) => {
    it.each([
      [argon2d, '512b391b6f1162975371d30919734294f868e3be3984f3c1a13a4db9fabe4acb'],
      [argon2i, 'c814d9d1dc7f37aa13f0d77f2494bda1c8de6b016dd388d29952a4c4672b6ce8'],
      [argon2id, '0d640df58d78766c08c037a34a8b53c9d01ef0452d75b65eb52520e96b01e659'],
    ])('%o gives the tag of RFC 9106, section 5', async (argon2, tag) => {
      const options = { memory: 32, secret: filled(8, 3), aad: filled(12, 4) };
      expect(toHex(await argon2(filled(32, 1), filled(16, 2), options))).toBe(tag);
    });

    it('agrees with @noble/hashes on any shape', async () => {
      const shape = fc.record({
        pair: fc.constantFrom(...PAIRS),
        p: fc.integer({ min: 1, max: 5 }),
        spare: fc.nat(40),
        t: fc.integer({ min: 1, max: 3 }),
        dkLen: fc.constantFrom(4, 31, 32, 63, 64, 65, 96, 97, 128, 1025),
        version: fc.constantFrom(19, engine === 'native' ? 19 : 16),
        password: fc.uint8Array({ maxLength: 140 }),
        key: fc.uint8Array({ maxLength: 9 }),
        personalization: fc.uint8Array({ maxLength: 9 }),
      });
      const agrees = async ({ pair: [ours, theirs], spare, password, ...rest }) => {
        const { p, t, dkLen, version, key, personalization } = rest;
        const m = 8 * p + spare;
        const options = { memory: m, iterations: t, parallelism: p, length: dkLen, secret: key, aad: personalization };
        expect(await ours(password, 'saltsalt', { ...options, version })).toEqual(
          theirs(password, 'saltsalt', { ...rest, m }),
        );
      };
      await fc.assert(fc.asyncProperty(shape, agrees), { numRuns: 40 });
    });

    it.each([127, 128, 129, 257])('makes new addresses within a segment of %i blocks', async (blocks) => {
      for (const [ours, theirs] of PAIRS.slice(1)) {
        expect(await ours('', 'saltsalt', { memory: 4 * blocks, iterations: 2, parallelism: 1 })).toEqual(
          theirs('', 'saltsalt', { m: 4 * blocks, t: 2, p: 1 }),
        );
      }
    });

    it('reads its arguments before it returns, from any container', async () => {
      const bytes = filled(16, 7);
      const expected = nobleId(bytes, bytes, { m: 32, t: 1, p: 4, key: bytes, personalization: bytes });
      for (const [name, value] of byteContainers(bytes)) {
        expect(await argon2id(value, value, { ...CHEAP, secret: value, aad: value }), name).toEqual(expected);
      }
      const pending = argon2id(bytes, bytes, { ...CHEAP, secret: bytes, aad: bytes });
      expect(bytes).toEqual(filled(16, 7));
      bytes.fill(0);
      expect(await pending).toEqual(expected);
    });
  },
  ARGON2_ENGINES,
);

describe('Argon2', () => {
  it('leaves version 16, and more lanes than threads, to an engine of ours', async () => {
    setEngines();
    for (const [version, p] of [
      [16, 1],
      [19, 40],
    ]) {
      expect(await argon2id('a', 'saltsalt', { memory: 320, iterations: 2, parallelism: p, version })).toEqual(
        nobleId('a', 'saltsalt', { m: 320, t: 2, p, version }),
      );
    }
  });

  it('multiplies exactly in doubles', () => {
    const word = fc.oneof(
      fc.nat(0xffffffff),
      fc.constantFrom(0, 1, 0xffff, 0x10000, 2 ** 31, 2 ** 32 - 2, 2 ** 32 - 1),
    );
    fc.assert(
      fc.property(word, word, (x, y) => highProduct(x, y) === Number((BigInt(x) * BigInt(y)) >> 32n)),
      { numRuns: 2000 },
    );
  });

  it.each([
    [{ memory: 31 }, 'INVALID_ARGUMENT', /memory \(in KiB, with parallelism 4\) must be an integer from 32/],
    [{ iterations: 0 }, 'INVALID_ARGUMENT', /iterations/],
    [{ parallelism: 1.5 }, 'INVALID_ARGUMENT', /parallelism/],
    [{ length: 3 }, 'INVALID_ARGUMENT', /length/],
    [{ version: 18 }, 'INVALID_ARGUMENT', /version/],
    [{ m: 64 }, 'INVALID_ARGUMENT', /write memory instead/],
    [{ timeCost: 2 }, 'INVALID_ARGUMENT', /write iterations instead/],
    [{ hashLength: 64 }, 'INVALID_ARGUMENT', /write length instead/],
    [{ associatedData: 'row 1' }, 'INVALID_ARGUMENT', /write aad instead/],
    [{ memlimit: 2 ** 26 }, 'INVALID_ARGUMENT', /KiB and not bytes/],
    [{ type: 'argon2i' }, 'INVALID_ARGUMENT', /the type is the function/],
    [{ memory: 2 ** 21 + 1, iterations: 1 }, 'LIMIT_EXCEEDED', /maxMemory raises it/],
    [{ memory: 2 ** 20, iterations: 17 }, 'LIMIT_EXCEEDED', /maxWork raises it/],
    [{ memory: 64, maxMemory: 65_535 }, 'LIMIT_EXCEEDED', /needs 65536 bytes/],
  ])('refuses %j', async (options, code, message) => {
    await expect(argon2id('a', 'saltsalt', options)).rejects.toMatchObject({
      code,
      message: expect.stringMatching(message),
    });
  });

  it('refuses a short salt, what is not bytes, and a surplus argument', async () => {
    const attempts = [
      argon2id('a', '7 bytes', CHEAP),
      argon2id('a', 'saltsalt', CHEAP, 'pepper'),
      ...NOT_BYTES.flatMap((value) => [argon2id(value, 'saltsalt', CHEAP), argon2id('a', value, CHEAP)]),
    ];
    expect(new Set(await Promise.all(attempts.map(rejectionCode)))).toEqual(new Set(['INVALID_ARGUMENT']));
  });
});
