import {
  checkProtectedKey,
  CURVES_OPTION,
  findProtectedKey,
  readUnlockedKey,
  type ProtectedKey,
} from '@x/encoding/keys';
import { CryptoError, wipe, type Message, type TaskOptions } from '@x/types';
import {
  asMessage,
  checkLimit,
  checkTaskOptions,
  readOptions,
  refuseSurplus,
  TASK_OPTIONS,
  throwIfAborted,
  type OptionRules,
} from '@x/types/engine';
import { defaultCurves, type AnyCurve, type KeyOf } from '../curves.js';
import { importKey, type ImportOptions, type KeySource } from '../import.js';
import type { Limits, Lock } from './lock.js';
import { openSshLock } from './openssh.js';
import { pemLock, pkcs8Lock } from './openssl.js';

/** Options of `unlockKey`. A file that asks for more than a limit is `LIMIT_EXCEEDED`. Progress is the fraction done. */
export interface UnlockOptions<On extends AnyCurve = AnyCurve> extends TaskOptions {
  /** The only curves to accept, as for `importKey`. */
  curves?: readonly On[];
  /** As for `importKey`, when the source is a JWK or a set of them. */
  kid?: string;
  /** Of PBKDF2. The default is 10 million. */
  maxIterations?: number;
  /** Of an OpenSSH key's bcrypt. The default is 2,048. */
  maxRounds?: number;
  /** Of scrypt, in bytes. The default is 1 GiB. */
  maxMemory?: number;
  /** Of scrypt. The default is 16. */
  maxParallelism?: number;
}

const RULES: OptionRules = {
  also: [CURVES_OPTION, TASK_OPTIONS],
  takes: { kid: 'keyId', maxIterations: '', maxRounds: '', maxMemory: 'maxmem', maxParallelism: '' },
};

const DEFAULT_LIMITS: Limits = { maxIterations: 10_000_000, maxRounds: 2048, maxMemory: 2 ** 30, maxParallelism: 16 };
const NO_LIMITS: Limits = {
  maxIterations: Infinity,
  maxRounds: Infinity,
  maxMemory: Infinity,
  maxParallelism: Infinity,
};

function readLimits(given: Partial<Limits>): Limits {
  const limits = { ...DEFAULT_LIMITS };
  for (const name of Object.keys(limits) as (keyof Limits)[]) {
    const limit = given[name];
    if (limit !== undefined) limits[name] = checkLimit(limit, name);
  }
  return limits;
}

/** Refuses all that can be refused without the passphrase. */
function lockOf(key: ProtectedKey, curves: readonly AnyCurve[], limits: Limits): Lock {
  checkProtectedKey(key, curves);
  if (key.format === 'pkcs8') return pkcs8Lock(key.der, limits);
  if (key.format === 'pem') return pemLock(key.dekInfo, key.ciphertext);
  return openSshLock(key.protection, key.ciphertext, limits);
}

/**
 * Tells whether a key needs a passphrase. Text in no known form is an error, and so is a protected key that `unlockKey`
 * is known not to read, so that nobody is asked for a passphrase in vain.
 *
 * @example
 * const key = isProtectedKey(file) ? await unlockKey(file, await askForPassphrase()) : importKey(file);
 */
export function isProtectedKey(source: KeySource): boolean {
  refuseSurplus(arguments, 1, 'unlockKey tries a passphrase');
  const key = findProtectedKey(source);
  if (key) lockOf(key, defaultCurves(), NO_LIMITS);
  return key !== undefined;
}

/**
 * Opens a private key that OpenSSL or `ssh-keygen` has protected. A wrong passphrase is `WRONG_KEY`. A string is taken
 * as UTF-8 without normalising, as those programs take it. A private key that is not protected is returned too.
 *
 * @example
 * const key = await unlockKey(await readFile('id_ed25519'), passphrase, { curves: [ed25519] });
 */
export async function unlockKey<On extends AnyCurve = AnyCurve>(
  source: KeySource,
  passphrase: Message,
  options?: UnlockOptions<On>,
): Promise<KeyOf<On, 'private'>> {
  refuseSurplus(arguments, 3, 'unlockKey finds the format itself');
  const settings = readOptions(options, RULES);
  const { curves = defaultCurves(), kid } = settings;
  const limits = readLimits(settings);
  const { signal, onProgress } = checkTaskOptions(settings);
  const passphraseBytes = asMessage(passphrase, 'passphrase');
  const secrets = typeof passphrase === 'string' ? [passphraseBytes] : [];
  try {
    throwIfAborted(signal);
    const key = findProtectedKey(source);
    if (!key) return importPrivateKey(source, { curves, kid }) as KeyOf<On, 'private'>;
    const lock = lockOf(key, curves, limits);
    const derived = await lock.derive(passphraseBytes, { signal, onProgress });
    secrets.push(derived);
    const plaintext = lock.decrypt(derived);
    if (plaintext) secrets.push(plaintext);
    return readUnlockedKey<AnyCurve>(key, plaintext, curves) as KeyOf<On, 'private'>;
  } finally {
    wipe(...secrets);
  }
}

function importPrivateKey(source: KeySource, options: ImportOptions): KeyOf<AnyCurve, 'private'> {
  const key = importKey(source, options);
  if (key.type === 'private') return key;
  throw new CryptoError('INVALID_KEY', 'source must be a private key; received a public one, which importKey reads');
}
