import { CryptoError, wipe, type Bytes, type BytesLike, type ByteTransform, type Message } from '@x/types';
import {
  allocate,
  asBytes,
  asMessage,
  ChunkEncryptor,
  concatAll,
  MessageDecryptor,
  runTaskAsync,
} from '@x/types/engine';
import { openMessage, sealInPlace } from '../buffers.js';
import { refuseAfterOptions } from '../key.js';
import { chunkCount, encryptedSize } from '../layout.js';
import { createMessage, keyedHeaderReader, resumeMessage } from '../message.js';
import { checkHeader, PASSWORD_HEADER_SIZE } from './header.js';
import {
  Password,
  readDecryptOptions,
  readEncryptOptions,
  type PasswordDecryptOptions,
  type PasswordEncryptOptions,
} from './key.js';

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
  refuseAfterOptions(arguments, 3);
  const checked = readEncryptOptions(options);
  const input = asMessage(plaintext, 'plaintext');
  const secret = new Password(password, checked);
  const header = secret.newHeader(checked);
  const { length } = input;
  // The plaintext moves into the result at once, so that the caller may reuse its buffer while scrypt runs.
  const output = allocate(PASSWORD_HEADER_SIZE + encryptedSize(length));
  const message = output.subarray(PASSWORD_HEADER_SIZE);
  output.set(header);
  message.set(input);
  try {
    const { signal } = checked;
    const started = await secret.use(header, createMessage);
    await runTaskAsync(sealInPlace(started, message.subarray(0, length), chunkCount(length), message), { signal });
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
  refuseAfterOptions(arguments, 3);
  const checked = readDecryptOptions(options);
  const input = asBytes(ciphertext, 'ciphertext');
  const header = checkHeader(input, checked);
  const message = concatAll([input.subarray(PASSWORD_HEADER_SIZE)]);
  const { signal } = checked;
  const cipher = await new Password(password, checked).use(header, (secret) => resumeMessage(secret, message));
  return runTaskAsync(openMessage(cipher, message), { signal });
}

/** The streaming form of `encryptWithPassword`. Its output begins with the password header. */
export async function passwordEncryptor(password: Message, options?: PasswordEncryptOptions): Promise<ByteTransform> {
  refuseAfterOptions(arguments, 2);
  const checked = readEncryptOptions(options);
  const secret = new Password(password, checked);
  return new ChunkEncryptor(await secret.createMessage(secret.newHeader(checked)));
}

/**
 * The streaming form of `decryptWithPassword`; `decryptStream` is simpler. `header` is the first `PASSWORD_HEADER_SIZE` bytes of the message, and
 * the transform is fed the rest. A wrong password shows once it has been given 56 of those.
 */
export async function passwordDecryptor(
  password: Message,
  header: BytesLike,
  options?: PasswordDecryptOptions,
): Promise<ByteTransform> {
  refuseAfterOptions(arguments, 3);
  const checked = readDecryptOptions(options);
  const bytes = asBytes(header, 'header');
  if (bytes.length > PASSWORD_HEADER_SIZE) {
    throw new CryptoError(
      'INVALID_ARGUMENT',
      `header must be the first ${PASSWORD_HEADER_SIZE} bytes of the message; received ${bytes.length}`,
    );
  }
  const copy = checkHeader(bytes, checked);
  return new Password(password, checked).use(copy, (secret) => new MessageDecryptor(keyedHeaderReader(secret)));
}
