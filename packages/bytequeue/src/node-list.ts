import { CryptoError, type Bytes } from '@x/types';
import { allocate } from '@x/types/engine';
import { Deque } from './deque.js';

/** A buffer whose unread bytes are those from `start` up to `end`. */
interface Node {
  readonly bytes: Uint8Array;
  /** The stream position of `bytes[0]`. Reads never change it, so that nodes can be found by bisection. */
  readonly origin: number;
  start: number;
  end: number;
}

/** Automatic nodes double from the first size to the second, so that a small queue stays small. */
const FIRST_NODE_SIZE = 256;
const STEADY_NODE_SIZE = 16 * 1024;
/** A long put is cut into nodes of this size, so that its memory returns piece by piece. */
const LARGEST_NODE_SIZE = 256 * 1024;
/** Up to this length, a loop beats making a view and calling `set`. */
const SHORT_COPY = 32;

/** The storage of a queue: its own nodes, then at most one that is borrowed. Callers check all arguments. */
export class NodeList {
  #nodes = new Deque<Node>();
  #borrowed: Node | undefined;
  /** The stream position of the first unread byte. */
  #front = 0;
  #size = 0;
  #automaticSize = FIRST_NODE_SIZE;

  get size(): number {
    return this.#size;
  }

  get borrowedSize(): number {
    return this.#borrowed ? this.#borrowed.end - this.#borrowed.start : 0;
  }

  /** Copies `bytes` to the back, where nothing may be borrowed. A `nodeSize` of 0 is automatic. */
  append(bytes: Uint8Array, nodeSize: number): void {
    const nodes = this.#nodes;
    let last = nodes.length > 0 ? nodes.at(nodes.length - 1) : undefined;
    if (last && bytes.length <= last.bytes.length - last.end) return this.#appendTo(last, bytes);
    for (let copied = 0; copied < bytes.length;) {
      if (!last || last.end === last.bytes.length) {
        last = this.#push(allocate(nodeSize || this.#nextSize(bytes.length - copied)), 0);
      }
      const length = Math.min(bytes.length - copied, last.bytes.length - last.end);
      this.#appendTo(last, bytes.subarray(copied, copied + length));
      copied += length;
    }
  }

