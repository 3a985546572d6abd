import { base32 } from '@x/encoding';
import { hmac } from '@x/shalg-hash';
import { sha1 } from '@x/shalg-hash/legacy';
import { CryptoError, randomBytes, readUint32BE, writeUint64BE, type BytesLike, type Hash } from '@x/types';
import {
  asBytes,
  checkHash,
  checkInteger,
  describeType,
  namesHash,
  readOptions,
  refuseSurplus,
  type OptionRules,
} from '@x/types/engine';

const TEXT_SECRET_SIZE = 10;
const MIN_SECRET_SIZE = 5;

/** A longer secret gives all 32 bits as its PIN. */
const MAX_SIZE_WITH_MODULUS = 16;

/** Unlike RFC 6238, which takes the digest's last byte, libshare takes SHA-1's last for every hash. */
const OFFSET_BYTE = 19;

/** Options of `sharePin` and `verifySharePin`. */
export interface SharePinOptions {
  /** In Unix seconds; now by default. */
  time?: number;
  /** The seconds for which a PIN lasts; 30 by default. */
  period?: number;
  /** SHA-1 by default. */
  hash?: Hash;
}

const PIN_RULES: OptionRules = {
  takes: { time: 'timestamp epoch now', period: 'step timeStep interval', hash: 'algorithm digest' },
  lacks: {
    digits: 'the secret fixes the digits, n − 4 for n bytes; totp of @x/shalg-auth takes digits',
    counter: 'write { time: counter, period: 1 }',
  },
};

const VERIFY_RULES: OptionRules = {
  lacks: {
    'window epochTolerance': 'one period on either side is always accepted; to be stricter, compare with sharePin',
  },
  also: [PIN_RULES],
};

/** Tells whether another library's time, in seconds or milliseconds, is the present. */
function isNow(time: unknown): boolean {
  return typeof time === 'number' && [1, 1000].some((unit) => Math.abs(time * unit - Date.now()) < 2000);
}

function secretBytes(secret: string | BytesLike): Uint8Array {
  if (typeof secret === 'string') {
    if (/^[A-Z2-7]{16}$/.test(secret)) return base32.decode(secret);
    throw new CryptoError('INVALID_KEY', 'secret must be 16 upper-case base32 digits, with no spaces or padding');
  }
  const bytes = asBytes(secret, 'secret', 'INVALID_KEY');
  if (bytes.length >= MIN_SECRET_SIZE) return bytes;
  throw new CryptoError('INVALID_KEY', `secret must be at least ${MIN_SECRET_SIZE} bytes; received ${bytes.length}`);
}

/** Checks the arguments, and returns the current period's number and the PIN of any period. */
function pinSequence(
  secret: string | BytesLike,
  options: SharePinOptions | undefined,
  rules: OptionRules,
): { step: number; pinAt: (step: number) => number } {
  const key = secretBytes(secret);
  const assumed = {
    time: isNow,
    period: 30,
    hash: (name: unknown) => namesHash(name, sha1),
    digits: key.length - 4,
    window: 1,
  };
  const { time = Date.now() / 1000, period = 30, hash = sha1 } = readOptions(options, rules, assumed);
  if (checkHash(hash).digestSize <= OFFSET_BYTE) {
    throw new CryptoError('INVALID_ARGUMENT', `hash must give at least 20 bytes; it gives ${hash.digestSize}`);
  }
  const seconds = checkInteger(typeof time === 'number' ? Math.floor(time) : time, 'time');
  // The power of ten overflows libshare's 32 bits from 14 bytes on.
  const modulus = key.length > MAX_SIZE_WITH_MODULUS ? 2 ** 32 : 10 ** (key.length - 4) % 2 ** 32;
  return {
    step: Math.floor(seconds / checkInteger(period, 'period', 1)),
    pinAt(step) {
      const counter = new Uint8Array(8);
      writeUint64BE(counter, 0, BigInt(step));
      const digest = hmac(hash, key, counter);
      return readUint32BE(digest, digest[OFFSET_BYTE] & 15) % modulus;
    },
  };
}

/**
 * Computes libshare's one-time PIN, a number with no leading zeros. `secret` is 16 base32 digits, or bytes; n bytes
 * give n − 4 digits. Half of the PINs differ from an authenticator app's, and libshare made only 256 different text
 * secrets: replace those, and use `totp`.
 */
export function sharePin(secret: string | BytesLike, options?: SharePinOptions): number {
  refuseSurplus(arguments, 2, 'give the time as { time }');
  const { step, pinAt } = pinSequence(secret, options, PIN_RULES);
  return pinAt(step);
}

/** Accepts the PIN of the previous, the current or the next period, as a number or as typed. Prefer `verifyTotp`. */
export function verifySharePin(pin: number | string, secret: string | BytesLike, options?: SharePinOptions): boolean {
  refuseSurplus(arguments, 3, 'give the time as { time }');
  const { step, pinAt } = pinSequence(secret, options, VERIFY_RULES);
  if (typeof pin !== 'number' && typeof pin !== 'string') {
    throw new CryptoError('INVALID_ARGUMENT', `pin must be a number or a string; received ${describeType(pin)}`);
  }
  const digits = String(pin).replace(/\s/g, '');
  if (!/^\d{1,10}$/.test(digits)) return false;
  let matches = 0;
  for (let each = Math.max(0, step - 1); each <= step + 1; each++) matches |= Number(pinAt(each) === Number(digits));
  return matches !== 0;
}

/** Makes a text secret for `sharePin` whose 80 bits are all random. */
export function generateSharePinSecret(): string {
  return base32.encode(randomBytes(TEXT_SECRET_SIZE));
}
