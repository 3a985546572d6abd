import { wipe, type Bytes, type BytesLike, type ByteTransform } from '@x/types';
import { allocate, allocateUnzeroed, concatAll, GuardedTransform } from '@x/types/engine';
import { Chunker } from './chunker.js';
import { checkSecret, copySecret, type ContextOptions, type Secret } from './key.js';
import { authenticationFailed, CHUNK_SIZE, HEADER_SIZE, SEALED_CHUNK_SIZE, TAG_SIZE } from './layout.js';
import { checkFilled } from './memory.js';
import { MessageCipher } from './message-cipher.js';

/** Writes one message, after `prefix`. */
export class Encryptor extends GuardedTransform {
  readonly #cipher: MessageCipher;
  readonly #chunker = new Chunker(CHUNK_SIZE);
  #unsentHeader: Uint8Array;
  #index = 0;

  constructor(secret: Secret, prefix = new Uint8Array(0)) {
    super();
    this.#cipher = MessageCipher.create(secret);
    this.#unsentHeader = concatAll([prefix, this.#cipher.header]);
  }

  protected process(input: Uint8Array): Bytes {
    let written = this.#unsentHeader.length;
    const output = this.#allocateAfterHeader(this.#chunker.countPieces(input) * SEALED_CHUNK_SIZE);
    this.#chunker.split(input, (chunk) => (written += this.#cipher.seal(this.#index++, chunk, output, written)));
    return checkFilled(output, written);
  }

  protected finish(): Bytes {
    const start = this.#unsentHeader.length;
    const { rest } = this.#chunker;
    const output = this.#allocateAfterHeader(rest.length + TAG_SIZE);
    return checkFilled(output, start + this.#cipher.seal(this.#index, rest, output, start));
  }

  protected override release(): void {
    this.#chunker.wipe();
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

/** Reads one message. A full chunk is never the closing one, so it is opened as soon as it has arrived. */
export class Decryptor extends GuardedTransform {
  readonly #secret: Secret;
  readonly #header = new Chunker(HEADER_SIZE);
  readonly #chunker = new Chunker(SEALED_CHUNK_SIZE);
  #cipher: MessageCipher | undefined;
  #index = 0;

  constructor(secret: Secret) {
    super();
    this.#secret = copySecret(secret);
  }

  protected process(input: Uint8Array): Bytes {
    const body = this.#cipher ? input : this.#takeHeader(input);
    const cipher = this.#cipher;
    if (!cipher) return new Uint8Array(0);
    const output = allocate(this.#chunker.countPieces(body) * CHUNK_SIZE);
    try {
      this.#chunker.split(body, (sealed, number) => cipher.open(this.#index++, sealed, output, number * CHUNK_SIZE));
    } catch (error) {
      wipe(output);
      throw error;
    }
    return output;
  }

  protected finish(): Bytes {
    const { rest } = this.#chunker;
    if (!this.#cipher || rest.length < TAG_SIZE) throw authenticationFailed();
    const output = new Uint8Array(rest.length - TAG_SIZE);
    this.#cipher.open(this.#index, rest, output, 0);
    return output;
  }

  protected override release(): void {
    wipe(this.#secret.key);
  }

  /** Returns what follows the header in `input`. */
  #takeHeader(input: Uint8Array): Uint8Array {
    const missing = HEADER_SIZE - this.#header.rest.length;
    this.#header.split(input.subarray(0, missing), (header) => {
      this.#cipher = MessageCipher.resume(this.#secret, header);
      wipe(this.#secret.key);
    });
    return input.subarray(missing);
  }
}

/** Encrypts a stream in constant memory. Joined, its outputs are a message as `encrypt` writes it. */
export function encryptor(key: BytesLike, options?: ContextOptions): ByteTransform {
  return new Encryptor(checkSecret(key, options));
}

/**
 * Decrypts a stream in constant memory. Every byte that it returns is authentic, but the plaintext is known to be
 * complete only once `final()` has returned.
 */
export function decryptor(key: BytesLike, options?: ContextOptions): ByteTransform {
  return new Decryptor(checkSecret(key, options));
}
