import { CryptoError, randomBytes, type Bytes, type BytesLike, type Message } from '@x/types';
import {
  asBytes,
  asMessage,
  checkChoice,
  checkWellFormed,
  readOptions,
  refuseSurplus,
  type Assumed,
  type Harmless,
  type OptionRules,
} from '@x/types/engine';

/** What every call that takes a key or a password accepts. */
export interface ContextOptions {
  /**
   * Binds the message to its purpose or place, such as a record's ID. It is not stored: decrypting under any other
   * context is `WRONG_KEY`. The default is none, which equals the empty one.
   */
  context?: Message;
}

/** A checked key and context. Both may be views of the caller's memory. */
export interface Secret {
  key: Uint8Array;
  context: Uint8Array;
}

/** The rules of `ContextOptions`. */
export const CONTEXT_RULES: OptionRules = {
  takes: { context: 'aad ad additionalData additionalAuthenticatedData associatedData encryptionContext info label' },
  lacks: {
    'iv nonce salt': 'each message gets a random salt, which it carries. What was encrypted with this opens without it',
    'algorithm cipher mode': "the cipher is AES-GCM, and the key's length picks its size",
    'encoding outputEncoding armor': 'the result is bytes: for text, use encryptText, or base64 of @x/encoding',
  },
  recovery: { context: 'What was encrypted while it was ignored has no context, and opens without one' },
};

const KEYED_RULES: OptionRules = {
  lacks: {
    'password passphrase':
      'for a password, use encryptWithPassword. What was encrypted with this opens with the key alone',
    'recipients recipient': 'to encrypt to a person, use @x/age. What was encrypted with this opens with the key alone',
  },
  also: [CONTEXT_RULES],
};

/** The same object may serve `hkdf`, whose other options then show it. */
const isSaltOfHkdf: Harmless = (_, written, { info, length }) => written === 'salt' && (info ?? length) !== undefined;

/** What calls with a key do in any case. A `mode` that is a number is that of a file, for `fileSink`. */
export const USUAL: Assumed = {
  iv: isSaltOfHkdf,
  algorithm: (name: unknown, written: string) =>
    /gcm|cobblestone/i.test(String(name)) || (written === 'mode' && typeof name === 'number'),
  encoding: (name: unknown) => /^(utf-?8|buffer)$/i.test(String(name)),
};

/** For calls whose last argument is their options. */
export function refuseAfterOptions(given: IArguments, count: number): void {
  refuseSurplus(given, count, 'the nonce is made for you, and associated data is the option context', 'context aad');
}

/** Returns a random key: 32 bytes for Cobblestone-256, or 16 for Cobblestone-128. */
export function generateKey(length: 16 | 32 = 32): Bytes {
  return randomBytes(checkChoice(length, 'length', [16, 32]));
}

/** Returns the context as bytes. */
export function asContext(context: Message = ''): Uint8Array {
  return asMessage(checkWellFormed(context, 'context'), 'context');
}

/** Checks the arguments that all keyed calls share. */
export function checkSecret(key: BytesLike, options: ContextOptions | undefined, assumed = USUAL): Secret {
  const { context } = readOptions(options, KEYED_RULES, assumed);
  if (typeof key === 'string') {
    throw new CryptoError(
      'INVALID_KEY',
      'key must be bytes; received a string. Decode it first, or use the password functions for a password',
    );
  }
  const bytes = asBytes(key, 'key', 'INVALID_KEY');
  if (bytes.length !== 16 && bytes.length !== 32) {
    throw new CryptoError('INVALID_KEY', `key must be 16 or 32 random bytes; received ${bytes.length}`);
  }
  return { key: bytes, context: asContext(context) };
}

/** Copies a secret that is needed after the call has returned. */
export function copySecret({ key, context }: Secret): Secret {
  return { key: new Uint8Array(key), context: new Uint8Array(context) };
}

/** For a secret that was copied for one message, and may have been wiped since. */
export function refuseSecondUse(): never {
  throw new CryptoError(
    'INVALID_STATE',
    'this object serves one message, and has been used or released; make a new one',
  );
}
