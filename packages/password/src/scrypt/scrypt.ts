import type * as NodeCrypto from 'node:crypto';
import { pbkdf2 } from '@x/shalg-hash';
import { sha256 } from '@x/sph-sha2';
import { CryptoError, wipe, type Bytes, type Message, type TaskOptions } from '@x/types';
import {
  checkInteger,
  checkTaskOptions,
  copyMessage,
  nativeEngine,
  readOptions,
  refuseSurplus,
  TASK_OPTIONS,
  wasmFactory,
  type OptionRules,
  type Task,
} from '@x/types/engine';
import { binary, type Exports } from '../generated/scrypt.js';
import { refusePast } from '../work/inputs.js';
import { runMemoryHard, type Workspace } from '../work/memory-hard.js';
import { asPart } from '../work/progress.js';
import { romix } from './romix.js';

/** Options of `scrypt`, which takes 128 · `r` · 2^`logN` bytes of memory. Progress is the fraction done. */
export interface ScryptOptions extends TaskOptions {
  /** log₂N; 17 by default. */
  logN?: number;
  /** The block size; 8 by default. */
  r?: number;
  /** The parallelism, which runs in sequence here; 1 by default. */
  p?: number;
  /** Of the key, in bytes; 32 by default. */
  length?: number;
  /** A cost that needs more bytes is `LIMIT_EXCEEDED`. The default is 1 GiB. */
  maxMemory?: number;
  /** A larger `p` is `LIMIT_EXCEEDED`. The default is 16. */
  maxParallelism?: number;
}

type Parameters = Required<Pick<ScryptOptions, 'logN' | 'r' | 'p' | 'length'>>;

const DEFAULTS: Parameters = { logN: 17, r: 8, p: 1, length: 32 };
/** The blocks, of 128 · r · p bytes, lie outside the table that `maxMemory` bounds, and are hashed in one step. */
const MAX_R_TIMES_P = 2 ** 16;

const RULES: OptionRules = {
  takes: {
    logN: 'ln log2N workFactor',
    r: 'blockSize',
    p: 'parallelism parallelization',
    length: 'dkLen keylen keyLength hashLength outputLength',
    maxMemory: 'maxmem',
    maxParallelism: '',
  },
  lacks: {
    'N cost costFactor': 'write logN instead, which is its logarithm: 17 for N = 131072',
    'iterations memory memoryCost memlimit opslimit': 'the cost of scrypt is logN, r and p',
    'secret pepper key': 'scrypt takes no secret: use argon2id, or pass hmac(sha256, secret, password) as the password',
    'encoding outputType': 'the key is bytes: convert it with hex or base64 of @x/encoding',
  },
  also: [TASK_OPTIONS],
};

const native = /* @__PURE__ */ nativeEngine({
  module: 'node:crypto',
  bind: (crypto: typeof NodeCrypto) => crypto,
  // The first vector of RFC 7914, section 12.
  probe: (crypto) =>
    typeof crypto.scrypt === 'function' &&
    crypto.scryptSync('', '', 8, { N: 16, r: 1, p: 1 }).toString('hex') === '77d6576238657b20',
});

const wasm = /* @__PURE__ */ wasmFactory(binary);

function readParameters(options: ScryptOptions | undefined): Parameters {
  const {
    logN = DEFAULTS.logN,
    r = DEFAULTS.r,
    p = DEFAULTS.p,
    length = DEFAULTS.length,
    maxMemory = 2 ** 30,
    maxParallelism = 16,
  } = readOptions(options, RULES, {
    ...DEFAULTS,
    N: (N: unknown) => N === 2 ** (options?.logN ?? DEFAULTS.logN),
    encoding: 'binary',
  });
  for (const [name, value] of Object.entries({ logN, r, p, length })) checkInteger(value, name, 1);
  const memory = 128 * r * Math.max(2 ** logN, p);
  refusePast(memory, maxMemory, 'maxMemory', `scrypt with logN ${logN} and r ${r} needs ${memory} bytes of memory`);
  refusePast(p, maxParallelism, 'maxParallelism', `scrypt is asked for a p of ${p}`);
  // Section 2 requires N < 2^(128 · r / 8).
  if (logN >= 16 * r) {
    throw new CryptoError('INVALID_ARGUMENT', `logN must be less than 16 · r = ${16 * r}; received ${logN}`);
  }
  if (r * p > MAX_R_TIMES_P) {
    throw new CryptoError('LIMIT_EXCEEDED', `scrypt's r · p must be at most ${MAX_R_TIMES_P}; received ${r * p}`);
  }
  if (logN >= 32) throw new CryptoError('LIMIT_EXCEEDED', `logN must be at most 31 here; received ${logN}`);
  return { logN, r, p, length };
}

/** Section 6. */
function* derive(workspace: Workspace<Exports>, password: Bytes, salt: Bytes, parameters: Parameters): Task<Bytes> {
  const { logN, r, p, length } = parameters;
  const size = 128 * r;
  const blocks = pbkdf2(sha256, password, salt, { iterations: 1, length: p * size });
  try {
    for (let i = 0; i < p; i++)
      yield* asPart(romix(workspace, blocks.subarray(i * size, (i + 1) * size), 2 ** logN), i, p);
    return pbkdf2(sha256, password, blocks, { iterations: 1, length });
  } finally {
    wipe(blocks);
  }
}

/**
 * Derives a key from a password by scrypt (RFC 7914). A string is taken as UTF-8, without normalising.
 * Which memory it reads depends on the password. To store a password, use `hashPassword`.
 *
 * @example
 * const key = await scrypt(password, randomBytes(16), { logN: 17, length: 32 });
 */
export async function scrypt(password: Message, salt: Message, options?: ScryptOptions): Promise<Bytes> {
  refuseSurplus(arguments, 3, 'the cost and the length are options, in one object', 'N logN r p');
  const parameters = readParameters(options);
  const { signal, onProgress } = checkTaskOptions(options ?? {});
  const saltCopy = copyMessage(salt, 'salt');
  const passwordCopy = copyMessage(password, 'password');
  const { logN, r, p, length } = parameters;
  const memory = 128 * r * (2 ** logN + 2);
  // The limits have been applied, so `maxmem` only has to leave room for the working blocks.
  const cost = { N: 2 ** logN, r, p, maxmem: memory + 256 * r * p };
  try {
    return await runMemoryHard(
      {
        name: 'scrypt',
        memory,
        wasm,
        native,
        startNative: (crypto, callback) => crypto.scrypt(passwordCopy, saltCopy, length, cost, callback),
        compute: (workspace) => derive(workspace, passwordCopy, saltCopy, parameters),
      },
      { signal, onProgress },
    );
  } finally {
    wipe(passwordCopy);
  }
}
