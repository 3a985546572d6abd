import { tea } from '@x/cipher-modes/legacy';
import { decodeShr56, encodeShr56, shr224, shr224Expand, shr224Shrink } from '@x/shkey';
import {
  concat,
  CryptoError,
  equal,
  randomBytes,
  readUint32BE,
  readUint32LE,
  wipe,
  writeUint32BE,
  type Bytes,
  type BytesLike,
  type Message,
} from '@x/types';
import {
  asBytes,
  asMessage,
  checkInteger,
  checkString,
  readOptions,
  refuseSurplus,
  unlessMalformed,
  type OptionRules,
} from '@x/types/engine';
import { padWithZeros } from './formats.js';

const SALT_SIZE = 28;
const SALT_TEXT_LENGTH = 48;
const HASH_SIZE = 96;
const HASH_TEXT_LENGTH = 144;
const SEED_SIZE = 96;
const TABLE_SIZE = 4096;
const TEA_KEYS = 12;

const MIN_ROUNDS = 1000;
const DEFAULT_MAX_ROUNDS = 100_000;

const MAGIC = [0x22, 0x88, 0x88, 0x22, 0x22, 0x88, 0x88, 0x22];

/** Options of the SHCR224 functions whose salt text names the rounds. */
export interface Shcr224Options {
  /** The most rounds that the salt text may ask for; 100,000 by default. */
  maxRounds?: number;
}

/** Options of the SHCR224 functions that are told the rounds. */
export interface Shcr224RoundsOptions {
  /** 1000 by default, to which a smaller number is raised. */
  rounds?: number;
}

/** Options of `shcr224Salt`. */
export interface Shcr224SaltOptions extends Shcr224RoundsOptions {
  /** What the salt is derived from; random bytes by default. */
  seed?: Message;
}

const ONE_PASSWORD = 'SHCR224 takes one password, as bytes or UTF-8, and no pepper';
const NO_PEPPER = { 'pepper secret': 'SHCR224 takes no pepper, and what was stored with one verifies without it' };

const ROUNDS_RULES: OptionRules = {
  takes: { rounds: 'iterations cost' },
  recovery: { rounds: 'What was stored under the wrong name has 1000 rounds' },
  lacks: NO_PEPPER,
};
const SALT_RULES: OptionRules = { takes: { seed: 'salt' }, also: [ROUNDS_RULES] };
const SALT_TEXT_RULES: OptionRules = {
  takes: { maxRounds: 'maxIterations maxCost' },
  lacks: { 'rounds iterations cost': 'saltText names the rounds: make it with shcr224Salt({ rounds })' },
  also: [{ lacks: NO_PEPPER }],
};

/** Gives the test that a number under another name comes to `rounds`. */
function comesTo(rounds: number): (value: unknown) => boolean {
  return (value) => typeof value === 'number' && Math.max(MIN_ROUNDS, value) === rounds;
}

function roundsOf(options: Shcr224RoundsOptions | undefined, rules = ROUNDS_RULES): number {
  const { rounds = MIN_ROUNDS } = readOptions(options, rules, { rounds: comesTo(MIN_ROUNDS) });
  return Math.max(MIN_ROUNDS, checkInteger(rounds, 'rounds', 0, 0xffffffff));
}

/** Makes a salt of 28 bytes: random, or from `seed`, of which only whole 4-byte words count. */
export function shcr224SaltBytes(seed: Message = randomBytes(SEED_SIZE)): Bytes {
  refuseSurplus(arguments, 1, 'seed is one piece: join pieces with concat');
  const bytes = asMessage(seed, 'seed');
  return shr224Shrink(bytes.length === 0 ? new Uint8Array(SEED_SIZE) : bytes);
}

/** Makes a salt text of 48 characters, which also holds the rounds. */
export function shcr224Salt(options?: Shcr224SaltOptions): string {
  refuseSurplus(arguments, 1, 'give the seed as { seed }');
  const rounds = roundsOf(options, SALT_RULES);
  const setting = padWithZeros(shcr224SaltBytes(options?.seed), SALT_SIZE + 4);
  writeUint32BE(setting, SALT_SIZE, rounds);
  return encodeShr56(setting);
}

