import { verifyShaCryptAsync } from '@x/shalg-auth';
import { pbkdf2Async } from '@x/shalg-hash';
import { sha256 } from '@x/sph-sha2';
import { equal, wipe, type Bytes, type Message, type TaskOptions } from '@x/types';
import {
  checkTaskOptions,
  copyMessage,
  normalise,
  readOptions,
  refuseSurplus,
  TASK_OPTIONS,
  utf8,
  type OptionRules,
} from '@x/types/engine';
import { runArgon2 } from '../argon2/argon2.js';
import { applyLimits, LIMIT_OPTIONS, type Argon2Limits } from '../argon2/cost.js';
import { applyCostLimit, bcryptDigest, type BcryptLimits } from '../bcrypt/bcrypt.js';
import { refusePast } from '../work/inputs.js';
import { enqueue, runInQueue } from '../work/queue.js';
import { readStored, type StoredHash } from './formats.js';
import { NO_SECRET } from './hash.js';

/** Options of `verifyPassword`: the limits on the cost that a stored hash may ask for. Progress is the fraction done. */
export interface VerifyPasswordOptions extends Argon2Limits, BcryptLimits, TaskOptions {
  /** Of SHA-crypt; 10 million by default. */
  maxRounds?: number;
  /** Of PBKDF2; 10 million by default. */
  maxIterations?: number;
  /** In bytes, for SHA-crypt alone, whose work grows with its square; 4,096 by default. */
  maxPasswordSize?: number;
}

const RULES: OptionRules = {
  takes: { maxCost: '', maxRounds: '', maxIterations: '', maxPasswordSize: 'maxPasswordLength' },
  also: [NO_SECRET, LIMIT_OPTIONS, TASK_OPTIONS],
};

const DEFAULT_MAX_ROUNDS = 10_000_000;

function refuseCostly(hash: StoredHash, limits: VerifyPasswordOptions): void {
  const { maxRounds = DEFAULT_MAX_ROUNDS, maxIterations = DEFAULT_MAX_ROUNDS } = limits;
  switch (hash.scheme) {
    case 'argon2':
      return applyLimits(hash.parameters, limits);
    case 'bcrypt':
      return applyCostLimit(hash.cost, limits);
    case 'sha-crypt':
      return refusePast(hash.rounds, maxRounds, 'maxRounds', `SHA-crypt is asked for ${hash.rounds} rounds`);
    case 'pbkdf2':
      return refusePast(
        hash.iterations,
        maxIterations,
        'maxIterations',
        `PBKDF2 is asked for ${hash.iterations} iterations`,
      );
  }
}

async function matches(
  password: Bytes,
  hash: StoredHash,
  options: TaskOptions,
  maxPasswordSize?: number,
): Promise<boolean> {
  const inQueue = <T>(work: () => Promise<T>): Promise<T> =>
    enqueue({ memory: 0, onThisThread: true }, options.signal, work);
  switch (hash.scheme) {
    case 'argon2':
      return equal(await runArgon2(password, hash.parameters, options), hash.digest);
    case 'bcrypt':
      return equal(utf8(await runInQueue(bcryptDigest(password, hash.salt, hash.cost), options)), utf8(hash.digest));
    case 'sha-crypt':
      return inQueue(() =>
        verifyShaCryptAsync(password, hash.text, { ...options, maxRounds: hash.rounds, maxPasswordSize }),
      );
    case 'pbkdf2': {
      const { salt, iterations, digest } = hash;
      return equal(await inQueue(() => pbkdf2Async(sha256, password, salt, { ...options, iterations })), digest);
    }
  }
}

/**
 * Tells whether `password` gives the `stored` hash, comparing in constant time. It reads Argon2, bcrypt, SHA-crypt and
 * Django's `pbkdf2_sha256$`; any other value is an error, and not `false`. Text is tried in NFC, and then as typed.
 *
 * @example
 * if (!(await verifyPassword(password, user.stored))) throw new Error('wrong name or password');
 */
export async function verifyPassword(
  password: Message,
  stored: string,
  options?: VerifyPasswordOptions,
): Promise<boolean> {
  refuseSurplus(arguments, 3, 'the salt and the cost are read from the stored hash');
  const given = readOptions(options, RULES);
  const { signal, onProgress } = checkTaskOptions(given);
  const hash = readStored(stored, password);
  refuseCostly(hash, given);
  const normal = typeof password === 'string' ? normalise(password, 'NFC') : password;
  const forms = (normal === password ? [password] : [normal, password]).map((form) => copyMessage(form, 'password'));
  try {
    for (const [i, form] of forms.entries()) {
      const report = onProgress && ((done: number): void => onProgress((i + done) / forms.length));
      if (!(await matches(form, hash, { signal, onProgress: report }, given.maxPasswordSize))) continue;
      if (i < forms.length - 1) onProgress?.(1);
      return true;
    }
    return false;
  } finally {
    wipe(...forms);
  }
}
