import type { Bytes } from '@x/types';

const PART_SIZE = 16 * 2 ** 20;

/** Gathers output as `Blob`s, which the browser may keep on disk, so that the worker's own memory stays small. */
export class BlobSink {
  readonly #parts: Blob[] = [];
  #chunks: Bytes[] = [];
  #pending = 0;

  put(chunk: Bytes): void {
    this.#chunks.push(chunk);
    this.#pending += chunk.length;
    if (this.#pending < PART_SIZE) return;
    this.#parts.push(new Blob(this.#chunks));
    this.#chunks = [];
    this.#pending = 0;
  }

  async toBlob(): Promise<Blob> {
    const blob = new Blob([...this.#parts, ...this.#chunks], { type: 'application/octet-stream' });
    // A browser that has run out of room says so only when the blob is read.
    await blob
      .slice(-1)
      .arrayBuffer()
      .catch((cause: unknown) => {
        throw new Error('The browser has no room for the result. The xcrypto command has no such limit.', { cause });
      });
    return blob;
  }
}
