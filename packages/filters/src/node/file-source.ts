import { closeSync, constants, fstatSync, statSync } from 'node:fs';
import process from 'node:process';
import type { Bytes } from '@x/types';
import { allocateReadBuffer, checkInteger, readOptions, type Assumed, type OptionRules } from '@x/types/engine';
import { openPath, readSome } from './descriptors.js';
import { AS_BIGINT, checkLocation, type FileLocation, type Location } from './locations.js';

/** Options of `fileSource`. */
export interface FileSourceOptions {
  /** The most bytes in a chunk; 1 MiB by default. */
  chunkSize?: number;
}

/** A file as a source for `pump`, `stream.pipeline` or `for await`. Each pass over a path opens and closes it anew. */
export interface FileSource extends AsyncIterable<Bytes> {
  /** Returns the file's length, or `undefined` if it is not a regular file. */
  size(): number | undefined;
  /** Yields views of two buffers in turn, each of which holds only until the next is asked for. */
  lendChunks(): AsyncIterable<Uint8Array>;
}

const DEFAULT_CHUNK_SIZE = 1024 * 1024;
const MAX_CHUNK_SIZE = 2 ** 30;
/** What a pipe holds, and enough for a file that does not know its length. */
const PIPE_SIZE = 64 * 1024;

const PART_ADVICE = 'a source reads a whole file; for a part of one, pump from fs.createReadStream';
const SOURCE_OPTIONS: OptionRules = {
  takes: { chunkSize: 'highWaterMark bufferSize' },
  lacks: {
    'start position offset': PART_ADVICE,
    'end length': PART_ADVICE,
    encoding: 'a source yields bytes; decode them with a stage, such as base64.decoder()',
  },
};
const ASSUMED: Assumed = {
  chunkSize: DEFAULT_CHUNK_SIZE,
  start: 0,
  // `end: true` is meant for a sink.
  end: (value: unknown) => value === Infinity || value === true,
  encoding: (value: unknown) => /^(utf-?8|buffer)$/i.test(String(value)),
};

/**
 * Reads a file, one chunk ahead of its consumer. Nothing is opened before the first chunk is asked for.
 * A descriptor is read from its current position.
 *
 * @example
 * const digest = await pump(fileSource('disk.img'), [hashFilter(sha256)]);
 */
export function fileSource(file: FileLocation, options?: FileSourceOptions): FileSource {
  const location = checkLocation(file, 'file');
  const { chunkSize = DEFAULT_CHUNK_SIZE } = readOptions(options, SOURCE_OPTIONS, ASSUMED);
  checkInteger(chunkSize, 'chunkSize', 1, MAX_CHUNK_SIZE);
  return {
    size() {
      const status = typeof location === 'number' ? fstatSync(location, AS_BIGINT) : statSync(location, AS_BIGINT);
      return status.isFile() ? Number(status.size) : undefined;
    },
    lendChunks: () => ({ [Symbol.asyncIterator]: () => iterate({ location, chunkSize, lends: true }) }),
    [Symbol.asyncIterator]: () => iterate({ location, chunkSize, lends: false }),
  };
}

interface Reading {
  location: Location;
  chunkSize: number;
  lends: boolean;
}

/** A generator hears of `return()` only after the read that it awaits, so the signal tells it sooner. */
function iterate(reading: Reading): AsyncIterator<Bytes, void> {
  const stop = new AbortController();
  const chunks = readChunks(reading, stop.signal);
  return {
    next: () => chunks.next(),
    return() {
      stop.abort();
      return chunks.return();
    },
  };
}

async function* readChunks({ location, chunkSize, lends }: Reading, stop: AbortSignal): AsyncGenerator<Bytes, void> {
  const descriptor = typeof location === 'number' ? location : await openPath(location, constants.O_RDONLY);
  let ahead: Promise<Bytes> | undefined;
  try {
    const status = fstatSync(descriptor, AS_BIGINT);
    const isOnDisk = status.isFile() || status.isBlockDevice() || status.isDirectory();
    if (location === 0 && !isOnDisk && (process.stdin as { fd?: number }).fd === 0) {
      return yield* readStandardInput(chunkSize, lends, stop);
    }
    const bufferSize = Math.min(
      chunkSize,
      status.isBlockDevice() ? Infinity : Math.max(Number(status.size), PIPE_SIZE),
    );
    const buffers: Bytes[] = [];
    let turn = 0;
    const read = async (): Promise<Bytes> => {
      const buffer = lends ? (buffers[(turn ^= 1)] ??= allocateReadBuffer(bufferSize)) : new Uint8Array(bufferSize);
      const length = await readSome(descriptor, buffer, () => stop.aborted);
      if (length === bufferSize) return buffer;
      return lends ? buffer.subarray(0, length) : buffer.slice(0, length);
    };
    for (let chunk; (chunk = await (ahead ?? read())).length > 0;) {
      // A read of a pipe may wait for ever and cannot be called off, so none is made before it is needed.
      ahead = isOnDisk ? read() : undefined;
      ahead?.catch(() => {});
      yield chunk;
    }
  } finally {
    await ahead?.catch(() => {});
    if (typeof location !== 'number') closeSync(descriptor);
  }
}

/** Node's own stream can be called off, whereas a blocked read on the thread pool would keep the process alive. */
async function* readStandardInput(chunkSize: number, lends: boolean, stop: AbortSignal): AsyncGenerator<Bytes, void> {
  stop.addEventListener('abort', () => process.stdin.destroy());
  for await (const data of process.stdin as AsyncIterable<Bytes>) {
    for (let offset = 0; offset < data.length; offset += chunkSize) {
      const chunk = data.subarray(offset, offset + chunkSize);
      yield lends ? chunk : new Uint8Array(chunk);
    }
  }
}
