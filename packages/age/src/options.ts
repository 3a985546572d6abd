import { CryptoError, type Bytes, type Message, type TaskOptions } from '@x/types';
import {
  checkBoolean,
  checkInteger,
  checkLimit,
  checkTaskOptions,
  checkWellFormed,
  copyMessage,
  readOptions,
  TASK_OPTIONS,
  type OptionRules,
} from '@x/types/engine';
import { MAX_STANZAS } from './header.js';
import { parseIdentities, parseRecipients, type KeyText } from './keys.js';
import type { Identity, Recipient } from './recipients/stanza.js';

/** Options of `encryptor`. */
export interface RecipientOptions {
  /** Who can decrypt: `age1…` or `ssh-ed25519 …` lines, or files of them. Post-quantum ones are not mixed with others. */
  recipients: readonly KeyText[] | KeyText;
  /** Writes text in place of binary. */
  armor?: boolean;
}

/** Options of `encrypt` and `encryptStream`: either `recipients` or `passphrase`. */
export interface EncryptOptions extends Partial<RecipientOptions>, TaskOptions {
  /** Used as typed, since age does not normalise it. */
  passphrase?: Message;
  /** The cost of the passphrase: scrypt takes 2^`logN` KiB. It is 18 by default; past 20, readers must raise `maxMemory`. */
  logN?: number;
}

/** Options of `decryptor`. */
export interface IdentitiesOptions {
  /** `AGE-SECRET-KEY-…` lines, files of them, or OpenSSH private keys. */
  identities: readonly KeyText[] | KeyText;
}

/** Options of `decrypt` and `decryptStream`: `identities`, `passphrase`, or both for whichever the file needs. */
export interface DecryptOptions extends Partial<IdentitiesOptions>, TaskOptions {
  passphrase?: Message;
  /** The most bytes that the file may ask of scrypt; 1 GiB by default. */
  maxMemory?: number;
}

/** Checked options, which share nothing with the caller's. */
export interface Encryption {
  readonly recipients: Recipient[];
  readonly passphrase?: Bytes;
  readonly logN: number;
  readonly armor: boolean;
  readonly task: TaskOptions;
}

/** Likewise. */
export interface Decryption {
  readonly identities: Identity[];
  readonly passphrase?: Bytes;
  readonly maxMemory: number;
  readonly task: TaskOptions;
}

const DEFAULT_LOG_N = 18;
/** The most that age itself opens. */
const MAX_LOG_N = 22;
const DEFAULT_MAX_MEMORY = 0x4000_0000;

const COMMON: OptionRules = {
  lacks: {
    'context aad additionalData associatedData': 'an age file cannot be bound to a context; @x/memcrypt can',
    'signer sender signingKey': 'an age file does not show who wrote it; sign it with @x/curve25519',
  },
};
const USE_STREAMS = 'scrypt has to be waited for, so use encryptStream or decryptStream';
const NO_PASSPHRASE: OptionRules = { lacks: { 'passphrase password': USE_STREAMS } };
const RECIPIENTS: OptionRules = {
  takes: { recipients: 'to publicKey publicKeys encryptionKeys', armor: 'armour armored ascii pem' },
  also: [COMMON],
};
const IDENTITIES: OptionRules = {
  takes: { identities: 'identity privateKey privateKeys secretKey decryptionKeys' },
  also: [COMMON],
};
const ENCRYPT_RULES: OptionRules = {
  takes: { passphrase: 'password passwords', logN: 'workFactor scryptWorkFactor ln log2N' },
  lacks: { 'N cost': 'write logN instead, which is its logarithm: 18 for N = 262144' },
  also: [RECIPIENTS, TASK_OPTIONS],
};
const DECRYPT_RULES: OptionRules = {
  takes: { passphrase: 'password passwords', maxMemory: 'maxmem' },
  lacks: { 'maxWorkFactor maxLogN': 'write maxMemory instead, in bytes: 2 ** 30 for a work factor of 20' },
  also: [IDENTITIES, TASK_OPTIONS],
};
const ENCRYPTOR_RULES: OptionRules = { also: [RECIPIENTS, NO_PASSPHRASE] };
const POST_QUANTUM_RULES: OptionRules = {
  lacks: {
    'postQuantum pq': 'the recipients decide: give only age1pq1… ones, from generateIdentity({ postQuantum: true })',
  },
};
const DECRYPTOR_RULES: OptionRules = { also: [IDENTITIES, NO_PASSPHRASE] };

