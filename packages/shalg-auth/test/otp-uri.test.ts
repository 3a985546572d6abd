import { inspect } from 'node:util';
import { formatOtpUri, parseOtpUri, totp } from '@x/shalg-auth';
import { sha1 } from '@x/shalg-hash/legacy';
import { sha224, sha256, sha512 } from '@x/sph-sha2';
import { arbitraryDamage, errorCode } from '@x-tools/testkit';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';

const secret = 'JBSWY3DPEHPK3PXP';
const FULL = `otpauth://totp/ACME%20Co:ada%40example.com?secret=${secret}&issuer=ACME%20Co&algorithm=SHA256&digits=8&period=60`;
const FIELDS = {
  type: 'totp',
  secret,
  issuer: 'ACME Co',
  account: 'ada@example.com',
  hash: sha256,
  digits: 8,
  period: 60,
} as const;

describe('parseOtpUri', () => {
  it('reads every field', () => expect(parseOtpUri(FULL)).toEqual(FIELDS));

  it('fills in the defaults, and gives options for totp', () => {
    const account = parseOtpUri(' OTPAUTH://TOTP/ada?Secret=jbsw+y3dp%20ehpk-3pxp%3D&image=x&digits=#top\r\n');
    expect(account).toEqual({ type: 'totp', secret, account: 'ada', hash: sha1, digits: 6, period: 30 });
    expect(totp(account.secret, { ...account, time: 59 })).toBe('996554');
  });

  it('loses no parameter after &amp; or an unescaped #', () => {
    expect(parseOtpUri(FULL.replaceAll('&', '&amp;'))).toEqual(FIELDS);
    expect(parseOtpUri(`${FULL.replaceAll('ACME%20Co', 'Team #1')}#top`)).toEqual({ ...FIELDS, issuer: 'Team #1' });
  });

  it.each([
    ['Example%3A%20%20ada', '', 'Example', 'ada'],
    ['Example%3Aada', '&issuer=Example', 'Example', 'ada'],
    ['Some+Org%3aada', '&issuer=Other', 'Other', 'ada'],
    ['a%3Ab:c%3Ad', '', 'a:b', 'c:d'],
    ['caf%C3%A9%ff%2', '&issuer=%2B+%zz=', '+ %zz=', 'café\ufffd%2'],
    ['Steamboat:ada', '', 'Steamboat', 'ada'],
    ['Old:ada', '&issuer=New+Name', 'New Name', 'ada'],
    ['a:b:ada', '&issuer=a:b', 'a:b', 'ada'],
    ['ada+tag&co #1 100%', '', undefined, 'ada+tag&co #1 100%'],
    ['', '&issuer=Example', 'Example', ''],
  ])('reads the label %j', (label, query, issuer, account) => {
    const parsed = parseOtpUri(`otpauth://totp/${label}?secret=${secret}${query}`);
    expect([parsed.issuer, parsed.account]).toEqual([issuer, account]);
  });

  it.each([
    [`https://totp/a?secret=${secret}`, 'INVALID_FORMAT'],
    ['otpauth://totp/a', 'INVALID_FORMAT'],
    [`${FULL}&secret=AAAAAAAA`, 'INVALID_FORMAT'],
    [FULL.replace('digits=8', 'digits=5'), 'INVALID_FORMAT'],
    [FULL.replace('period=60', 'period=0'), 'INVALID_FORMAT'],
    [FULL.replace('period=60', 'period=6e1'), 'INVALID_FORMAT'],
    [`otpauth://hotp/a?secret=${secret}&counter=${2n ** 64n}`, 'INVALID_FORMAT'],
    [`otpauth://totp/a?secret=${secret}01`, 'INVALID_KEY'],
    [FULL.replace('SHA256', 'MD5'), 'UNSUPPORTED'],
    [FULL.replace('totp', 'steam'), 'UNSUPPORTED'],
    [`${FULL}&encoder=steam`, 'UNSUPPORTED'],
    [`otpauth://totp/ada?secret=${secret}&issuer=Steam`, 'UNSUPPORTED'],
    [`otpauth://totp/steam:ada?secret=${secret}&digits=5`, 'UNSUPPORTED'],
  ])('refuses %s', (uri, code) => {
    expect(errorCode(() => parseOtpUri(uri))).toBe(code);
    expect(() => parseOtpUri(uri)).not.toThrow(secret);
  });

  it('throws only CryptoError on damage, and can write back what it accepts', () => {
    fc.assert(
      fc.property(arbitraryDamage(Buffer.from(FULL)), (damaged) => {
        const uri = Buffer.from(damaged).toString('latin1');
        if (errorCode(() => parseOtpUri(uri))) return;
        const parsed = parseOtpUri(uri);
        if (!`${parsed.issuer}${parsed.account}`.includes(':'))
          expect(parseOtpUri(formatOtpUri(parsed))).toEqual(parsed);
      }),
      { numRuns: 500 },
    );
  });

  it('hides the secret from logs', () => {
    for (const shown of [inspect(parseOtpUri(FULL)), JSON.stringify(parseOtpUri(FULL))]) {
      expect(shown).toContain('ACME Co');
      expect(shown).not.toContain(secret);
    }
    expect(JSON.stringify(parseOtpUri(`otpauth://hotp/a?secret=${secret}&counter=${2n ** 60n}`))).toContain(
      `${2n ** 60n}`,
    );
  });
});

describe('formatOtpUri', () => {
  it('writes every field, and no default', () => {
    expect(formatOtpUri(FIELDS)).toBe(FULL);
    expect(formatOtpUri({ secret: Uint8Array.of(0x66), account: 'a', period: 30 })).toBe('otpauth://totp/a?secret=MY');
    expect(formatOtpUri({ type: 'hotp', secret: 'my==', account: 'a' })).toBe('otpauth://hotp/a?secret=MY&counter=0');
  });

  it('keeps any issuer and account apart from each other and from the parameters', () => {
    const name = fc.string({ unit: fc.constantFrom(...'a/?#&=%+ é😀\n', '%3A', '&secret=AA'), maxLength: 6 });
    const counter = fc.constantFrom<number | bigint>(0, 2 ** 53 - 1, 2n ** 64n - 1n);
    fc.assert(
      fc.property(name, name, counter, (issuer, account, counter) => {
        fc.pre(!account.startsWith(' '));
        const fields = {
          type: 'hotp',
          secret,
          account,
          issuer: issuer || undefined,
          hash: sha512,
          digits: 7,
          counter,
        } as const;
        expect(parseOtpUri(formatOtpUri(fields))).toEqual(fields);
        expect(new URL(formatOtpUri(fields)).searchParams.getAll('secret')).toEqual([secret]);
      }),
      { numRuns: 1000 },
    );
  });

  it('refuses what an address cannot hold', () => {
    const changes = [
      { account: undefined },
      { account: ' a' },
      { account: 'a:b' },
      { issuer: 'localhost:3000' },
      { issuer: '\ud800' },
      { counter: 1 },
      { type: 'hotp' },
      { period: 0 },
    ];
    for (const account of [undefined, ...changes.map((change) => ({ ...FIELDS, ...change }))]) {
      expect(errorCode(() => formatOtpUri(account as never))).toBe('INVALID_ARGUMENT');
    }
    expect(errorCode(() => formatOtpUri({ ...FIELDS, hash: sha224 }))).toBe('UNSUPPORTED');
  });
});
