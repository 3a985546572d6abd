import { CryptoError, type Message } from '@x/types';
import { isBytesLike } from '@x/types/engine';
import { hasMethods, wrongType } from '../arguments.js';
import type { Fail, SourceEnd } from './ends.js';
import { isNodeReadable, nodeSource } from './node-streams.js';

/** A source that can spare allocations by lending its buffers, as `fileSource` does. */
export interface ChunkLender {
  /** Yields views, each of which holds only until the next is asked for. */
  lendChunks(): AsyncIterable<Uint8Array>;
}

/** What `pump` reads. A string is text to send as UTF-8, never the name of a file. */
export type PumpSource =
  Message | Blob | ReadableStream<Message> | Iterable<Message> | AsyncIterable<Message> | ChunkLender;

function iteratorSource(iterator: Iterator<unknown> | AsyncIterator<unknown>): SourceEnd {
  return { next: () => iterator.next(), abort: () => iterator.return?.() };
}

function webSource(stream: ReadableStream<unknown>, fail: Fail): SourceEnd {
  if (stream.locked) throw new CryptoError('INVALID_STATE', 'source is a ReadableStream that has another reader');
  const reader = stream.getReader();
  reader.closed.catch(fail);
  return {
    // Cancelling one branch of a tee waits for the other branch.
    worksAlone: true,
    async next() {
      const step = await reader.read();
      if (step.done) reader.releaseLock();
      return step;
    },
    abort(reason) {
      const cancelled = reader.cancel(reason);
      reader.releaseLock();
      return cancelled;
    },
  };
}

export function openSource(source: PumpSource, fail: Fail): SourceEnd {
  if (typeof source === 'string' || isBytesLike(source)) return iteratorSource([source].values());
  if (hasMethods<ChunkLender>(source, 'lendChunks')) return openSource(source.lendChunks(), fail);
  if (hasMethods<ReadableStream<unknown>>(source, 'getReader')) return webSource(source, fail);
  if (hasMethods<Blob>(source, 'stream', 'arrayBuffer')) return webSource(source.stream(), fail);
  if (isNodeReadable(source)) return nodeSource(source, fail);
  if (hasMethods<AsyncIterable<unknown>>(source, Symbol.asyncIterator)) {
    return iteratorSource(source[Symbol.asyncIterator]());
  }
  if (hasMethods<Iterable<unknown>>(source, Symbol.iterator)) return iteratorSource(source[Symbol.iterator]());
  throw wrongType('source', 'bytes, a Blob, a stream or an iterable of chunks', source);
}
