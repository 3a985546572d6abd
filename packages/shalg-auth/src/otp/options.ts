// The names that otplib, otpauth, speakeasy and pyotp have for our options.
import { sha1 } from '@x/shalg-hash/legacy';
import { namesHash, readOptions, type OptionRules } from '@x/types/engine';

export const DEFAULT_DIGITS = 6;
export const DEFAULT_PERIOD = 30;

/** What a call needs to tell whether a foreign option asks for what it does anyway. */
interface Call {
  secret: unknown;
  window?: number;
}

export const CODE_OPTIONS: OptionRules = {
  takes: { digits: 'length codeLength numDigits', hash: 'algorithm algo alg digest hashAlgorithm hmacAlgorithm' },
  lacks: {
    'encoding secretEncoding': 'a secret in text is base32: pass any other as bytes, as from hex.decode(secret)',
  },
};

export const PERIOD_OPTION: OptionRules = {
  takes: { period: 'step timeStep interval' },
  lacks: { 't0 initialTime startTime': 'steps are counted from 1970: subtract the start from time' },
};

export const TOTP_OPTIONS: OptionRules = {
  takes: { time: 'epoch timestamp now date forTime counter' },
  also: [CODE_OPTIONS, PERIOD_OPTION],
};

export const WINDOW_OPTION: OptionRules = { takes: { window: 'validWindow lookAhead counterTolerance skew drift' } };

export const VERIFY_TOTP_OPTIONS: OptionRules = {
  lacks: {
    'epochTolerance tolerance': 'write window instead, which counts steps and not seconds',
    'afterTimeStep after lastStep': 'to refuse a replay, compare the step that matchTotp returns with the last one',
  },
  also: [TOTP_OPTIONS, WINDOW_OPTION],
};

export const VERIFY_HOTP_OPTIONS: OptionRules = { also: [CODE_OPTIONS, WINDOW_OPTION] };

/** Tells whether `value` is the present, in seconds or in milliseconds or as a `Date`. */
function isNow(value: unknown): boolean {
  const number = typeof value === 'symbol' ? NaN : Number(value);
  return [number, 1000 * number].some((milliseconds) => Math.abs(milliseconds - Date.now()) < 2000);
}

export function readOtpOptions<T extends object>(options: T | undefined, rules: OptionRules, call: Call): Partial<T> {
  return readOptions(options, rules, {
    digits: DEFAULT_DIGITS,
    hash: (value: unknown) => namesHash(value, sha1),
    encoding: (value: unknown) => typeof call.secret !== 'string' || /^base32$/i.test(String(value)),
    period: DEFAULT_PERIOD,
    t0: 0,
    time: isNow,
    window: call.window,
    epochTolerance: (seconds: unknown) => {
      const { window = call.window, period = DEFAULT_PERIOD } = options as { window?: number; period?: number };
      return seconds === Number(window) * period;
    },
    type: 'totp',
    counter: 0,
  });
}
