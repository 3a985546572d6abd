import { aes, gcm } from '@x/cipher-modes';
import { authenticatedEncryptFilter, Filter, hashFilter, pump, run, signFilter } from '@x/filters';
import { fileSink, fileSource } from '@x/filters/node';
import { p256, p384 } from '@x/shalg-ecdsa';
import { hmac } from '@x/shalg-hash';
import { sha256, sha384 } from '@x/sph-sha2';
import { expect, it } from 'vitest';

const encryptor = (options) => gcm(aes(new Uint8Array(16)), new Uint8Array(12), options).encryptor();
const seal = (cipherOptions, options) => run('text', authenticatedEncryptFilter(encryptor(cipherOptions), options));

it.each([
  ['overwrite: false', () => fileSink('out', { flags: 'wx' })],
  ['pass a descriptor', () => fileSink('out', { append: true })],
  ['write sync', () => fileSink('out', { flush: true })],
  ['fs.createReadStream', () => fileSource('in', { start: 10 })],
  ['write keepOpen', () => pump('a', [], new Filter(), { end: false })],
  ['hmac.create', () => hashFilter(sha256, { key: 'secret' })],
  ['write keyOptions', () => signFilter(p256.generateKey(), { format: 'der' })],
  ['write keyOptions', () => signFilter(p384.generateKey(), { hash: sha256 })],
  ['opens without any', () => seal({}, { aad: 'row 1' })],
  ['put takes one piece', () => new Filter().put('616263', 'hex')],
])('refuses what it would drop, and says %s', async (advice, call) => {
  const refusal = { code: 'INVALID_ARGUMENT', message: expect.stringContaining(advice) };
  await expect((async () => call())()).rejects.toMatchObject(refusal);
});

it('takes foreign names where the result is right', async () => {
  const shared = { aad: 'row 1' };
  expect(seal(shared, shared)).toEqual(seal(shared));
  expect(run('a', hashFilter(hmac.create(sha256, 'k'), { key: 'k' }))).toEqual(hmac(sha256, 'k', 'a'));
  const key = p384.generateKey();
  expect(run('a', signFilter(key, { hash: sha384, format: 'raw' }))).toEqual(key.sign('a'));
  expect(await pump('a', [], undefined, { end: true })).toHaveLength(1);
  expect(fileSink('out', { flags: 'wx', overwrite: false }).writable).toBe(true);
  expect(new Filter().put('a', 'utf8').put(Buffer.from('b'), 'buffer').get()).toHaveLength(2);
});
