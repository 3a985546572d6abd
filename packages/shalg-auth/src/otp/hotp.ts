import { checkInteger, refuseSurplus } from '@x/types/engine';
import { checkCounter, checkWindow, findCounter, makeCode, type HotpOptions } from './code.js';
import { CODE_OPTIONS, readOtpOptions, VERIFY_HOTP_OPTIONS } from './options.js';
import type { OtpSecret } from './secret.js';

/** Options of `verifyHotp` and `matchHotp`. */
export interface VerifyHotpOptions extends HotpOptions {
  /** How many later counters to try too, for a token that has run ahead: from 0, the default, to 1,000. */
  window?: number;
}

const SURPLUS_ADVICE = 'window, digits and hash are options, in one object';

/**
 * Returns the counter-based code (RFC 4226) for `counter`, which may be up to 2⁶⁴ − 1.
 *
 * @example
 * hotp('JBSWY3DPEHPK3PXP', 1); // '996554'
 */
export function hotp(secret: OtpSecret, counter: number | bigint, options?: HotpOptions): string {
  refuseSurplus(arguments, 3, 'digits and hash are options, in one object');
  return makeCode(secret, checkCounter(counter), readOtpOptions(options, CODE_OPTIONS, { secret }));
}

/**
 * Returns the counter at which `code` is right, or `undefined`. Expect the one after it next time.
 * Spaces and hyphens in `code` are ignored. The result can be 0, so compare it with `undefined`.
 */
export function matchHotp(
  code: string,
  secret: OtpSecret,
  counter: number | bigint,
  options?: VerifyHotpOptions,
): number | undefined {
  refuseSurplus(arguments, 4, SURPLUS_ADVICE);
  const given = readOtpOptions(options, VERIFY_HOTP_OPTIONS, { secret, window: 0 });
  const { window = 0 } = given;
  const first = checkInteger(Number(checkCounter(counter)), 'counter', 0, Number.MAX_SAFE_INTEGER - 1);
  return findCounter(code, secret, [first, first + checkWindow(window)], given);
}

/** Tells whether `code` is right at `counter` or within `window` after it. A malformed code is `false`. */
export function verifyHotp(
  code: string,
  secret: OtpSecret,
  counter: number | bigint,
  options?: VerifyHotpOptions,
): boolean {
  refuseSurplus(arguments, 4, SURPLUS_ADVICE);
  return matchHotp(code, secret, counter, options) !== undefined;
}
