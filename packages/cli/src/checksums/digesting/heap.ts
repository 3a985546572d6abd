// Left to itself, V8 lets the garbage of a long run of files grow past 100 MiB, although a few MiB are in use.

/** Shorter runs are over before their garbage matters. */
const BATCHES_PER_COLLECTION = 32;

let batchCount = 0;
let collect: (() => void) | undefined;

function findCollector(): () => void {
  try {
    const { setFlagsFromString } = process.getBuiltinModule('node:v8');
    setFlagsFromString('--semi-space-growth-factor=1');
    setFlagsFromString('--expose-gc');
    return process.getBuiltinModule('node:vm').runInNewContext('gc') as () => void;
  } catch {
    // Another runtime: only memory is lost.
    return () => {};
  }
}

/** Notes that this thread has handled one more batch, and collects its heap when it is time. */
export function noteBatch(): void {
  if (++batchCount === 4) collect = findCollector();
  if (batchCount % BATCHES_PER_COLLECTION === 0) collect?.();
}
