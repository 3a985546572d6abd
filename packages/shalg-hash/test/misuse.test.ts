import { hkdfSync, pbkdf2Sync } from 'node:crypto';
import { adler32, crc32, hkdf, hkdfExpand, hkdfExtract, hmac, pbkdf2, verifyHmac } from '@x/shalg-hash';
import { sha256 } from '@x/sph-sha2';
import { setEngines } from '@x/types';
import { errorCode, toHex } from '@x-tools/testkit';
import { afterEach, expect, it } from 'vitest';

afterEach(() => setEngines());

it.each([
  ['leave info out to get it again', () => hkdf(sha256, 'ikm', { label: 'mac' })],
  ['write length', () => hkdfExpand(sha256, sha256('ikm'), { dkLen: 16 })],
  ['the hash is the first argument', () => hkdf(sha256, 'ikm', { hash: 'SHA-512' })],
  ['a length is one argument too many', () => hkdfExpand(sha256, sha256('ikm'), undefined, 64)],
  ['SHA-256 gives 32 bytes', () => sha256('a', null, 16)],
  ['check its age yourself', () => verifyHmac(sha256, 'key', 'body', 'tag', { tolerance: 300 })],
  ['expanding step', () => hkdfExtract(sha256, 'ikm', 'salt', 'info')],
  ['update(a).update(b)', () => hmac(sha256, 'key', '1700000000', 'body')],
  ['give the message to update', () => hmac.create(sha256, 'key', 'body')],
  ['no encoding', () => hkdf.create(sha256).update('6162', 'hex')],
  ['surrogate pair', () => hkdf.create(sha256).update('\ud83d').update('\ude00')],
  ['write length', () => pbkdf2(sha256, 'password', 'salt', { iterations: 1, dkLen: 64 })],
  ['write iterations', () => pbkdf2(sha256, 'password', 'salt', { c: 1 })],
  ['as previous', () => crc32('a', 0, 'b')],
])('refuses what it would drop, and says %s', (advice, call) => {
  expect(errorCode(call)).toBe('INVALID_ARGUMENT');
  expect(call).toThrow(advice);
});

it.each([
  { dkLen: 32 },
  { keySize: 8 },
  { hash: 'SHA-256' },
  { digest: 'sha256' },
  { length: 32, dkLen: 64 },
  { context: 'for memcrypt' },
])('takes %j, which gives the right key', (options) => {
  const expected = pbkdf2Sync('password', 'salt', 2, 32, 'sha256').toString('hex');
  expect(toHex(pbkdf2(sha256, 'password', 'salt', { iterations: 2, ...options }))).toBe(expected);
});

it('derives keys where native is all that strict allows, and refuses a sum that native lacks', () => {
  setEngines(['native'], { strict: true });
  const expected = new Uint8Array(hkdfSync('sha256', 'ikm', 'salt', 'info', 70));
  expect(hkdf(sha256, 'ikm', { salt: 'salt', info: 'info', length: 70 })).toEqual(expected);
  expect(crc32('123456789')).toBe(0xcbf43926);
  expect(errorCode(() => adler32('a'))).toBe('UNSUPPORTED');
});
