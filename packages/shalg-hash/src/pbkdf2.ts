import { equal, writeUint32BE, type Bytes, type Hash, type Message, type TaskOptions } from '@x/types';
import {
  allocate,
  asMessage,
  blockAlgorithmOf,
  checkHash,
  checkInteger,
  checkTaskOptions,
  namesHash,
  nativeEngine,
  readOptions,
  refuseSurplus,
  runTask,
  runTaskAsync,
  TASK_OPTIONS,
  utf8,
  webCryptoEngine,
  type EngineLoader,
  type OptionRules,
  type Task,
} from '@x/types/engine';
import { DERIVATION_OPTIONS } from './options.js';
import { createPrf, type Prf } from './prf.js';

/** What `pbkdf2` derives. */
export interface Pbkdf2Options {
  /** The cost. It has no default, because the right number grows every year and must be stored with the result. */
  iterations: number;
  /** In bytes. One digest by default; each further digest costs all the iterations again. */
  length?: number;
}

/** What `pbkdf2Async` derives. `onProgress` is given the fraction done, which ends at 1. */
export interface Pbkdf2AsyncOptions extends Pbkdf2Options, TaskOptions {}

interface Job {
  hash: Hash;
  password: Uint8Array;
  salt: Uint8Array;
  iterations: number;
  length: number;
}

type NodeArguments = [password: Uint8Array, salt: Uint8Array, iterations: number, length: number, name: string];

interface NodeCrypto {
  pbkdf2Sync(...args: NodeArguments): Uint8Array;
  pbkdf2(...args: [...NodeArguments, (error: Error | null, key: Uint8Array) => void]): void;
}

interface NativePbkdf2 {
  derive(job: Job): Bytes;
  deriveOnThreadPool(job: Job): Promise<Bytes>;
}

/** About a millisecond of work. */
const ITERATIONS_PER_STEP = 2048;
/** The block counter has 32 bits. */
const MAX_BLOCKS = 0xffffffff;

const PBKDF2_OPTIONS: OptionRules = {
  takes: { iterations: 'c rounds iter cost count' },
  // `info` and `context` pass, since the same object may serve the call that takes the key.
  lacks: { 'pepper secret': 'PBKDF2 takes only a password and a salt; put the result through hkdf' },
  also: [DERIVATION_OPTIONS],
};
const ASYNC_OPTIONS: OptionRules = { also: [PBKDF2_OPTIONS, TASK_OPTIONS] };
const SURPLUS_ADVICE = 'the hash comes first, and iterations and length in one object';

function checkJob(hash: Hash, password: Message, salt: Message, options: Pbkdf2Options, rules = PBKDF2_OPTIONS): Job {
  const { digestSize } = checkHash(hash);
  // crypto-js counts `keySize` in words.
  const units: Record<string, number> = { bits: 1 / 8, keySize: 4 };
  const { iterations, length = digestSize } = readOptions(options, rules, {
    length: (value: unknown, written: string) =>
      typeof value === 'number' && [value, value * units[written]].includes(digestSize),
    hash: (value: unknown) => namesHash(value, hash),
  });
  return {
    hash,
    password: asMessage(password, 'password'),
    salt: asMessage(salt, 'salt'),
    iterations: checkInteger(iterations, 'iterations', 1),
    length: checkInteger(length, 'length', 1, MAX_BLOCKS * digestSize),
  };
}

/** Takes `link` on by `count` iterations, and XORs each into `sum`. */
function iterate(prf: Prf, link: Int32Array, sum: Int32Array, tag: Uint8Array, count: number): void {
  for (let n = 0; n < count; n++) {
    prf.compute(tag, tag);
    for (let i = 0; i < sum.length; i++) sum[i] ^= link[i];
  }
}

/** RFC 8018, section 5.2. The password and the salt are read before the first yield. */
function* derive({ hash, password, salt, iterations, length }: Job): Task<Bytes> {
  const { digestSize } = hash;
  const output = allocate(length);
  const saltAndCounter = allocate(salt.length + 4);
  saltAndCounter.set(salt);
  const [link, sum] = [0, 1].map(() => new Int32Array(Math.ceil(digestSize / 4)));
  const tag = new Uint8Array(link.buffer, 0, digestSize);
  const blockCount = Math.ceil(length / digestSize);
  const prf = createPrf(hash, password);
  try {
    for (let block = 0; block < blockCount; block++) {
      writeUint32BE(saltAndCounter, salt.length, block + 1);
      prf.compute(saltAndCounter, tag);
      sum.set(link);
      let done = 1;
      do {
        const count = Math.min(ITERATIONS_PER_STEP, iterations - done);
        iterate(prf, link, sum, tag, count);
        done += count;
        yield (block + done / iterations) / blockCount;
      } while (done < iterations);
      const offset = block * digestSize;
      output.set(new Uint8Array(sum.buffer, 0, Math.min(digestSize, length - offset)), offset);
    }
    return output.slice();
  } finally {
    prf.destroy();
    for (const secret of [link, sum, output]) secret.fill(0);
  }
}

