import { randomBytes, wipe, type Message, type TaskOptions } from '@x/types';
import {
  checkTaskOptions,
  checkWellFormed,
  copyMessage,
  normalise,
  readOptions,
  refuseSurplus,
  TASK_OPTIONS,
  type OptionRules,
} from '@x/types/engine';
import { runArgon2 } from '../argon2/argon2.js';
import {
  applyLimits,
  checkCost,
  COST_OPTIONS,
  DEFAULT_COST,
  LIMIT_OPTIONS,
  type Argon2Cost,
  type Argon2Limits,
} from '../argon2/cost.js';
import type { Argon2Parameters } from '../argon2/derive.js';
import { readStored, writeArgon2 } from './formats.js';

/** Options of `hashPassword`. Progress is the fraction done. */
export interface HashPasswordOptions extends Argon2Cost, Argon2Limits, TaskOptions {}

const SALT_SIZE = 16;
const DIGEST_SIZE = 32;
/** RFC 9106, section 4, takes 128 bits to be enough. */
const SHORTEST_SOUND_DIGEST = 16;

/** What a stored hash cannot record, and `verifyPassword` therefore cannot check. */
export const NO_SECRET: OptionRules = {
  lacks: {
    'secret pepper key': 'for a pepper, pass hmac(sha256, secret, password.normalize()) as the password',
    'aad associatedData additionalData context':
      'a stored hash is bound to nothing but the password; argon2id takes aad',
  },
};

const REHASH_RULES: OptionRules = {
  lacks: {
    'type algorithm variant scheme': 'hashPassword writes Argon2id; for a $2b$ string use bcrypt',
    version: 'hashPassword writes version 19',
    'length hashLength outputLen dkLen tagLength': 'a stored digest has 32 bytes; to derive a key use argon2id',
    'saltLength saltSize': 'the salt has 16 bytes',
  },
  also: [COST_OPTIONS],
};

const HASH_RULES: OptionRules = {
  lacks: {
    salt: 'hashPassword picks a random salt: to check a password, use verifyPassword',
    raw: 'to derive a key use argon2id',
  },
  also: [REHASH_RULES, NO_SECRET, LIMIT_OPTIONS, TASK_OPTIONS],
};

function readCostOptions<T extends Argon2Cost>(options: T | undefined, rules: OptionRules): Partial<T> {
  // The argon2 and @node-rs/argon2 packages number the types.
  const type = (value: unknown): boolean => /^(argon2id|2)$/i.test(String(value));
  return readOptions(options, rules, {
    ...DEFAULT_COST,
    type,
    version: 19,
    length: DIGEST_SIZE,
    saltLength: SALT_SIZE,
  });
}

/**
 * Hashes a password for storing, by Argon2id with a random salt. Text is put in NFC, so that an `é` is the same from
 * every keyboard. At the default cost the result has 97 characters.
 *
 * @example
 * const stored = await hashPassword(password);
 */
export async function hashPassword(password: Message, options?: HashPasswordOptions): Promise<string> {
  refuseSurplus(arguments, 2, 'hashPassword picks a random salt, and takes the cost in one object');
  const given = readCostOptions(options, HASH_RULES);
  const cost = checkCost(given);
  applyLimits(cost, given);
  const { signal, onProgress } = checkTaskOptions(given);
  const none = new Uint8Array(0);
  const parameters: Argon2Parameters = {
    ...cost,
    type: 'argon2id',
    version: 19,
    length: DIGEST_SIZE,
    salt: randomBytes(SALT_SIZE),
    secret: none,
    aad: none,
  };
  const bytes = copyMessage(
    typeof password === 'string' ? normalise(checkWellFormed(password, 'password'), 'NFC') : password,
    'password',
  );
  try {
    return writeArgon2(parameters, await runArgon2(bytes, parameters, { signal, onProgress }));
  } finally {
    wipe(bytes);
  }
}

/**
 * Tells whether `stored` has another scheme or cost than `hashPassword` gives with these options, or a digest under
 * 16 bytes. Ask after a successful login, which is the only time that you have the password.
 *
 * @example
 * if (needsRehash(user.stored)) user.stored = await hashPassword(password);
 */
export function needsRehash(stored: string, options?: Argon2Cost): boolean {
  refuseSurplus(arguments, 2, 'needsRehash takes the stored hash, and the cost in one object');
  const cost = checkCost(readCostOptions(options, REHASH_RULES));
  const hash = readStored(stored);
  if (hash.scheme !== 'argon2') return true;
  const { type, version, memory, iterations, parallelism, length } = hash.parameters;
  const hasCost = memory === cost.memory && iterations === cost.iterations && parallelism === cost.parallelism;
  return !(hasCost && type === 'argon2id' && version === 19 && length >= SHORTEST_SOUND_DIGEST);
}
