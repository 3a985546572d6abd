import { describeWithProgram, patternBytes } from '@x-tools/testkit';
import { describe, expect, it } from 'vitest';
import { sandbox, savedForms } from './harness.js';

const { ok, fails, write } = sandbox();

describeWithProgram('basenc', 'encode and decode beside basenc', () => {
  it.each([
    ['hex', 'basenc --base16 -w 0 data | tr A-F a-f; echo'],
    ['base32', 'basenc --base32 -w 0 data; echo'],
    ['base64 --wrap 76', 'basenc --base64 data'],
    ['base64url', 'basenc --base64url -w 0 data | tr -d =; echo'],
  ])('%s', (format, reference) => {
    write('data', patternBytes(1_200_001));
    ok(`(${reference}) > text && xcrypto encode ${format} data | cmp - text`);
    ok(`cat text | xcrypto decode ${format.split(' ')[0]} | cmp - data`);
  });
});

describe('encode and decode', () => {
  it('have base58, up to its limit', () => {
    expect(ok('xcrypto encode base58', 'Hello World!')).toBe('2NEpo7TZRRrLZSi2U\n');
    expect(ok('xcrypto encode base58 -w 5 | xcrypto decode base58', 'Hello World!')).toBe('Hello World!');
    fails('xcrypto encode base58', 2, /standard input: /, Buffer.alloc(70_000, 1));
  });

  it('read text however it was saved', () => {
    for (const [form, file] of Object.entries(savedForms('Zm9v\nYmFy\n'))) {
      expect(ok('xcrypto decode base64', file), form).toBe('foobar');
    }
    expect(ok('xcrypto encode hex | xcrypto decode hex')).toBe('');
  });

  it('name a stray character and an unknown format', () => {
    fails('xcrypto decode hex', 2, /standard input: .*position 2/, '00g0');
    fails('xcrypto decode base64', 2, /position 0.*use base64url/, '-_8');
    fails('xcrypto encode rot13', 2, /hex, base32, base58, base64, base64url/);
  });
});
