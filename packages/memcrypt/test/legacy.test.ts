import { execFileSync } from 'node:child_process';
import { blake2b } from '@x/blake';
import { decryptCryptoJs, decryptOpenssl, opensslDecryptor } from '@x/memcrypt/legacy';
import { sha3_256 } from '@x/sha3';
import { ripemd160 } from '@x/shalg-hash';
import {
  arbitraryDamage,
  describeEachEngine,
  describeWithProgram,
  feed,
  patternBytes,
  rejectionCode,
  splitAt,
} from '@x-tools/testkit';
import CryptoJS from 'crypto-js';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { same } from './reference.js';

const CRYPTO_JS = 'U2FsdGVkX1+JuNEsQbKu3BJY3YqeBj6rs0C28okq5hw=';
const OPENSSL = 'U2FsdGVkX1/IbXoSdwhuP+gvZW/vNzzqwJoZmLN0tWE=';
const PBKDF2 = 'U2FsdGVkX1+7M390Mo2z2D8bgvnVrUMSoq6DSC4cP14=';
const text = async (promise) => Buffer.from(await promise).toString();

describeEachEngine('stored samples', () => {
  it('open', async () => {
    expect(await text(decryptCryptoJs('sesame', CRYPTO_JS))).toBe('hello');
    expect(await text(decryptOpenssl('sesame', OPENSSL))).toBe('hello');
    expect(await text(decryptOpenssl('sesame', PBKDF2, { iterations: 10_000 }))).toBe('hello');
  });
});

it('opens what crypto-js writes, for any text and password', async () => {
  const anyText = fc.string({ unit: 'grapheme', maxLength: 50 });
  await fc.assert(
    fc.asyncProperty(anyText, anyText, async (message, password) => {
      return (await text(decryptCryptoJs(password, CryptoJS.AES.encrypt(message, password).toString()))) === message;
    }),
  );
});

it('reads base64 from a file in UTF-16, and from a URL query', async () => {
  expect(await text(decryptCryptoJs('sesame', Buffer.from(`\ufeff${CRYPTO_JS}\r\n`, 'utf16le')))).toBe('hello');
  expect(await text(decryptCryptoJs('sesame', CRYPTO_JS.replace('+', ' ')))).toBe('hello');
});

it('tells spaces that were a + from those that were line ends or a margin', async () => {
  // crypto-js in CTR is openssl enc -aes-256-ctr -md md5, where a misread digit is no error.
  const settings = { mode: CryptoJS.mode.CTR, padding: CryptoJS.pad.NoPadding };
  const open = (data) => text(decryptOpenssl('sesame', data, { cipher: 'aes-256-ctr', digest: 'md5' }));
  for (const length of [2, 3, 50, 200]) {
    const message = 'x'.repeat(length);
    let data;
    do data = CryptoJS.AES.encrypt(message, 'sesame', settings).toString();
    while (length === 2 && !data.endsWith('+'));
    const inQuery = data.replaceAll('+', ' ');
    for (const form of [inQuery, `${inQuery}\r\n`, `    ${data} `, data.replace(/.{64}/g, '$& ')]) {
      expect(await open(form), form).toBe(message);
    }
  }
});

it('guesses nothing, and says what may be wrong', async () => {
  expect(await rejectionCode(decryptOpenssl('sesame', PBKDF2))).toBe('WRONG_KEY');
  expect(await rejectionCode(decryptCryptoJs('other', CRYPTO_JS))).toBe('WRONG_KEY');
  const binary = Buffer.from(OPENSSL, 'base64');
  for (const data of ['', 'aGVsbG8=', binary.subarray(0, 12), binary.subarray(0, 16), binary.subarray(0, 31)]) {
    expect(await rejectionCode(decryptOpenssl('sesame', data))).toBe('INVALID_FORMAT');
  }
  for (const options of [{ pbkdf2: true }, { md: 'md5' }, { cipher: 'des3' }, { digest: 'md4' }, { iterations: 0 }]) {
    expect(await rejectionCode(decryptOpenssl('sesame', OPENSSL, options))).toBe('INVALID_ARGUMENT');
  }
  expect(await rejectionCode(decryptCryptoJs('sesame', CRYPTO_JS, { mode: CryptoJS.mode.CTR }))).toBe(
    'INVALID_ARGUMENT',
  );
});

it('throws only CryptoError on damaged input', async () => {
  const damaged = fc.oneof(arbitraryDamage(Buffer.from(OPENSSL)), arbitraryDamage(Buffer.from(OPENSSL, 'base64')));
  await fc.assert(
    fc.asyncProperty(damaged, async (data) => {
      expect([undefined, 'INVALID_FORMAT', 'WRONG_KEY']).toContain(await rejectionCode(decryptOpenssl('sesame', data)));
    }),
  );
});

describeWithProgram('openssl', 'openssl enc', () => {
  it.each([
    ['-aes-256-cbc -md md5 -a', { digest: 'md5' }],
    ['-aes-128-cbc -md sha1 -a -A', { cipher: 'aes-128-cbc', digest: 'SHA-1' }],
    ['-aes-192-ctr -md sha512', { cipher: 'aes-192-ctr', digest: 'sha512' }],
    ['-aes-256-ctr -md ripemd160', { cipher: 'aes-256-ctr', digest: ripemd160 }],
    ['-aes-192-cbc -md blake2b512', { cipher: 'aes-192-cbc', digest: blake2b }],
    ['-aes-128-ctr -iter 77 -md sha3-256', { cipher: 'aes-128-ctr', digest: sha3_256, iterations: 77 }],
    ['-aes-256-cbc -pbkdf2', { iterations: 10_000 }],
  ])('%s', async (flags, options) => {
    for (const input of [0, 16, 300_001].map(patternBytes)) {
      const data = execFileSync('openssl', ['enc', '-k', 'sésame', ...flags.split(' ')], { input, stdio: 'pipe' });
      expect(same(await decryptOpenssl('sésame', data, options), input)).toBe(true);
      if (flags.includes(' -a')) continue;
      const transform = await opensslDecryptor('sésame', data.subarray(0, 16), options);
      expect(same(feed(transform, splitAt(data.subarray(16), [5, 33])), input)).toBe(true);
    }
  });
});
