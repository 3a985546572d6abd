import { createHmac, hkdfSync } from 'node:crypto';
import { hkdf, hkdfExpand, hkdfExtract } from '@x/shalg-hash';
import { sha256, sha512 } from '@x/sph-sha2';
import {
  arbitraryCuts,
  describeEachEngine,
  describeVectors,
  errorCode,
  expectNoTraceInWasm,
  fromHex,
  listVectorFiles,
  nodeNameOf,
  NOT_BYTES,
  patternBytes,
  readVectorRecords,
  splitAt,
  toHex,
  withEngine,
} from '@x-tools/testkit';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { HASH_ROWS, hashNamed, NOT_HASHES } from './hashes.js';

const reference = (hash, ...args) => toHex(hkdfSync(nodeNameOf(hash), ...args));
const bytes = fc.uint8Array({ maxLength: 300, size: 'max' });

describeEachEngine('HKDF', () => {
  describeVectors('RFC 5869', () => {
    it('passes', () => {
      const records = listVectorFiles('standards/hkdf').flatMap((path) => readVectorRecords(path, 'COUNT'));
      expect(records).toHaveLength(7);
      for (const { Hash, IKM, PRK, OKM, L, ...record } of records) {
        const [hash, ikm, salt] = [hashNamed(Hash), fromHex(IKM), fromHex(record.salt)];
        const options = { info: fromHex(record.info), length: Number(L) };
        expect(toHex(hkdfExtract(hash, ikm, salt))).toBe(PRK);
        expect(toHex(hkdf.create(hash, salt).update(ikm).extract())).toBe(PRK);
        expect(toHex(hkdfExpand(hash, fromHex(PRK), options))).toBe(OKM);
        expect(toHex(hkdf(hash, ikm, { salt, ...options }))).toBe(OKM);
      }
    });
  });

  it.each(HASH_ROWS)('agrees with node:crypto on %s, whole and in pieces', (_, hash) => {
    const agrees = (ikm, salt, info, length, cuts) => {
      const deriver = hkdf.create(hash, salt);
      for (const piece of splitAt(ikm, cuts)) deriver.update(piece);
      const keys = [hkdf(hash, ikm, { salt, info, length }), deriver.derive({ info, length })];
      keys.push(deriver.update(ikm).derive({ info, length }));
      expect(keys.map(toHex)).toEqual(Array(3).fill(reference(hash, ikm, salt, info, length)));
    };
    fc.assert(fc.property(bytes, bytes, bytes, fc.integer({ min: 1, max: 200 }), arbitraryCuts, agrees), {
      numRuns: 20,
    });
    agrees(patternBytes(32), '', '', 255 * hash.digestSize, []);
  });
});

it('defaults to no salt, no info and one digest', () => {
  expect(toHex(hkdf(sha512, 'ikm'))).toBe(reference(sha512, 'ikm', '', '', 64));
  expect(toHex(hkdf.create(sha512).update('ikm').derive())).toBe(reference(sha512, 'ikm', '', '', 64));
  expect(hkdf(sha512, 'ikm', { length: 0 })).toHaveLength(0);
});

it('expands a key shorter than a digest, with info of any length, and leaves the key as it was', () => {
  const [prk, info] = [patternBytes(16), patternBytes(50_000)];
  const expected = createHmac('sha512', prk).update(info).update(Uint8Array.of(1)).digest('hex');
  expect(toHex(hkdfExpand(sha512, prk, { info }))).toBe(expected);
  expect(prk).toEqual(patternBytes(16));
  expect(errorCode(() => hkdfExpand(sha512, new Uint8Array(0)))).toBe('INVALID_KEY');
});

it('refuses wrong arguments, and a deriver keeps its input', () => {
  const deriver = hkdf.create(sha256).update('ikm');
  for (const options of [
    { length: 255 * 32 + 1 },
    { length: -1 },
    { length: '32' },
    { info: 5 },
    { salt: null },
    32,
    'salt',
    patternBytes(8),
  ]) {
    expect(errorCode(() => hkdf(sha256, 'ikm', options))).toBe('INVALID_ARGUMENT');
    expect(errorCode(() => deriver.derive(options))).toBe('INVALID_ARGUMENT');
  }
  expect(deriver.derive()).toEqual(hkdf(sha256, 'ikm'));
  for (const value of NOT_BYTES) expect(() => hkdf(sha256, value)).toThrow(/^ikm must be/);
  for (const hash of NOT_HASHES) expect(() => hkdfExtract(hash, 'ikm')).toThrow(/^hash must be/);
});

it('refuses a salt that comes too late to be used', () => {
  expect(() => hkdf.create(sha256).derive({ salt: 'salt' })).toThrow(/^salt must be given/);
  expect(() => hkdfExpand(sha256, patternBytes(32), { salt: 'salt' })).toThrow(/^salt must be given/);
});

it('refuses info and length that come as arguments of their own', () => {
  expect(() => hkdf(sha256, 'ikm', undefined, 'info', 16)).toThrow(/^salt, info and length must come in one object/);
});

it('derives no second key from the empty input that the first leaves behind', () => {
  for (const first of ['derive', 'extract']) {
    const deriver = hkdf.create(sha256).update('ikm');
    deriver[first]();
    expect(errorCode(() => deriver.update(5))).toBe('INVALID_ARGUMENT');
    expect(errorCode(() => deriver.derive({ info: 'second' }))).toBe('INVALID_STATE');
    expect(errorCode(() => deriver.extract())).toBe('INVALID_STATE');
    expect(toHex(deriver.update('next').derive())).toBe(reference(sha256, 'next', '', '', 32));
  }
  expect(toHex(hkdf.create(sha256).derive())).toBe(reference(sha256, '', '', '', 32));
});

it('leaves no key in wasm memory', () => {
  withEngine('wasm', () => expectNoTraceInWasm((ikm) => hkdf(sha512, ikm, { length: 100 }), 32));
});
