import { CryptoError, type Bytes, type BytesLike, type Engine } from '@x/types';
import { asBytes, BlockBuffer, concatAll, GuardedTransform } from '@x/types/engine';
import type { Direction, Stream } from '../core/kernel.js';
import { passBlocks } from '../core/stream.js';
import { Mode, type CipherTransform, type InPlaceMode, type ModeInfo } from './mode.js';

/** How one direction of a block mode treats the end of a message. */
export interface Ending {
  /** The least number of bytes to hold back for `finish`. */
  readonly reserve: number;
  /** Processes what was held back. `stream` has had everything before it. */
  finish(held: Bytes, stream: Stream): Bytes;
}

/** What sets one block mode apart. */
export interface BlockScheme {
  provider(): Engine;
  /** Starts a stream of whole blocks for a message of `length` bytes, which is `Infinity` if unknown. */
  open(direction: Direction, length: number): Stream;
  ending(direction: Direction): Ending;
  /** Whether the ciphertext can be longer than the plaintext. */
  readonly pads: boolean;
}

class BlockTransform extends GuardedTransform implements CipherTransform {
  readonly provider: Engine;
  readonly #stream: Stream;
  readonly #ending: Ending;
  readonly #buffer: BlockBuffer;

  constructor(scheme: BlockScheme, blockSize: number, direction: Direction) {
    super();
    this.provider = scheme.provider();
    this.#stream = scheme.open(direction, Infinity);
    this.#ending = scheme.ending(direction);
    this.#buffer = new BlockBuffer(blockSize, this.#ending.reserve);
  }

  protected process(chunk: Uint8Array): Bytes {
    return passBlocks(this.#buffer, chunk, this.#stream);
  }

  protected finish(): Bytes {
    return this.#ending.finish(this.#buffer.held, this.#stream);
  }

  protected override release(): void {
    this.#buffer.clear();
  }
}

/** A mode that works on whole blocks, and does something of its own with the last. */
export class BlockMode extends Mode implements InPlaceMode {
  readonly #scheme: BlockScheme;

  constructor(info: ModeInfo, scheme: BlockScheme) {
    super(info);
    this.#scheme = scheme;
  }

  get provider(): Engine {
    return this.#scheme.provider();
  }

  encryptInPlace(buffer: BytesLike): void {
    this.checkSurplus(arguments, 1);
    this.#processInPlace('encrypt', buffer);
  }

  decryptInPlace(buffer: BytesLike): void {
    this.checkSurplus(arguments, 1);
    this.#processInPlace('decrypt', buffer);
  }

  encryptor(): CipherTransform {
    this.checkSurplus(arguments, 0);
    this.claimEncryption();
    return new BlockTransform(this.#scheme, this.blockSize, 'encrypt');
  }

  decryptor(): CipherTransform {
    this.checkSurplus(arguments, 0);
    return new BlockTransform(this.#scheme, this.blockSize, 'decrypt');
  }

  protected processMessage(direction: Direction, message: Uint8Array): Bytes {
    const stream = this.#scheme.open(direction, message.length);
    const ending = this.#scheme.ending(direction);
    const buffer = new BlockBuffer(this.blockSize, ending.reserve);
    const body = passBlocks(buffer, message, stream);
    const end = ending.finish(buffer.held, stream);
    buffer.clear();
    return end.length === 0 ? body : concatAll([body, end]);
  }

  #processInPlace(direction: Direction, buffer: BytesLike): void {
    const bytes = asBytes(buffer, 'buffer');
    if (this.#scheme.pads) {
      throw new CryptoError('INVALID_ARGUMENT', "padding must be 'none' to work in place: the length cannot change");
    }
    const ending = this.#scheme.ending(direction);
    const free = Math.max(0, bytes.length - ending.reserve);
    const body = bytes.subarray(0, free - (free % this.blockSize));
    const held = new Uint8Array(bytes.subarray(body.length));
    // A wrong length shows in the ending, so it is tried on a stream that does nothing, before any byte changes.
    ending.finish(new Uint8Array(held.length), (blocks: Uint8Array) => new Uint8Array(blocks));
    if (direction === 'encrypt') this.claimEncryption();
    const stream = this.#scheme.open(direction, bytes.length);
    stream(body, body);
    bytes.set(ending.finish(held, stream), body.length);
  }
}
