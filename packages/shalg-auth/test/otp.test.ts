import { execFileSync } from 'node:child_process';
import { generateOtpSecret, hotp, matchHotp, matchTotp, totp, verifyHotp, verifyTotp } from '@x/shalg-auth';
import { sha1 } from '@x/shalg-hash/legacy';
import { sha256, sha512 } from '@x/sph-sha2';
import {
  byteContainers,
  describeEachEngine,
  describeVectors,
  describeWithProgram,
  errorCode,
  NOT_BYTES,
  patternBytes,
  readVectorRecords,
  toHex,
} from '@x-tools/testkit';
import { describe, expect, it, vi } from 'vitest';

const HASHES = { SHA1: sha1, SHA256: sha256, SHA512: sha512 };
const SECRET = 'JBSWY3DPEHPK3PXP';
const oathtool = (...args: string[]) => execFileSync('oathtool', args, { encoding: 'utf8' }).trim();

describeEachEngine('one-time codes', () => {
  describeVectors('vectors', () => {
    it('RFC 4226', () => {
      const records = readVectorRecords('standards/otp/rfc-4226.txt', 'COUNT');
      expect(records).toHaveLength(10);
      for (const { SECRET, COUNTER, HOTP, TRUNCATED } of records) {
        expect(hotp(Buffer.from(SECRET), Number(COUNTER))).toBe(HOTP);
        expect(hotp(Buffer.from(SECRET), BigInt(COUNTER), { digits: 10 })).toBe(
          String(parseInt(TRUNCATED, 16)).padStart(10, '0'),
        );
        expect(matchHotp(HOTP, Buffer.from(SECRET), 0, { window: 9 })).toBe(Number(COUNTER));
      }
    });

    it('RFC 6238', () => {
      const records = readVectorRecords('standards/otp/rfc-6238.txt', 'COUNT');
      expect(records).toHaveLength(18);
      for (const { SECRET, TIME, MODE, TOTP } of records) {
        const options = { time: Number(TIME), digits: 8, hash: HASHES[MODE as keyof typeof HASHES] };
        expect(totp(Buffer.from(SECRET), options)).toBe(TOTP);
        expect(verifyTotp(TOTP, Buffer.from(SECRET), options)).toBe(true);
      }
    });
  });

  describeWithProgram('oathtool', 'beside oathtool', () => {
    it.each(Object.entries(HASHES))('TOTP with %s', (name, hash) => {
      for (const [length, period, digits] of [
        [16, 30, 6],
        [65, 1, 7],
        [128, 60, 8],
      ]) {
        const secret = generateOtpSecret(length);
        const time = 2 ** 32 + length;
        const expected = oathtool(`--totp=${name}`, '-b', `-s${period}`, `-d${digits}`, `-N@${time}`, secret);
        expect(totp(secret, { time, period, digits, hash })).toBe(expected);
      }
    });

    it('HOTP with counters past 32 and 53 bits', () => {
      for (const counter of [2 ** 32 - 1, 2 ** 32, 2 ** 53 - 1, 2n ** 53n + 1n, 2n ** 63n - 1n]) {
        expect(hotp(patternBytes(20), counter)).toBe(oathtool(`-c${counter}`, toHex(patternBytes(20))));
      }
    });
  });
});

describe('secrets', () => {
  it.each([
    SECRET,
    'jbswy3dpehpk3pxp',
    'jbsw y3dp ehpk 3pxp',
    'JBSW-Y3DP-EHPK-3PXP',
    `${SECRET}======`,
    '\ufeffJBSW\u00a0Y3DPEHPK3PXP\r\n',
  ])('are read as typed: %j', (secret) =>
    expect([totp(secret, { time: 59 }), totp(secret, { time: 870 })]).toEqual(['996554', '067820']),
  );

  it('may be bytes in any container, which stay unchanged', () => {
    for (const [name, secret] of byteContainers(Buffer.from('48656c6c6f21deadbeef', 'hex'))) {
      expect([hotp(secret, 1), hotp(secret, 1)], name).toEqual(['996554', '996554']);
    }
  });

  it('are refused when empty or not base32, without being shown', () => {
    for (const secret of ['', ' = ', new Uint8Array(0), 'JBSWY3DPE', 'JB=SWY3D']) {
      expect(errorCode(() => verifyTotp('000000', secret))).toBe('INVALID_KEY');
    }
    expect(() => totp('JBSW-Y3D0')).toThrow(/^(?!.*JBSW).*position 8 is not one of A-Z 2-7/);
  });

  it('are generated afresh', () => {
    expect(generateOtpSecret()).toMatch(/^[A-Z2-7]{32}$/);
    expect(generateOtpSecret(16)).toMatch(/^[A-Z2-7]{26}$/);
    expect(generateOtpSecret()).not.toBe(generateOtpSecret());
  });
});

describe('verifying', () => {
  it('accepts one step either way by default, and tells which', () => {
    const steps = [839.9, 840, 870, 929.9, 930].map((time) => matchTotp('067820', SECRET, { time }));
    expect(steps).toEqual([undefined, 29, 29, 29, undefined]);
    expect(verifyTotp('067820', SECRET, { time: 869, window: 0 })).toBe(false);
    expect(verifyTotp('067820', SECRET, { time: 930, window: 2 })).toBe(true);
  });

  it('works at both ends of time', () => {
    for (const time of [0, Number.MAX_SAFE_INTEGER]) {
      const options = { time, period: 1, window: 5 };
      expect(matchTotp(totp(SECRET, options), SECRET, options)).toBe(time);
      expect(verifyTotp(totp(SECRET, options), SECRET, options)).toBe(true);
    }
  });

  it('looks only ahead for HOTP', () => {
    const verdicts = [
      [1, undefined],
      [0, undefined],
      [0, 1],
      [2, 5],
    ].map(([counter = 0, window]) => verifyHotp('996554', SECRET, counter, { window }));
    expect(verdicts).toEqual([true, false, true, false]);
  });

  it('reads a code as typed, and nothing that merely has its value', () => {
    for (const code of ['067 820', '067-820', ' 067820\n']) expect(verifyTotp(code, SECRET, { time: 870 })).toBe(true);
    for (const code of ['', '67820', '0067820', '+67820', '67820.', '６７８２０', '0x108ec', '067821']) {
      expect(verifyTotp(code, SECRET, { time: 870 })).toBe(false);
    }
  });

  it('reads the clock when given no time', () => {
    const now = vi.spyOn(Date, 'now').mockReturnValue(899_999);
    expect([totp(SECRET), verifyTotp('067820', SECRET)]).toEqual(['067820', true]);
    now.mockRestore();
  });
});

it("refuses the caller's mistakes", () => {
  const options = [
    ...[-1, NaN, Infinity, '59', new Date(), null].map((time) => ({ time })),
    ...[{ period: 0 }, { digits: 5 }, { digits: 11 }, { hash: 'sha1' }, { window: -1 }, { window: 1001 }, 59],
  ];
  const calls = [
    ...NOT_BYTES.flatMap((value) => [() => totp(value as never), () => verifyTotp(value as never, SECRET)]),
    ...options.map((option) => () => verifyTotp('000000', SECRET, option as never)),
    ...[-1, 1.5, 2 ** 53, -1n, 2n ** 64n, '1', undefined].map((counter) => () => hotp(SECRET, counter as never)),
    () => matchHotp('000000', SECRET, 2n ** 53n),
    () => generateOtpSecret(15),
  ];
  for (const call of calls) expect(errorCode(call)).toBe('INVALID_ARGUMENT');
});
