// A message as a header and then numbered chunks, each sealed on its own: the shape that Cobblestone and age share.
import type { Aead } from '../aead.js';
import { CryptoError } from '../errors.js';
import type { Bytes, Engine } from '../interfaces.js';
import { allocate } from './arguments.js';
import { BlockBuffer } from './block-buffer.js';
import { allocateUnzeroed } from './memory.js';
import { GuardedTransform } from './transform.js';

export const CHUNK_TAG_SIZE = 16;
const MAX_CHUNKS = 0x40_0000_0000;

/** All that seals and opens the chunks of one message, as plain data that another thread can be given. */
export interface ChunkKeys {
  /** What OpenSSL calls it. */
  readonly algorithm: 'aes-128-gcm' | 'aes-256-gcm' | 'chacha20-poly1305';
  readonly key: Bytes;
  /** The big-endian number of each chunk is XORed into its end. */
  readonly baseNonce: Bytes;
  /** Of the plaintext in every chunk but the last. */
  readonly chunkSize: number;
  /**
   * As in age, the nonce ends on a byte that flags the last chunk, which may be full, and is empty only if it is the first.
   * Otherwise the last chunk is known by being short.
   */
  readonly flagsLast: boolean;
}

/** Writes the nonce of a chunk to `target`. */
export function chunkNonce(keys: ChunkKeys, index: number, isLast: boolean, target: Bytes = new Uint8Array(12)): Bytes {
  if (index >= MAX_CHUNKS) throw new CryptoError('LIMIT_EXCEEDED', 'a message holds at most 2^38 chunks');
  let position = target.length;
  target.set(keys.baseNonce);
  if (keys.flagsLast) target[--position] = Number(isLast);
  for (let rest = index; rest > 0; rest = Math.floor(rest / 256)) target[--position] ^= rest % 256;
  return target;
}

/** The one answer to altered, reordered and cut chunks: which of them it was cannot be known. */
export function authenticationFailed(): CryptoError {
  return new CryptoError('AUTHENTICATION_FAILED', 'ciphertext is not authentic: it has been altered or cut short');
}

/** Refuses a last chunk of a length that no writer gives it. */
export function checkLastChunk({ flagsLast }: ChunkKeys, index: number, sealedLength: number): void {
  if (sealedLength < CHUNK_TAG_SIZE + Number(flagsLast && index > 0)) throw authenticationFailed();
}

/** Seals and opens the chunks of one message, in any order. Sealing one number twice gives away plaintext. */
export class ChunkCipher {
  readonly #keys: ChunkKeys;
  readonly #aead: Aead;
  readonly #nonce = new Uint8Array(12);

  constructor(keys: ChunkKeys, aead: Aead) {
    this.#keys = keys;
    this.#aead = aead;
  }

  get provider(): Engine {
    return this.#aead.provider;
  }

  /** A method, so that no logger shows them. */
  keys(): ChunkKeys {
    return this.#keys;
  }

  /** Writes a chunk and its tag at the start of `output`, which may overlap `plaintext`, and returns their length. */
  seal(index: number, plaintext: Uint8Array, output: Uint8Array, isLast = false): number {
    return this.#aead.encryptInto(output, chunkNonce(this.#keys, index, isLast, this.#nonce), plaintext);
  }

  /** Writes a chunk's plaintext likewise. If it throws, it wrote nothing. */
  open(index: number, sealed: Uint8Array, output: Uint8Array, isLast = false): void {
    try {
      this.#aead.decryptInto(output, chunkNonce(this.#keys, index, isLast, this.#nonce), sealed);
    } catch (error) {
      // The cipher's own message speaks of nonces and associated data, which the caller has never seen.
      throw error instanceof CryptoError && error.code === 'AUTHENTICATION_FAILED' ? authenticationFailed() : error;
    }
  }
}

/** Cuts a stream into numbered chunks, and holds back the one that may be the last. */
export class ChunkCutter extends BlockBuffer {
  readonly #size: number;
  /** The number of the next chunk. */
  index = 0;

  /** `overhead` is 0 for plaintext, and the size of a tag for ciphertext. */
  constructor({ chunkSize, flagsLast }: ChunkKeys, overhead: number) {
    super(chunkSize + overhead, Number(flagsLast));
    this.#size = chunkSize + overhead;
  }

  /** Counts the chunks that `input` would complete. */
  count(input: Uint8Array): number {
    return this.ready(input.length) / this.#size;
  }

  /** Hands each completed chunk to `consume`, which must not keep it. */
  cut(input: Uint8Array, consume: (chunk: Uint8Array, index: number) => void): void {
    const size = this.#size;
    this.feed(input, (chunks) => {
      for (let offset = 0; offset < chunks.length; offset += size) {
        consume(chunks.subarray(offset, offset + size), this.index++);
      }
    });
  }
}

