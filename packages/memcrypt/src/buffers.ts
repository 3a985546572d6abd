import { CryptoError, wipe, type Bytes, type BytesLike, type Message } from '@x/types';
import {
  allocate,
  allocateUnzeroed,
  asBytes,
  asMessage,
  checkFilled,
  runTask,
  type ChunkCipher,
  type NewMessage,
  type Task,
} from '@x/types/engine';
import { checkSecret, refuseAfterOptions, type ContextOptions } from './key.js';
import { CHUNK_SIZE, chunkCount, encryptedSize, HEADER_SIZE, plaintextSize, SEALED_CHUNK_SIZE } from './layout.js';
import { createMessage, resumeMessage } from './message.js';

function sealChunk(cipher: ChunkCipher, index: number, plaintext: Uint8Array, output: Uint8Array): number {
  const chunk = plaintext.subarray(index * CHUNK_SIZE, (index + 1) * CHUNK_SIZE);
  return cipher.seal(index, chunk, output.subarray(HEADER_SIZE + index * SEALED_CHUNK_SIZE));
}

/** Seals the first `count` chunks where they lie. Each moves up as it grows, so the last goes first. */
export function* sealInPlace(
  { header, cipher }: NewMessage,
  plaintext: Uint8Array,
  count: number,
  buffer: Uint8Array,
): Task<void, void> {
  for (let index = count - 1; index >= 0; index--) {
    sealChunk(cipher, index, plaintext, buffer);
    yield;
  }
  buffer.set(header);
}

/** Opens every chunk. If one fails, or the task is given up, `undo` is told how many have been written to `output`. */
function* openChunks(
  cipher: ChunkCipher,
  ciphertext: Uint8Array,
  output: Uint8Array,
  undo: (count: number) => void,
): Task<void, void> {
  let index = 0;
  let isWhole = false;
  try {
    for (let start = HEADER_SIZE; start < ciphertext.length; start += SEALED_CHUNK_SIZE) {
      cipher.open(index, ciphertext.subarray(start, start + SEALED_CHUNK_SIZE), output.subarray(index * CHUNK_SIZE));
      index++;
      yield;
    }
    isWhole = true;
  } finally {
    if (!isWhole) undo(index);
  }
}

/** Gives the plaintext in a new array, or leaves none of it behind. */
export function* openMessage(cipher: ChunkCipher, ciphertext: Uint8Array): Task<Bytes, void> {
  const output = allocate(plaintextSize(ciphertext.length));
  yield* openChunks(cipher, ciphertext, output, (count) => wipe(output.subarray(0, count * CHUNK_SIZE)));
  return output;
}

/** Views the first `length` bytes as a plain `Uint8Array`, which `subarray` of a `Buffer` is not. */
function headOf<Memory extends ArrayBufferLike>(bytes: Uint8Array, length: number): Uint8Array<Memory> {
  return new Uint8Array(bytes.buffer as Memory, bytes.byteOffset, length);
}

/**
 * Encrypts and authenticates `plaintext` under a fresh random salt. A key may encrypt any number of messages.
 *
 * @example
 * const key = generateKey();
 * const ciphertext = encrypt(key, 'the plans', { context: 'user 42' });
 */
export function encrypt(key: BytesLike, plaintext: Message, options?: ContextOptions): Bytes {
  refuseAfterOptions(arguments, 3);
  const secret = checkSecret(key, options);
  const input = asMessage(plaintext, 'plaintext');
  const output = allocateUnzeroed(encryptedSize(input.length));
  const { header, cipher } = createMessage(secret);
  output.set(header);
  const count = chunkCount(input.length);
  let written = HEADER_SIZE;
  for (let index = 0; index < count; index++) written += sealChunk(cipher, index, input, output);
  return checkFilled(output, written);
}

/**
 * Returns the plaintext if all of `ciphertext` is authentic. A wrong key or context, or an altered header, is
 * `WRONG_KEY`; any other change is `AUTHENTICATION_FAILED`.
 */
export function decrypt(key: BytesLike, ciphertext: BytesLike, options?: ContextOptions): Bytes {
  refuseAfterOptions(arguments, 3);
  const secret = checkSecret(key, options);
  const input = asBytes(ciphertext, 'ciphertext');
  return runTask(openMessage(resumeMessage(secret, input), input));
}

/**
 * Encrypts the first `plaintextLength` bytes of `buffer` where they lie, and returns the view of `buffer` that holds
 * the message. `buffer` needs room for `encryptedSize(plaintextLength)` bytes; any beyond those are left alone.
 */
export function encryptInPlace<Memory extends ArrayBufferLike>(
  key: BytesLike,
  buffer: ArrayBufferView<Memory> | Memory,
  plaintextLength: number,
  options?: ContextOptions,
): Uint8Array<Memory> {
  refuseAfterOptions(arguments, 4);
  const secret = checkSecret(key, options);
  const bytes = asBytes(buffer, 'buffer');
  const size = encryptedSize(plaintextLength);
  if (bytes.length < size) {
    throw new CryptoError(
      'INVALID_ARGUMENT',
      `buffer must hold encryptedSize(${plaintextLength}) = ${size} bytes; received ${bytes.length}`,
    );
  }
  runTask(sealInPlace(createMessage(secret), bytes.subarray(0, plaintextLength), chunkCount(plaintextLength), bytes));
  return headOf(bytes, size);
}

/**
 * Decrypts the message that fills `buffer`, and returns the view of the start of `buffer` that holds the plaintext.
 * After a failure `buffer` is as it was: the chunks that had been opened are sealed again.
 */
export function decryptInPlace<Memory extends ArrayBufferLike>(
  key: BytesLike,
  buffer: ArrayBufferView<Memory> | Memory,
  options?: ContextOptions,
): Uint8Array<Memory> {
  refuseAfterOptions(arguments, 3);
  const secret = checkSecret(key, options);
  const bytes = asBytes(buffer, 'buffer');
  const cipher = resumeMessage(secret, bytes);
  const size = plaintextSize(bytes.length);
  const header = new Uint8Array(bytes.subarray(0, HEADER_SIZE));
  runTask(openChunks(cipher, bytes, bytes, (count) => runTask(sealInPlace({ header, cipher }, bytes, count, bytes))));
  return headOf(bytes, size);
}
