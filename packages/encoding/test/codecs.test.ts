import { base32, base64, base64crypt, base64url, hex } from '@x/encoding';
import {
  arbitraryCuts,
  arbitraryDamage,
  describeEachEngine,
  describeVectors,
  errorCode,
  feed,
  fromHex,
  patternBytes,
  readVectorJson,
  splitAt,
  toHex,
  withEngine,
} from '@x-tools/testkit';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { ascii, CODECS, streamed } from './codecs.js';

/** Gives the bytes or the error's message, so that two ways of decoding can be compared. */
function outcome(decode: () => Uint8Array) {
  let message = '';
  const code = errorCode(() => {
    try {
      message = toHex(decode());
    } catch (error) {
      message = String(error);
      throw error;
    }
  });
  return { code, message };
}

describeEachEngine('codecs', () => {
  describeVectors('published vectors', () => {
    it('RFC 4648', () => {
      const cases = readVectorJson('standards/base-n/rfc-4648.json') as Record<string, string>[];
      expect(cases).toHaveLength(31);
      for (const { encoding, hex: bytes, text } of cases) {
        const codec = CODECS[encoding as keyof typeof CODECS];
        expect(codec.encode(fromHex(bytes))).toBe(codec === hex ? text.toLowerCase() : text);
        expect(toHex(codec.decode(text))).toBe(bytes);
      }
    });

    it("libshare's crypt base64", () => {
      const { cases } = readVectorJson('libshare/encodings.json') as {
        cases: Record<string, Record<string, string>[]>;
      };
      expect(cases.shcrypt_b64_encode.length).toBeGreaterThan(5);
      for (const { data, text } of cases.shcrypt_b64_encode) expect(base64crypt.encode(fromHex(data))).toBe(text);
      for (const { data, text, refuse } of [...cases.shcrypt_b64_encode, ...cases.shcrypt_b64_decode]) {
        if (refuse) expect(errorCode(() => base64crypt.decode(text))).toBe('INVALID_FORMAT');
        else expect(toHex(base64crypt.decode(text))).toBe(data);
      }
    });
  });

  it.each(['hex', 'base64', 'base64url'] as const)('%s agrees with Buffer around every threshold', (name) => {
    const codec = { hex, base64, base64url }[name];
    const all = Buffer.from(Array.from({ length: 49_200 }, (_, i) => (i * i + (i >> 3)) & 255));
    for (const middle of [10, 96, 144, 192, 384, 512, 768, 8192, 12_288, 49_152]) {
      for (let length = middle - 6; length <= middle + 6; length++) {
        const bytes = all.subarray(1, 1 + length);
        expect(codec.encode(bytes) === bytes.toString(name), `${length}`).toBe(true);
        expect(bytes.equals(codec.decode(bytes.toString(name))), `${length}`).toBe(true);
      }
    }
  });

  it('finds every stray character, wherever it stands', () => {
    for (const codec of Object.values(CODECS)) {
      const text = codec.encode(patternBytes(30_000));
      const digits = codec === hex || text === text.toUpperCase() ? text.toUpperCase() + text.toLowerCase() : text;
      const strays = Array.from({ length: 256 }, (_, code) => String.fromCharCode(code))
        .filter((character) => !digits.includes(character) && !/[\t-\r =]/.test(character))
        .concat('Ł', 'ａ', '😀', '\ud800');
      strays.forEach((stray, i) => {
        const position = [2 + i, 16_382 + (i % 4), text.length - 1][i % 3];
        const damaged = text.slice(0, position) + stray + text.slice(position + 1);
        expect(() => codec.decode(damaged)).toThrow(`position ${position} `);
        expect(() => streamed(codec, damaged, [i])).toThrow(`position ${position} `);
      });
    }
  });

  it('is as exact about the end of a long text as of a short one', () => {
    for (const body of ['A'.repeat(1000), 'A'.repeat(65_532), 'A'.repeat(65_536)]) {
      for (const end of ['A', '=', '==', 'AA=', 'A==', 'AA==AA==', 'AAA=AAAA', 'AA===']) {
        for (const codec of [base64, base64url])
          expect(errorCode(() => codec.decode(body + end))).toBe('INVALID_FORMAT');
      }
    }
  });

  it('reads the end of a long text as a stream does, and into a buffer of its own', () => {
    const endings = fc.string({ unit: fc.constantFrom(...'Af9+/-_== \n\v\0\xa0'), maxLength: 7 });
    const property = fc.property(fc.constantFrom(hex, base64, base64url), endings, (codec, ending) => {
      const text = 'A'.repeat(600) + ending;
      const whole = outcome(() => new Uint8Array(codec.decode(text).buffer));
      expect(whole).toEqual(outcome(() => streamed(codec, text)));
    });
    fc.assert(property, { numRuns: 1000 });
  });

  it('reads digits that lie far apart', () => {
    const gap = ' '.repeat(40_000);
    const text = `${gap}Zm9vY${gap}m${gap}Fy${gap}Zg${gap}=${gap}=${gap}`;
    expect(base64.decode(text)).toEqual(ascii('foobarf'));
    expect(streamed(base64, text)).toEqual(ascii('foobarf'));
  });
});

