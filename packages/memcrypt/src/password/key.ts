// From a password and its header to the key of a Cobblestone message.
import { scrypt } from '@x/password';
import { CryptoError, wipe, type Bytes, type Message, type TaskOptions } from '@x/types';
import {
  authenticationFailed,
  checkTaskOptions,
  checkWellFormed,
  concatAll,
  copyMessage,
  normalise,
  readOptions,
  TASK_OPTIONS,
  type HeaderReader,
  type NewMessage,
  type OptionRules,
} from '@x/types/engine';
import { asContext, CONTEXT_RULES, refuseSecondUse, USUAL, type ContextOptions, type Secret } from '../key.js';
import { HEADER_SIZE } from '../layout.js';
import { createMessage, FixedHeader, resumeMessage } from '../message.js';
import {
  checkHeader,
  createHeader,
  DEFAULT_COST,
  parseHeader,
  PASSWORD_HEADER_SIZE,
  type ScryptCost,
  type ScryptLimits,
} from './header.js';

/** The context, and the cost of scrypt, which is stored in the message. Progress is the fraction of scrypt that is done. */
export interface PasswordEncryptOptions extends ContextOptions, Partial<ScryptCost>, TaskOptions {}

/** The context, and the limits on the cost that a message may ask for. Progress is the fraction of scrypt that is done. */
export interface PasswordDecryptOptions extends ContextOptions, Partial<ScryptLimits>, TaskOptions {}

const KEY_SIZE = 32;

export const ENCRYPT_RULES: OptionRules = {
  takes: { logN: 'ln log2N workFactor', r: 'blockSize', p: 'parallelism parallelization' },
  lacks: {
    'N cost': 'write logN instead, which is its logarithm: 17 for N = 131072. Each message stores its own cost',
    'iterations rounds memory memoryCost memlimit opslimit kdf':
      'the key comes from scrypt, whose cost is logN, r and p',
    pepper: 'pass hmac(sha256, pepper, password) as the password. What was encrypted with this opens without it',
  },
  also: [CONTEXT_RULES, TASK_OPTIONS],
};

export const DECRYPT_RULES: OptionRules = {
  takes: { maxMemory: 'maxmem', maxParallelism: '' },
  also: [CONTEXT_RULES, TASK_OPTIONS],
};

export function readEncryptOptions<T extends PasswordEncryptOptions>(options?: T, rules = ENCRYPT_RULES): Partial<T> {
  const N = (value: unknown): boolean => value === 2 ** (options?.logN ?? DEFAULT_COST.logN);
  return readOptions(options, rules, { ...USUAL, ...DEFAULT_COST, N, iterations: 'scrypt' });
}

export function readDecryptOptions<T extends PasswordDecryptOptions>(options?: T, rules = DECRYPT_RULES): Partial<T> {
  return readOptions(options, rules, { ...USUAL, maxMemory: 2 ** 30 });
}

/** A password and a context. Both are copied, so that the caller may change them while scrypt runs. */
export class Password {
  readonly #bytes: Bytes;
  readonly #context: Bytes;
  readonly #task: TaskOptions;
  #isWiped = false;

  constructor(password: Message, options: ContextOptions & TaskOptions) {
    const { signal, onProgress } = checkTaskOptions(options);
    this.#task = { signal, onProgress };
    this.#context = new Uint8Array(asContext(options.context));
    // Text is composed, because keyboards and systems differ in how they spell `é`.
    const composed = typeof password === 'string' ? normalise(checkWellFormed(password, 'password'), 'NFC') : password;
    this.#bytes = copyMessage(composed, 'password');
  }

  /** Makes the header of a new message. An empty password is nearly always a variable that was never set. */
  newHeader(cost: Partial<ScryptCost>): Bytes {
    if (this.#bytes.length === 0) throw new CryptoError('INVALID_ARGUMENT', 'password must not be empty');
    return createHeader(cost);
  }

  /** Derives the key for a header that has been made or checked here, lends it to `action`, and wipes it and the password. */
  async use<T>(header: Uint8Array, action: (secret: Secret) => T): Promise<T> {
    if (this.#isWiped) refuseSecondUse();
    const { cost, salt } = parseHeader(header);
    const options = { ...cost, ...this.#task, length: KEY_SIZE, maxMemory: Infinity, maxParallelism: Infinity };
    const key = await scrypt(this.#bytes, salt, options).finally(() => this.wipe());
    try {
      return action({ key, context: concatAll([header, this.#context]) });
    } finally {
      wipe(key);
    }
  }

  /** Starts a message whose header begins with `header`. */
  createMessage(header: Uint8Array): Promise<NewMessage> {
    return this.use(header, (secret) => {
      const message = createMessage(secret);
      return { header: concatAll([header, message.header]), cipher: message.cipher };
    });
  }

  /** Reads both headers of a message. A foreign or too costly one is refused as soon as that shows. */
  headerReader(limits: Partial<ScryptLimits>): HeaderReader {
    const { maxMemory, maxParallelism } = limits;
    const headers = new FixedHeader(PASSWORD_HEADER_SIZE + HEADER_SIZE);
    const check = (): Bytes => checkHeader(headers.held, { maxMemory, maxParallelism });
    return {
      take(input) {
        const rest = headers.take(input);
        if (headers.length >= PASSWORD_HEADER_SIZE) check();
        return rest;
      },
      cutShort() {
        check();
        return authenticationFailed();
      },
      open: () => this.use(check(), (secret) => resumeMessage(secret, headers.held.subarray(PASSWORD_HEADER_SIZE))),
      release: () => this.wipe(),
    };
  }

  wipe(): void {
    this.#isWiped = true;
    wipe(this.#bytes);
  }
}
