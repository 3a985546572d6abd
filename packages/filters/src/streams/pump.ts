import { Queue } from '@x/bytequeue';
import { type Bytes, type Message, type TaskOptions } from '@x/types';
import {
  abortReason,
  checkBoolean,
  checkTaskOptions,
  pieceOf,
  readOptions,
  TASK_OPTIONS,
  Turn,
  type Assumed,
  type OptionRules,
} from '@x/types/engine';
import { isThenable } from '../arguments.js';
import { isFilter, type Stage } from '../filter.js';
import { joinOutput, Pipeline } from '../pipeline.js';
import type { SinkEnd, SourceEnd } from './ends.js';
import { openSink, type PumpSink } from './sinks.js';
import { openSource, type PumpSource } from './sources.js';
import { Supervisor } from './supervisor.js';

/** Options of `pump`. `onProgress` is told how many bytes of the source have gone through the stages. */
export interface PumpOptions extends TaskOptions {
  /** Leaves the sink open and its message unfinished, whether the pump succeeds or fails. */
  keepOpen?: boolean;
}

const PUMP_OPTIONS: OptionRules = {
  takes: { keepOpen: 'end autoClose preventClose preventAbort leaveOpen' },
  also: [TASK_OPTIONS],
};
const ASSUMED: Assumed = {
  keepOpen: (value: unknown, written: string) => value === (written === 'end' || written === 'autoClose'),
};

/**
 * Sends `source` through `stages` as one message, and resolves to all that comes out.
 *
 * @example
 * const digest = await pump(blob, [hashFilter(sha256)]);
 */
export function pump(
  source: PumpSource,
  stages: readonly Stage[],
  sink?: undefined,
  options?: PumpOptions,
): Promise<Bytes>;
/**
 * Sends `source` through `stages` into `sink` as one message, no faster than the sink takes it. Both ends are closed
 * before the promise settles. After an error or abort anywhere, it rejects with the first cause.
 *
 * @example
 * await pump(fileSource('backup.tar'), [encryptor(key)], fileSink('backup.tar.enc'), { signal });
 */
export function pump(
  source: PumpSource,
  stages: readonly Stage[],
  sink: PumpSink,
  options?: PumpOptions,
): Promise<void>;
export async function pump(
  source: PumpSource,
  stages: readonly Stage[],
  sink?: PumpSink,
  options?: PumpOptions,
): Promise<Bytes | void> {
  const { signal, onProgress, keepOpen = false } = readOptions(options, PUMP_OPTIONS, ASSUMED);
  checkTaskOptions({ signal, onProgress });
  checkBoolean(keepOpen, 'keepOpen');

  const supervisor = new Supervisor();
  const onAbort = (): void => supervisor.fail(abortReason(signal as AbortSignal));
  const collected: Bytes[] = [];
  // Joined to the stages, a filter or a queue also gets their channels and the signals that they send themselves.
  const joined = !keepOpen && (isFilter(sink) || sink instanceof Queue) ? sink : undefined;
  let pipeline: Pipeline | undefined;
  try {
    const target = sink === undefined || joined ? { put: (chunk: Bytes) => collected.push(chunk) } : sink;
    const to = open(supervisor, () => openSink(target, supervisor.fail, keepOpen));
    const from = open(supervisor, () => openSource(source, supervisor.fail));
    pipeline = new Pipeline(stages, joined);
    if (signal?.aborted) onAbort();
    signal?.addEventListener('abort', onAbort);
    await supervisor.oversee(() =>
      flow(from as SourceEnd, pipeline as Pipeline, to as SinkEnd, supervisor, onProgress),
    );
    return sink === undefined ? joinOutput(collected) : undefined;
  } catch (error) {
    if (pipeline) pipeline.abort(error);
    else if (isFilter(joined)) joined.abort(error);
    return await supervisor.abort(error);
  } finally {
    signal?.removeEventListener('abort', onAbort);
  }
}

/** Opens an end without throwing, so that the other is still opened, and closed, when this one is refused. */
function open<T extends SourceEnd | SinkEnd>(supervisor: Supervisor, openEnd: () => T): T | undefined {
  try {
    return supervisor.adopt(openEnd());
  } catch (error) {
    supervisor.fail(error);
    return undefined;
  }
}

/** One write is left in flight while the next piece is read and processed, so that the three overlap. */
async function flow(
  source: SourceEnd,
  pipeline: Pipeline,
  sink: SinkEnd,
  supervisor: Supervisor,
  onProgress: PumpOptions['onProgress'],
): Promise<void> {
  const turn = new Turn();
  let bytesRead = 0;
  let lastWrite: Promise<void> | undefined;

  for (let isLast = false; !isLast;) {
    supervisor.throwIfFailed();
    let step = source.next();
    if (isThenable(step)) {
      source.isBusy = true;
      try {
        step = await step;
      } finally {
        source.isBusy = false;
      }
      supervisor.throwIfFailed();
    }
    isLast = step.done === true;
    if (isLast) supervisor.dismiss(source);
    const chunk = isLast ? new Uint8Array(0) : pipeline.encode(step.value as Message, 'each chunk of source');

    const chunkLength = chunk.length;
    let offset = 0;
    do {
      supervisor.throwIfFailed();
      const piece = pieceOf(chunk, chunkLength, offset);
      const { length } = piece;
      offset += length;
      if (isLast) pipeline.end();
      else pipeline.put(piece);

      for (const output of pipeline.takeOutput()) {
        if (sink.isBusy) await lastWrite;
        supervisor.throwIfFailed();
        const writing = sink.write(output);
        if (isThenable(writing)) lastWrite = supervisor.watch(sink, writing);
      }
      if (length > 0) onProgress?.((bytesRead += length));
      if (turn.isOverAfter(length)) await turn.pause();
    } while (offset < chunkLength);
  }

  await lastWrite;
  supervisor.throwIfFailed();
  await supervisor.watch(sink, Promise.resolve(sink.close()));
  supervisor.throwIfFailed();
}
