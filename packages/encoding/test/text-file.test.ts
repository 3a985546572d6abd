import { decodeText, detectTextEncoding } from '@x/encoding';
import { byteContainers, errorCode, NOT_BYTES } from '@x-tools/testkit';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { savedForms } from './saved-text.js';

it.each([
  'a',
  'correct horse',
  'pässwörd\r\n',
  'пароль',
  'كلمة السر',
  '一上密码\n',
  'あいうえおかきくけこ\r\n',
  '😀\n',
  'x'.repeat(5000),
])('reads text however it was saved: %#', (text) => {
  for (const [name, bytes] of savedForms(text)) {
    expect(decodeText(bytes), name).toBe(text);
    expect(detectTextEncoding(bytes)).toBe(name.split(' ')[0]);
  }
});

it('never takes printable UTF-8 for UTF-16, and always trusts a mark', () => {
  fc.assert(
    fc.property(fc.array(fc.string({ unit: 'grapheme' })), (lines) => {
      const text = lines.join('\n');
      for (const [name, bytes] of savedForms(text)) {
        if (name === 'utf-8' || name.endsWith('mark')) expect(decodeText(bytes)).toBe(text);
      }
    }),
  );
});

it('is not misled by zero bytes in UTF-8', () => {
  for (const text of [
    'one\ntwo\nthree\n\0',
    'one\ntwo\nthree!\n\0',
    'first name\0second name\0',
    `key${'\0'.repeat(61)}`,
    '',
  ]) {
    expect(decodeText(Buffer.from(text))).toBe(text);
  }
});

it('refuses invalid bytes, unless told to replace them', () => {
  for (const bytes of [
    Buffer.from('café', 'latin1'),
    Uint8Array.of(0xff, 0xfe, 0x61),
    Uint8Array.of(0xfe, 0xff, 0xd8, 0),
  ]) {
    expect(errorCode(() => decodeText(bytes))).toBe('INVALID_FORMAT');
    expect(decodeText(bytes, { replaceInvalid: true })).toMatch(/\ufffd$/);
  }
});

it('reads faulty UTF-16 as TextDecoder does', () => {
  const units = fc.array(fc.constantFrom(0x00, 0x61, 0xd8, 0xdc, 0xfe, 0xff), { maxLength: 12 });
  const property = fc.property(fc.constantFrom([0xff, 0xfe], [0xfe, 0xff]), units, (mark, rest) => {
    const bytes = Uint8Array.from([...mark, ...rest]);
    const expected = new TextDecoder(detectTextEncoding(bytes)).decode(bytes);
    expect(decodeText(bytes, { replaceInvalid: true })).toBe(expected);
    expect(errorCode(() => decodeText(bytes))).toBe(expected.includes('\ufffd') ? 'INVALID_FORMAT' : undefined);
  });
  fc.assert(property, { numRuns: 500 });
});

it('takes any container, leaves it unchanged, and takes nothing else', () => {
  for (const [name, bytes] of byteContainers(Buffer.from('text'))) {
    expect([decodeText(bytes), decodeText(bytes)], name).toEqual(['text', 'text']);
  }
  for (const value of [...NOT_BYTES, 'text'])
    expect(errorCode(() => decodeText(value as never))).toBe('INVALID_ARGUMENT');
});
