import {
  decrypt,
  decryptText,
  decryptWithPassword,
  encrypt,
  encryptStream,
  encryptText,
  encryptWithPassword,
} from '@x/memcrypt';
import { errorCode, patternBytes } from '@x-tools/testkit';
import { expect, it } from 'vitest';

const key = patternBytes(32);

it.each([
  ['write context instead. What was encrypted while it was ignored', () => encryptText(key, 'text', { aad: 'row 1' })],
  ['write context', () => decrypt(key, encrypt(key, 'text'), { additionalData: 'row 1' })],
  ['write context', () => encrypt(key, 'text', { contxt: 'row 1' })],
  ['random salt', () => encrypt(key, 'text', { iv: key })],
  ['use encryptText', () => encrypt(key, 'text', { encoding: 'base64' })],
  ['one too many', () => encrypt(key, 'text', undefined, 'row 1')],
  ['one too many', () => encrypt(key, 'text', undefined, { context: 'row 1' })],
  ['random salt', () => encrypt(key, 'text', { salt: 'mine' })],
  ['AES-GCM', () => encrypt(key, 'text', { mode: 'cbc' })],
  ['use encryptWithPassword', () => encrypt(key, 'text', { password: 'second' })],
  ['@x/age', () => encryptText(key, 'text', { recipients: ['age1'] })],
  ['hmac(sha256, pepper', () => encryptWithPassword('p', 'text', { pepper: 'secret' })],
  ['write logN', () => encryptWithPassword('p', 'text', { N: 2 ** 20 })],
  ['scrypt', () => encryptWithPassword('p', 'text', { iterations: 600_000 })],
  ['write password', () => encryptStream({ passphrase: 'p' })],
  ['received both', () => encryptStream({ key, password: 'p' })],
  ['received neither', () => encryptStream({})],
  ['@x/age', () => encryptStream({ key, recipients: ['age1'] })],
])('refuses what it would drop, and says %s', async (advice, call) => {
  const refusal = { code: 'INVALID_ARGUMENT', message: expect.stringContaining(advice) };
  await expect((async () => call())()).rejects.toMatchObject(refusal);
});

it('takes one options object for several calls, and foreign names where the result is right', async () => {
  const shared = {
    context: 'row 1',
    aad: 'row 1',
    logN: 4,
    N: 16,
    maxMemory: 2 ** 20,
    algorithm: 'aes-256-gcm',
    id: 7,
    // For fileSink, and for hkdf.
    mode: 0o644,
    salt: 'salt',
    length: 32,
  };
  expect(decryptText(key, encryptText(key, 'text', shared), shared)).toBe('text');
  expect(await decryptWithPassword('p', await encryptWithPassword('p', 'text', shared), shared)).toHaveLength(4);
});

it('reads base64 whose + a URL query has turned into spaces, wherever they stand', () => {
  const seen = new Set();
  while (seen.size < 3) {
    const text = encryptText(key, 'abc');
    const kind = text.startsWith('+') ? 'first' : text.endsWith('+') ? 'last' : text.includes('+') && 'inner';
    if (!kind || seen.has(kind)) continue;
    seen.add(kind);
    const spaced = new URLSearchParams(`token=${text}`).get('token');
    expect([decryptText(key, spaced), decryptText(key, `${spaced}\n`)]).toEqual(['abc', 'abc']);
    expect(decryptText(key, ` ${text.replace(/.{8}/g, '$& ')}`)).toBe('abc');
    expect(errorCode(() => decryptText(patternBytes(16), spaced))).toBe('WRONG_KEY');
  }
});