  /** Copies `bytes` to the front. */
  prepend(bytes: Uint8Array): void {
    let first = this.#nodes.length > 0 ? this.#nodes.at(0) : undefined;
    if (first && first !== this.#borrowed && first.start >= bytes.length) return this.#prependTo(first, bytes);
    for (let end = bytes.length; end > 0; end -= LARGEST_NODE_SIZE) {
      const piece = bytes.subarray(Math.max(0, end - LARGEST_NODE_SIZE), end);
      const size = Math.max(piece.length, FIRST_NODE_SIZE);
      first = { bytes: allocate(size), origin: this.#front - size, start: size, end: size };
      this.#nodes.unshift(first);
      this.#prependTo(first, piece);
    }
  }

  /** Makes the first `length` bytes of a buffer the last node, for good. */
  adopt(bytes: Uint8Array, length: number): void {
    this.#push(bytes, length);
  }

  /** Makes the caller's bytes the last node, until `finalize`. */
  borrow(bytes: Uint8Array): void {
    if (bytes.length === 0) return;
    // A view of fixed length, which reads as empty if its buffer is transferred or shrunk.
    this.#borrowed = this.#push(new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.length), bytes.length);
  }

  /** Drops the last `count` borrowed bytes. */
  unborrow(count: number): void {
    const node = this.#borrowed;
    if (!node) return;
    node.end -= count;
    this.#size -= count;
    if (node.end > node.start) return;
    this.#nodes.dropLast();
    this.#borrowed = undefined;
  }

  /** Replaces the borrowed bytes with a copy. */
  finalize(nodeSize: number): void {
    if (!this.#borrowed) return;
    const unread = this.viewAt(this.#size - this.borrowedSize);
    this.unborrow(unread.length);
    this.append(unread, nodeSize);
  }

  /** The common read, in one step: at least one byte, and fewer than the first node has. Otherwise `undefined`. */
  takeFromFirst(count: number): Bytes | undefined {
    if (count > this.#size) return undefined;
    const first = this.#nodes.at(0);
    const end = first.start + count;
    if (end >= first.end || first.bytes.length === 0) return undefined;
    const bytes = first.bytes.slice(first.start, end);
    first.start = end;
    this.#front += count;
    this.#size -= count;
    return bytes;
  }

  /** Drops the first `count` bytes, and the nodes that they empty. */
  advance(count: number): void {
    const nodes = this.#nodes;
    this.#front += count;
    this.#size -= count;
    while (nodes.length > 0) {
      const first = nodes.at(0);
      const step = Math.min(count, first.end - first.start);
      first.start += step;
      count -= step;
      if (first.start < first.end || this.#isWorthKeeping(first)) return;
      if (first === this.#borrowed) this.#borrowed = undefined;
      nodes.dropFirst();
    }
  }

  byteAt(position: number): number {
    const node = this.#readable(this.#indexOf(position));
    return node.bytes[this.#front + position - node.origin];
  }

  /** Views the bytes from `position` to the end of their node. */
  viewAt(position: number): Uint8Array {
    const node = this.#readable(this.#indexOf(position));
    return node.bytes.subarray(this.#front + position - node.origin, node.end);
  }

  /** Copies `count` bytes from `position` on to the start of `target`. */
  copyAt(position: number, count: number, target: Uint8Array): void {
    for (let index = this.#indexOf(position), copied = 0; copied < count; index++) {
      const { bytes, origin, end } = this.#readable(index);
      // Positions may pass 2³¹ but offsets in a node are small, and the loop is faster for knowing it.
      const from = (this.#front + position + copied - origin) >>> 0;
      const length = Math.min(count - copied, end - from);
      if (length > SHORT_COPY) target.set(bytes.subarray(from, from + length), copied);
      else for (let i = 0; i < length; i++) target[copied + i] = bytes[from + i];
      copied += length;
    }
  }

  /** Overwrites every node but the borrowed one. */
  wipe(): void {
    for (let i = 0; i < this.#nodes.length; i++) {
      const node = this.#nodes.at(i);
      if (node !== this.#borrowed) node.bytes.fill(0);
    }
  }

  #nextSize(wanted: number): number {
    const size = this.#automaticSize;
    this.#automaticSize = Math.min(2 * size, STEADY_NODE_SIZE);
    return Math.max(size, Math.min(wanted, LARGEST_NODE_SIZE));
  }

  #push(bytes: Uint8Array, end: number): Node {
    const node = { bytes, origin: this.#front + this.#size, start: 0, end };
    this.#nodes.push(node);
    this.#size += end;
    return node;
  }

  #appendTo(last: Node, bytes: Uint8Array): void {
    last.bytes.set(bytes, last.end);
    last.end += bytes.length;
    this.#size += bytes.length;
  }

  #prependTo(first: Node, bytes: Uint8Array): void {
    first.start -= bytes.length;
    first.bytes.set(bytes, first.start);
    this.#front -= bytes.length;
    this.#size += bytes.length;
  }

  /** An emptied queue keeps one small node that has room, or every put into it would allocate. */
  #isWorthKeeping(node: Node): boolean {
    const { length } = node.bytes;
    return this.#nodes.length === 1 && node !== this.#borrowed && node.end < length && length <= LARGEST_NODE_SIZE;
  }

  /** Finds the first node that ends after `position`, which must be below `size`. */
  #indexOf(position: number): number {
    const nodes = this.#nodes;
    const first = nodes.at(0);
    if (position < first.end - first.start) return 0;
    let low = 1;
    for (let high = nodes.length - 1; low < high;) {
      const middle = (low + high) >>> 1;
      const { origin, end } = nodes.at(middle);
      if (origin + end > this.#front + position) high = middle;
      else low = middle + 1;
    }
    return low;
  }

  #readable(index: number): Node {
    const node = this.#nodes.at(index);
    if (node.bytes.length > 0) return node;
    throw new CryptoError('INVALID_STATE', 'a buffer of this queue has been transferred away or shrunk; call clear()');
  }
}
