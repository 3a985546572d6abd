import type { Bytes, ByteStreamPair } from '@x/types';
import { concatAll } from '@x/types/engine';
import type { Report } from '../messages.js';
import { Refusal } from './refusals.js';

/** Each piece that is read or written is a message to another process, so they are large. */
const PIECE_SIZE = 4 * 2 ** 20;
const REPORT_MILLISECONDS = 50;

let reportedAt = -Infinity;

export function reportProgress(of: 'key' | 'file', share: number): void {
  if (performance.now() - reportedAt < REPORT_MILLISECONDS) return;
  reportedAt = performance.now();
  postMessage({ kind: 'progress', of, share } satisfies Report);
}

/** For the calls that run scrypt. */
export const WITH_PROGRESS = { onProgress: (share: number): void => reportProgress('key', share) };

/** Reads a piece at a time and only when asked. Browsers' own `stream()` reads far ahead, and hides why it failed. */
export function read(file: Blob): ReadableStream<Bytes> {
  let offset = 0;
  return new ReadableStream({
    async pull(controller) {
      controller.enqueue(new Uint8Array(await file.slice(offset, (offset += PIECE_SIZE)).arrayBuffer()));
      if (offset >= file.size) controller.close();
      else reportProgress('file', offset / file.size);
    },
  });
}

/** Joins the next chunks into one piece, which is empty at the end. */
async function gather(reader: ReadableStreamDefaultReader<Bytes>): Promise<Bytes> {
  const chunks: Bytes[] = [];
  for (let size = 0; size < PIECE_SIZE;) {
    const { done, value } = await reader.read();
    if (done) break;
    chunks.push(value);
    size += value.length;
  }
  return concatAll(chunks);
}

/**
 * Passes `file` through `stages` into a blob, which the browser may keep on disk. The blob is handed over only if every
 * stage has ended well, so a damaged file yields no plaintext.
 */
export async function convert(file: Blob, ...stages: ByteStreamPair[]): Promise<Blob> {
  const output = stages.reduce((stream, stage) => stream.pipeThrough(stage), read(file)).getReader();
  // A response replaces its stream's error with one of its own.
  let failure: Error | undefined;
  const body = new ReadableStream<Bytes>({
    async pull(controller) {
      const piece = await gather(output).catch((error: unknown) => {
        failure = error as Error;
        throw failure;
      });
      if (piece.length === 0) controller.close();
      else controller.enqueue(piece);
    },
  });
  try {
    const blob = await new Response(body).blob();
    // A browser that has run out of room may say so only when the blob is read.
    await blob.slice(-1).arrayBuffer();
    return blob;
  } catch {
    const advice = 'Remove other files from the list, leave private browsing, or use the xcrypto command.';
    throw failure ?? new Refusal(`The browser has no room for the result. ${advice}`);
  }
}
