import { createHash } from 'node:crypto';
import { sha256, sha512_256 } from '@x/sph-sha2';
import { xor } from '@x/types';
import { namesHash, readOptions } from '@x/types/engine';
import { errorCode, toHex } from '@x-tools/testkit';
import { describe, expect, it } from 'vitest';

describe('readOptions', () => {
  const RULES = {
    takes: { context: 'aad', length: 'dkLen', p: '' },
    lacks: { 'passphrase password': 'encrypt the result' },
    recovery: { context: 'Old data opens without it' },
  };
  const read = (options) => readOptions(options, RULES, { length: 32 });

  it.each([
    [{ aad: 'row 1' }, 'aad is not an option of this call; write context instead. Old data opens without it'],
    [{ dk_len: 64 }, 'write length'],
    [{ Length: 64 }, 'write length'],
    [{ lenght: 64 }, 'write length'],
    [{ lengt: 64 }, 'write length'],
    [{ lengths: 64 }, 'write length'],
    [{ lemgth: 64 }, 'write length'],
    [{ P: 2 }, 'write p'],
    [{ password: 'sesame' }, 'encrypt the result'],
    [Object.create({ aad: 'row 1' }), 'write context'],
  ])('refuses %j', (options, advice) => {
    expect(errorCode(() => read(options))).toBe('INVALID_ARGUMENT');
    expect(() => read(options)).toThrow(advice);
    expect(() => read(options)).not.toThrow(/sesame|row 1/);
  });

  it.each([
    { requestId: 7, r: 8 },
    { aad: 'row 1', context: 'row 1' },
    { aad: undefined, password: null },
    { aad: '' },
    { aad: new Uint8Array(0) },
    { dkLen: 32 },
    { passphrase: false },
  ])('takes %j', (options) => expect(read(options)).toBe(options));
});

describe('a surplus argument', () => {
  const expected = (text) => createHash('sha256').update(text).digest('hex');
  const one = Uint8Array.of(1);

  it.each([
    () => sha256('a', 'b'),
    () => sha256('a', { dkLen: 16 }),
    () => sha256.create(one),
    () => sha256.create().update('616263', 'hex'),
    () => sha256.create().update('é', 'latin1'),
    () => sha256.create().update('a').digest('hex'),
    () => xor(one, one, one),
  ])('is refused in %s', (call) => expect(errorCode(call)).toBe('INVALID_ARGUMENT'));

  it('passes where the result is right', () => {
    const hasher = sha256.create().update('a', 'utf8').update('b', 'ascii').update(Buffer.from('c'), 'hex');
    expect(toHex(hasher.digest())).toBe(expected('abc'));
    expect(['a', 'b'].map(sha256).map(toHex)).toEqual([expected('a'), expected('b')]);
    for (const pieces of [new Set(['a', 'b']), new Map(Object.entries({ x: 'a', y: 'b' }))]) {
      pieces.forEach(hasher.update, hasher);
      expect(toHex(hasher.digest())).toBe(expected('ab'));
    }
  });
});

it('a hasher refuses a character that is split between two strings, and takes a lone half as Node does', () => {
  const hasher = sha256.create().update('\ud83d').update('');
  expect(errorCode(() => hasher.update('\ude00'))).toBe('INVALID_ARGUMENT');
  expect(toHex(hasher.update('a').digest())).toBe(createHash('sha256').update('\ud83da').digest('hex'));
});

it('a hash is known by the names that other libraries give it', () => {
  for (const name of ['SHA256', 'sha-256', { name: 'SHA-256' }, sha256]) expect(namesHash(name, sha256)).toBe(true);
  for (const name of ['sha1', sha512_256, 256, null]) expect(namesHash(name, sha256)).toBe(false);
  expect(namesHash('sha512-256', sha512_256)).toBe(true);
});
