import {
  decode,
  encode,
  FORMATS,
  generateSharePinSecret,
  sharePin,
  shcr224,
  shcr224Bytes,
  shcr224Salt,
  verifySharePin,
  verifyShcr224,
} from '@x/shalg';
import { arbitraryDamage, errorCode, NOT_BYTES, patternBytes, toHex } from '@x-tools/testkit';
import fc from 'fast-check';
import { afterEach, describe, expect, it, vi } from 'vitest';

const damagedText = (text) => arbitraryDamage(Buffer.from(text)).map((bytes) => Buffer.from(bytes).toString('latin1'));

describe.each(FORMATS)('the format %s', (format) => {
  it('survives a round trip, from no bytes to more than libshare could write', () => {
    const survives = (bytes) => toHex(decode(format, encode(format, bytes))) === toHex(bytes);
    expect([0, 1, 2, 3, 5000].map(patternBytes).every(survives)).toBe(true);
    fc.assert(fc.property(fc.uint8Array(), survives));
  });

  it('answers damaged text with bytes or INVALID_FORMAT', () => {
    const texts = damagedText(encode(format, patternBytes(22)));
    fc.assert(
      fc.property(texts, (text) => [undefined, 'INVALID_FORMAT'].includes(errorCode(() => decode(format, text)))),
    );
  });

  it('refuses white space, and values of other types', () => {
    expect(errorCode(() => decode(format, `${encode(format, patternBytes(20))}\n`))).toBe('INVALID_FORMAT');
    for (const value of NOT_BYTES) {
      expect([errorCode(() => encode(format, value)), errorCode(() => decode(format, value))]).toEqual([
        'INVALID_ARGUMENT',
        'INVALID_ARGUMENT',
      ]);
    }
  });
});

it('decodes into a fixed size only what fits', () => {
  expect(errorCode(() => decode('hex', '010203', { size: 2 }))).toBe('INVALID_FORMAT');
  expect(decode('HEX', '0102', { maxSize: 2 })).toEqual(Uint8Array.of(1, 2));
});

describe('SHCR224', () => {
  const salt = shcr224Salt();
  const hash = shcr224(salt, 'password123');

  it('makes a new salt each time', () => {
    expect(shcr224Salt()).not.toBe(salt);
    expect(verifyShcr224(salt, hash, 'password123')).toBe(true);
  });

  it('refuses a salt text that asks for too many rounds, unless allowed', () => {
    expect(errorCode(() => shcr224(shcr224Salt({ rounds: 2 ** 32 - 1 }), 'a'))).toBe('LIMIT_EXCEEDED');
    const costly = shcr224Salt({ rounds: 100_001 });
    expect(errorCode(() => verifyShcr224(costly, hash, 'a'))).toBe('LIMIT_EXCEEDED');
    expect(shcr224(costly, 'a', { maxRounds: 100_001 })).toHaveLength(144);
  });

  it('answers false to a damaged hash, and an error or false to a damaged salt', () => {
    fc.assert(
      fc.property(damagedText(hash), damagedText(salt), (badHash, badSalt) => {
        expect(verifyShcr224(salt, badHash, 'wrong password')).toBe(false);
        const code = errorCode(() =>
          expect(verifyShcr224(badSalt, hash, 'wrong password', { maxRounds: 2000 })).toBe(false),
        );
        expect([undefined, 'INVALID_FORMAT', 'LIMIT_EXCEEDED']).toContain(code);
      }),
      { numRuns: 40 },
    );
  });

  it('refuses a salt of the wrong size, and a missing password', () => {
    expect(errorCode(() => shcr224Bytes(new Uint8Array(27), 'a'))).toBe('INVALID_ARGUMENT');
    expect(errorCode(() => shcr224(salt, undefined))).toBe('INVALID_ARGUMENT');
  });
});

describe('PINs', () => {
  // libshare gave 639167 for this secret at this time.
  const [SECRET, TIME] = ['73CKQB4ZSWOMO3PH', 1_529_528_790];

  afterEach(() => vi.useRealTimers());

  it('follow the clock by default', () => {
    vi.useFakeTimers({ now: 1000 * TIME + 999 });
    expect(sharePin(SECRET)).toBe(639_167);
  });

  it('verify as they are typed', () => {
    const verdicts = ['639167', '639 167', '0639167', '639167x', '', '6.39167e5', NaN, -1].map((pin) =>
      verifySharePin(pin, SECRET, { time: TIME }),
    );
    expect(verdicts).toEqual([true, true, true, false, false, false, false, false]);
  });

  it('verify in the first period, which has none before it', () => {
    expect(verifySharePin(sharePin(SECRET, { time: 0 }), SECRET, { time: 0 })).toBe(true);
  });

  it('have secrets in which every byte varies', () => {
    const secrets = Array.from({ length: 20 }, () => decode('b32', generateSharePinSecret()));
    for (let i = 0; i < 10; i++) expect(new Set(secrets.map((secret) => secret[i])).size).toBeGreaterThan(5);
  });

  it.each([
    ['lower case', () => sharePin(SECRET.toLowerCase()), 'INVALID_KEY'],
    ['padding', () => sharePin('73CKQB4ZSWOMO==='), 'INVALID_KEY'],
    ['a period of 0', () => sharePin(SECRET, { period: 0 }), 'INVALID_ARGUMENT'],
    ['a Date as the time', () => sharePin(SECRET, { time: new Date() }), 'INVALID_ARGUMENT'],
    ['a time in place of the options', () => sharePin(SECRET, TIME), 'INVALID_ARGUMENT'],
    ['a missing PIN', () => verifySharePin(undefined, SECRET), 'INVALID_ARGUMENT'],
  ])('refuse %s', (_, action, code) => expect(errorCode(action)).toBe(code));
});
