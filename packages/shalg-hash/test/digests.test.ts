import { createHash } from 'node:crypto';
import { ripemd160 } from '@x/shalg-hash';
import { md5, sha1 } from '@x/shalg-hash/legacy';
import {
  checkDigestVectors,
  describeBlockHash,
  describeEachEngine,
  describeVectors,
  errorCode,
  listVectorFiles,
  toHex,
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

it("counts past 2^32 bits in RIPEMD-160's byte order", () => {
  const piece = new Uint8Array(2 ** 20 + 1);
  const [context, reference] = [ripemd160.context(), createHash('ripemd160')];
  for (let i = 0; i < 512; i++) for (const hasher of [context, reference]) hasher.update(piece);
  expect(toHex(context.digest())).toBe(reference.digest('hex'));
});