describe('reading', () => {
  it.each([
    [hex, '0xDEADbeef', 'deadbeef'],
    [hex, ' \n0X00 ff\r\n', '00ff'],
    [hex, 'd e\ta d', 'dead'],
    [hex, '0x', ''],
    [base32, 'mzxw 6yq', '666f6f62'],
    [base32, 'MZ======\n', '66'],
    [base64, 'Zm9v\r\n Yg', '666f6f62'],
    [base64, 'Zg=\n=', '66'],
    [base64url, '-_8=', 'fbff'],
  ])('is lenient, unless told to be strict: %#', (codec, text, bytes) => {
    expect(toHex(codec.decode(text))).toBe(bytes);
    for (let cut = 0; cut < text.length; cut++) expect(toHex(streamed(codec, text, [cut]))).toBe(bytes);
    expect(errorCode(() => codec.decode(text, { strict: true }))).toBe('INVALID_FORMAT');
    expect(toHex(codec.decode(codec.encode(fromHex(bytes)), { strict: true }))).toBe(bytes);
  });

  it.each([
    [hex, 'abc', 3],
    [hex, 'ab0xcd', 3],
    [hex, '0x0x00', 3],
    [hex, '0 x00', 2],
    [hex, '1x00', 1],
    [hex, 'x0', 0],
    [hex, 'ab==', 2],
    [base32, 'MZX', 3],
    [base32, 'MZX=====', 3],
    [base32, 'MZXW6Y', 6],
    [base32, 'MZ1W', 2],
    [base64, 'Zm9vY', 5],
    [base64, 'Zg=', 3],
    [base64, 'Zg===', 4],
    [base64, 'Zm9v=', 4],
    [base64, 'Z===', 1],
    [base64, 'Zg==Zg==', 4],
    [base64, 'ab-_', 2],
    [base64url, 'ab+/', 2],
    [base64crypt, 'ab c', 2],
    [base64crypt, 'ab==', 2],
  ])('gives the position of a fault: %#', (codec, text, position) => {
    const expected = { code: 'INVALID_FORMAT', message: expect.stringMatching(`position ${position}\\b`) };
    expect(outcome(() => codec.decode(text))).toEqual(expected);
    for (let cut = 0; cut < text.length; cut++) expect(outcome(() => streamed(codec, text, [cut]))).toEqual(expected);
  });

  it('says what is accepted', () => {
    expect(() => base64.decode('a!')).toThrow(
      'text is not base64: the character at position 1 is not one of A-Z a-z 0-9 + /',
    );
  });

  it('gives one verdict on damaged text, whatever the engine or the split', () => {
    for (const codec of [hex, base32, base64, base64crypt]) {
      const text = ascii(codec.encode(patternBytes(301), { lineLength: codec === base64crypt ? 0 : 50 }));
      fc.assert(
        fc.property(arbitraryDamage(text), arbitraryCuts, (damaged, cuts) => {
          const expected = withEngine('js', () => outcome(() => codec.decode(String.fromCharCode(...damaged))));
          expect(outcome(() => codec.decode(String.fromCharCode(...damaged)))).toEqual(expected);
          expect(outcome(() => feed(codec.decoder(), splitAt(damaged, cuts)))).toEqual(expected);
        }),
        { numRuns: 300 },
      );
    }
  });
});
