import type { Bytes } from '../interfaces.js';

/** Up to this length, a loop beats making a view. */
const SHORT_COPY = 48;

/** Cuts a stream into whole blocks, and keeps what is left over. Only a block that straddles two inputs is copied. */
export class BlockBuffer {
  readonly #blockSize: number;
  readonly #reserve: number;
  /** Zero from `#length` on. */
  readonly #storage: Bytes;
  #length = 0;

  /** At least the last `reserve` bytes are held back: 1 keeps the last block even when it is whole. */
  constructor(blockSize: number, reserve = 0) {
    this.#blockSize = blockSize;
    this.#reserve = reserve;
    this.#storage = new Uint8Array(blockSize * Math.max(1, Math.ceil((blockSize + reserve - 1) / blockSize)));
  }

  /** How many bytes are held. */
  get length(): number {
    return this.#length;
  }

  /** A view of the held bytes, valid until the next `feed` or `clear`. */
  get held(): Bytes {
    return this.#storage.subarray(0, this.#length);
  }

  /** The held bytes, filled up with zeros: one block, if `reserve` is 0 or 1. Whoever writes to it must `clear`. */
  get padded(): Bytes {
    return this.#storage;
  }

  /** Counts the bytes that feeding `inputLength` more would pass on. */
  ready(inputLength: number): number {
    const free = Math.max(0, this.#length + inputLength - this.#reserve);
    return free - (free % this.#blockSize);
  }

  /** Hands `consume` up to two runs of whole blocks, each with its offset among the `ready` bytes. It must keep neither. */
  feed(input: Uint8Array, consume: (blocks: Uint8Array, offset: number) => void): void {
    const ready = this.ready(input.length);
    const stored = Math.min(ready, this.#blockSize * Math.ceil(this.#length / this.#blockSize));
    const start = Math.max(0, stored - this.#length);
    const end = start + ready - stored;
    if (stored > 0) {
      const storage = this.#storage;
      this.#keep(input, 0, start);
      consume(stored === storage.length ? storage : storage.subarray(0, stored), 0);
      if (this.#length > stored) storage.copyWithin(0, stored, this.#length);
      storage.fill(0, (this.#length -= stored));
    }
    if (end > start) consume(end - start === input.length ? input : input.subarray(start, end), stored);
    this.#keep(input, end, input.length);
  }

  /** Takes on the bytes that `other`, a buffer of the same sizes, holds. */
  copyFrom(other: BlockBuffer): void {
    this.#storage.set(other.#storage);
    this.#length = other.#length;
  }

  /** Wipes the held bytes. */
  clear(): void {
    this.#storage.fill(0);
    this.#length = 0;
  }

  #keep(input: Uint8Array, start: number, end: number): void {
    const storage = this.#storage;
    const offset = this.#length - start;
    if (end - start > SHORT_COPY)
      storage.set(end - start === input.length ? input : input.subarray(start, end), this.#length);
    else for (let i = start; i < end; i++) storage[offset + i] = input[i];
    this.#length = offset + end;
  }
}
