import { ripemd160 } from '@x/shalg-hash';
import { md5, sha1 } from '@x/shalg-hash/legacy';
import {
  checkDigestVectors,
  describeBlockHash,
  describeEachEngine,
  describeVectors,
  errorCode,
  listVectorFiles,
} from '@x-tools/testkit';
import { expect, it } from 'vitest';

describeBlockHash(md5);
describeBlockHash(sha1);
describeBlockHash(ripemd160);

describeVectors('published vectors', () => {
  describeEachEngine('digests', () => {
    it.each([
      ['md5', /1321/, md5, 7],
      ['sha1', /./, sha1, 173],
      ['sha-bit', /SHA1/, sha1, 517],
      ['ripemd160', /./, ripemd160, 8],
    ])('pass %s', (folder, pattern, hash, count) => {
      const counts = listVectorFiles(`standards/${folder}`, pattern).map((path) => checkDigestVectors(hash, path));
      expect(counts.reduce((sum, cases) => sum + cases)).toBe(count);
    });
  });
});

it("refuses each other's states, which have the same sizes", () => {
  expect(errorCode(() => sha1.context(ripemd160.context().save()))).toBe('INVALID_FORMAT');
  expect(() => ripemd160.context(sha1.context().save())).toThrow('it is a SHA-1 state');
});
