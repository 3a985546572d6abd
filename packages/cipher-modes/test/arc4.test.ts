import { arc4, arc4Random, marc4 } from '@x/cipher-modes/legacy';
import {
  describeEachEngine,
  describeVectors,
  errorCode,
  fromHex,
  itKeepsTheTransformContract,
  listVectorFiles,
  readVectorJson,
  readVectorRecords,
  toHex,
  withEngine,
} from '@x-tools/testkit';
import { describe, expect, it } from 'vitest';
import { expectBothWays, expectBytes, noise } from './support.js';

const CIPHERS = { ARC4: arc4, MARC4: marc4 };

const OPERATIONS = {
  generateByte: (random) => random.byte(),
  generateBit: (random) => random.bit(),
  generateWord32: (random, { min, max }) => random.uint32(min, max),
  discardBytes: (random, { n }) => random.discard(n),
  shuffle: (random, { n }) => random.shuffle(Array(n).keys()),
  generateBlock: (random, { n }) => toHex(random.bytes(n)),
  processData: (random, { input }) => toHex(random.xor(fromHex(input))),
};

describeVectors('ARC4', () => {
  const { cases } = readVectorJson('cryptopp/arc4.json');

  describeEachEngine('known answers', (engine) => {
    it('passes RFC 6229', () => {
      const records = listVectorFiles('standards/arc4').flatMap((file) => readVectorRecords(file, 'COUNT'));
      expect(records).toHaveLength(252);
      for (const { KEY, OFFSET, PLAINTEXT, CIPHERTEXT } of records) {
        const mode = arc4(fromHex(KEY), { discard: Number(OFFSET) });
        expect(mode.provider).toBe(engine === 'wasm' ? 'wasm' : 'js');
        expectBothWays(mode, PLAINTEXT, CIPHERTEXT);
        const keystream = arc4(fromHex(KEY))
          .encryptor()
          .keystream(Number(OFFSET) + 16);
        expect(toHex(keystream.subarray(-16))).toBe(CIPHERTEXT);
      }
    });

    it('encrypts as Crypto++ does', () => {
      expect(cases.cipher).toHaveLength(36);
      for (const { cipher, key, discard, plaintext, ciphertext } of cases.cipher) {
        expectBothWays(CIPHERS[cipher](fromHex(key), { discard: discard ?? undefined }), plaintext, ciphertext);
      }
    });

    it('draws as Crypto++ does', () => {
      expect(cases.rng).toHaveLength(16);
      for (const { cipher, key, discard, ops, next } of cases.rng) {
        const random = arc4Random(fromHex(key), { discard: discard ?? (cipher === 'MARC4' ? 256 : undefined) });
        for (const step of ops) expect(OPERATIONS[step.op](random, step), step.op).toEqual(step.result);
        expect(toHex(random.bytes(8))).toBe(next);
      }
    });
  });

  it('refuses the keys that Crypto++ refuses', () => {
    expect(cases.rejected).toHaveLength(4);
    for (const { cipher, keyLength } of cases.rejected) {
      expect(errorCode(() => CIPHERS[cipher](new Uint8Array(keyLength)))).toBe('INVALID_KEY');
    }
  });
});

// RFC 6229: under this key, the keystream starts b2 39 63 05 f0 3d c0 27 cc c3 52 4a 0a 11 18 a8.
const KEY = fromHex('0102030405');

describe('an ARC4 transform', () => {
  itKeepsTheTransformContract(
    () => arc4(KEY).encryptor(),
    new Uint8Array(16),
    fromHex('b2396305f03dc027ccc3524a0a1118a8'),
  );

  it('gives the same on wasm as on js, past a window', () => {
    const run = () => marc4(KEY, { discard: 20_000 }).encrypt(noise(40_001));
    expectBytes(withEngine('wasm', run), withEngine('js', run));
  });
});

describe('arc4Random', () => {
  it('draws big integers with a spare byte, and tries again above the range', () => {
    expect(arc4Random(KEY).bigint(0n, 0xffffn)).toBe(0x3963n);
    // Of 0x239, 0x305 and 0x03d, the third is the first that is at most 0x200.
    expect(arc4Random(KEY).bigint(-5n, 0x200n - 5n)).toBe(0x03dn - 5n);
    const random = arc4Random(KEY);
    expect([random.bigint(7n, 7n), random.byte()]).toEqual([7n, 0x39]);
  });

  it('shuffles a copy, or in place when asked', () => {
    const items = [0, 1, 2, 3, 4, 5, 6];
    const typed = Uint8Array.from(items);
    arc4Random(KEY).shuffleInPlace(typed);
    expect(arc4Random(KEY).shuffle(items)).toEqual([...typed]);
    expect(items).toEqual([0, 1, 2, 3, 4, 5, 6]);
  });

  it.each([
    ['uint32', 5, 4],
    ['uint32', 0, 2 ** 32],
    ['uint32', -1, 4],
    ['bigint', 5n, 4n],
    ['bigint', 1, 4n],
    ['bigint', 1n, 4],
    ['bytes', -1],
    ['discard', Infinity],
    ['shuffle', null],
    ['shuffleInPlace', 'abc'],
    ['shuffleInPlace', Object.freeze([1, 2])],
    ['xor', 5],
  ])('refuses %s(%s) and takes no keystream', (method, ...args) => {
    const random = arc4Random(KEY);
    expect(errorCode(() => random[method](...args))).toBe('INVALID_ARGUMENT');
    expect(random.byte()).toBe(0xb2);
  });
});
