import { Queue } from '@x/bytequeue';
import { CryptoError, type Bytes, type Message, type TaskOptions } from '@x/types';
import { asMessage, checkBoolean, checkOptions, checkTaskOptions } from '@x/types/engine';
import { isThenable } from '../arguments.js';
import type { Stage } from '../filter.js';
import { isFilter } from '../links.js';
import { joinOutput, Pipeline } from '../pipeline.js';
import type { SinkEnd, SourceEnd } from './ends.js';
import { openSink, type PumpSink } from './sinks.js';
import { openSource, type PumpSource } from './sources.js';
import { Supervisor } from './supervisor.js';
import { Turns } from './turns.js';

/** Options of `pump`. `onProgress` is told how many bytes of the source have gone through the stages. */
export interface PumpOptions extends TaskOptions {
  /** Leaves the sink open and its message unfinished, whether the pump succeeds or fails. */
  keepOpen?: boolean;
}

/** A longer chunk is fed in pieces, so that its output waits for the sink a piece at a time. */
const PIECE_SIZE = 256 * 1024;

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
  const { signal, onProgress, keepOpen = false } = checkOptions(options);
  checkTaskOptions({ signal, onProgress });
  checkBoolean(keepOpen, 'keepOpen');

  const supervisor = new Supervisor();
  const onAbort = (): void => supervisor.fail(signal?.reason);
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
    supervisor.throwIfFailed();
    await flow(from as SourceEnd, pipeline, to as SinkEnd, supervisor, onProgress);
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
  const turns = new Turns();
  let bytesRead = 0;

  for (let isLast = false; !isLast;) {
    supervisor.throwIfFailed();
    const reading = source.next();
    if (isThenable(reading)) supervisor.watch(source, reading);
    const step = (source.isBusy ? await supervisor.resultOf(source) : reading) as IteratorResult<unknown>;
    isLast = step.done === true;
    if (isLast) supervisor.dismiss(source);
    const chunk = isLast ? new Uint8Array(0) : asMessage(step.value as Message, 'each chunk of source');

    const chunkLength = chunk.length;
    let offset = 0;
    do {
      supervisor.throwIfFailed();
      const piece = chunkLength > PIECE_SIZE ? pieceOf(chunk, offset) : chunk;
      const { length } = piece;
      offset += length;
      if (isLast) pipeline.end();
      else pipeline.put(piece);

      for (const output of pipeline.takeOutput()) {
        if (sink.isBusy) await supervisor.resultOf(sink);
        supervisor.throwIfFailed();
        const writing = sink.write(output);
        if (isThenable(writing)) supervisor.watch(sink, writing);
      }
      if (length > 0) onProgress?.((bytesRead += length));
      if (turns.isOverAfter(length)) await turns.pause();
    } while (offset < chunkLength);
  }

  if (sink.isBusy) await supervisor.resultOf(sink);
  supervisor.throwIfFailed();
  supervisor.watch(sink, Promise.resolve(sink.close()));
  await supervisor.resultOf(sink);
}

/** A chunk whose buffer is transferred away during a wait looks empty, which must not pass for its end. */
function pieceOf(chunk: Uint8Array, offset: number): Uint8Array {
  if (offset < chunk.length) return chunk.subarray(offset, offset + PIECE_SIZE);
  throw new CryptoError('INVALID_STATE', 'a chunk of source was transferred away or shrunk while pump was reading it');
}
