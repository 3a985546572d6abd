import { formatOtpUri, parseOtpMigration, parseOtpUri, totp } from '@x/shalg-auth';
import { sha1 } from '@x/shalg-hash/legacy';
import { sha256, sha512 } from '@x/sph-sha2';
import { arbitraryDamage, errorCode } from '@x-tools/testkit';
import fc from 'fast-check';
import { expect, it } from 'vitest';

const SAMPLE = 'otpauth-migration://offline?data=ChcKCkhlbGxvId6tvu8SA2FkYSABKAEwAg%3D%3D';

const varint = (n) => (n < 128n ? [Number(n)] : [Number(n & 127n) | 128, ...varint(n >> 7n)]);
function field(number, value) {
  if (typeof value !== 'object' && typeof value !== 'string') return [8 * number, ...varint(BigInt(value))];
  const bytes = Buffer.from(value);
  return [8 * number + 2, ...varint(BigInt(bytes.length)), ...bytes];
}
const account = (fields) =>
  field(
    1,
    Object.entries(fields).flatMap(([number, value]) => field(+number, value)),
  );
const uriOf = (bytes) => `otpauth-migration://offline?data=${Buffer.from(bytes).toString('base64')}`;

const SEVERAL = [
  ...account({ 1: [0xff, 0xff, 0xfb, 0xef, 0xbe], 2: 'Café: ada', 3: 'Café', 4: 2, 5: 2, 6: 2, 8: 'a later field' }),
  ...account({ 1: 'f'.repeat(130), 2: 'Bank:bob', 4: 3, 6: 1, 7: 2n ** 60n }),
  ...account({ 1: 'f', 2: 'eve' }),
  ...[field(2, 1), field(3, 3), field(4, 1), field(5, 2n ** 64n - 5n), [8 * 9 + 5, 1, 2, 3, 4]].flat(),
];

it("reads Google Authenticator's export of one account, as parseOtpUri does", () => {
  const ada = { type: 'totp', secret: 'JBSWY3DPEHPK3PXP', account: 'ada', hash: sha1, digits: 6, period: 30 };
  expect(parseOtpMigration(SAMPLE)).toEqual({ accounts: [ada], part: 1, partCount: 1 });
  const parsed = parseOtpUri(` ${SAMPLE}\r\n`);
  expect(totp(parsed.secret, { ...parsed, time: 59 })).toBe('996554');
  expect(JSON.stringify(parseOtpMigration(SAMPLE))).not.toContain(ada.secret);
});

it('reads every field of several accounts, however the base64 travelled', () => {
  const [start, data] = uriOf(SEVERAL).split('data=');
  expect(data).toMatch(/\+.*\/|\/.*\+/);
  const forms = [data, encodeURIComponent(data), data.replaceAll('+', ' '), Buffer.from(SEVERAL).toString('base64url')];
  for (const form of forms) {
    expect(parseOtpMigration(`${start}data=${form}`)).toMatchObject({
      accounts: [
        { type: 'totp', secret: '7777X356', issuer: 'Café', account: 'ada', hash: sha256, digits: 8, period: 30 },
        { type: 'hotp', issuer: 'Bank', account: 'bob', hash: sha512, digits: 6, counter: 2n ** 60n },
        { type: 'totp', secret: 'MY', account: 'eve', hash: sha1, digits: 6 },
      ],
      part: 2,
      partCount: 3,
    });
  }
  expect(parseOtpMigration(uriOf(SEVERAL)).accounts.map(formatOtpUri)[2]).toBe('otpauth://totp/eve?secret=MY');
  expect(() => parseOtpUri(uriOf(SEVERAL))).toThrow(/3 accounts; parseOtpMigration/);
});

it.each([
  ['otpauth://totp/a?secret=MY', 'INVALID_FORMAT'],
  ['otpauth-migration://offline', 'INVALID_FORMAT'],
  ['otpauth-migration://offline?data=!', 'INVALID_FORMAT'],
  [uriOf(SEVERAL.slice(0, 20)), 'INVALID_FORMAT'],
  [uriOf(account({ 2: 'no secret' })), 'INVALID_FORMAT'],
  [uriOf(account({ 1: 5 })), 'INVALID_FORMAT'],
  [uriOf(account({ 1: 'f', 4: 'text' })), 'INVALID_FORMAT'],
  [uriOf(account({ 1: 'f', 4: 4 })), 'UNSUPPORTED'],
  [uriOf(account({ 1: 'f', 5: 3 })), 'UNSUPPORTED'],
  [uriOf(account({ 1: 'f', 6: 3 })), 'UNSUPPORTED'],
])('refuses %s', (uri, code) => expect(errorCode(() => parseOtpMigration(uri))).toBe(code));

it('throws only CryptoError on damage', () => {
  const damage = arbitraryDamage(Uint8Array.from(SEVERAL));
  fc.assert(
    fc.property(damage, (bytes) => void errorCode(() => parseOtpMigration(uriOf(bytes)))),
    { numRuns: 500 },
  );
});
