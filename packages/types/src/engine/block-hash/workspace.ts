import type { BlockLayout } from './interfaces.js';
import { END_MARK, padMessage } from './padding.js';

/** An engine's compression function, with the memory that it works on. */
export interface Compressor {
  readonly provider: 'wasm' | 'js';
  /** The chaining words, in the byte order of the digest. */
  readonly state: Uint8Array;
  /** Room for whole blocks, all zeros. */
  readonly input: Uint8Array;
  /** Folds the first `length` bytes of `input`, at least one block, into `state`, and zeroes them. */
  readonly compress: (length: number) => void;
}

/**
 * The one place where an engine hashes, lent to a message for the length of a synchronous call: `begin`, any number of
 * `absorb`s, then `finish` or `suspend`. Either leaves the memory zeroed, so no secret stays and padding is three writes.
 * Nothing here allocates for short input, or checks an argument.
 */
export class Workspace {
  readonly provider: 'wasm' | 'js';
  readonly #layout: BlockLayout;
  readonly #compress: (length: number) => void;
  readonly #state: Uint8Array;
  readonly #stateWords: DataView;
  readonly #input: Uint8Array;
  readonly #inputWords: DataView;
  /** How much of the input may be filled: two blocks stay free for padding. */
  readonly #capacity: number;
  #filled = 0;
  /** The bytes of the message that came before the input. */
  #compressed = 0;
  #lent = false;

  constructor(layout: BlockLayout, { provider, state, input, compress }: Compressor) {
    this.provider = provider;
    this.#layout = layout;
    this.#compress = compress;
    this.#state = state;
    this.#stateWords = new DataView(state.buffer, state.byteOffset, state.length);
    this.#input = input;
    this.#inputWords = new DataView(input.buffer, input.byteOffset, input.length);
    this.#capacity = input.length - 2 * layout.blockSize;
  }

  /** Takes up a message of `length` bytes so far. `pending` is its unfinished block, if any, filled up with zeros. */
  begin(state: Uint8Array, length = 0, pending?: Uint8Array): this {
    // A stack overflow in the last loan must not spoil this digest.
    if (this.#lent) this.#input.fill(0);
    this.#lent = true;
    this.#state.set(state);
    if (pending) this.#input.set(pending);
    this.#filled = length & (this.#layout.blockSize - 1);
    this.#compressed = length - this.#filled;
    return this;
  }

  /** Appends `bytes` to the message. */
  absorb(bytes: Uint8Array): this {
    const { length } = bytes;
    if (length > this.#capacity - this.#filled) return this.#absorbInSlices(bytes);
    this.#input.set(bytes, this.#filled);
    this.#filled += length;
    return this;
  }

  /** Appends, right after `begin`, one block: `key` filled up with zeros, and each byte XORed with `mask`. */
  absorbMaskedKey(key: Uint8Array, mask: number): this {
    const { blockSize } = this.#layout;
    const words = this.#inputWords;
    const wordMask = Math.imul(mask, 0x01010101);
    this.#input.set(key);
    for (let i = 0; i < blockSize; i += 4) words.setInt32(i, words.getInt32(i, true) ^ wordMask, true);
    this.#filled = blockSize;
    return this;
  }

  /** Pads the message as `padMessage` describes, and writes `size` bytes of the state, a multiple of 4, to `target`. */
  finish(target: Uint8Array, size = target.length, offset = 0, mark = END_MARK, extraBits = 0): void {
    const filled = this.#filled;
    this.#compress(padMessage(this.#layout, this.#inputWords, filled, this.#compressed + filled, mark, extraBits));
    this.#release(target, size, offset);
  }

  /** Hands the message back as `begin` takes it. Without `pending`, it must end on a block. */
  suspend(state: Uint8Array, pending?: Uint8Array): void {
    const input = this.#input;
    const filled = this.#filled;
    const whole = filled & -this.#layout.blockSize;
    if (whole > 0) this.#compress(whole);
    if (pending) {
      pending.fill(0);
      for (let i = whole; i < filled; i++) {
        pending[i - whole] = input[i];
        input[i] = 0;
      }
    }
    this.#release(state, state.length, 0);
  }

  #absorbInSlices(bytes: Uint8Array): this {
    const capacity = this.#capacity;
    let start = 0;
    for (let end = capacity - this.#filled; end < bytes.length; end += capacity) {
      this.#input.set(bytes.subarray(start, end), this.#filled);
      this.#compress(capacity);
      this.#compressed += capacity;
      this.#filled = 0;
      start = end;
    }
    return this.absorb(bytes.subarray(start));
  }

  #release(target: Uint8Array, size: number, offset: number): void {
    const words = this.#stateWords;
    for (let i = 0; i < size; i += 4) {
      const word = words.getInt32(i, true);
      target[offset + i] = word;
      target[offset + i + 1] = word >> 8;
      target[offset + i + 2] = word >> 16;
      target[offset + i + 3] = word >> 24;
    }
    for (let i = this.#layout.stateSize - 4; i >= 0; i -= 4) words.setInt32(i, 0, true);
    this.#lent = false;
  }
}
