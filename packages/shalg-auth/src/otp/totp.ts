import { CryptoError } from '@x/types';
import { checkInteger, describeType, refuseSurplus } from '@x/types/engine';
import { checkWindow, findCounter, makeCode, type HotpOptions } from './code.js';
import { DEFAULT_PERIOD, readOtpOptions, TOTP_OPTIONS, VERIFY_TOTP_OPTIONS } from './options.js';
import type { OtpSecret } from './secret.js';

/** Options of `totp`. */
export interface TotpOptions extends HotpOptions {
  /** Unix time in seconds, not milliseconds; now by default. */
  time?: number;
  /** How many seconds a code lasts; 30 by default. */
  period?: number;
}

/** Options of `verifyTotp` and `matchTotp`. */
export interface VerifyTotpOptions extends TotpOptions {
  /** How many steps before and after `time` to accept too, up to 1,000. The default, 1, allows for drift and typing. */
  window?: number;
}

const SURPLUS_ADVICE = 'time, period, digits and hash are options, in one object';

function stepOf({ time = Date.now() / 1000, period = DEFAULT_PERIOD }: TotpOptions): number {
  if (typeof time !== 'number' || !(time >= 0 && time <= Number.MAX_SAFE_INTEGER)) {
    const received = typeof time === 'number' ? time : describeType(time);
    throw new CryptoError('INVALID_ARGUMENT', `time must be a number of seconds since 1970; received ${received}`);
  }
  return (time - (time % checkInteger(period, 'period', 1))) / period;
}

/**
 * Returns the time-based code (RFC 6238) that an authenticator app shows.
 *
 * @example
 * totp('JBSWY3DPEHPK3PXP', { time: 59 }); // '996554'
 */
export function totp(secret: OtpSecret, options?: TotpOptions): string {
  refuseSurplus(arguments, 2, SURPLUS_ADVICE);
  const given = readOtpOptions(options, TOTP_OPTIONS, { secret });
  return makeCode(secret, BigInt(stepOf(given)), given);
}

/**
 * Returns the time step at which `code` is right, or `undefined`. To refuse replays (RFC 6238, section 5.2), store the
 * step and accept only greater ones. Spaces and hyphens in `code` are ignored.
 */
export function matchTotp(code: string, secret: OtpSecret, options?: VerifyTotpOptions): number | undefined {
  refuseSurplus(arguments, 3, SURPLUS_ADVICE);
  const given = readOtpOptions(options, VERIFY_TOTP_OPTIONS, { secret, window: 1 });
  const { window = 1 } = given;
  const step = stepOf(given);
  return findCounter(code, secret, [step - checkWindow(window), step + window], given);
}

/** Tells whether `code` is right within the window. A malformed code is `false`. `matchTotp` can refuse replays too. */
export function verifyTotp(code: string, secret: OtpSecret, options?: VerifyTotpOptions): boolean {
  refuseSurplus(arguments, 3, SURPLUS_ADVICE);
  return matchTotp(code, secret, options) !== undefined;
}
