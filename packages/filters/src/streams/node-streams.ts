import { CryptoError } from '@x/types';
import { hasMethods } from '../arguments.js';
import type { Fail, SinkEnd, SourceEnd } from './ends.js';

/** What every Node stream has. Only shapes are used here, so that this module runs anywhere. */
export interface NodeStream {
  readonly destroyed?: boolean;
  readonly errored?: unknown;
  on(event: string, listener: (error?: unknown) => void): unknown;
  removeListener(event: string, listener: (error?: unknown) => void): unknown;
  destroy?(error?: Error): unknown;
}

/** The part of Node's `Writable` that `pump` uses. */
export interface NodeWritable extends NodeStream {
  readonly writableEnded?: boolean;
  write(chunk: Uint8Array, callback: (error?: unknown) => void): boolean;
  end(): unknown;
}

interface NodeReadable extends NodeStream, AsyncIterable<unknown> {
  readonly readableEnded?: boolean;
  iterator?(options: { destroyOnReturn: boolean }): AsyncIterator<unknown>;
}

export function isNodeReadable(value: unknown): value is NodeReadable {
  return hasMethods<NodeReadable>(value, 'on', 'destroy', Symbol.asyncIterator);
}

export function isNodeWritable(value: unknown): value is NodeWritable {
  return hasMethods<NodeWritable>(value, 'on', 'write', 'end');
}

type StreamStates = Record<string, { emitClose?: boolean; closeEmitted?: boolean } | undefined>;

/** Waits for a destroyed stream's 'close' event. Only its inner state tells whether one is still to come. */
function closingOf(stream: NodeStream): Promise<void> | undefined {
  const { _readableState, _writableState: state = _readableState } = stream as unknown as StreamStates;
  if (!stream.destroyed || !state?.emitClose || state.closeEmitted !== false) return undefined;
  return new Promise((resolve) => stream.on('close', () => resolve()));
}

function destroy(stream: NodeStream, reason: unknown): Promise<void> | undefined {
  stream.destroy?.(reason as Error);
  return closingOf(stream);
}

/** The marks by which `stream.pipeline` knows the request that an HTTP server was sent. */
interface IncomingMessage {
  _consuming?: unknown;
  _dumped?: unknown;
  req?: { upgradeOrConnect?: unknown };
  socket: unknown;
}

/** Destroys a source. A server's request is first parted from its socket, on which the answer has yet to go out. */
function destroySource(stream: NodeReadable, reason: unknown): Promise<void> | undefined {
  const message = stream as unknown as IncomingMessage;
  const isIncoming = typeof message._consuming === 'boolean' && typeof message._dumped === 'boolean';
  if (!isIncoming || message.req?.upgradeOrConnect !== undefined) return destroy(stream, reason);
  message.socket = null;
  return destroy(stream, undefined);
}

type Milestone = 'drain' | 'finish' | 'all written';

function closedEarly(): CryptoError {
  return new CryptoError('INVALID_STATE', 'the sink was closed before all the output was written');
}

export function nodeSource(stream: NodeReadable, fail: Fail): SourceEnd {
  // The plain iterator destroys a stream at its end, which would cut off the writing half of a socket.
  const iterator = stream.iterator?.({ destroyOnReturn: false }) ?? stream[Symbol.asyncIterator]();
  // Nobody reads while the sink is stalled. The iterator has the runtime's own error for a stream that closed early.
  const onClose = (): void => {
    if (!stream.destroyed || stream.readableEnded !== false) return;
    const unfinished = (): CryptoError => new CryptoError('INVALID_STATE', 'the source was closed before its end');
    iterator.next().then(({ done }) => done || fail(unfinished()), fail);
  };
  stream.on('error', fail);
  stream.on('close', onClose);
  return {
    worksAlone: true,
    async next() {
      const step = await iterator.next();
      if (step.done) {
        stream.removeListener('error', fail);
        stream.removeListener('close', onClose);
      }
      return step;
    },
    abort: (reason) => destroySource(stream, reason),
  };
}

/** It goes by events where it can, as `stream.pipeline` does: HTTP middleware often drops the callbacks. */
export function nodeSink(stream: NodeWritable, fail: Fail, keepOpen: boolean): SinkEnd {
  // As in Node's own pipelines, standard output and standard error are never closed.
  const staysOpen = keepOpen || (stream as { _isStdio?: boolean })._isStdio === true;
  let unwritten = 0;
  let isFinished = false;
  let isBroken = false;
  let waiting: { milestone: Milestone; wake: () => void } | undefined;

  const until = (milestone: Milestone): Promise<void> => new Promise((wake) => (waiting = { milestone, wake }));
  const reach = (milestone: Milestone): void => {
    if (waiting?.milestone === milestone) waiting.wake();
  };
  const onBroken = (error?: unknown): void => {
    isBroken = true;
    const isCause = error && (error as { code?: string }).code !== 'ERR_STREAM_DESTROYED';
    fail(stream.errored ?? (isCause ? error : closedEarly()));
  };
  const onWritten = (error?: unknown): void => {
    if (error) onBroken(error);
    if (--unwritten === 0) reach('all written');
  };
  const listeners = Object.entries({
    drain: () => reach('drain'),
    finish() {
      isFinished = true;
      if (waiting?.milestone === 'finish') waiting.wake();
      else onBroken();
    },
    close: () => isFinished || onBroken(),
  });
  const letGo = (): void => {
    for (const [event, listener] of listeners) stream.removeListener(event, listener);
    // An 'error' event that is still to come would end the process if it had no listener.
    if (!isBroken && unwritten === 0) stream.removeListener('error', onBroken);
  };

  stream.on('error', onBroken);
  for (const [event, listener] of listeners) stream.on(event, listener);
  if (stream.destroyed || stream.writableEnded) onBroken();

  return {
    worksAlone: true,
    write(chunk) {
      unwritten++;
      return stream.write(chunk, onWritten) ? undefined : until('drain');
    },
    async close() {
      if (!staysOpen) {
        const finished = until('finish');
        stream.end();
        await finished;
        await closingOf(stream);
      } else if (unwritten > 0) await until('all written');
      if (stream.errored) onBroken();
      letGo();
    },
    abort: (reason) => (staysOpen ? letGo() : destroy(stream, reason)),
  };
}
