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
  write(chunk: Uint8Array, callback: (error?: unknown) => void): boolean;
  end(callback: (error?: unknown) => void): unknown;
}

interface NodeReadable extends NodeStream, AsyncIterable<unknown> {
  iterator?(options: { destroyOnReturn: boolean }): AsyncIterator<unknown>;
}

export function isNodeReadable(value: unknown): value is NodeReadable {
  return hasMethods<NodeReadable>(value, 'on', 'destroy', Symbol.asyncIterator);
}

export function isNodeWritable(value: unknown): value is NodeWritable {
  return hasMethods<NodeWritable>(value, 'on', 'write', 'end');
}

type StreamStates = Record<string, { emitClose?: boolean; closeEmitted?: boolean } | undefined>;

/** Waits until a destroyed stream has let go of what it holds. Only its inner state tells whether it has yet to say so. */
function closingOf(stream: NodeStream): Promise<void> | undefined {
  const { _readableState, _writableState: state = _readableState } = stream as unknown as StreamStates;
  if (!stream.destroyed || !state?.emitClose || state.closeEmitted !== false) return undefined;
  return new Promise((resolve) => stream.on('close', () => resolve()));
}

function destroy(stream: NodeStream, reason: unknown): Promise<void> | undefined {
  stream.destroy?.(reason as Error);
  return closingOf(stream);
}

function closedEarly(): CryptoError {
  return new CryptoError('INVALID_STATE', 'the sink was closed before all the output was written');
}

export function nodeSource(stream: NodeReadable, fail: Fail): SourceEnd {
  // The plain iterator destroys a stream at its end, which would cut off the writing half of a socket.
  const iterator = stream.iterator?.({ destroyOnReturn: false }) ?? stream[Symbol.asyncIterator]();
  stream.on('error', fail);
  return {
    worksAlone: true,
    async next() {
      const step = await iterator.next();
      if (step.done) stream.removeListener('error', fail);
      return step;
    },
    abort: (reason) => destroy(stream, reason),
  };
}

export function nodeSink(stream: NodeWritable, fail: Fail, keepOpen: boolean): SinkEnd {
  // As in Node's own pipelines, standard output and standard error are never closed.
  const staysOpen = keepOpen || (stream as { _isStdio?: boolean })._isStdio === true;
  let unwritten = 0;
  let isFinished = false;
  let isBroken = false;
  let wake: (() => void) | undefined;

  const onBroken = (error?: unknown): void => {
    isBroken = true;
    const isCause = error && (error as { code?: string }).code !== 'ERR_STREAM_DESTROYED';
    fail(stream.errored ?? (isCause ? error : closedEarly()));
  };
  const onClose = (): void => {
    if (!isFinished) onBroken();
  };
  const onWritten = (error?: unknown): void => {
    if (error) onBroken(error);
    if (--unwritten === 0) wake?.();
  };
  const allWritten = (): Promise<void> | undefined =>
    unwritten > 0 ? new Promise((resolve) => (wake = resolve)) : undefined;

  const letGo = (): void => {
    stream.removeListener('close', onClose);
    // An 'error' event that is still to come would end the process if it had no listener.
    if (!isBroken && unwritten === 0) stream.removeListener('error', fail);
  };

  stream.on('error', fail);
  stream.on('close', onClose);
  if (stream.destroyed) onClose();

  return {
    worksAlone: true,
    write(chunk) {
      unwritten++;
      return stream.write(chunk, onWritten) ? undefined : allWritten();
    },
    async close() {
      if (staysOpen) await allWritten();
      else {
        await new Promise<void>((resolve) => {
          stream.end((error) => {
            isFinished = true;
            if (error) onBroken(error);
            else resolve();
          });
        });
        await closingOf(stream);
      }
      if (stream.errored) fail(stream.errored);
      else letGo();
    },
    abort: (reason) => (staysOpen ? letGo() : destroy(stream, reason)),
  };
}
