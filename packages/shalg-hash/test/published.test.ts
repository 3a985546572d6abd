// A few published values, which need no folder of vectors.
import { adler32, crc32, hkdf, hmac, pbkdf2, ripemd160 } from '@x/shalg-hash';
import { md5, sha1 } from '@x/shalg-hash/legacy';
import { sha256 } from '@x/sph-sha2';
import { describeEachEngine, fromHex, toHex } from '@x-tools/testkit';
import { expect, it } from 'vitest';

const JEFE = ['Jefe', 'what do ya want for nothing?'];
const HKDF_OPTIONS = { salt: fromHex('000102030405060708090a0b0c'), info: fromHex('f0f1f2f3f4f5f6f7f8f9'), length: 42 };

describeEachEngine('published values', () => {
  it.each([
    ['MD5, RFC 1321', () => md5('abc'), '900150983cd24fb0d6963f7d28e17f72'],
    ['MD5 of two blocks, RFC 1321', () => md5('1234567890'.repeat(8)), '57edf4a22be3c955ac49da2e2107b67a'],
    ['SHA-1, FIPS 180', () => sha1('abc'), 'a9993e364706816aba3e25717850c26c9cd0d89d'],
    ["RIPEMD-160, its designers' page", () => ripemd160('abc'), '8eb208f7e05d987a9b044a8e98c6b087f15a0bfc'],
    ['HMAC-MD5, RFC 2202', () => hmac(md5, ...JEFE), '750c783e6ab0b503eaa86e310a5db738'],
    ['HMAC-SHA-1, RFC 2202', () => hmac(sha1, ...JEFE), 'effcdf6ae5eb2fa2d27416d5f184df9c259a7c79'],
    [
      'HMAC-SHA-256, RFC 4231',
      () => hmac(sha256, ...JEFE),
      '5bdcc146bf60754e6a042426089575c75a003f089d2739839dec58b964ec3843',
    ],
    [
      'HKDF, RFC 5869',
      () => hkdf(sha256, new Uint8Array(22).fill(0x0b), HKDF_OPTIONS),
      '3cb25f25faacd57a90434f64d0362f2a2d2d0a90cf1a5a4c5db02d56ecc4c5bf34007208d5b887185865',
    ],
    [
      'PBKDF2, RFC 6070',
      () => pbkdf2(sha1, 'password', 'salt', { iterations: 4096 }),
      '4b007901b765489abead49d926f721d065a429c1',
    ],
  ])('%s', (_, compute, expected) => expect(toHex(compute())).toBe(expected));

  it("has CRC-32's check value, and Wikipedia's example of Adler-32", () => {
    expect([crc32('123456789'), adler32('Wikipedia')]).toEqual([0xcbf43926, 0x11e60398]);
  });
});
