// Left to itself, V8 lets the garbage of a long run of files grow past 100 MiB, although a few MiB are in use.

/** Shorter runs are over before their garbage matters. */
const BATCHES_BEFORE_TIDYING = 4;
const MOST_GARBAGE = 8 * 2 ** 20;

let batchCount = 0;
let tidy: (() => void) | undefined;

function createTidier(): () => void {
  try {
    const { getHeapStatistics, setFlagsFromString } = process.getBuiltinModule('node:v8');
    setFlagsFromString('--semi-space-growth-factor=1');
    setFlagsFromString('--expose-gc');
    const collect = process.getBuiltinModule('node:vm').runInNewContext('gc') as () => void;
    let inUse = getHeapStatistics().used_heap_size;
    return () => {
      if (getHeapStatistics().used_heap_size < inUse + MOST_GARBAGE) return;
      collect();
      inUse = getHeapStatistics().used_heap_size;
    };
  } catch {
    // Another runtime: only memory is lost.
    return () => {};
  }
}

/** Notes that this thread has handled one more batch, and collects its heap when it is time. */
export function noteBatch(): void {
  if (++batchCount >= BATCHES_BEFORE_TIDYING) (tidy ??= createTidier())();
}