/** Returns unzeroed `output` if `written` bytes fill it. They do not if the plaintext shrank after it had been measured. */
export function checkFilled(output: Bytes, written: number): Bytes {
  if (written === output.length) return output;
  throw new CryptoError('INVALID_ARGUMENT', 'the plaintext must keep its length while it is being encrypted');
}

/** A message that is about to be written. */
export interface NewMessage {
  /** All that comes before the chunks. */
  readonly header: Bytes;
  readonly cipher: ChunkCipher;
}

/** Writes one message in constant memory. */
export class ChunkEncryptor extends GuardedTransform {
  readonly #cipher: ChunkCipher;
  readonly #cutter: ChunkCutter;
  #unsentHeader: Uint8Array;

  constructor({ header, cipher }: NewMessage) {
    super();
    this.#cipher = cipher;
    this.#cutter = new ChunkCutter(cipher.keys(), 0);
    this.#unsentHeader = header;
  }

  protected process(input: Uint8Array): Bytes {
    const sealedSize = this.#cipher.keys().chunkSize + CHUNK_TAG_SIZE;
    let written = this.#unsentHeader.length;
    const output = this.#allocateAfterHeader(this.#cutter.count(input) * sealedSize);
    this.#cutter.cut(input, (chunk, index) => (written += this.#cipher.seal(index, chunk, output.subarray(written))));
    return checkFilled(output, written);
  }

  protected finish(): Bytes {
    const start = this.#unsentHeader.length;
    const { held, index } = this.#cutter;
    const output = this.#allocateAfterHeader(held.length + CHUNK_TAG_SIZE);
    return checkFilled(output, start + this.#cipher.seal(index, held, output.subarray(start), true));
  }

  protected override release(): void {
    this.#cutter.clear();
  }

  #allocateAfterHeader(length: number): Bytes {
    const output = allocateUnzeroed(this.#unsentHeader.length + length);
    if (this.#unsentHeader.length > 0) {
      output.set(this.#unsentHeader);
      this.#unsentHeader = new Uint8Array(0);
    }
    return output;
  }
}

/** Reads the chunks after a header, in constant memory. It returns only what is authentic. */
export class ChunkDecryptor extends GuardedTransform {
  readonly #cipher: ChunkCipher;
  readonly #cutter: ChunkCutter;

  constructor(cipher: ChunkCipher) {
    super();
    this.#cipher = cipher;
    this.#cutter = new ChunkCutter(cipher.keys(), CHUNK_TAG_SIZE);
  }

  protected process(input: Uint8Array): Bytes {
    const { chunkSize } = this.#cipher.keys();
    const first = this.#cutter.index;
    const output = allocate(this.#cutter.count(input) * chunkSize);
    try {
      this.#cutter.cut(input, (sealed, index) =>
        this.#cipher.open(index, sealed, output.subarray((index - first) * chunkSize)),
      );
    } catch (error) {
      output.fill(0);
      throw error;
    }
    return output;
  }

  protected finish(): Bytes {
    const { held, index } = this.#cutter;
    checkLastChunk(this.#cipher.keys(), index, held.length);
    const output = new Uint8Array(held.length - CHUNK_TAG_SIZE);
    this.#cipher.open(index, held, output, true);
    return output;
  }
}

/** Gathers the header of one message, and then finds its keys. */
export interface HeaderReader<Opened = ChunkCipher | Promise<ChunkCipher>> {
  /** Takes the next bytes. Once the header is whole, returns the rest of them. */
  take(input: Uint8Array): Uint8Array | undefined;
  /** The error for a message that ends before its header does. */
  cutShort(): CryptoError;
  /** Checks the whole header against the secrets. */
  open(): Opened;
  /** Wipes the secrets, where there are copies of them. */
  release?(): void;
}

/** Reads a whole message whose keys take no time to find. */
export class MessageDecryptor extends GuardedTransform {
  readonly #reader: HeaderReader<ChunkCipher>;
  #chunks: ChunkDecryptor | undefined;

  constructor(reader: HeaderReader<ChunkCipher>) {
    super();
    this.#reader = reader;
  }

  protected process(input: Uint8Array): Bytes {
    const body = this.#chunks ? input : this.#reader.take(input);
    return body ? (this.#chunks ??= new ChunkDecryptor(this.#reader.open())).update(body) : new Uint8Array(0);
  }

  protected finish(): Bytes {
    if (!this.#chunks) throw this.#reader.cutShort();
    return this.#chunks.final();
  }

  protected override release(): void {
    this.#reader.release?.();
  }
}
