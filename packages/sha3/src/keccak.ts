import type { Bytes } from '@x/types';
import { allocate, WasmScratch } from '@x/types/engine';
import { INPUT, INPUT_SIZE, STATE, type Exports } from './generated/keccak.js';

/** What tells one function of the family from another. */
export interface SpongeShape {
  /** The bytes in a block. */
  readonly rate: number;
  /** The bits that name the function, followed by the first bit of the padding (FIPS 202, appendix B.2). */
  readonly suffix: number;
}

/** Pads a message whose last `length` bytes have been XORed into the state at `address`. */
export function pad(memory: Uint8Array, address: number, { rate, suffix }: SpongeShape, length: number): void {
  memory[address + length] ^= suffix;
  memory[address + rate - 1] ^= 0x80;
}

/** The sponge construction (FIPS 202, section 4) on one engine. It keeps nothing between calls, and checks no argument. */
export class Keccak {
  readonly provider: 'wasm' | 'js';
  readonly #exports: Exports;
  readonly #memory: Bytes;
  readonly #scratch: WasmScratch;

  constructor(provider: 'wasm' | 'js', exports: Exports, memory: Bytes) {
    this.provider = provider;
    this.#exports = exports;
    this.#memory = memory;
    this.#scratch = new WasmScratch(memory, (streamed) => memory.fill(0, STATE, INPUT + streamed));
  }

  /** Returns the first `length` bytes of output for a whole message. */
  hash(shape: SpongeShape, message: Uint8Array, length: number): Bytes {
    const output = allocate(length);
    this.#scratch.use(() => {
      pad(this.#memory, STATE, shape, this.#absorb(shape.rate, message));
      this.#squeeze(shape.rate, output, 0);
    });
    return output;
  }

  /** Takes whole blocks into `state`. */
  absorb(state: Uint8Array, rate: number, blocks: Uint8Array): void {
    this.#withState(state, () => this.#absorb(rate, blocks));
  }

  /** Fills `output` from `start` on, permuting `state` before each block. */
  squeeze(state: Uint8Array, rate: number, output: Uint8Array, start: number): void {
    this.#withState(state, () => this.#squeeze(rate, output, start));
  }

  #withState(state: Uint8Array, work: () => void): void {
    this.#scratch.use((scratch) => {
      scratch.write(STATE, state);
      work();
      scratch.readInto(state, STATE);
    });
  }

  /** Returns the length of the last, unfinished block. */
  #absorb(rate: number, bytes: Uint8Array): number {
    const { absorb } = this.#exports;
    this.#scratch.stream(bytes, INPUT, INPUT_SIZE - (INPUT_SIZE % rate), (length) => absorb(rate, INPUT, length));
    return bytes.length % rate;
  }

  #squeeze(rate: number, output: Uint8Array, start: number): void {
    for (let offset = start; offset < output.length; offset += rate) {
      this.#exports.permute();
      this.#scratch.readInto(output, STATE, Math.min(rate, output.length - offset), offset);
    }
  }
}
