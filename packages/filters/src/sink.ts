import type { SignalOptions, Sink } from '@x/bytequeue';
import { CryptoError, type Message } from '@x/types';
import { checkBoolean, checkLimit, readOptions, type Assumed, type OptionRules } from '@x/types/engine';
import { hasMethods, isThenable, wrongType } from './arguments.js';

/** Options of `flush`. */
export interface FlushOptions extends SignalOptions {
  /** Also forces out the input that filters have buffered. One that cannot do so answers `UNSUPPORTED`. */
  hard?: boolean;
}

/** Where a filter's output goes: anything with a synchronous `put()`. It gets the signals that it has methods for. */
export interface FilterSink extends Sink {
  flush?(options?: FlushOptions): unknown;
  /** Told to start afresh. */
  reset?(options?: SignalOptions): unknown;
  /** Told that the message in progress will never be finished. */
  abort?(reason?: unknown): unknown;
  /** Returns the sink of a named channel. */
  channel?(name: string): FilterSink;
}

/** A named input of a filter. An error on it fails the filter. */
export interface Channel {
  put(data: Message): this;
  messageEnd(options?: SignalOptions): this;
  messageSeriesEnd(options?: SignalOptions): this;
  flush(options?: FlushOptions): this;
  abort(reason?: unknown): unknown;
}

export function checkSink(sink: FilterSink, name: string): FilterSink {
  if (hasMethods<FilterSink>(sink, 'put')) return sink;
  throw wrongType(name, 'a filter, a queue or an object with put() (only pump writes to streams)', sink);
}

/** The foreign names are those of Crypto++, where a `propagation` of -1 is the whole chain. */
const SIGNAL_OPTIONS: OptionRules = { takes: { depth: 'propagation' } };
const FLUSH_OPTIONS: OptionRules = { takes: { hard: 'hardFlush completeFlush' }, also: [SIGNAL_OPTIONS] };
const ASSUMED: Assumed = { depth: -1, hard: false };

export function checkDepth(options: SignalOptions | undefined, rules = SIGNAL_OPTIONS): number {
  const { depth = Infinity } = readOptions(options, rules, ASSUMED);
  return checkLimit(depth, 'depth');
}

export function checkFlush(options: FlushOptions | undefined): Required<FlushOptions> {
  const depth = checkDepth(options, FLUSH_OPTIONS);
  const { hard = false } = options ?? {};
  return { depth, hard: checkBoolean(hard, 'hard') };
}

/** Passes on a signal that arrived with `depth`. */
export function signal(
  sinks: Iterable<FilterSink>,
  name: 'messageEnd' | 'messageSeriesEnd' | 'flush' | 'reset',
  depth: number,
  details?: FlushOptions,
): void {
  if (depth > 0) for (const sink of sinks) checkSynchronous(sink[name]?.({ ...details, depth: depth - 1 }));
}

/** A filter cannot wait, so a sink's promise would mean lost order, lost errors and unbounded memory. */
export function checkSynchronous(result: unknown): void {
  if (!isThenable(result)) return;
  result.then(undefined, () => {});
  throw new CryptoError('INVALID_ARGUMENT', 'a sink attached to a filter must be synchronous; give it to pump instead');
}

/** Holds `sink` to the same rule for a queue's transfers, which ignore what it returns. */
export function synchronous(sink: Sink): Sink {
  return {
    put: (chunk) => checkSynchronous(sink.put(chunk)),
    messageEnd: (options) => checkSynchronous(sink.messageEnd?.(options)),
    messageSeriesEnd: (options) => checkSynchronous(sink.messageSeriesEnd?.(options)),
  };
}

/** Opens a named channel of `sink`. */
export function channelOf(sink: FilterSink, name: string): FilterSink {
  if (name === '') return sink;
  if (sink.channel) return sink.channel(name);
  throw noChannels(name);
}

export function noChannels(name: string): CryptoError {
  return new CryptoError(
    'UNSUPPORTED',
    `the receiver has no channel ${JSON.stringify(name)}, only the default one; route channels with channelSwitch`,
  );
}
