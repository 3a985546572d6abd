import type { Bytes } from '@x/types';
import { allocate, concatAll } from '@x/types/engine';
import type { Stream } from './kernel.js';
import { part } from './stream.js';

/** Passes input on to a stream in whole blocks, and holds back the end of the message for special treatment. */
export class Holdback {
  readonly #stream: Stream;
  readonly #blockSize: number;
  readonly #reserve: number;
  #held = new Uint8Array(0);

  /** At least the last `reserve` bytes are held. */
  constructor(stream: Stream, blockSize: number, reserve: number) {
    this.#stream = stream;
    this.#blockSize = blockSize;
    this.#reserve = reserve;
  }

  /** The input that has not been passed on. */
  get held(): Bytes {
    return this.#held;
  }

  /** Takes `chunk` and returns the output that is ready. */
  pass(chunk: Uint8Array): Bytes {
    const held = this.#held;
    const free = Math.max(0, held.length + chunk.length - this.#reserve);
    const ready = free - (free % this.#blockSize);
    const taken = Math.max(0, ready - held.length);
    this.#held = concatAll([part(held, ready - taken, held.length), part(chunk, taken, chunk.length)]);
    if (held.length === 0) return this.#stream(part(chunk, 0, taken));
    const output = allocate(ready);
    output.set(part(held, 0, ready - taken));
    if (taken > 0) output.set(part(chunk, 0, taken), held.length);
    held.fill(0);
    this.#stream(output, output);
    return output;
  }
}
