import { CryptoError, wipe, type Bytes, type Message, type TaskOptions } from '@x/types';
import {
  checkChoice,
  checkInteger,
  checkTaskOptions,
  copyMessage,
  nativeEngine,
  readOptions,
  refuseSurplus,
  TASK_OPTIONS,
  wasmFactory,
  type OptionRules,
} from '@x/types/engine';
import { binary, type Exports } from '../generated/argon2.js';
import { runMemoryHard } from '../work/memory-hard.js';
import {
  applyLimits,
  checkCost,
  COST_OPTIONS,
  DEFAULT_COST,
  LIMIT_OPTIONS,
  MAX_WORD,
  MIN_SALT_SIZE,
  MIN_TAG_SIZE,
  type Argon2Cost,
  type Argon2Limits,
} from './cost.js';
import { derive, workspaceSize, type Argon2Parameters, type Argon2Type } from './derive.js';

/** Options of `argon2id`, `argon2i` and `argon2d`. Progress is the fraction done. */
export interface Argon2Options extends Argon2Cost, Argon2Limits, TaskOptions {
  /** Of the key, in bytes: at least 4, and 32 by default. A shorter key is not the start of a longer one. */
  length?: number;
  /** A key that is kept apart from the hashes, also called a pepper. */
  secret?: Message;
  /** Associated data, which binds the key to its use. */
  aad?: Message;
  /** 19 by default. Version 16 is weaker, and only for keys that were derived with it. */
  version?: 16 | 19;
}

const RULES: OptionRules = {
  takes: {
    length: 'dkLen keylen keyLength hashLength outputLen outputLength tagLength',
    secret: 'key pepper',
    aad: 'ad data associatedData additionalData personalization context info',
    version: 'v',
  },
  lacks: {
    'type algorithm variant': 'the type is the function: argon2id, argon2i or argon2d',
    'encoding outputType encoded': 'the key is bytes: for a string to store, use hashPassword',
  },
  also: [COST_OPTIONS, LIMIT_OPTIONS, TASK_OPTIONS],
};

/** What `crypto.argon2` of Node 24 takes. */
interface NodeParameters {
  message: Uint8Array;
  nonce: Uint8Array;
  parallelism: number;
  tagLength: number;
  memory: number;
  passes: number;
  secret: Uint8Array;
  associatedData: Uint8Array;
}

interface NodeCrypto {
  argon2(type: string, parameters: NodeParameters, callback: (error: Error | null, key: Uint8Array) => void): void;
  argon2Sync?(type: string, parameters: NodeParameters): { toString(encoding: 'hex'): string };
}

/** Node starts a thread for each lane, four times in every pass, and a stored hash may ask for millions. */
const MAX_NATIVE_LANES = 16;
const MAX_NATIVE_THREAD_STARTS = 4096;

function suitsNative({ version, parallelism, iterations }: Argon2Parameters): boolean {
  const threadStarts = parallelism === 1 ? 0 : 4 * parallelism * iterations;
  return version === 19 && parallelism <= MAX_NATIVE_LANES && threadStarts <= MAX_NATIVE_THREAD_STARTS;
}

const native = /* @__PURE__ */ nativeEngine({
  module: 'node:crypto',
  bind: (crypto: NodeCrypto) => crypto,
  // RFC 9106, section 5.3.
  probe(crypto) {
    const [message, nonce, secret, associatedData] = [32, 16, 8, 12].map((size, i) => new Uint8Array(size).fill(i + 1));
    const parameters = { message, nonce, secret, associatedData, parallelism: 4, tagLength: 32, memory: 32, passes: 3 };
    return crypto.argon2Sync?.('argon2id', parameters).toString('hex').startsWith('0d640df58d78766c') === true;
  },
});

const wasm = /* @__PURE__ */ wasmFactory(binary);

/** Runs Argon2 on arguments that have been checked, and that nobody changes until it ends. */
export function runArgon2(password: Bytes, parameters: Argon2Parameters, options: TaskOptions): Promise<Bytes> {
  const { type, memory, iterations: passes, parallelism, length: tagLength, salt, secret, aad } = parameters;
  const forNode = {
    message: password,
    nonce: salt,
    parallelism,
    tagLength,
    memory,
    passes,
    secret,
    associatedData: aad,
  };
  return runMemoryHard<Exports, NodeCrypto>(
    {
      name: 'Argon2',
      memory: workspaceSize(parameters),
      wasm,
      native: suitsNative(parameters) ? native : () => undefined,
      startNative: (crypto, callback) => crypto.argon2(type, forNode, callback),
      compute: (workspace) => derive(workspace, password, parameters),
    },
    options,
  );
}

function readField(value: Message, name: string, min = 0): Bytes {
  const bytes = copyMessage(value, name);
  if (bytes.length >= min && bytes.length <= MAX_WORD) return bytes;
  const received = name === 'salt' ? `; received ${bytes.length}. Use randomBytes(16)` : '';
  throw new CryptoError('INVALID_ARGUMENT', `${name} must be from ${min} to ${MAX_WORD} bytes for Argon2${received}`);
}

async function argon2(type: Argon2Type, password: Message, salt: Message, options?: Argon2Options): Promise<Bytes> {
  const given = readOptions(options, RULES, { ...DEFAULT_COST, length: 32, version: 19, type, encoding: 'binary' });
  const { length = 32, version = 19, secret = '', aad = '' } = given;
  const cost = checkCost(given);
  applyLimits(cost, given);
  const { signal, onProgress } = checkTaskOptions(given);
  const parameters = {
    ...cost,
    type,
    version: checkChoice(version, 'version', [16, 19]),
    length: checkInteger(length, 'length', MIN_TAG_SIZE, MAX_WORD),
    salt: readField(salt, 'salt', MIN_SALT_SIZE),
    aad: readField(aad, 'aad'),
    secret: readField(secret, 'secret'),
  };
  let passwordCopy = new Uint8Array(0);
  try {
    passwordCopy = readField(password, 'password');
    return await runArgon2(passwordCopy, parameters, { signal, onProgress });
  } finally {
    wipe(passwordCopy, parameters.secret);
  }
}

const SURPLUS_ADVICE = 'the cost, length, secret and aad are options, in one object';

/**
 * Derives a key from a password by Argon2id (RFC 9106), the type to choose. A string is taken as UTF-8, without
 * normalising. The salt has at least 8 bytes. To store a password, use `hashPassword`.
 *
 * @example
 * const key = await argon2id(password, randomBytes(16), { memory: 262_144, length: 32 });
 */
export async function argon2id(password: Message, salt: Message, options?: Argon2Options): Promise<Bytes> {
  refuseSurplus(arguments, 3, SURPLUS_ADVICE);
  return argon2('argon2id', password, salt, options);
}

/** As `argon2id`, but which memory it reads never depends on the password. That makes guessing with less memory cheaper. */
export async function argon2i(password: Message, salt: Message, options?: Argon2Options): Promise<Bytes> {
  refuseSurplus(arguments, 3, SURPLUS_ADVICE);
  return argon2('argon2i', password, salt, options);
}

/** As `argon2id`, but which memory it reads depends on the password from the start, which a shared cache can reveal. */
export async function argon2d(password: Message, salt: Message, options?: Argon2Options): Promise<Bytes> {
  refuseSurplus(arguments, 3, SURPLUS_ADVICE);
  return argon2('argon2d', password, salt, options);
}
