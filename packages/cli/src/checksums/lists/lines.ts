// Cuts a list into lines as it is read, however an editor saved it.
import { detectTextEncoding } from '@x/encoding';
import type { Input } from '../../io/input.js';
import { decodeLosslessly } from '../../io/names.js';

/** In bytes of UTF-8. A longer line is cut off one byte later, and the rest of it is not kept. */
export const LINE_LIMIT = 64 * 1024;

/** The lines that end in one piece of the list. */
export interface Piece {
  lines: string[];
  /** The bytes of the list so far. */
  bytesRead: number;
  /** So far there was a zero byte or an overlong line, which no list has. */
  isUnlikeText: boolean;
}

const PIECE_SIZE = 16 * 1024;
const [LINE_FEED, CARRIAGE_RETURN] = [0x0a, 0x0d];

export function isOverlong(line: string): boolean {
  return line.length > LINE_LIMIT / 3 && Buffer.byteLength(line) > LINE_LIMIT;
}

/** Returns what turns each piece of a list that opens with `start` into UTF-8, with line feeds at the ends of lines. */
function converterFor(start: Buffer): (bytes: Uint8Array) => Buffer {
  const encoding = detectTextEncoding(start);
  const decoder = encoding === 'utf-8' ? undefined : new TextDecoder(encoding);
  // Elsewhere a carriage return may be part of a name.
  const isClassicMac = !start.includes(LINE_FEED);
  return (bytes) => {
    const utf8 = decoder ? Buffer.from(decoder.decode(bytes, { stream: true })) : Buffer.from(bytes);
    if (isClassicMac) for (let at = 0; (at = utf8.indexOf(CARRIAGE_RETURN, at)) >= 0;) utf8[at] = LINE_FEED;
    return utf8;
  };
}

/** Yields a piece for every 16 KiB, even if no line ends in it. */
export async function* readLines(input: Input): AsyncGenerator<Piece, void> {
  let [bytesRead, isUnlikeText] = [0, false];
  let unfinished: Buffer = Buffer.alloc(0);
  const extend = (bytes: Buffer): Buffer =>
    unfinished.length > LINE_LIMIT
      ? unfinished
      : Buffer.concat([unfinished, bytes.subarray(0, LINE_LIMIT + 1 - unfinished.length)]);

  const convert = converterFor(await input.peek(LINE_LIMIT));
  for await (const chunk of input) {
    for (let offset = 0; offset < chunk.length; offset += PIECE_SIZE) {
      const raw = chunk.subarray(offset, offset + PIECE_SIZE);
      const bytes = convert(raw);
      const [first, last] = [bytes.indexOf(LINE_FEED), bytes.lastIndexOf(LINE_FEED)];
      unfinished = extend(first < 0 ? bytes : bytes.subarray(0, first));
      bytesRead += raw.length;
      isUnlikeText ||= unfinished.length > LINE_LIMIT || bytes.includes(0);
      let lines: string[] = [];
      if (first >= 0) {
        lines = decodeLosslessly(Buffer.concat([unfinished, bytes.subarray(first, last)])).split('\n');
        unfinished = bytes.subarray(last + 1);
      }
      yield { lines, bytesRead, isUnlikeText };
    }
  }
  yield { lines: unfinished.length > 0 ? [decodeLosslessly(unfinished)] : [], bytesRead, isUnlikeText };
}
