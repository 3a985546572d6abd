import { hmac } from '@x/shalg-hash';
import { sha1 } from '@x/shalg-hash/legacy';
import { CryptoError, readUint32BE, writeUint64BE, type Hash } from '@x/types';
import { checkHash, checkInteger, checkString } from '@x/types/engine';
import { DEFAULT_DIGITS } from './options.js';
import { withSecret, type OtpSecret } from './secret.js';

/** How a code is made. Both sides must agree on these. */
export interface HotpOptions {
  /** From 6, the default, to 10. */
  digits?: number;
  /** SHA-1 by default, which is sound inside HMAC and is all that some authenticators know. */
  hash?: Hash;
}

export const MAX_COUNTER = 2n ** 64n - 1n;
/** Every step in a window is one more code that a guess can hit. */
const MAX_WINDOW = 1000;
/** Truncation reads four bytes from an offset of up to 15, which the last byte gives. */
const MIN_DIGEST_SIZE = 20;

export function checkCodeOptions(options: HotpOptions): Required<HotpOptions> {
  const { digits = DEFAULT_DIGITS, hash = sha1 } = options;
  if (checkHash(hash).digestSize < MIN_DIGEST_SIZE) {
    throw new CryptoError('INVALID_ARGUMENT', `hash must give ${MIN_DIGEST_SIZE} bytes or more, as sha1 and sha256 do`);
  }
  return { digits: checkInteger(digits, 'digits', DEFAULT_DIGITS, 10), hash };
}

export function checkCounter(counter: number | bigint): bigint {
  if (typeof counter !== 'bigint') return BigInt(checkInteger(counter, 'counter'));
  if (counter >= 0n && counter <= MAX_COUNTER) return counter;
  throw new CryptoError('INVALID_ARGUMENT', 'counter must be from 0 to 2^64 - 1');
}

export function checkWindow(window: number): number {
  return checkInteger(window, 'window', 0, MAX_WINDOW);
}

/** RFC 4226, section 5.3. */
function codeValue(key: Uint8Array, counter: bigint, { digits, hash }: Required<HotpOptions>): number {
  const message = new Uint8Array(8);
  writeUint64BE(message, 0, counter);
  const tag = hmac(hash, key, message);
  return (readUint32BE(tag, tag[tag.length - 1] & 0x0f) & 0x7fffffff) % 10 ** digits;
}

export function makeCode(secret: OtpSecret, counter: bigint, options: HotpOptions): string {
  const settings = checkCodeOptions(options);
  return String(withSecret(secret, (key) => codeValue(key, counter, settings))).padStart(settings.digits, '0');
}

/**
 * Returns the last counter from `first` to `last` that gives `code`: if two do, spending the later one spends both.
 * It tries them all, and compares whole numbers, so the time does not tell how much of a guess was right.
 */
export function findCounter(
  code: string,
  secret: OtpSecret,
  [first, last]: [number, number],
  options: HotpOptions,
): number | undefined {
  const settings = checkCodeOptions(options);
  const typed = checkString(code, 'code').replace(/[\s-]/g, '');
  const value = typed.length === settings.digits && /^\d+$/.test(typed) ? Number(typed) : -1;
  return withSecret(secret, (key) => {
    let found: number | undefined;
    for (let counter = Math.max(first, 0); counter <= Math.min(last, Number.MAX_SAFE_INTEGER); counter++) {
      if (codeValue(key, BigInt(counter), settings) === value) found = counter;
    }
    return found;
  });
}
