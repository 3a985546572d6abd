import type { Bytes, Message } from '@x/types';
import { checkLimit, refuseSurplusUpdate } from '@x/types/engine';
import { ByteQueue } from './byte-queue.js';
import { Deque } from './deque.js';
import { Queue, type QueueOptions } from './queue.js';
import { checkTarget, type SignalOptions, type Sink } from './sink.js';

/**
 * A queue that remembers where messages, and series of messages, end. It holds finished messages, then one that is
 * open to `put`. Byte reads see only the front message, and stop at its end.
 *
 * @example
 * const queue = new MessageQueue().put('one').messageEnd().put('two').messageEnd();
 * for (let message; (message = queue.getMessage()); ) console.log(message);
 */
export class MessageQueue extends Queue {
  readonly #bytes: ByteQueue;
  /** For each finished message, the number of bytes that had been put by its end. */
  #messageEnds = new Deque<number>();
  /** For each closed series, the number of messages that had been finished by its end. */
  #seriesEnds = new Deque<number>();
  #bytesRemoved = 0;
  #messagesRemoved = 0;

  constructor(options?: QueueOptions) {
    super();
    this.#bytes = new ByteQueue(options);
  }

  /** The number of unread bytes in the front message. */
  get size(): number {
    return this.messageCount > 0 ? this.#endOf(0) : this.totalSize;
  }

  /** The number of unread bytes in all messages. */
  get totalSize(): number {
    return this.#bytes.size;
  }

  /** The number of finished messages, a drained one at the front included. */
  get messageCount(): number {
    return this.#messageEnds.length;
  }

  /** The number of closed series. */
  get seriesCount(): number {
    return this.#seriesEnds.length;
  }

  /** The number of finished messages left in the front series. */
  get messagesInSeries(): number {
    return this.seriesCount > 0 ? this.#seriesEndOf(0) : this.messageCount;
  }

  /** Copies `data` to the open message. */
  put(data: Message): this {
    if (arguments.length > 1) refuseSurplusUpdate(arguments, 'put');
    this.#bytes.put(data);
    return this;
  }

  /** Finishes the open message, even an empty one. */
  messageEnd(): this {
    this.#messageEnds.push(this.#bytesRemoved + this.totalSize);
    return this;
  }

  /** Closes the series of the messages finished so far. The open message goes to the next series. */
  messageSeriesEnd(): this {
    this.#seriesEnds.push(this.#messagesRemoved + this.messageCount);
    return this;
  }

  /** Moves on if the front message is finished and drained, and tells whether it did. It never skips bytes. */
  nextMessage(): boolean {
    if (this.messageCount === 0 || this.size > 0) return false;
    while (this.nextSeries());
    this.#messageEnds.dropFirst();
    this.#messagesRemoved++;
    return true;
  }

  /** Moves on if the front series is closed and has no message left. Removing a later message does so too. */
  nextSeries(): boolean {
    if (this.seriesCount === 0 || this.messagesInSeries > 0) return false;
    this.#seriesEnds.dropFirst();
    return true;
  }

  /** Removes the front message and returns its unread bytes, or answers `undefined` if it is not finished. */
  getMessage(): Bytes | undefined {
    if (this.messageCount === 0) return undefined;
    const message = this.get();
    this.nextMessage();
    return message;
  }

  /** Drops up to `count` finished messages, and returns how many. */
  skipMessages(count?: number): number {
    const messages = this.#clipMessages(count);
    for (let i = 0; i < messages; i++) {
      this.skip();
      this.nextMessage();
    }
    return messages;
  }

  /** Moves up to `count` finished messages to `sink`, each followed by its end, and returns how many. */
  transferMessagesTo(sink: Sink, count?: number, options?: SignalOptions): number {
    checkTarget(sink, options);
    const messages = this.#clipMessages(count);
    for (let i = 0; i < messages; i++) {
      this.transferTo(sink);
      sink.messageEnd?.(options);
      this.nextMessage();
    }
    return messages;
  }

  /** As `transferMessagesTo`, and removes nothing. */
  copyMessagesTo(sink: Sink, count?: number, options?: SignalOptions): number {
    checkTarget(sink, options);
    const messages = this.#clipMessages(count);
    this.#copyMessages(sink, 0, messages, options);
    return messages;
  }

  /** Moves everything to `sink`: finished messages and series with their ends, then the open message's bytes. */
  transferAllTo(sink: Sink, options?: SignalOptions): void {
    checkTarget(sink, options);
    for (let series = this.seriesCount; series > 0; series--) {
      this.transferMessagesTo(sink, this.messagesInSeries, options);
      sink.messageSeriesEnd?.(options);
      this.nextSeries();
    }
    this.transferMessagesTo(sink, undefined, options);
    this.transferTo(sink);
  }

  /** As `transferAllTo`, and removes nothing. */
  copyAllTo(sink: Sink, options?: SignalOptions): void {
    checkTarget(sink, options);
    const { seriesCount, messageCount, totalSize } = this;
    for (let series = 0; series < seriesCount; series++) {
      this.#copyMessages(sink, this.#seriesEndOf(series - 1), this.#seriesEndOf(series), options);
      sink.messageSeriesEnd?.(options);
    }
    this.#copyMessages(sink, this.#seriesEndOf(seriesCount - 1), messageCount, options);
    this.#copyBytes(sink, this.#endOf(messageCount - 1), totalSize);
  }

  /** Returns an independent queue with the same contents and options. */
  clone(): MessageQueue {
    const copy = new MessageQueue({ nodeSize: this.#bytes.nodeSize, maxSize: this.#bytes.maxSize });
    this.copyAllTo(copy);
    return copy;
  }

  /** Drops every message and series, and overwrites the queue's memory with zeros. */
  clear(): this {
    this.#bytes.clear();
    this.#messageEnds = new Deque();
    this.#seriesEnds = new Deque();
    return this;
  }

  protected byteAt(position: number): number {
    return this.#bytes.at(position) as number;
  }

  protected viewAt(position: number): Uint8Array {
    return this.#bytes.spy(position);
  }

  protected copyAt(position: number, count: number, target: Uint8Array): void {
    this.#bytes.peekInto(count < target.length ? target.subarray(0, count) : target, position);
  }

  protected advance(count: number): void {
    this.#bytesRemoved += this.#bytes.skip(count);
  }

  /** Counts the unread bytes up to the end of a finished message; message -1 ends at the front. */
  #endOf(message: number): number {
    return message < 0 ? 0 : this.#messageEnds.at(message) - this.#bytesRemoved;
  }

  /** Counts the messages up to the end of a closed series; series -1 ends at the front. */
  #seriesEndOf(series: number): number {
    return series < 0 ? 0 : this.#seriesEnds.at(series) - this.#messagesRemoved;
  }

  #clipMessages(count = Infinity): number {
    return Math.min(checkLimit(count, 'count'), this.messageCount);
  }

  #copyMessages(sink: Sink, first: number, end: number, options: SignalOptions | undefined): void {
    for (let message = first; message < end; message++) {
      this.#copyBytes(sink, this.#endOf(message - 1), this.#endOf(message));
      sink.messageEnd?.(options);
    }
  }

  #copyBytes(sink: Sink, position: number, end: number): void {
    this.#bytes.copyTo(sink, { position, length: end - position });
  }
}
