import type { Sink } from '@x/bytequeue';
import { CryptoError, type Bytes } from '@x/types';
import { hasMethods, wrongType } from '../arguments.js';
import type { Fail, SinkEnd } from './ends.js';
import { isNodeWritable, nodeSink, type NodeWritable } from './node-streams.js';

/** Anything with `put()`. `pump` awaits each call before it makes the next. */
export interface AsyncSink extends Sink {
  /** Called after `messageEnd`, once all the output is written. */
  close?(): unknown;
  /** Called after a failure. */
  abort?(reason: unknown): unknown;
}

/** What `pump` writes to. */
export type PumpSink = WritableStream<Bytes> | NodeWritable | AsyncSink;

function putSink(sink: AsyncSink, keepOpen: boolean): SinkEnd {
  let isAborted = false;
  return {
    write: (chunk) => sink.put(chunk),
    async close() {
      if (keepOpen) return;
      await sink.messageEnd?.();
      if (!isAborted) await sink.close?.();
    },
    abort(reason) {
      isAborted = true;
      return keepOpen ? undefined : sink.abort?.(reason);
    },
  };
}

function webSink(stream: WritableStream<Bytes>, fail: Fail, keepOpen: boolean): SinkEnd {
  if (stream.locked) throw new CryptoError('INVALID_STATE', 'sink is a WritableStream that has another writer');
  const writer = stream.getWriter();
  let isReleased = false;
  const release = (): void => {
    isReleased = true;
    writer.releaseLock();
  };
  // Releasing the lock rejects this promise too.
  writer.closed.catch((error: unknown) => isReleased || fail(error));
  return {
    // An abort waits for the stream's `start`, and for writes that others queued.
    worksAlone: true,
    write: (chunk) => writer.write(chunk),
    async close() {
      if (!keepOpen) await writer.close();
      release();
    },
    abort(reason) {
      const aborted = keepOpen ? undefined : writer.abort(reason);
      release();
      return aborted;
    },
  };
}

export function openSink(sink: PumpSink, fail: Fail, keepOpen: boolean): SinkEnd {
  if (hasMethods<AsyncSink>(sink, 'put')) return putSink(sink, keepOpen);
  if (hasMethods<WritableStream<Bytes>>(sink, 'getWriter')) return webSink(sink, fail, keepOpen);
  if (isNodeWritable(sink)) return nodeSink(sink, fail, keepOpen);
  throw wrongType('sink', 'a WritableStream, a Node Writable, an object with put(), or undefined', sink);
}
