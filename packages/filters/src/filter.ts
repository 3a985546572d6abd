import { MessageQueue, Queue, type SignalOptions } from '@x/bytequeue';
import { CryptoError, type Bytes, type ByteTransform, type Message } from '@x/types';
import { asMessage, checkPiece, checkString, refuseSurplusUpdate } from '@x/types/engine';
import { copyOf, wrongType } from './arguments.js';
import { checkNoLoop, isLink, lastLink, linksOf } from './links.js';
import {
  channelOf,
  checkDepth,
  checkFlush,
  checkSink,
  checkSynchronous,
  noChannels,
  signal,
  synchronous,
  type Channel,
  type FilterSink,
  type FlushOptions,
} from './sink.js';
import { fillsItsBuffer, isTransform, TransformSupply } from './transform-supply.js';

/** A step of a pipeline. A `ByteTransform` serves for one message. */
export type Stage = Filter | ByteTransform;

/**
 * Takes bytes and passes its output to its attachment, or keeps it for reading if it has none. This class changes
 * nothing: extend it, and override `process` and whichever other hooks you need.
 * After an error in its work, or behind it, a filter is `INVALID_STATE` until `reset()`.
 *
 * @example
 * class Invert extends Filter {
 *   process(chunk) {
 *     this.emit(chunk.map((byte) => ~byte));
 *   }
 * }
 */
export class Filter {
  #attachment: FilterSink | undefined;
  #unread: MessageQueue | undefined;
  #hasFailed = false;
  /** The channel whose last piece was text that ended inside a surrogate pair. */
  #channelInPair: string | undefined;

  /** Override it to answer `true` if `process` neither changes nor keeps its chunk, which spares a copy of the input. */
  protected get borrowsInput(): boolean {
    return this.constructor === Filter;
  }

  /** Takes the next bytes of the message, at least one. `chunk` is its own copy, unless it `borrowsInput`. */
  protected process(chunk: Uint8Array): void {
    this.emit(chunk);
  }

  /** Completes the message, and gets ready for the next. */
  protected finish(): void {}

  /** Completes a series of messages. */
  protected finishSeries(): void {}

  /** Emits buffered input for a hard flush, or throws if that cannot be done. */
  protected drain(): void {}

  /** Forgets the message in progress, on `reset()` and `abort()`. */
  protected discard(): void {}

  /** Returns the sink of a named input channel, or throws. */
  protected openChannel(name: string): FilterSink {
    throw noChannels(name);
  }

  /** The sinks that get each signal before the attachment does. */
  protected branches(): Iterable<FilterSink> {
    return [];
  }

  /** The attachment, or else the queue of unread output: for sending signals of one's own. */
  protected get downstream(): FilterSink {
    return this.#attachment ?? this.output;
  }

  /** Passes `data` on, to a named channel if one is given. The buffer may be reused afterwards. */
  protected emit(data: Message, channel = ''): void {
    this.emitTo(channelOf(this.downstream, channel), data);
  }

  /** As `emit`, to any sink. */
  protected emitTo(sink: FilterSink, data: Message): void {
    const bytes = asMessage(data, 'data');
    if (bytes.length === 0) return;
    // Filters and queues keep nothing of their input, but other sinks may.
    const keepsNothing = sink instanceof Filter || sink instanceof Queue;
    checkSynchronous(sink.put(keepsNothing ? (bytes as Bytes) : copyOf(bytes)));
  }

  /** As `emit`, for fresh bytes that this filter will never touch again, which spares a copy. */
  protected handOver(bytes: Bytes): void {
    if (bytes.length > 0) checkSynchronous(this.downstream.put(bytes));
  }

  /** Runs work on the message, unless the filter has failed. An error in it fails the filter. */
  protected guard(work: () => void): void {
    if (this.#hasFailed) {
      throw new CryptoError('INVALID_STATE', 'this filter was stopped by an error or abort; call reset() to reuse it');
    }
    try {
      work();
    } catch (error) {
      this.abort(error);
      throw error;
    }
  }

