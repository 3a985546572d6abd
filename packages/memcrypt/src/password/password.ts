import { CryptoError, wipe, type Bytes, type BytesLike, type ByteTransform, type Message } from '@x/types';
import { allocate, asBytes, asMessage, checkOptions, concatAll, utf8 } from '@x/types/engine';
import { decrypt, encryptInPlace } from '../buffers.js';
import { contextOf, type ContextOptions, type Secret } from '../key.js';
import { encryptedSize } from '../layout.js';
import { Decryptor, Encryptor } from '../streams.js';
import { checkWellFormed } from '../unicode.js';
import { checkHeader, createHeader, parseHeader, PASSWORD_HEADER_SIZE, type ScryptLimits } from './header.js';
import { scrypt, type ScryptCost } from './scrypt.js';

/** The context, and the cost of scrypt, which is stored in the message. */
export interface PasswordEncryptOptions extends ContextOptions, Partial<ScryptCost> {}

/** The context, and the limits on the cost that a message may ask for. */
export interface PasswordDecryptOptions extends ContextOptions, Partial<ScryptLimits> {}

const KEY_SIZE = 32;

/** Returns a copy. Text is composed (NFC), because keyboards and systems differ in how they spell `é`. */
function passwordBytes(password: Message): Bytes {
  return typeof password === 'string'
    ? utf8(checkWellFormed(password, 'password').normalize())
    : new Uint8Array(asMessage(password, 'password'));
}

/** An empty password is nearly always a variable that was never set. */
function newHeader(password: Message, options: PasswordEncryptOptions | undefined): Bytes {
  if (password === '' || (typeof password !== 'string' && asMessage(password, 'password').length === 0)) {
    throw new CryptoError('INVALID_ARGUMENT', 'password must not be empty');
  }
  return createHeader(checkOptions(options));
}

/** Derives the key, lends it to `action` and wipes it. The arguments are copied before the first `await`. */
async function withPassword<T>(
  password: Message,
  header: Uint8Array,
  options: ContextOptions | undefined,
  action: (secret: Secret) => T,
): Promise<T> {
  const context = concatAll([header, contextOf(options)]);
  const { cost, salt } = parseHeader(header);
  const bytes = passwordBytes(password);
  const key = await scrypt(bytes, salt, KEY_SIZE, cost).finally(() => wipe(bytes));
  try {
    return action({ key, context });
  } finally {
    wipe(key);
  }
}

/**
 * Encrypts under a key that scrypt derives from `password`, by default with 128 MiB of memory. A string is normalized
 * to NFC; bytes are used as they are. An empty password is refused.
 *
 * @example
 * const ciphertext = await encryptWithPassword('correct horse battery staple', 'the plans');
 */
export async function encryptWithPassword(
  password: Message,
  plaintext: Message,
  options?: PasswordEncryptOptions,
): Promise<Bytes> {
  const header = newHeader(password, options);
  const input = asMessage(plaintext, 'plaintext');
  const { length } = input;
  // The plaintext moves into the result at once, so that the caller may reuse its buffer while scrypt runs.
  const output = allocate(PASSWORD_HEADER_SIZE + encryptedSize(length));
  const message = output.subarray(PASSWORD_HEADER_SIZE);
  output.set(header);
  message.set(input);
  try {
    await withPassword(password, header, options, ({ key, context }) =>
      encryptInPlace(key, message, length, { context }),
    );
  } catch (error) {
    wipe(output);
    throw error;
  }
  return output;
}

/** Reverses `encryptWithPassword`. A header that asks for more than the limits is refused before scrypt starts. */
export async function decryptWithPassword(
  password: Message,
  ciphertext: BytesLike,
  options?: PasswordDecryptOptions,
): Promise<Bytes> {
  const input = asBytes(ciphertext, 'ciphertext');
  const header = checkHeader(input, checkOptions(options));
  const message = concatAll([input.subarray(PASSWORD_HEADER_SIZE)]);
  return withPassword(password, header, options, ({ key, context }) => decrypt(key, message, { context }));
}

/** The streaming form of `encryptWithPassword`. Its output begins with the password header. */
export async function passwordEncryptor(password: Message, options?: PasswordEncryptOptions): Promise<ByteTransform> {
  const header = newHeader(password, options);
  return withPassword(password, header, options, (secret) => new Encryptor(secret, header));
}

/**
 * The streaming form of `decryptWithPassword`. `header` is the first `PASSWORD_HEADER_SIZE` bytes of the message, and
 * the transform is fed the rest. A wrong password shows once it has been given 56 of those.
 */
export async function passwordDecryptor(
  password: Message,
  header: BytesLike,
  options?: PasswordDecryptOptions,
): Promise<ByteTransform> {
  const bytes = asBytes(header, 'header');
  if (bytes.length > PASSWORD_HEADER_SIZE) {
    throw new CryptoError(
      'INVALID_ARGUMENT',
      `header must be the first ${PASSWORD_HEADER_SIZE} bytes of the message; received ${bytes.length}`,
    );
  }
  return withPassword(password, checkHeader(bytes, checkOptions(options)), options, (secret) => new Decryptor(secret));
}
