import { bswap32, bswap64, equal, type Bytes, type BytesLike, type Message } from '@x/types';
import {
  allocate,
  asBytes,
  asMessage,
  checkBoolean,
  checkInteger,
  checkOptions,
  readOptions,
  type OptionRules,
} from '@x/types/engine';
import { search } from './search.js';
import { checkSink, type Sink } from './sink.js';

/** Some of the unread bytes, clipped to those that there are. */
export interface ByteRange {
  /** Counted from the first unread byte; 0 by default. */
  position?: number;
  /** All by default. */
  length?: number;
}

/** A sink gets a long lazy piece in copies of at most this size. */
const LARGEST_CHUNK = 1024 * 1024;

const RANGE_OPTIONS: OptionRules = {
  takes: { position: 'offset start begin from', length: 'count size' },
  lacks: { end: 'write length, which is the end less the position' },
};

/**
 * The reads that queues and walkers share. Each takes what there is, and an omitted count means all.
 * Words are unsigned, and big-endian unless `littleEndian` is true.
 */
export abstract class ByteReader {
  /** The number of bytes that can be read. */
  abstract get size(): number;

  /** Returns the byte at `position`, which is below `size`. */
  protected abstract byteAt(position: number): number;

  /** Views at least one byte from `position`, which is below `size`. It may run past `size`. */
  protected abstract viewAt(position: number): Uint8Array;

  /** Copies `count` bytes to the start of `target`. They exist, and there is at least one. */
  protected abstract copyAt(position: number, count: number, target: Uint8Array): void;

  /** Drops `count` bytes. They exist, and there is at least one. */
  protected abstract advance(count: number): void;

  /** Whether there is nothing to read. */
  get isEmpty(): boolean {
    return this.size === 0;
  }

  /** Removes and returns up to `count` bytes. */
  get(count?: number): Bytes {
    const bytes = this.peek(count);
    if (bytes.length > 0) this.advance(bytes.length);
    return bytes;
  }

