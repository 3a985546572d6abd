import { wipe } from '@x/types';

/** Cuts a stream into pieces of one size. Only a piece that straddles two inputs is copied. */
export class Chunker {
  readonly #pending: Uint8Array;
  #length = 0;

  constructor(size: number) {
    this.#pending = new Uint8Array(size);
  }

  /** The bytes after the last whole piece. */
  get rest(): Uint8Array {
    return this.#pending.subarray(0, this.#length);
  }

  /** Counts the pieces that `input` would complete. */
  countPieces(input: Uint8Array): number {
    return Math.floor((this.#length + input.length) / this.#pending.length);
  }

  /** Hands each completed piece to `consume`, with its number within this call, and keeps what is left over. */
  split(input: Uint8Array, consume: (piece: Uint8Array, number: number) => void): void {
    const size = this.#pending.length;
    let number = 0;
    let offset = 0;
    if (this.#length > 0 && this.#length + input.length >= size) {
      offset = size - this.#length;
      this.#pending.set(input.subarray(0, offset), this.#length);
      this.#length = 0;
      consume(this.#pending, number++);
    }
    for (; offset + size <= input.length; offset += size) consume(input.subarray(offset, offset + size), number++);
    this.#pending.set(input.subarray(offset), this.#length);
    this.#length += input.length - offset;
  }

  wipe(): void {
    wipe(this.#pending);
  }
}
