import * as auth from '@x/shalg-auth';
import { sha256 } from '@x/sph-sha2';
import { setEngines } from '@x/types';
import { errorCode } from '@x-tools/testkit';
import { afterEach, expect, it, vi } from 'vitest';

const { formatOtpUri, generateOtpSecret, hotp, parseOtpUri, shaCrypt, shaCryptSetting, totp, verifyTotp } = auth;
const secret = 'JBSWY3DPEHPK3PXP';
const time = 59;
// By `openssl passwd -5`.
const HELLO = '$5$saltstring$5B8vYYiY.CVt1RlTTf8KbXBH3hsxY/GNooZaBBGWEc5';

afterEach(() => {
  setEngines();
  vi.useRealTimers();
});

it.each([
  [() => totp(secret, { algorithm: 'SHA256' }), /write hash instead/],
  [() => totp(secret, { step: 60 }), /write period instead/],
  [() => totp(secret, { epoch: 59_000 }), /write time instead/],
  [() => totp(secret, { t0: 100 }), /counted from 1970/],
  [() => totp('abcdef23', { encoding: 'hex' }), /hex\.decode/],
  [() => totp(secret, parseOtpUri(`otpauth://hotp/a?secret=${secret}&counter=4`)), /counter is not an option/],
  [() => totp(secret, {}, 'sha256'), /one too many/],
  [() => hotp(secret, 1, { length: 8 }), /write digits instead/],
  [() => verifyTotp('996554', secret, { epochTolerance: 0 }), /write window instead/],
  [() => verifyTotp('996554', secret, { afterTimeStep: 1 }), /matchTotp/],
  [() => auth.verifyHotp('996554', secret, 0, { counterTolerance: 5 }), /write window instead/],
  [() => formatOtpUri({ secret, account: 'a', algorithm: 'sha512' }), /write hash instead/],
  [() => formatOtpUri({ secret, account: 'a' }, 'Example'), /one too many/],
  [() => generateOtpSecret(20, 'hex'), /one too many/],
  [() => shaCrypt('a', undefined, { rounds: 100_000 }), /shaCryptSetting\(\{ rounds \}\)/],
  [() => shaCrypt('a', undefined, { salt: 'salt' }), /\$6\$SALT/],
  [() => shaCryptSetting({ algorithm: 'sha256' }), /write scheme instead/],
  [() => auth.verifyShaCrypt('a', HELLO, { pepper: 'p' }), /no secret/],
])('refuses %s', (call, message) => {
  expect(call).toThrow(message);
  expect(errorCode(call)).toBe('INVALID_ARGUMENT');
});

it('passes what gives the right result', () => {
  const habits = { algorithm: 'SHA1', step: 30, encoding: 'base32', t0: 0, window: 2, label: 'ada', counter: 3 };
  expect(totp(secret, { ...habits, time })).toBe('996554');
  expect(hotp(secret, 1, { ...habits, time, period: 60 })).toBe('996554');
  expect(totp(secret, { algorithm: 'SHA256', hash: sha256, time })).toBe('344551');
  expect(verifyTotp('996554', secret, { time, epochTolerance: 30 })).toBe(true);
  vi.useFakeTimers({ now: 870_000 });
  expect([totp(secret, { timestamp: Date.now() }), totp(secret, { epoch: 870 })]).toEqual(['067820', '067820']);

  const shared = { scheme: '5', rounds: 1000, maxRounds: 2000 };
  expect(auth.verifyShaCrypt('a', shaCrypt('a', shaCryptSetting(shared), shared), shared)).toBe(true);
  const uris = [`otpauth://totp/a?secret=${secret}`];
  expect(uris.map(parseOtpUri).map(formatOtpUri)).toEqual(uris);
});

it('falls to js only where strict allows it', () => {
  for (const engine of ['native', 'wasm']) {
    setEngines([engine], { strict: true });
    expect([totp(secret, { time }), shaCrypt('Hello world!', HELLO)]).toEqual(['996554', HELLO]);
  }
  setEngines([], { strict: true });
  expect([() => totp(secret), () => shaCrypt('a')].map(errorCode)).toEqual(['UNSUPPORTED', 'UNSUPPORTED']);
});
