import type { Bytes } from '../interfaces.js';

/** Up to this length, a loop beats making a view. */
const SHORT_COPY = 32;

/** The memory of a wasm instance, which holds secrets only inside `use`: they are copied in, and wiped on every way out. */
export class WasmScratch {
  readonly #memory: Bytes;
  readonly #wipe: (streamed: number) => void;
  readonly #firstArgument: number;
  #nextArgument: number;
  #streamed = 0;
  #dirty = false;

  /**
   * @param wipe - Zeroes all that a call may have left. It is told the longest slice that `stream` copied in.
   * @param firstArgument - The address from which `push` places its bytes.
   */
  constructor(memory: Bytes, wipe: (streamed: number) => void, firstArgument = 0) {
    this.#memory = memory;
    this.#wipe = wipe;
    this.#nextArgument = this.#firstArgument = firstArgument;
  }

  /** Runs `work`, and then wipes the memory. Uses do not nest. */
  use<T>(work: (scratch: WasmScratch) => T): T {
    // A stack overflow may have stopped the last wipe.
    if (this.#dirty) this.#clean();
    this.#dirty = true;
    try {
      return work(this);
    } finally {
      this.#clean();
    }
  }

  /** Copies `bytes` to `address`. */
  write(address: number, bytes: Uint8Array): void {
    this.#memory.set(bytes, address);
  }

  /** Copies `bytes` in after the last argument, and returns their address. */
  push(bytes: Uint8Array): number {
    const address = this.reserve(bytes.length);
    this.#memory.set(bytes, address);
    return address;
  }

  /** Sets `length` bytes aside after the last argument, and returns their address. They are as the last wipe left them. */
  reserve(length: number): number {
    const address = this.#nextArgument;
    this.#nextArgument += length;
    return address;
  }

  /** Copies `input` to `address` in slices of at most `capacity` bytes, and calls `operate` on each. */
  stream(
    input: Uint8Array,
    address: number,
    capacity: number,
    operate: (length: number, offset: number) => void,
  ): void {
    const { length } = input;
    this.#streamed = Math.max(this.#streamed, Math.min(length, capacity));
    for (let offset = 0; offset < length; offset += capacity) {
      const size = Math.min(length - offset, capacity);
      this.#memory.set(size === length ? input : input.subarray(offset, offset + size), address);
      operate(size, offset);
    }
  }

  /** Returns a copy of `length` bytes. */
  read(address: number, length: number): Bytes {
    return this.#memory.slice(address, address + length);
  }

  /** Copies `length` bytes to `offset` of `target`. */
  readInto(target: Uint8Array, address: number, length = target.length, offset = 0): void {
    const memory = this.#memory;
    if (length > SHORT_COPY) target.set(memory.subarray(address, address + length), offset);
    else for (let i = 0; i < length; i++) target[offset + i] = memory[address + i];
  }

  #clean(): void {
    this.#wipe(this.#streamed);
    this.#nextArgument = this.#firstArgument;
    this.#streamed = 0;
    this.#dirty = false;
  }
}
