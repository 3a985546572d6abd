import { CryptoError, type Bytes } from '@x/types';
import { checkLimit, describeType, readOptions, type OptionRules } from '@x/types/engine';

/** How far along a chain of filters a signal travels. */
export interface SignalOptions {
  /** The number of further objects that get it: 0 is the receiver alone, and `Infinity`, the default, is all. */
  depth?: number;
}

/** Anything with `put()`. It may keep the chunks that it is given. */
export interface Sink {
  put(chunk: Bytes): unknown;
  /** Told that the bytes so far complete a message. */
  messageEnd?(options?: SignalOptions): unknown;
  /** Told that the messages so far complete a series. */
  messageSeriesEnd?(options?: SignalOptions): unknown;
}

/** Crypto++ calls the depth `propagation`. */
const SIGNAL_OPTIONS: OptionRules = { takes: { depth: 'propagation' } };

/** Checks a transfer before any byte moves, since the sink would refuse a bad depth only after the first message. */
export function checkTarget(sink: Sink, options: SignalOptions | undefined): void {
  checkSink(sink);
  const { depth = Infinity } = readOptions(options, SIGNAL_OPTIONS, { depth: -1 });
  checkLimit(depth, 'depth');
}

export function checkSink(sink: Sink): Sink {
  if (typeof sink?.put === 'function') return sink;
  throw new CryptoError('INVALID_ARGUMENT', `sink must be an object with put(); received ${describeType(sink)}`);
}