/** Stretches the password's digest, then encrypts each pair of neighbouring words in turn under a part of the salt. */
function passwordTable(password: Uint8Array, expandedSalt: Uint8Array): Bytes {
  const table = shr224Expand(shr224(password), TABLE_SIZE);
  const ciphers = Array.from({ length: TEA_KEYS }, (_, i) =>
    tea(expandedSalt.subarray(4 * i, 4 * i + 16), { littleEndian: true }),
  );
  for (let word = 0; word < TABLE_SIZE / 4 - 1; word++) {
    ciphers[word % TEA_KEYS].encryptInPlace(table.subarray(4 * word, 4 * word + 8));
  }
  return table;
}

/** As `shcr224`, from a salt of 28 bytes to a hash of 96. */
export function shcr224Bytes(salt: BytesLike, password: Message, options?: Shcr224RoundsOptions): Bytes {
  refuseSurplus(arguments, 3, ONE_PASSWORD);
  const rounds = roundsOf(options);
  const saltBytes = asBytes(salt, 'salt');
  if (saltBytes.length !== SALT_SIZE) {
    throw new CryptoError('INVALID_ARGUMENT', `salt must be ${SALT_SIZE} bytes; received ${saltBytes.length}`);
  }
  const expandedSalt = shr224Expand(saltBytes, HASH_SIZE);
  const table = passwordTable(asMessage(password, 'password'), expandedSalt);
  const message = concat(Uint8Array.from(MAGIC), expandedSalt, new Uint8Array(shr224.digestSize), table);
  const total = new DataView(message.buffer, MAGIC.length + expandedSalt.length, shr224.digestSize);
  const hasher = shr224.create();
  for (let round = 0; round < rounds; round++) {
    const digest = hasher.update(message).digest();
    for (let i = 0; i < digest.length; i += 4) {
      total.setUint32(i, total.getUint32(i, true) + readUint32LE(digest, i), true);
    }
  }
  const hash = shr224Expand(total, HASH_SIZE);
  wipe(table, message);
  return hash;
}

/** As `verifyShcr224`, for a salt of 28 bytes and a hash of 96. */
export function verifyShcr224Bytes(
  salt: BytesLike,
  hash: BytesLike,
  password: Message,
  options?: Shcr224RoundsOptions,
): boolean {
  refuseSurplus(arguments, 4, ONE_PASSWORD);
  return equal(asBytes(hash, 'hash'), shcr224Bytes(salt, password, options));
}

function hashWithSaltText(saltText: string, password: Message, options: Shcr224Options | undefined): Bytes {
  if (checkString(saltText, 'saltText').length !== SALT_TEXT_LENGTH) {
    throw new CryptoError(
      'INVALID_FORMAT',
      `saltText must be ${SALT_TEXT_LENGTH} characters; received ${saltText.length}`,
    );
  }
  const setting = decodeShr56(saltText, 'saltText');
  const rounds = readUint32BE(setting, SALT_SIZE);
  const assumed = { rounds: comesTo(Math.max(MIN_ROUNDS, rounds)), maxRounds: DEFAULT_MAX_ROUNDS };
  const { maxRounds = DEFAULT_MAX_ROUNDS } = readOptions(options, SALT_TEXT_RULES, assumed);
  if (rounds > checkInteger(maxRounds, 'maxRounds', MIN_ROUNDS)) {
    throw new CryptoError('LIMIT_EXCEEDED', `saltText asks for ${rounds} rounds; maxRounds allows ${maxRounds}`);
  }
  return shcr224Bytes(setting.subarray(0, SALT_SIZE), password, { rounds });
}

/**
 * Computes libshare's password hash, in 144 characters. It sees the password only through SHR224, so the hash of
 * `password123` also fits `password`. Store new passwords with `hashPassword` of `@x/password`.
 */
export function shcr224(saltText: string, password: Message, options?: Shcr224Options): string {
  refuseSurplus(arguments, 3, ONE_PASSWORD);
  return encodeShr56(hashWithSaltText(saltText, password, options));
}

/** Checks a password against a stored SHCR224 hash. Other passwords pass too (see `shcr224`): move to `hashPassword`. */
export function verifyShcr224(
  saltText: string,
  hashText: string,
  password: Message,
  options?: Shcr224Options,
): boolean {
  refuseSurplus(arguments, 4, ONE_PASSWORD);
  const hasFullLength = checkString(hashText, 'hashText').length === HASH_TEXT_LENGTH;
  const stored = hasFullLength ? unlessMalformed(() => decodeShr56(hashText)) : undefined;
  const computed = hashWithSaltText(saltText, password, options);
  return stored !== undefined && equal(stored, computed);
}
