import { CryptoError } from '@x/types';
import { ByteReader } from './byte-reader.js';

/**
 * A cursor over a queue, with the queue's reads, which here move only the cursor. It sees later puts.
 * Once bytes are removed from the queue or put at its front, every read is `INVALID_STATE` until `rewind()`.
 */
export class Walker extends ByteReader {
  readonly #queue: ByteReader;
  readonly #currentRevision: () => number;
  #revision: number;
  #position = 0;

  /** Use `queue.walker()`. `currentRevision` must change whenever positions in the queue do. */
  constructor(queue: ByteReader, currentRevision: () => number) {
    super();
    this.#queue = queue;
    this.#currentRevision = currentRevision;
    this.#revision = currentRevision();
  }

  /** The number of bytes passed. `queue.skip(walker.position)` consumes them. */
  get position(): number {
    return this.#position;
  }

  /** The number of bytes ahead. */
  get size(): number {
    if (this.#revision === this.#currentRevision()) return this.#queue.size - this.#position;
    throw new CryptoError('INVALID_STATE', 'the queue has changed under this walker; call rewind()');
  }

  /** Goes back to the queue's front. */
  rewind(): this {
    this.#revision = this.#currentRevision();
    this.#position = 0;
    return this;
  }

  protected byteAt(position: number): number {
    return this.#queue.at(this.#position + position) as number;
  }

  protected viewAt(position: number): Uint8Array {
    return this.#queue.spy(this.#position + position);
  }

  protected copyAt(position: number, _count: number, target: Uint8Array): void {
    this.#queue.peekInto(target, this.#position + position);
  }

  protected advance(count: number): void {
    this.#position += count;
  }
}
