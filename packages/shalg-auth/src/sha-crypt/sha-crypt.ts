import { CryptoError, equal, wipe, type Message, type TaskOptions } from '@x/types';
import {
  asMessage,
  checkInteger,
  checkOptions,
  checkString,
  runTask,
  runTaskAsync,
  utf8,
  type Task,
} from '@x/types/engine';
import { digestTask } from './digest.js';
import { parseSetting, shaCryptSetting, type Setting } from './setting.js';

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

/** Returns a copy, which the caller cannot change while the work goes on. */
function copyPassword(password: Message, options: ShaCryptOptions | undefined): Uint8Array {
  const { maxPasswordSize = DEFAULT_MAX_PASSWORD_SIZE } = checkOptions(options);
  const limit = checkInteger(maxPasswordSize, 'maxPasswordSize');
  const view = asMessage(typeof password === 'string' ? password.slice(0, limit + 1) : password, 'password');
  if (view.length <= limit) return typeof password === 'string' ? view : new Uint8Array(view);
  const message = `password must be at most ${limit} bytes for SHA-crypt; maxPasswordSize raises the limit`;
  throw new CryptoError('LIMIT_EXCEEDED', message);
}

function readSetting(text: string, name: string, options: ShaCryptOptions | undefined): Setting | undefined {
  const { maxRounds = DEFAULT_MAX_ROUNDS } = checkOptions(options);
  checkInteger(maxRounds, 'maxRounds', 1);
  const setting = parseSetting(checkString(text, name), name);
  if (!setting || setting.rounds <= maxRounds) return setting;
  const message = `${name} asks for ${setting.rounds} rounds, and the limit is ${maxRounds}; maxRounds raises it`;
  throw new CryptoError('LIMIT_EXCEEDED', message);
}

function* hashTask(password: Message, settingText: string, options: ShaCryptOptions | undefined): Task<string> {
  const bytes = copyPassword(password, options);
  try {
    const setting = readSetting(settingText, 'setting', options);
    if (!setting) throw new CryptoError('INVALID_FORMAT', 'setting must be $5$SALT, $6$SALT or $6$rounds=N$SALT');
    if (!setting.text) throw new CryptoError('INVALID_FORMAT', 'a salt is cut to 16 bytes, which must end a character');
    return setting.text + (yield* digestTask(bytes, setting));
  } finally {
    wipe(bytes);
  }
}

function* verifyTask(password: Message, stored: string, options: ShaCryptOptions | undefined): Task<boolean> {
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
 * where you can choose the format, use scrypt or Argon2.
 *
 * @param setting - `$5$SALT` or `$6$SALT`, perhaps with `rounds=N$` before the salt, or a whole stored hash.
 * The default is `$6$` with a random salt.
 * @example
 * const stored = shaCrypt('correct horse');
 */
export function shaCrypt(password: Message, setting = shaCryptSetting(), options?: ShaCryptOptions): string {
  return runTask(hashTask(password, setting, options));
}

/** As `shaCrypt`, in short turns that leave the event loop free. */
export async function shaCryptAsync(
  password: Message,
  setting = shaCryptSetting(),
  options?: ShaCryptAsyncOptions,
): Promise<string> {
  return runTaskAsync(hashTask(password, setting, options), checkOptions(options));
}

/**
 * Tells whether `password` gives the `stored` hash, comparing in constant time. A malformed hash or a locked account
 * (`!`, `*`) is `false`; a hash of another scheme is `UNSUPPORTED`.
 */
export function verifyShaCrypt(password: Message, stored: string, options?: ShaCryptOptions): boolean {
  return runTask(verifyTask(password, stored, options));
}

/** As `verifyShaCrypt`, in short turns that leave the event loop free. */
export async function verifyShaCryptAsync(
  password: Message,
  stored: string,
  options?: ShaCryptAsyncOptions,
): Promise<boolean> {
  return runTaskAsync(verifyTask(password, stored, options), checkOptions(options));
}
