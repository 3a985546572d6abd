import type { Bytes } from '@x/types';
import { BlockBuffer, checkChoice } from '@x/types/engine';

/** Where a tag stands in its message. */
export type TagPosition = 'start' | 'end';

export function checkTagPosition(position: unknown): TagPosition {
  return checkChoice(position, 'tagPosition', ['start', 'end']);
}

/** Parts a stream into a tag of fixed length and the rest, while holding no more than the tag. */
export class TagSplitter {
  readonly #position: TagPosition;
  readonly #length: number;
  readonly #tag: BlockBuffer;

  constructor(position: TagPosition, length: number) {
    this.#position = position;
    this.#length = length;
    this.#tag = new BlockBuffer(1, length);
  }

  /** The tag, if the stream ends here: shorter than it should be if the stream is. */
  get tag(): Bytes {
    return this.#tag.held.slice();
  }

  get hasWholeTag(): boolean {
    return this.#tag.length === this.#length;
  }

  get isEmpty(): boolean {
    return this.#tag.length === 0;
  }

  /** Takes the next bytes, and gives `onBody` views of those that are now known not to be the tag. */
  put(chunk: Uint8Array, onBody: (bytes: Uint8Array) => void): void {
    if (this.#position === 'end') return this.#tag.feed(chunk, onBody);
    const room = this.#length - this.#tag.length;
    this.#tag.feed(chunk.subarray(0, room), onBody);
    if (chunk.length > room) onBody(chunk.subarray(room));
  }

  clear(): void {
    this.#tag.clear();
  }
}
