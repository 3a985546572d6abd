import { CryptoError, equal, wipe, type Message, type TaskOptions } from '@x/types';
import {
  asMessage,
  checkInteger,
  checkLimit,
  checkString,
  readOptions,
  refuseSurplus,
  runTask,
  runTaskAsync,
  TASK_OPTIONS,
  utf8,
  type OptionRules,
  type Task,
} from '@x/types/engine';
import { digestTask } from './digest.js';
import { namesScheme, parseSetting, shaCryptSetting, type Setting } from './setting.js';

/** Options of `shaCrypt` and `verifyShaCrypt`. */
export interface ShaCryptOptions {
  /** A setting or stored hash that asks for more rounds is `LIMIT_EXCEEDED`. The default is 10 million. */
  maxRounds?: number;
  /** A password of more bytes is `LIMIT_EXCEEDED`, because the work grows with their square. The default is 4,096. */
  maxPasswordSize?: number;
}

/** Options of the asynchronous forms. Progress is the fraction done, from 0 to 1. */
export interface ShaCryptAsyncOptions extends ShaCryptOptions, TaskOptions {}

const DEFAULT_MAX_ROUNDS = 10_000_000;
const DEFAULT_MAX_PASSWORD_SIZE = 4096;

const VERIFY_OPTIONS: OptionRules = {
  takes: { maxRounds: 'maxIterations', maxPasswordSize: 'maxPasswordLength' },
  lacks: {
    'secret pepper': 'SHA-crypt takes no secret: pass hex.encode(hmac(sha256, secret, password)) as the password',
  },
};
const HASH_OPTIONS: OptionRules = {
  lacks: {
    'rounds iterations cost': 'pass shaCryptSetting({ rounds }) as the setting. Hashes made without it still verify',
    'scheme algorithm hash': 'pass shaCryptSetting({ scheme }) as the setting',
    salt: 'write the setting as $6$SALT',
  },
  also: [VERIFY_OPTIONS],
};
const VERIFY_ASYNC_OPTIONS: OptionRules = { also: [VERIFY_OPTIONS, TASK_OPTIONS] };
const HASH_ASYNC_OPTIONS: OptionRules = { also: [HASH_OPTIONS, TASK_OPTIONS] };
const SURPLUS_ADVICE = 'the scheme, rounds and salt are all in the second argument';

/** An option passes if it only repeats the setting, as when one object serves `shaCryptSetting` too. */
function readHashOptions<T extends object>(options: T | undefined, rules: OptionRules, text: string): Partial<T> {
  const setting = parseSetting(checkString(text, 'setting'), 'setting');
  return readOptions(options, rules, {
    rounds: setting?.rounds,
    scheme: (value: unknown) => namesScheme(value, setting?.scheme ?? '6'),
    salt: (value: unknown) => typeof value === 'string' && text.split('$').includes(value),
  });
}

/** Returns a copy, which the caller cannot change while the work goes on. */
function copyPassword(password: Message, options: ShaCryptOptions): Uint8Array {
  const { maxPasswordSize = DEFAULT_MAX_PASSWORD_SIZE } = options;
  const limit = checkLimit(maxPasswordSize, 'maxPasswordSize');
  const view = asMessage(typeof password === 'string' ? password.slice(0, limit + 1) : password, 'password');
  if (view.length <= limit) return typeof password === 'string' ? view : new Uint8Array(view);
  const message = `password must be at most ${limit} bytes for SHA-crypt; maxPasswordSize raises the limit`;
  throw new CryptoError('LIMIT_EXCEEDED', message);
}

function readSetting(text: string, name: string, options: ShaCryptOptions): Setting | undefined {
  const { maxRounds = DEFAULT_MAX_ROUNDS } = options;
  checkInteger(maxRounds, 'maxRounds', 1);
  const setting = parseSetting(checkString(text, name), name);
  if (!setting || setting.rounds <= maxRounds) return setting;
  const message = `${name} asks for ${setting.rounds} rounds, and the limit is ${maxRounds}; maxRounds raises it`;
  throw new CryptoError('LIMIT_EXCEEDED', message);
}

function* hashTask(password: Message, setting: Setting, options: ShaCryptOptions): Task<string> {
  const bytes = copyPassword(password, options);
  try {
    return `${setting.text}${yield* digestTask(bytes, setting)}`;
  } finally {
    wipe(bytes);
  }
}

/** Checks the setting at once, and returns the work. */
function startHash(password: Message, settingText: string, options: ShaCryptOptions): Task<string> {
  const setting = readSetting(settingText, 'setting', options);
  if (!setting) throw new CryptoError('INVALID_FORMAT', 'setting must be $5$SALT, $6$SALT or $6$rounds=N$SALT');
  if (!setting.text) throw new CryptoError('INVALID_FORMAT', 'a salt is cut to 16 bytes, which must end a character');
  return hashTask(password, setting, options);
}

function* verifyTask(password: Message, stored: string, options: ShaCryptOptions): Task<boolean> {
  const bytes = copyPassword(password, options);
  try {
    const setting = readSetting(stored, 'stored', options);
    if (!setting?.text) return false;
    return equal(utf8(setting.text + (yield* digestTask(bytes, setting))), utf8(stored));
  } finally {
    wipe(bytes);
  }
}

/**
 * Hashes a password as crypt(3) does for `/etc/shadow`. SHA-crypt needs little memory, so guessing is cheap on a GPU:
 * where you can choose the format, use `hashPassword` of `@x/password`.
 *
 * @param setting - `$5$SALT` or `$6$SALT`, perhaps with `rounds=N$` before the salt, or a whole stored hash.
 * The default is `$6$` with a random salt.
 * @example
 * const stored = shaCrypt('correct horse');
 */
export function shaCrypt(password: Message, setting = shaCryptSetting(), options?: ShaCryptOptions): string {
  refuseSurplus(arguments, 3, SURPLUS_ADVICE);
  return runTask(startHash(password, setting, readHashOptions(options, HASH_OPTIONS, setting)));
}

/** As `shaCrypt`, in short turns that leave the event loop free. */
export async function shaCryptAsync(
  password: Message,
  setting = shaCryptSetting(),
  options?: ShaCryptAsyncOptions,
): Promise<string> {
  refuseSurplus(arguments, 3, SURPLUS_ADVICE);
  const given = readHashOptions(options, HASH_ASYNC_OPTIONS, setting);
  return runTaskAsync(startHash(password, setting, given), given);
}

/**
 * Tells whether `password` gives the `stored` hash, comparing in constant time. A malformed hash or a locked account
 * (`!`, `*`) is `false`; a hash of another scheme is `UNSUPPORTED`.
 */
export function verifyShaCrypt(password: Message, stored: string, options?: ShaCryptOptions): boolean {
  refuseSurplus(arguments, 3, SURPLUS_ADVICE);
  return runTask(verifyTask(password, stored, readOptions(options, VERIFY_OPTIONS)));
}

/** As `verifyShaCrypt`, in short turns that leave the event loop free. */
export async function verifyShaCryptAsync(
  password: Message,
  stored: string,
  options?: ShaCryptAsyncOptions,
): Promise<boolean> {
  refuseSurplus(arguments, 3, SURPLUS_ADVICE);
  const given = readOptions(options, VERIFY_ASYNC_OPTIONS);
  return runTaskAsync(verifyTask(password, stored, given), given);
}
