import type { Bytes } from '@x/types';
import { allocate, checkChoice } from '@x/types/engine';

/** Where a tag stands in its message. */
export type TagPosition = 'start' | 'end';

export function checkTagPosition(position: unknown): TagPosition {
  return checkChoice(position, 'tagPosition', ['start', 'end']);
}

/** Parts a stream into a tag of fixed length and the rest, while holding no more than the tag. */
export class TagSplitter {
  readonly #position: TagPosition;
  readonly #tag: Bytes;
  #filled = 0;

  constructor(position: TagPosition, length: number) {
    this.#position = position;
    this.#tag = allocate(length);
  }

  /** The tag, if the stream ends here: shorter than it should be if the stream is. */
  get tag(): Bytes {
    return this.#tag.slice(0, this.#filled);
  }

  get hasWholeTag(): boolean {
    return this.#filled === this.#tag.length;
  }

  get isEmpty(): boolean {
    return this.#filled === 0;
  }

  /** Takes the next bytes, and gives `onBody` views of those that are now known not to be the tag. */
  put(chunk: Uint8Array, onBody: (bytes: Uint8Array) => void): void {
    const room = this.#tag.length - this.#filled;
    if (this.#position === 'start' || chunk.length <= room) {
      this.#keep(chunk.subarray(0, room));
      if (chunk.length > room) onBody(chunk.subarray(room));
      return;
    }
    const surplus = chunk.length - room;
    const fromTag = Math.min(surplus, this.#filled);
    if (fromTag > 0) onBody(this.#tag.subarray(0, fromTag));
    if (surplus > fromTag) onBody(chunk.subarray(0, surplus - fromTag));
    this.#tag.copyWithin(0, fromTag, this.#filled);
    this.#filled -= fromTag;
    this.#keep(chunk.subarray(surplus - fromTag));
  }

  clear(): void {
    this.#tag.fill(0);
    this.#filled = 0;
  }

  #keep(bytes: Uint8Array): void {
    this.#tag.set(bytes, this.#filled);
    this.#filled += bytes.length;
  }
}