function invalid(message: string): CryptoError {
  return new CryptoError('INVALID_ARGUMENT', message);
}

/** An error says which entry of a list it is about. */
function parseAll<T>(
  given: readonly KeyText[] | KeyText | undefined,
  name: string,
  parse: (text: KeyText) => T[],
): T[] {
  const list = given === undefined ? [] : Array.isArray(given) ? Array.from(given as KeyText[]) : [given as KeyText];
  return list.flatMap((text, i) => {
    try {
      return parse(text);
    } catch (error) {
      if (!(error instanceof CryptoError) || list.length === 1) throw error;
      throw new CryptoError(error.code, `${name}[${i}]: ${error.message}`);
    }
  });
}

function copyPassphrase(passphrase: Message | undefined): Bytes | undefined {
  return passphrase === undefined ? undefined : copyMessage(checkWellFormed(passphrase, 'passphrase'), 'passphrase');
}

function taskOf(options: TaskOptions): TaskOptions {
  const { signal, onProgress } = checkTaskOptions(options);
  return { signal, onProgress };
}

function checkRecipients(recipients: Recipient[]): Recipient[] {
  const distinct = Array.from(new Map(recipients.map((recipient) => [recipient.text, recipient])).values());
  if (distinct.length > MAX_STANZAS) {
    throw new CryptoError(
      'LIMIT_EXCEEDED',
      `a file can have at most ${MAX_STANZAS} recipients; received ${distinct.length}`,
    );
  }
  if (distinct.every(({ isPostQuantum }) => isPostQuantum === distinct[0].isPostQuantum)) return distinct;
  throw invalid(
    'post-quantum recipients cannot share a file with others, whose keys would open it; write a file for each kind',
  );
}

export function readEncryption(options: EncryptOptions, isSynchronous = false): Encryption {
  const checked = readOptions(options, isSynchronous ? ENCRYPTOR_RULES : ENCRYPT_RULES, {
    armor: false,
    logN: DEFAULT_LOG_N,
  });
  const { logN = DEFAULT_LOG_N, armor = false } = checked;
  const recipients = checkRecipients(parseAll(checked.recipients, 'recipients', parseRecipients));
  readOptions(options, POST_QUANTUM_RULES, { postQuantum: () => recipients.every((each) => each.isPostQuantum) });
  const passphrase = copyPassphrase(checked.passphrase);
  // `readOptions` does not see the getter of a class, and the file would have no recipient at all.
  if (isSynchronous && passphrase) throw invalid(`passphrase is not an option of this call; ${USE_STREAMS}`);
  if (recipients.length > 0 && passphrase)
    throw invalid('options must have either recipients or passphrase; age allows no file with both');
  // An empty passphrase is nearly always a variable that was never set.
  if (passphrase?.length === 0) throw invalid('passphrase must not be empty');
  if (recipients.length === 0 && !passphrase)
    throw invalid(`options must have at least one of recipients${isSynchronous ? '' : ', or a passphrase'}`);
  return {
    recipients,
    passphrase,
    logN: checkInteger(logN, 'logN', 1, MAX_LOG_N),
    armor: checkBoolean(armor, 'armor'),
    task: taskOf(checked),
  };
}

export function readDecryption(options: DecryptOptions, isSynchronous = false): Decryption {
  const checked = readOptions(options, isSynchronous ? DECRYPTOR_RULES : DECRYPT_RULES, {
    maxMemory: DEFAULT_MAX_MEMORY,
  });
  const { maxMemory = DEFAULT_MAX_MEMORY } = checked;
  const identities = parseAll(checked.identities, 'identities', parseIdentities);
  const passphrase = copyPassphrase(checked.passphrase);
  if (identities.length === 0 && !passphrase)
    throw invalid(`options must have at least one of identities${isSynchronous ? '' : ', or a passphrase'}`);
  checkLimit(maxMemory, 'maxMemory');
  return { identities, passphrase, maxMemory, task: taskOf(checked) };
}
