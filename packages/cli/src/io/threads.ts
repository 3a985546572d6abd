// Every thread of the command starts here. A thread only ever adds speed: the main one must be able to do all the work.
import { readFileSync } from 'node:fs';
import { codeOf } from '../failure.js';
import { writeError } from '../terminal/text.js';

/** A thread holds about 15 MiB, so more would take the command past 128 MiB. */
const MOST_THREADS = 4;
/** In MiB. By default V8 reserves 512 for each thread's code, and lets its young generation grow to 48. */
const RESOURCE_LIMITS = { codeRangeSizeMb: 32, maxYoungGenerationSizeMb: 3 };

/** `ulimit -v` and `ulimit -d` as Linux shows them, what counts against each, and the room to leave for a thread. */
const MEMORY_LIMITS = [
  { limit: /^Max address space\s+(\d+)/m, usedKiB: /^VmSize:\s+(\d+)/m, bytesPerThread: 2 ** 30 },
  { limit: /^Max data size\s+(\d+)/m, usedKiB: /^VmData:\s+(\d+)/m, bytesPerThread: 2 ** 27 },
];

/** V8 aborts the process if it cannot reserve a thread's memory, so that has to be foreseen. */
function threadsWithinLimits(): number {
  let limits: string, status: string;
  try {
    limits = readFileSync('/proc/self/limits', 'latin1');
    status = readFileSync('/proc/self/status', 'latin1');
  } catch {
    // Only Linux has these files.
    return Infinity;
  }
  const counts = MEMORY_LIMITS.map(({ limit, usedKiB, bytesPerThread }) => {
    const room = Number(limit.exec(limits)?.[1] ?? Infinity) - 1024 * Number(usedKiB.exec(status)?.[1] ?? 0);
    return Math.floor(room / bytesPerThread);
  });
  return Math.max(0, Math.min(...counts));
}

/** How many threads may work beside the main one. */
export function spareThreads(): number {
  const cores = process.getBuiltinModule('node:os').availableParallelism();
  return Math.min(cores - 1, MOST_THREADS, threadsWithinLimits());
}

export interface ThreadOptions<Message> {
  /** The most that would pay. Fewer may start, or none. */
  count: number;
  /** Each thread's `workerData`. */
  data: unknown;
  onMessage?(message: Message): void;
  /** A thread that had started threw this, and is gone. */
  onFailure(error: Error): void;
}

export interface Threads {
  /** Sends `message` to every thread. */
  post(message: unknown): void;
  /** Ends the threads wherever they are. Until then they keep the process alive. */
  stop(): Promise<void>;
}

/** The system refused a thread or its descriptors, or Node's `--permission` forbids it. */
function isRefusal(error: unknown): boolean {
  return ['ERR_WORKER_INIT_FAILED', 'ERR_ACCESS_DENIED'].includes(codeOf(error) ?? '');
}

/**
 * Starts threads on a file of `src` whose name is `entry` and `.ts`. One that cannot start is left out in silence, so
 * let each thread take its work from a shared counter, and wait only for work that has been taken.
 */
export function startThreads<Message = never>(entry: `${string}-worker`, options: ThreadOptions<Message>): Threads {
  const { Worker } = process.getBuiltinModule('node:worker_threads');
  const workers: InstanceType<typeof Worker>[] = [];
  try {
    for (const count = Math.min(options.count, spareThreads()); workers.length < count;) {
      const worker = new Worker(new URL(`${entry}.js`, import.meta.url), {
        workerData: options.data,
        resourceLimits: RESOURCE_LIMITS,
        // Or Node would open `process.stdout` and `process.stderr`, which makes a pipe non-blocking for all its writers.
        stdout: true,
        stderr: true,
      });
      worker.stderr.on('data', (text: Buffer) => writeError(text.toString()));
      worker.on('message', (message: Message) => options.onMessage?.(message));
      worker.on('error', (error) => isRefusal(error) || options.onFailure(error));
      workers.push(worker);
    }
  } catch (error) {
    if (!isRefusal(error)) throw error;
  }
  return {
    post: (message) => workers.forEach((worker) => worker.postMessage(message)),
    stop: async () => void (await Promise.all(workers.map((worker) => worker.terminate()))),
  };
}
