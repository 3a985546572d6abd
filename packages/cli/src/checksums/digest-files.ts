import { availableParallelism } from 'node:os';
import { isatty } from 'node:tty';
import type { Worker } from 'node:worker_threads';
import { yieldToEventLoop } from '@x/types/engine';
import { statusOf } from '../io/input.js';
import { STANDARD_STREAM } from '../io/names.js';
import { print } from '../io/print.js';
import { Progress } from '../terminal/progress.js';
import { warn } from '../terminal/text.js';
import { workThrough, type Job, type JobQueue, type Outcome, type Report } from './job-queue.js';

/** What to show for a file: a complaint on standard error, then a line on standard output. */
export interface Lines {
  complaint?: string;
  line?: string;
}

/** A thread takes about as long to start as this many bytes take to hash. */
const BYTES_PER_WORKER = 64 * 2 ** 20;
/** Opening and closing a file, in the same coin. */
const BYTES_PER_FILE = 16 * 2 ** 10;
const PROGRESS_MILLISECONDS = 100;

/** Returns the size of a regular file, and 0 for a name whose reading will fail at once. */
function sizeOf(name: string): number | undefined {
  try {
    const status = statusOf(name);
    return status.isFile() ? Number(status.size) : status.isDirectory() ? 0 : undefined;
  } catch {
    return 0;
  }
}

/** No file is split, so only the work beside the largest file can be shared. Streams are read in order, by one thread. */
function countWorkers(jobs: Job[]): number {
  let [total, largest] = [0, 0];
  for (const { name, size } of jobs) {
    if (size === undefined || name === STANDARD_STREAM) return 0;
    total += size + BYTES_PER_FILE;
    largest = Math.max(largest, size + BYTES_PER_FILE);
  }
  return Math.min(availableParallelism() - 1, jobs.length - 1, Math.floor((total - largest) / BYTES_PER_WORKER));
}

/** Threads that work through the queue beside the main one. */
class Helpers {
  readonly #workers: Worker[] = [];
  #failure: Error | undefined;
  #wake: (() => void) | undefined;

  async start(queue: JobQueue, record: (report: Report) => void): Promise<void> {
    const count = countWorkers(queue.jobs);
    if (count < 1) return;
    const { Worker } = await import('node:worker_threads');
    while (this.#workers.length < count) {
      const worker = new Worker(new URL('digest-worker.js', import.meta.url), { workerData: queue });
      worker.on('message', (report: Report) => {
        record(report);
        this.#wake?.();
      });
      worker.on('error', (error) => {
        this.#failure = error;
        this.#wake?.();
      });
      this.#workers.push(worker);
    }
  }

  /** Waits until a worker has reported. */
  async nextReport(): Promise<void> {
    if (!this.#failure) await new Promise<void>((resolve) => (this.#wake = resolve));
    if (this.#failure) throw this.#failure;
  }

  async stop(): Promise<void> {
    await Promise.all(this.#workers.map((worker) => worker.terminate()));
  }
}

/**
 * Digests `files`, on all cores if that pays, and prints what `describe` makes of each outcome, in their order and as
 * soon as it can.
 */
export async function digestFiles(
  files: Job[],
  key: Uint8Array | undefined,
  describe: (outcome: Outcome, index: number) => Lines,
): Promise<void> {
  const jobs = files.map((file) => ({ ...file, size: sizeOf(file.name) }));
  const queue: JobQueue = {
    jobs,
    key,
    nextJob: new Int32Array(new SharedArrayBuffer(4)),
    bytesDone: new BigInt64Array(new SharedArrayBuffer(8)),
  };
  const total = jobs.reduce((sum, { size = NaN }) => sum + size, 0);
  const progress = new Progress(total || undefined, !(isatty(0) && jobs.some(({ name }) => name === STANDARD_STREAM)));
  const outcomes = new Map<number, Outcome>();
  const record = (report: Report): void => report.forEach(([index, outcome]) => outcomes.set(index, outcome));

  const isOnTerminal = isatty(1);
  let shown = 0;
  const showReady = async (): Promise<void> => {
    let text = '';
    for (let outcome; (outcome = outcomes.get(shown)); outcomes.delete(shown++)) {
      const { complaint, line = '' } = describe(outcome, shown);
      if (complaint !== undefined || (line && isOnTerminal)) progress.hide();
      if (complaint !== undefined) {
        await print(text);
        text = '';
        warn(complaint);
      }
      text += line;
    }
    await print(text);
  };

  const helpers = new Helpers();
  const timer = setInterval(() => progress.update(Number(Atomics.load(queue.bytesDone, 0))), PROGRESS_MILLISECONDS);
  try {
    await helpers.start(queue, record);
    for await (const report of workThrough(queue)) {
      record(report);
      await showReady();
      await yieldToEventLoop();
    }
    while (shown < jobs.length) await (outcomes.has(shown) ? showReady() : helpers.nextReport());
  } finally {
    clearInterval(timer);
    progress.hide();
    await helpers.stop();
  }
}
