import type { Bytes } from '@x/types';
import { allocate, BlockBuffer } from '@x/types/engine';
import { STATE_SIZE } from './constants.js';
import { pad, type Keccak, type SpongeShape } from './keccak.js';

/** A message that comes in pieces, and then its output. It checks no argument. */
export class Sponge {
  readonly keccak: Keccak;
  readonly #shape: SpongeShape;
  readonly #state = new Uint8Array(STATE_SIZE);
  readonly #pending: BlockBuffer;
  /** How much of the state's block has been read, once the message has ended. */
  #position: number | undefined;

  constructor(keccak: Keccak, shape: SpongeShape) {
    this.keccak = keccak;
    this.#shape = shape;
    this.#pending = new BlockBuffer(shape.rate);
  }

  get isSqueezing(): boolean {
    return this.#position !== undefined;
  }

  absorb(bytes: Uint8Array): void {
    this.#pending.feed(bytes, (blocks) => this.keccak.absorb(this.#state, this.#shape.rate, blocks));
  }

  /** Ends the message, unless it has ended, and returns the next `length` bytes. */
  squeeze(length: number): Bytes {
    const { rate } = this.#shape;
    const output = allocate(length);
    const position = this.#position ?? this.#endMessage();
    const ready = Math.min(length, rate - position);
    for (let i = 0; i < ready; i++) output[i] = this.#state[position + i];
    if (ready < length) this.keccak.squeeze(this.#state, rate, output, ready);
    this.#position = (position + length) % rate || rate;
    return output;
  }

  clone(): Sponge {
    const copy = new Sponge(this.keccak, this.#shape);
    copy.#state.set(this.#state);
    copy.#pending.copyFrom(this.#pending);
    copy.#position = this.#position;
    return copy;
  }

  reset(): void {
    this.#state.fill(0);
    this.#pending.clear();
    this.#position = undefined;
  }

  /** Leaves the last block unpermuted, which is how a block that has been read to its end stands too. */
  #endMessage(): number {
    const { padded, length } = this.#pending;
    for (let i = 0; i < length; i++) this.#state[i] ^= padded[i];
    pad(this.#state, 0, this.#shape, length);
    this.#pending.clear();
    return (this.#position = this.#shape.rate);
  }
}