  /** Feeds the next bytes of the message. */
  put(data: Message): this {
    if (arguments.length > 1) refuseSurplusUpdate(arguments, 'put');
    const chunk = asMessage(data, 'data');
    this.#checkPiece('', data);
    this.guard(() => {
      if (chunk.length > 0) this.process(this.borrowsInput ? chunk : copyOf(chunk));
    });
    return this;
  }

  /** Returns the input of a named channel, such as `AAD`. The default channel, `''`, is the filter itself. */
  channel(name: string): Channel {
    if (checkString(name, 'name') === '') return this;
    const sink = this.openChannel(name);
    const guarded = (work: () => void): Channel => {
      this.guard(work);
      return channel;
    };
    const channel: Channel = {
      put: (...given) =>
        guarded(() => {
          refuseSurplusUpdate(given, 'put');
          this.#checkPiece(name, given[0]);
          this.emitTo(sink, given[0]);
        }),
      messageEnd: (options) => guarded(() => signal([sink], 'messageEnd', checkDepth(options))),
      messageSeriesEnd: (options) => guarded(() => signal([sink], 'messageSeriesEnd', checkDepth(options))),
      flush(options) {
        const { depth, hard } = checkFlush(options);
        return guarded(() => signal([sink], 'flush', depth, { hard }));
      },
      abort: (reason) => this.abort(reason),
    };
    return channel;
  }

