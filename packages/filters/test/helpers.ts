import { createHash } from 'node:crypto';
import { Filter } from '@x/filters';

export const KiB = 1024;
export const MiB = 1024 * KiB;

export const text = (bytes) => Buffer.from(bytes).toString();
export const join = (chunks) => new Uint8Array(Buffer.concat(chunks));
export const sha256Hex = (bytes) => createHash('sha256').update(bytes).digest('hex');
export const sleep = (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds));
export const never = () => new Promise(() => {});

/** A sink that lists what it is told, with adjacent puts joined. */
export function recorder() {
  const events = [];
  return {
    events,
    put(chunk) {
      const earlier = events.at(-1)?.startsWith('put ') ? events.pop() : 'put ';
      events.push(earlier + text(chunk));
    },
    messageEnd: () => events.push('end'),
    messageSeriesEnd: () => events.push('series'),
    flush: ({ hard }) => events.push(hard ? 'hard flush' : 'flush'),
    reset: () => events.push('reset'),
    abort: () => events.push('abort'),
    close: () => events.push('close'),
  };
}

/** Passes `limit` bytes, then throws `error`. */
export class Failing extends Filter {
  constructor(limit, error) {
    super();
    Object.assign(this, { limit, error });
  }

  process(chunk) {
    if ((this.limit -= chunk.length) < 0) throw this.error;
    this.emit(chunk);
  }
}

/** Feeds `pieces` as one message from a buffer that is then overwritten, and returns the output. */
export function feedFilter(filter, pieces) {
  for (const piece of pieces) {
    const scratch = Buffer.from(piece);
    filter.put(scratch);
    scratch.fill(0xee);
  }
  return filter.messageEnd().output.getMessage();
}

export const byteByByte = (bytes) => Array.from(bytes, (byte) => Uint8Array.of(byte));
