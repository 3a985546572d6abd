// node:crypto returns a fresh buffer for every 16 KiB chunk, and so does a read of a pipe. V8 lets some 32 MiB of them
// pile up, so each lands in memory that has left the cache, or that malloc has given back to the system. Collecting the
// young generation often keeps the same few megabytes in use. That is for a program to decide, and not for a library.

/** More than is ever waiting to be written: a buffer that outlives two collections moves to the old generation. */
const BYTES_PER_COLLECTION = 4 * 2 ** 20;
/** Shorter work is over before the set-up would pay. */
const BYTES_BEFORE_FIRST = 8 * 2 ** 20;
/** Once glibc has freed a block this large, it stops shrinking its heap by less. The pages are never touched. */
const LARGE_BLOCK_SIZE = 8 * 2 ** 20;

type Collect = (options: { type: 'minor' }) => void;

let collect: Collect | undefined;
let bytesUntilCollection = BYTES_BEFORE_FIRST;

function findCollector(): Collect {
  try {
    const { setFlagsFromString } = process.getBuiltinModule('node:v8');
    // Memory that another thread frees is slow to come back to this one.
    setFlagsFromString('--no-concurrent-array-buffer-sweeping');
    setFlagsFromString('--expose-gc');
    new ArrayBuffer(LARGE_BLOCK_SIZE);
    return process.getBuiltinModule('node:vm').runInNewContext('gc') as Collect;
  } catch {
    // Another runtime: only speed is lost.
    return () => {};
  }
}

/** Notes that `length` more bytes have passed through, and collects their buffers when it is time. */
export function noteThroughput(length: number): void {
  if ((bytesUntilCollection -= length) > 0) return;
  bytesUntilCollection = BYTES_PER_COLLECTION;
  (collect ??= findCollector())({ type: 'minor' });
}