  /** Ends the message: pads, hashes, signs or verifies, and passes the signal on. */
  messageEnd(options?: SignalOptions): this {
    const depth = checkDepth(options);
    this.#channelInPair = undefined;
    this.guard(() => {
      this.finish();
      signal(this.#listeners(), 'messageEnd', depth);
    });
    return this;
  }

  /** Ends a series of messages. It does not end the open message. */
  messageSeriesEnd(options?: SignalOptions): this {
    const depth = checkDepth(options);
    this.guard(() => {
      this.finishSeries();
      signal(this.#listeners(), 'messageSeriesEnd', depth);
    });
    return this;
  }

  /** Asks sinks to write what they have. A hard flush first forces out the input that filters have buffered. */
  flush(options?: FlushOptions): this {
    const { depth, hard } = checkFlush(options);
    this.guard(() => {});
    // Outside the guard, because a refused flush harms nothing.
    if (hard) this.drain();
    signal(this.#listeners(), 'flush', depth, { hard });
    return this;
  }

  /** Starts afresh: forgets the message in progress and any failure. Passed on, it wipes unread output too. */
  reset(options?: SignalOptions): this {
    const depth = checkDepth(options);
    this.discard();
    this.#hasFailed = false;
    this.#channelInPair = undefined;
    if (depth > 0) this.#unread?.clear();
    signal(this.#listeners(), 'reset', depth);
    return this;
  }

  /** Gives up the message in progress along the whole chain, and wipes what was held back of it. */
  abort(reason?: unknown): this {
    if (this.#hasFailed) return this;
    this.#hasFailed = true;
    this.discard();
    for (const sink of this.#listeners()) {
      try {
        checkSynchronous(sink.abort?.(reason));
      } catch {
        // The first error is the one to report, and the other sinks must still hear of it.
      }
    }
    return this;
  }

  /** What is attached directly behind this filter. */
  get attachment(): FilterSink | undefined {
    return this.#attachment;
  }

  /** Adds a stage or a sink behind the chain's last filter, in place of any sink there. Unread output moves into it. */
  attach(next: FilterSink | ByteTransform): this {
    const sink = toSink(next);
    checkNoLoop(linksOf(this), sink);
    lastLink(this).detach(sink);
    return this;
  }

  /** Cuts off everything behind this filter and returns it. With `replacement`, attaches that instead. */
  detach(replacement?: FilterSink | ByteTransform): FilterSink | undefined {
    const former = this.#attachment;
    const sink = replacement === undefined ? undefined : toSink(replacement);
    if (sink) checkNoLoop([this], sink);
    this.#attachment = sink;
    const unread = this.#unread;
    if (sink && unread && sink !== unread) unread.transferAllTo(synchronous(sink));
    return former;
  }

  /** Puts `stage` directly behind this filter, in front of the rest of the chain. */
  insert(stage: Stage): this {
    const filter = toFilter(stage, 'stage');
    checkNoLoop(linksOf(this), filter);
    if (this.#attachment) filter.attach(this.#attachment);
    this.detach(filter);
    return this;
  }

  /** The queue in which the chain's output waits when no sink is attached. */
  get output(): MessageQueue {
    const next = this.#attachment;
    if (!next) return (this.#unread ??= new MessageQueue());
    if (isFilter(next)) return next.output;
    if (next instanceof MessageQueue) return next;
    throw new CryptoError('INVALID_STATE', 'this chain ends in a sink, so its output is there and cannot be read here');
  }

  /** Removes and returns up to `count` bytes of the front message of `output`, by default all. */
  get(count?: number): Bytes {
    return this.output.get(count);
  }

  #checkPiece(channel: string, data: Message): void {
    this.#channelInPair = checkPiece(data, this.#channelInPair === channel) ? channel : undefined;
  }

  #listeners(): Set<FilterSink> {
    return new Set(this.branches()).add(this.downstream);
  }
}

/** Runs a `ByteTransform`. It stands here because `attach` makes one, and modules must not import in a circle. */
export class TransformFilter<Transform extends ByteTransform = ByteTransform> extends Filter {
  readonly #supply: TransformSupply<Transform>;
  #hasInput = false;

  constructor(supply: TransformSupply<Transform>) {
    super();
    this.#supply = supply;
  }

  protected override get borrowsInput(): boolean {
    return true;
  }

  protected override process(chunk: Uint8Array): void {
    this.#hasInput = true;
    const transform = this.#supply.current();
    this.pass(transform.update(this.#supply.isTrusted ? chunk : copyOf(chunk)));
  }

  protected override finish(): void {
    this.pass(this.finalOutput());
  }

  protected override drain(): void {
    if (!this.#hasInput) return;
    throw new CryptoError(
      'UNSUPPORTED',
      'a transform gives up buffered input only at messageEnd(), not to a hard flush',
    );
  }

  protected override discard(): void {
    this.#supply.abandon();
    this.#hasInput = false;
  }

  /** Closes the message's transform, and returns the rest of its output. */
  protected finalOutput(): Bytes {
    const output = this.#supply.current().final();
    this.#supply.retire();
    this.#hasInput = false;
    return output;
  }

  /** Emits what the transform returned, with no copy if that is safe. */
  protected pass(output: Bytes): void {
    if (output instanceof Uint8Array && output.length === 0) return;
    if (this.#supply.isTrusted && fillsItsBuffer(output)) this.handOver(output);
    else this.emit(output);
  }
}

/**
 * Makes a filter of a `ByteTransform`, for one message, or of a function that returns a new one for each message.
 *
 * @example
 * const filter = transformFilter(() => base64.encoder());
 */
export function transformFilter(transform: ByteTransform | (() => ByteTransform)): Filter {
  return new TransformFilter(new TransformSupply(transform));
}

/** By shape, because the ESM and CommonJS copies of the class differ. */
export function isFilter(value: unknown): value is Filter {
  return isLink(value);
}

export function toFilter(stage: Stage, name: string): Filter {
  if (isFilter(stage)) return stage;
  if (isTransform(stage)) return transformFilter(stage);
  throw wrongType(name, 'a Filter, such as hashFilter(sha256), or a ByteTransform, such as hex.encoder()', stage);
}

function toSink(next: FilterSink | ByteTransform): FilterSink {
  return isTransform(next) ? transformFilter(next) : checkSink(next, 'the attachment');
}