  /** Returns a copy of up to `count` bytes from `position` on, and removes nothing. */
  peek(count?: number, position = 0): Bytes {
    const bytes = allocate(this.#clip(count, position));
    if (bytes.length > 0) this.copyAt(position, bytes.length, bytes);
    return bytes;
  }

  /** Moves bytes into `target` until it is full, and returns how many. */
  getInto(target: BytesLike): number {
    return this.skip(this.peekInto(target));
  }

  /** Copies bytes from `position` on into `target` until it is full, and returns how many. */
  peekInto(target: BytesLike, position = 0): number {
    const bytes = asBytes(target, 'target');
    const count = this.#clip(bytes.length, position);
    if (count > 0) this.copyAt(position, count, bytes);
    return count;
  }

  /** Drops up to `count` bytes, and returns how many. */
  skip(count?: number): number {
    const skipped = this.#clip(count, 0);
    if (skipped > 0) this.advance(skipped);
    return skipped;
  }

  /**
   * Views the bytes at `position` without copying: as many as lie together in memory, and none only if there are none.
   * The view is for reading, and holds until the queue is next written to or cleared.
   */
  spy(position = 0): Uint8Array {
    const available = this.#clip(undefined, position);
    if (available === 0) return new Uint8Array(0);
    const view = this.viewAt(position);
    return view.length > available ? view.subarray(0, available) : view;
  }

  /** Returns one byte, or `undefined` if there is none. A negative index counts from the end. */
  at(index: number): number | undefined {
    const position = checkInteger(index, 'index', Number.MIN_SAFE_INTEGER) < 0 ? index + this.size : index;
    return position >= 0 && position < this.size ? this.byteAt(position) : undefined;
  }

  /** Finds a byte, bytes or text at or after `from`, or answers -1. Its time depends on the data. */
  indexOf(needle: Message | number, from = 0): number {
    const bytes =
      typeof needle === 'number' ? Uint8Array.of(checkInteger(needle, 'needle', 0, 255)) : asMessage(needle, 'needle');
    if (checkInteger(from, 'from') + bytes.length > this.size) return -1;
    return bytes.length === 0 ? from : search((position) => this.spy(position), bytes, from);
  }

  /** Compares the unread bytes, in a time that depends only on the sizes and the nodes. */
  equals(other: ByteReader | BytesLike): boolean {
    const bytes = isReader(other) ? undefined : asBytes(other, 'other');
    if (this.size !== (bytes ? bytes.length : (other as ByteReader).size)) return false;
    let differences = 0;
    for (let position = 0; position < this.size;) {
      const ours = this.spy(position);
      const theirs = bytes ? bytes.subarray(position) : (other as ByteReader).spy(position);
      const length = Math.min(ours.length, theirs.length);
      differences += Number(!equal(ours.subarray(0, length), theirs.subarray(0, length)));
      position += length;
    }
    return differences === 0;
  }

  /** Moves up to `count` bytes to `sink`, and returns how many. If `sink` throws, the piece it refused stays here. */
  transferTo(sink: Sink, count?: number): number {
    checkSink(sink);
    const wanted = this.#clip(count, 0);
    let moved = 0;
    while (moved < wanted && !this.isEmpty) moved += this.skip(this.#offer(sink, 0, wanted - moved));
    return moved;
  }

  /** Copies a range of bytes, by default all, to `sink`, and returns how many. */
  copyTo(sink: Sink, range?: ByteRange): number {
    checkSink(sink);
    const { position = 0, length } = readOptions(
      range === undefined ? range : checkOptions(range, 'range'),
      RANGE_OPTIONS,
      { position: 0 },
    );
    const wanted = this.#clip(length, position, 'length');
    let copied = 0;
    while (copied < wanted && position + copied < this.size) {
      copied += this.#offer(sink, position + copied, wanted - copied);
    }
    return copied;
  }

  /** Returns the next byte without removing it, or `undefined`. */
  peekUint8(): number | undefined {
    return this.at(0);
  }

  /** Returns the next 16-bit word without removing it, or `undefined`. */
  peekUint16(littleEndian = false): number | undefined {
    if (!this.#hasWord(2, littleEndian)) return undefined;
    const word = this.#wordAt(0, 2);
    return littleEndian ? bswap32(word) >>> 16 : word;
  }

  /** Returns the next 32-bit word without removing it, or `undefined`. */
  peekUint32(littleEndian = false): number | undefined {
    if (!this.#hasWord(4, littleEndian)) return undefined;
    const word = this.#wordAt(0, 4);
    return littleEndian ? bswap32(word) : word;
  }

  /** Returns the next 64-bit word without removing it, or `undefined`. */
  peekUint64(littleEndian = false): bigint | undefined {
    if (!this.#hasWord(8, littleEndian)) return undefined;
    const word = (BigInt(this.#wordAt(0, 4)) << 32n) | BigInt(this.#wordAt(4, 4));
    return littleEndian ? bswap64(word) : word;
  }

  /** Removes and returns a byte, or answers `undefined`. */
  getUint8(): number | undefined {
    return this.#take(this.peekUint8(), 1);
  }

  /** Removes and returns a 16-bit word. With too few bytes, it takes none and answers `undefined`. */
  getUint16(littleEndian = false): number | undefined {
    return this.#take(this.peekUint16(littleEndian), 2);
  }

  /** Removes and returns a 32-bit word. With too few bytes, it takes none and answers `undefined`. */
  getUint32(littleEndian = false): number | undefined {
    return this.#take(this.peekUint32(littleEndian), 4);
  }

  /** Removes and returns a 64-bit word. With too few bytes, it takes none and answers `undefined`. */
  getUint64(littleEndian = false): bigint | undefined {
    return this.#take(this.peekUint64(littleEndian), 8);
  }

  /** Tells how many of `count` bytes from `position` on exist. */
  #clip(count: number | undefined, position: number, name = 'count'): number {
    const available = Math.max(0, this.size - checkInteger(position, 'position'));
    return count === undefined || count === Infinity ? available : Math.min(checkInteger(count, name), available);
  }

  /** Puts one piece, and returns its length. A queue copies for itself; any other sink may keep what it gets. */
  #offer(sink: Sink, position: number, limit: number): number {
    const view = this.spy(position).subarray(0, Math.min(limit, LARGEST_CHUNK));
    sink.put(sink instanceof ByteReader ? (view as Bytes) : new Uint8Array(view));
    return view.length;
  }

  #hasWord(width: number, littleEndian: boolean): boolean {
    checkBoolean(littleEndian, 'littleEndian');
    return this.size >= width;
  }

  #wordAt(position: number, width: number): number {
    let word = 0;
    for (let i = 0; i < width; i++) word = (word << 8) | this.byteAt(position + i);
    return word >>> 0;
  }

  #take<Word>(word: Word | undefined, width: number): Word | undefined {
    if (word !== undefined) this.advance(width);
    return word;
  }
}

/** By shape, because the ESM and CommonJS copies of a class differ. */
function isReader(value: unknown): value is ByteReader {
  return typeof (value as ByteReader | undefined)?.spy === 'function';
}
