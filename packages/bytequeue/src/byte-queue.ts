import { CryptoError, type Bytes, type BytesLike, type Message } from '@x/types';
import {
  allocate,
  asBytes,
  asMessage,
  checkInteger,
  checkLimit,
  checkPiece,
  describeType,
  readOptions,
  refuseSurplusUpdate,
  type OptionRules,
} from '@x/types/engine';
import { NodeList } from './node-list.js';
import { Queue, type QueueOptions } from './queue.js';
import { Walker } from './walker.js';

const MAX_NODE_SIZE = 2 ** 30;
/** Reserved space becomes a node only if this much, and half of it, was filled. Less is cheaper to copy. */
const SMALLEST_ADOPTED = 4096;

const QUEUE_OPTIONS: OptionRules = {
  takes: { nodeSize: 'chunkSize', maxSize: 'max limit maxLength maxBytes capacity' },
};

/**
 * A first-in first-out string of bytes. An operation costs the bytes that it touches, however long the queue.
 *
 * @example
 * const queue = new ByteQueue().putUint32(5).put('hello');
 * const body = queue.get(queue.getUint32());
 */
export class ByteQueue extends Queue {
  #nodes = new NodeList();
  #nodeSize = 0;
  readonly #maxSize: number;
  #reserved: Bytes | undefined;
  /** Counts the changes that invalidate a walker. */
  #revision = 0;
  #followsHalf = false;

  constructor(options?: QueueOptions) {
    super();
    const { nodeSize = 0, maxSize = Infinity } = readOptions(options, QUEUE_OPTIONS, { maxSize: Infinity });
    this.nodeSize = nodeSize;
    this.#maxSize = checkLimit(maxSize, 'maxSize');
  }

  /** The number of bytes held, lazy ones included. */
  get size(): number {
    return this.#nodes.size;
  }

  /** The most bytes that the queue will hold; `Infinity` without a cap. */
  get maxSize(): number {
    return this.#maxSize;
  }

  /** The size of the buffers allocated from now on; 0 is automatic. Only `spy` shows it. */
  get nodeSize(): number {
    return this.#nodeSize;
  }

  set nodeSize(nodeSize: number) {
    this.#nodeSize = checkInteger(nodeSize, 'nodeSize', 0, MAX_NODE_SIZE);
  }

  /** Copies `data` to the back. */
  put(data: Message): this {
    if (arguments.length > 1) refuseSurplusUpdate(arguments, 'put');
    const bytes = asMessage(data, 'data');
    const endsInHalf = checkPiece(data, this.#followsHalf);
    this.#prepareToAppend(bytes.length);
    this.#followsHalf = endsInHalf;
    this.#nodes.append(bytes, this.#nodeSize);
    return this;
  }

  /**
   * Appends `data` without copying it, so that changes to it show through. What is still unread of it is copied
   * by `finalizeLazy()` and by the next write to the back.
   */
  putLazy(data: BytesLike): this {
    refuseSurplusUpdate(arguments, 'putLazy');
    const bytes = asBytes(data, 'data');
    this.#prepareToAppend(bytes.length);
    this.#nodes.borrow(bytes);
    return this;
  }

  /** Takes back the last `count` unread bytes of the lazy piece, by default all. Asking for more changes nothing. */
  undoLazy(count: number = this.#nodes.borrowedSize): this {
    this.#nodes.unborrow(checkInteger(count, 'count of lazy bytes', 0, this.#nodes.borrowedSize));
    if (count > 0) this.#revision++;
    return this;
  }

  /** Copies the unread part of the lazy piece, after which the caller may reuse its buffer. */
  finalizeLazy(): this {
    this.#nodes.finalize(this.#nodeSize);
    return this;
  }

  /** Returns `length` zeros for the caller to write into and then `commit`. It replaces any earlier reservation. */
  reserve(length: number): Bytes {
    this.#prepareToAppend(checkInteger(length, 'length'));
    return (this.#reserved = allocate(length));
  }

  /** Appends the first `count` bytes of the reserved space, by default all. The space is then the queue's. */
  commit(count?: number): this {
    const space = this.#reserved;
    if (!space) throw new CryptoError('INVALID_STATE', 'there is no space to commit; call reserve() first');
    const length = count === undefined ? space.length : checkInteger(count, 'count', 0, space.length);
    this.#prepareToAppend(length);
    this.#reserved = undefined;
    if (length >= Math.max(SMALLEST_ADOPTED, space.length / 2)) this.#nodes.adopt(space, length);
    else this.#nodes.append(space.subarray(0, length), this.#nodeSize);
    return this;
  }

  /** Copies `data` to the front, so that it is read next. */
  unget(data: Message): this {
    refuseSurplusUpdate(arguments, 'unget');
    const bytes = asMessage(data, 'data');
    this.#checkRoom(bytes.length);
    this.#nodes.prepend(bytes);
    if (bytes.length > 0) this.#revision++;
    return this;
  }

  /** Removes and returns up to `count` bytes. */
  override get(count?: number): Bytes {
    const isPositive = typeof count === 'number' && count > 0 && Number.isInteger(count);
    const bytes = isPositive ? this.#nodes.takeFromFirst(count) : undefined;
    if (!bytes) return super.get(count);
    this.#revision++;
    return bytes;
  }

  /** Returns a cursor at the front, which reads without consuming. */
  walker(): Walker {
    return new Walker(this, () => this.#revision);
  }

  /** Returns an independent queue with the same bytes and options. */
  clone(): ByteQueue {
    const copy = new ByteQueue({ nodeSize: this.#nodeSize, maxSize: this.#maxSize });
    this.copyTo(copy);
    return copy;
  }

  /** Exchanges contents with `other` in constant time. Each keeps its own options. */
  swap(other: ByteQueue): this {
    if (typeof other !== 'object' || other === null || !(#nodes in other)) {
      throw new CryptoError('INVALID_ARGUMENT', `other must be a ByteQueue; received ${describeType(other)}`);
    }
    this.#checkRoom(other.size - this.size);
    other.#checkRoom(this.size - other.size);
    [this.#nodes, other.#nodes] = [other.#nodes, this.#nodes];
    this.#revision++;
    other.#revision++;
    return this;
  }

  /** Empties the queue and overwrites its memory with zeros. A lazy piece is dropped untouched. */
  clear(): this {
    this.#nodes.wipe();
    this.#nodes = new NodeList();
    if (this.#reserved?.length) this.#reserved.fill(0);
    this.#reserved = undefined;
    this.#followsHalf = false;
    this.#revision++;
    return this;
  }

  protected byteAt(position: number): number {
    return this.#nodes.byteAt(position);
  }

  protected viewAt(position: number): Uint8Array {
    return this.#nodes.viewAt(position);
  }

  protected copyAt(position: number, count: number, target: Uint8Array): void {
    this.#nodes.copyAt(position, count, target);
  }

  protected advance(count: number): void {
    this.#nodes.advance(count);
    this.#revision++;
  }

  #prepareToAppend(length: number): void {
    this.#checkRoom(length);
    this.#nodes.finalize(this.#nodeSize);
  }

  #checkRoom(length: number): void {
    if (this.size + length <= this.#maxSize) return;
    throw new CryptoError(
      'LIMIT_EXCEEDED',
      `${length} more bytes do not fit: the queue holds ${this.size} and its maxSize is ${this.#maxSize}`,
    );
  }
}
