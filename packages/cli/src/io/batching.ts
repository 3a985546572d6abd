import type { Writable } from 'node:stream';
import { finished } from 'node:stream/promises';
import type { AsyncSink } from '@x/filters';

/** About what one read of a file brings. */
const BATCH_SIZE = 1_000_000;

/**
 * Hands a stream its data in large batches, one of which is written while the next is made. Left alone, a stream
 * writes the first small piece at once, and the rest only when the producer has stopped to wait for it.
 */
export class BatchingSink implements AsyncSink {
  readonly #stream: Writable;
  readonly #finished: Promise<void>;
  #batch: Uint8Array[] = [];
  #batchSize = 0;
  #writing: Promise<void> | undefined;

  constructor(stream: Writable) {
    this.#stream = stream;
    this.#finished = finished(stream);
    // An error is reported by the next `put`, or by `close`.
    this.#finished.catch(() => {});
  }

  /** Keeps `chunk`, which `pump` has given away. */
  async put(chunk: Uint8Array): Promise<void> {
    // What a slow source yields does not wait for a full batch.
    if (this.#batch.length === 0) setImmediate(() => this.#sendIfIdle());
    this.#batch.push(chunk);
    this.#batchSize += chunk.length;
    if (this.#batchSize >= BATCH_SIZE) {
      await this.#writing;
      this.#sendIfIdle();
    }
    if (this.#stream.errored) throw this.#stream.errored;
  }

  async close(): Promise<void> {
    await this.#writing;
    this.#sendIfIdle();
    if (this.#stream.errored) throw this.#stream.errored;
    this.#stream.end();
    await this.#finished;
  }

  #sendIfIdle(): void {
    // Writing to a stream that has failed would report that in place of the cause.
    if (this.#writing || this.#batch.length === 0 || this.#stream.errored) return;
    const batch = this.#batch;
    this.#batch = [];
    this.#batchSize = 0;
    this.#writing = new Promise((resolve) => {
      const onWritten = (): void => {
        this.#writing = undefined;
        setImmediate(() => this.#sendIfIdle());
        resolve();
      };
      this.#stream.cork();
      batch.forEach((chunk, i) => this.#stream.write(chunk, i === batch.length - 1 ? onWritten : undefined));
      this.#stream.uncork();
    });
  }
}