function takeBytes(key: Uint8Array): Bytes {
  const copy = new Uint8Array(key);
  key.fill(0);
  return copy;
}

function defineNative(hash: Hash, name: string): EngineLoader<NativePbkdf2> {
  const argumentsOf = (job: Job): NodeArguments => [job.password, job.salt, job.iterations, job.length, name];
  return nativeEngine<NodeCrypto, NativePbkdf2>({
    module: 'node:crypto',
    bind: (crypto) => ({
      derive: (job) => takeBytes(crypto.pbkdf2Sync(...argumentsOf(job))),
      deriveOnThreadPool: (job) =>
        new Promise((resolve, reject) => {
          crypto.pbkdf2(...argumentsOf(job), (error, key) => (error ? reject(error) : resolve(takeBytes(key))));
        }),
    }),
    probe(native) {
      const job = checkJob(hash, 'password', 'salt', { iterations: 2 });
      return equal(native.derive(job), runTask(derive(job)));
    },
  });
}

const nativeLoaders = /* @__PURE__ */ new WeakMap<Hash, EngineLoader<NativePbkdf2>>();

function nativeFor(hash: Hash): NativePbkdf2 | undefined {
  const name = blockAlgorithmOf(hash)?.nativeName;
  if (name && !nativeLoaders.has(hash)) nativeLoaders.set(hash, defineNative(hash, name));
  return nativeLoaders.get(hash)?.();
}

const WEB_CRYPTO_HASHES = ['SHA-1', 'SHA-256', 'SHA-384', 'SHA-512'];

async function deriveOnWebCrypto(subtle: SubtleCrypto, name: string, job: Omit<Job, 'hash'>): Promise<Bytes> {
  const { password, salt, iterations, length } = job;
  const key = await subtle.importKey('raw', password as Bytes, 'PBKDF2', false, ['deriveBits']);
  const algorithm = { name: 'PBKDF2', hash: name, salt: salt as Bytes, iterations };
  return new Uint8Array(await subtle.deriveBits(algorithm, key, 8 * length));
}

/** The first case of RFC 6070, whose key opens with these bytes. */
const webCrypto = /* @__PURE__ */ webCryptoEngine<SubtleCrypto>(async (subtle) => {
  const job = { password: utf8('password'), salt: utf8('salt'), iterations: 1, length: 4 };
  return equal(await deriveOnWebCrypto(subtle, 'SHA-1', job), Uint8Array.of(0x0c, 0x60, 0xc8, 0x0f));
});

/** Derives on another thread, where the runtime can. */
async function deriveElsewhere(job: Job): Promise<Bytes | undefined> {
  const native = nativeFor(job.hash);
  const name = blockAlgorithmOf(job.hash)?.name ?? '';
  // WebCrypto counts both in 32 bits, and the length in bits.
  const fitsWebCrypto = WEB_CRYPTO_HASHES.includes(name) && job.iterations < 2 ** 31 && job.length < 2 ** 28;
  const subtle = !native && fitsWebCrypto ? await webCrypto() : undefined;
  try {
    return await (subtle ? deriveOnWebCrypto(subtle, name, job) : native?.deriveOnThreadPool(job));
  } catch {
    // Runtimes cap the iterations and the length; the other engines do not.
    return undefined;
  }
}

/**
 * Derives a key from a password by PBKDF2 with HMAC (RFC 8018). A string is taken as UTF-8, without normalising.
 *
 * @example
 * const key = pbkdf2(sha256, password, randomBytes(16), { iterations: 600_000, length: 32 });
 */
export function pbkdf2(hash: Hash, password: Message, salt: Message, options: Pbkdf2Options): Bytes {
  refuseSurplus(arguments, 4, SURPLUS_ADVICE);
  const job = checkJob(hash, password, salt, options);
  try {
    const key = nativeFor(hash)?.derive(job);
    if (key) return key;
  } catch {
    // Runtimes cap the iterations and the length; the other engines do not.
  }
  return runTask(derive(job));
}

/** As `pbkdf2`, without holding up the event loop. The arguments are read before it returns. */
export async function pbkdf2Async(
  hash: Hash,
  password: Message,
  salt: Message,
  options: Pbkdf2AsyncOptions,
): Promise<Bytes> {
  refuseSurplus(arguments, 4, SURPLUS_ADVICE);
  const job = checkJob(hash, password, salt, options, ASYNC_OPTIONS);
  const { signal, onProgress } = checkTaskOptions(options);
  // A native job can neither report nor stop.
  if (signal || onProgress) return runTaskAsync(derive(job), { signal, onProgress });
  const copy = { ...job, password: new Uint8Array(job.password), salt: new Uint8Array(job.salt) };
  try {
    return (await deriveElsewhere(copy)) ?? (await runTaskAsync(derive(copy), {}));
  } finally {
    copy.password.fill(0);
  }
}
