import { CryptoError, wipe, type Bytes, type BytesLike } from '@x/types';
import {
  allocate,
  asBytes,
  authenticationFailed,
  checkInteger,
  describeType,
  isBytesLike,
  type ChunkCipher,
} from '@x/types/engine';
import { checkSecret, copySecret, refuseAfterOptions, type ContextOptions } from './key.js';
import { CHUNK_SIZE, chunkCount, HEADER_SIZE, plaintextSize, SEALED_CHUNK_SIZE } from './layout.js';
import { resumeMessage } from './message.js';

/** A stored message that can be read at any offset: a file, an object in a bucket, a URL that serves ranges. */
export interface RandomAccessSource {
  /** The length of the whole message, in bytes. */
  readonly size: number;
  /**
   * Returns exactly `length` bytes from `offset`. It is never asked for bytes past `size`. Calls that overlap in time
   * must not share a buffer.
   */
  read(offset: number, length: number): BytesLike | Promise<BytesLike>;
}

/** The part of a `Blob` or `File` that `openReader` uses. */
export interface BlobSource {
  readonly size: number;
  slice(start: number, end: number): { arrayBuffer(): Promise<ArrayBuffer> };
}

/** Random access to the plaintext of a stored message. */
export interface PlaintextReader {
  /** The length of the plaintext, which has been authenticated. */
  readonly size: number;
  /** Returns `length` bytes from `offset`, by default all; fewer where the plaintext ends. Reads may overlap in time. */
  read(offset?: number, length?: number): Promise<Bytes>;
}

/** About 4 MiB: few requests to the source, and little memory beside the result. */
const CHUNKS_PER_REQUEST = 256;

function asSource(source: RandomAccessSource | BlobSource | BytesLike): RandomAccessSource {
  if (isBytesLike(source)) {
    const bytes = asBytes(source, 'source');
    return { size: bytes.length, read: (offset, length) => bytes.subarray(offset, offset + length) };
  }
  const methods = Object(source) as Partial<RandomAccessSource & BlobSource>;
  const size = (): number => checkInteger(methods.size, 'source.size');
  if (typeof methods.read === 'function') return { size: size(), read: methods.read.bind(source) };
  if (typeof methods.slice === 'function' && 'size' in methods) {
    const slice = methods.slice.bind(source);
    return { size: size(), read: (offset, length) => slice(offset, offset + length).arrayBuffer() };
  }
  throw new CryptoError(
    'INVALID_ARGUMENT',
    `source must be a Blob, bytes or an object with size and read; received ${describeType(source)}`,
  );
}

/** Reads from `start` up to `end` or the end of the source. */
async function readRange(source: RandomAccessSource, start: number, end: number): Promise<Uint8Array> {
  const length = Math.min(end, source.size) - start;
  const result = source.read(start, length);
  const name = 'the result of source.read';
  // A source that answers at once may reuse its buffer for another read before this one goes on.
  const bytes = isBytesLike(result) ? new Uint8Array(asBytes(result, name)) : asBytes(await result, name);
  if (bytes.length < length) {
    throw new CryptoError(
      'AUTHENTICATION_FAILED',
      `source.read gave ${bytes.length} of ${length} bytes: the message was cut short, or the read was partial`,
    );
  }
  if (bytes.length > length) {
    throw new CryptoError('INVALID_ARGUMENT', `source.read must return ${length} bytes; received ${bytes.length}`);
  }
  return bytes;
}

class Reader implements PlaintextReader {
  readonly size: number;
  readonly #source: RandomAccessSource;
  readonly #cipher: ChunkCipher;

  constructor(source: RandomAccessSource, cipher: ChunkCipher) {
    this.size = plaintextSize(source.size);
    this.#source = source;
    this.#cipher = cipher;
  }

  async read(offset = 0, length = this.size): Promise<Bytes> {
    const available = this.size - checkInteger(offset, 'offset');
    const output = allocate(Math.max(0, Math.min(available, checkInteger(length, 'length'))));
    if (output.length > 0) await this.fill(output, offset, Math.ceil((offset + output.length) / CHUNK_SIZE));
    return output;
  }

  /** Opens the chunks from the one that holds `offset` up to `endIndex`, and keeps the bytes that `output` covers. */
  async fill(output: Uint8Array, offset: number, endIndex: number): Promise<void> {
    const positionOf = (index: number): number => HEADER_SIZE + index * SEALED_CHUNK_SIZE;
    try {
      for (let index = Math.floor(offset / CHUNK_SIZE); index < endIndex;) {
        const stop = Math.min(endIndex, index + CHUNKS_PER_REQUEST);
        const batch = await readRange(this.#source, positionOf(index), positionOf(stop));
        for (let start = 0; index < stop; start += SEALED_CHUNK_SIZE, index++) {
          this.#openInto(index, batch.subarray(start, start + SEALED_CHUNK_SIZE), output, index * CHUNK_SIZE - offset);
        }
      }
    } catch (error) {
      wipe(output);
      throw error;
    }
  }

  /** `position` is where the chunk starts in `output`. The chunk may stick out at either end. */
  #openInto(index: number, sealed: Uint8Array, output: Uint8Array, position: number): void {
    const cipher = this.#cipher;
    if (position >= 0 && position + CHUNK_SIZE <= output.length)
      return cipher.open(index, sealed, output.subarray(position));
    const chunk = new Uint8Array(CHUNK_SIZE);
    cipher.open(index, sealed, chunk);
    output.set(chunk.subarray(Math.max(0, -position), output.length - position), Math.max(0, position));
    wipe(chunk);
  }
}

/**
 * Opens a stored message for random access. It checks the key and the closing chunk, and so the length; each `read`
 * then fetches and checks only the chunks that it needs.
 *
 * @example
 * const reader = await openReader(key, file);
 * const page = await reader.read(1_000_000, 4096);
 */
export async function openReader(
  key: BytesLike,
  source: RandomAccessSource | BlobSource | BytesLike,
  options?: ContextOptions,
): Promise<PlaintextReader> {
  refuseAfterOptions(arguments, 3);
  const secret = copySecret(checkSecret(key, options));
  try {
    const stored = asSource(source);
    if (stored.size < HEADER_SIZE) throw authenticationFailed();
    const cipher = resumeMessage(secret, await readRange(stored, 0, HEADER_SIZE));
    const reader = new Reader(stored, cipher);
    await reader.fill(new Uint8Array(0), reader.size, chunkCount(reader.size));
    return reader;
  } finally {
    wipe(secret.key);
  }
}
