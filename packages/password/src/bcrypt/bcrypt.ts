import { base64 } from '@x/encoding';
import { CryptoError, randomBytes, wipe, writeUint32BE, type Message, type TaskOptions } from '@x/types';
import {
  checkInteger,
  checkTaskOptions,
  checkWellFormed,
  copyMessage,
  readOptions,
  refuseSurplus,
  TASK_OPTIONS,
  type OptionRules,
  type Task,
} from '@x/types/engine';
import { refusePast } from '../work/inputs.js';
import { runInQueue } from '../work/queue.js';
import { eksblowfish } from './eksblowfish.js';

/** A cost of bcrypt past this is `LIMIT_EXCEEDED`. */
export interface BcryptLimits {
  /** 18 by default. */
  maxCost?: number;
}

/** Options of `bcrypt`. Progress is the fraction done. */
export interface BcryptOptions extends BcryptLimits, TaskOptions {
  /** From 4 to 31, and 12 by default. Each step doubles the work. */
  cost?: number;
}

export const MIN_COST = 4;
export const MAX_COST = 31;
const DEFAULT_COST = 12;
/** The size of Blowfish's subkeys, which is all that the password goes into. */
const MAX_PASSWORD_SIZE = 72;
const SALT_SIZE = 16;
/** The format drops the last of the 24 bytes. */
const DIGEST_SIZE = 23;

const RULES: OptionRules = {
  takes: { cost: 'rounds saltRounds logRounds costFactor workFactor strength', maxCost: 'maxRounds' },
  lacks: {
    salt: 'bcrypt picks a random salt: to check a password, use verifyPassword',
    'iterations memory parallelism': 'the only cost of bcrypt is cost; hashPassword takes these',
    'secret pepper key': 'bcrypt takes no secret: pass hex.encode(hmac(sha256, secret, password)) as the password',
    'version minor prefix ident': 'it writes $2b$, which differs from $2y$ only in name',
    'truncate truncation': 'a password over 72 bytes is refused: use hashPassword, which takes any length',
  },
  also: [TASK_OPTIONS],
};

const STANDARD_DIGITS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/';
const BCRYPT_DIGITS = './ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789';

function encode(bytes: Uint8Array): string {
  return base64
    .encode(bytes, { padding: false })
    .replace(/./g, (digit) => BCRYPT_DIGITS[STANDARD_DIGITS.indexOf(digit)]);
}

/** Reads the 22 digits of a salt. The last has four spare bits, which some programs left set. */
export function decodeSalt(text: string): Uint8Array {
  const digits = text.replace(/./g, (digit) => STANDARD_DIGITS[BCRYPT_DIGITS.indexOf(digit)]);
  return base64.decode(`${digits}AA`).subarray(0, SALT_SIZE);
}

export function applyCostLimit(cost: number, { maxCost = 18 }: BcryptLimits): void {
  refusePast(cost, maxCost, 'maxCost', `bcrypt is asked for a cost of ${cost}`);
}

/** Returns the last 31 characters of a hash. The key is the password and a zero byte, cut to 72 bytes. */
export function* bcryptDigest(password: Uint8Array, salt: Uint8Array, cost: number): Task<string> {
  const key = new Uint8Array(Math.min(password.length + 1, MAX_PASSWORD_SIZE));
  key.set(password.subarray(0, MAX_PASSWORD_SIZE));
  try {
    const words = yield* eksblowfish({ key, salt, first: 'key', rounds: 2 ** cost, magic: 'OrpheanBeholderScryDoubt' });
    const digest = new Uint8Array(4 * words.length);
    words.forEach((word, i) => writeUint32BE(digest, 4 * i, word >>> 0));
    return encode(digest.subarray(0, DIGEST_SIZE));
  } finally {
    wipe(key);
  }
}

/**
 * Hashes a password as a `$2b$` string with a random salt, for a system that reads nothing newer. Elsewhere use
 * `hashPassword`. A string is taken as UTF-8, without normalising, and more than 72 bytes are refused.
 *
 * @example
 * const line = `ada:${await bcrypt(password, { cost: 12 })}`; // for .htpasswd
 */
export async function bcrypt(password: Message, options?: BcryptOptions): Promise<string> {
  refuseSurplus(arguments, 2, 'bcrypt picks a random salt: to check a password, use verifyPassword');
  const isOurVersion = (version: unknown): boolean => /^\$?2?b\$?$/.test(String(version));
  const given = readOptions(options, RULES, { cost: DEFAULT_COST, version: isOurVersion });
  const { cost = DEFAULT_COST } = given;
  const { signal, onProgress } = checkTaskOptions(given);
  applyCostLimit(checkInteger(cost, 'cost', MIN_COST, MAX_COST), given);
  const bytes = copyMessage(checkWellFormed(password, 'password'), 'password');
  try {
    if (bytes.length > MAX_PASSWORD_SIZE) {
      const message = `password must be at most ${MAX_PASSWORD_SIZE} bytes for bcrypt, which would ignore the rest`;
      throw new CryptoError('INVALID_ARGUMENT', `${message}; hashPassword takes any length`);
    }
    const salt = randomBytes(SALT_SIZE);
    const digest = await runInQueue(bcryptDigest(bytes, salt, cost), { signal, onProgress });
    return `$2b$${String(cost).padStart(2, '0')}$${encode(salt)}${digest}`;
  } finally {
    wipe(bytes);
  }
}
