import { sha224, sha256, sha384, sha512, sha512_224, sha512_256 } from '@x/sph-sha2';
import {
  checkDigestVectors,
  describeBlockHash,
  describeEachEngine,
  describeVectors,
  listVectorFiles,
} from '@x-tools/testkit';
import { expect, it } from 'vitest';

const HASHES = { 224: sha224, 256: sha256, 384: sha384, 512: sha512, '512_224': sha512_224, '512_256': sha512_256 };

Object.values(HASHES).forEach(describeBlockHash);

it('names each variant and gives its sizes', () => {
  expect(
    Object.values(HASHES)
      .map((hash) => `${hash.algorithm} ${hash.digestSize} ${hash.blockSize}`)
      .sort(),
  ).toEqual([
    'SHA-224 28 64',
    'SHA-256 32 64',
    'SHA-384 48 128',
    'SHA-512 64 128',
    'SHA-512/224 28 128',
    'SHA-512/256 32 128',
  ]);
});

describeVectors('NIST', () => {
  describeEachEngine('SHA-2', () => {
    it.each([
      ['sha2', 1278],
      ['sha-bit', 3196],
    ])('passes %s', (folder, count) => {
      let checked = 0;
      for (const path of listVectorFiles(`standards/${folder}`, /SHA[2-5]/)) {
        const [variant] = path
          .replace('SHA2-', '')
          .replace('512-', '512_')
          .match(/\d{3}(_\d{3})?/);
        checked += checkDigestVectors(HASHES[variant], path);
      }
      expect(checked).toBe(count);
    });
  });
});
