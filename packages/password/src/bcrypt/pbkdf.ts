import { sha512 } from '@x/sph-sha2';
import { CryptoError, wipe, writeUint32BE, writeUint32LE, type Bytes, type Message, type TaskOptions } from '@x/types';
import {
  asMessage,
  checkInteger,
  checkTaskOptions,
  copyMessage,
  readOptions,
  refuseSurplus,
  TASK_OPTIONS,
  type OptionRules,
  type Task,
} from '@x/types/engine';
import { refusePast } from '../work/inputs.js';
import { asPart } from '../work/progress.js';
import { runInQueue } from '../work/queue.js';
import { eksblowfish } from './eksblowfish.js';

/** Options of `bcryptPbkdf`. Progress is the fraction done. */
export interface BcryptPbkdfOptions extends TaskOptions {
  /** The cost, as the key file gives it. */
  rounds: number;
  /** Of the key, in bytes: at most 1,024. A shorter key is not the start of a longer one. */
  length: number;
  /** More `rounds` are `LIMIT_EXCEEDED`. The default is 2,048. */
  maxRounds?: number;
}

const RULES: OptionRules = {
  takes: { rounds: 'iterations cost', length: 'dkLen keylen keyLength', maxRounds: 'maxIterations' },
  also: [TASK_OPTIONS],
};

const BLOCK_SIZE = 32;

/** What stands in for PBKDF2's HMAC. */
function* bcryptHash(key: Uint8Array, message: Uint8Array): Task<Bytes> {
  const salt = sha512(message);
  try {
    const words = yield* eksblowfish({
      key,
      salt,
      first: 'salt',
      rounds: 64,
      magic: 'OxychromaticBlowfishSwatDynamite',
    });
    const block = new Uint8Array(BLOCK_SIZE);
    words.forEach((word, i) => writeUint32LE(block, 4 * i, word >>> 0));
    words.fill(0);
    return block;
  } finally {
    wipe(salt);
  }
}

/** PBKDF2, except that the blocks are interleaved byte by byte, so that no part of the key costs less than the whole. */
function* derive(key: Uint8Array, salt: Uint8Array, rounds: number, length: number): Task<Bytes> {
  const blockCount = Math.ceil(length / BLOCK_SIZE);
  const output = new Uint8Array(length);
  let link = new Uint8Array(0);
  try {
    for (let block = 0; block < blockCount; block++) {
      wipe(link);
      link = new Uint8Array(salt.length + 4);
      link.set(salt);
      writeUint32BE(link, salt.length, block + 1);
      for (let round = 0; round < rounds; round++) {
        const next = yield* asPart(bcryptHash(key, link), block * rounds + round, blockCount * rounds);
        wipe(link);
        link = next;
        for (let i = 0, place = block; place < length; i++, place += blockCount) output[place] ^= link[i];
      }
    }
    return output.slice();
  } finally {
    wipe(link, output);
  }
}

/**
 * Derives a key as OpenSSH does for a protected private key. It needs little memory, so use it only for that format.
 *
 * @example
 * const keyAndIv = await bcryptPbkdf(passphrase, salt, { rounds: 16, length: 48 });
 */
export async function bcryptPbkdf(password: Message, salt: Message, options: BcryptPbkdfOptions): Promise<Bytes> {
  refuseSurplus(arguments, 3, 'rounds and length are options, in one object');
  const { maxRounds = 2048, ...given } = readOptions(options, RULES);
  const rounds = checkInteger(given.rounds, 'rounds', 1);
  const length = checkInteger(given.length, 'length', 1, BLOCK_SIZE * BLOCK_SIZE);
  refusePast(rounds, maxRounds, 'maxRounds', `bcryptPbkdf is asked for ${rounds} rounds`);
  const { signal, onProgress } = checkTaskOptions(options);
  const saltCopy = copyMessage(salt, 'salt');
  const passwordBytes = asMessage(password, 'password');
  if (passwordBytes.length === 0 || saltCopy.length === 0) {
    throw new CryptoError('INVALID_ARGUMENT', 'password and salt must not be empty for bcryptPbkdf');
  }
  const key = sha512(passwordBytes);
  if (typeof password === 'string') wipe(passwordBytes);
  try {
    return await runInQueue(derive(key, saltCopy, rounds, length), { signal, onProgress });
  } finally {
    wipe(key);
  }
}
