// Digests any number of files, on all cores if that pays, and prints their lines in order. Only a few batches of them
// are held at a time.
import { runTaskAsync, Turn } from '@x/types/engine';
import { printSync } from '../../io/print.js';
import { isTerminal } from '../../io/standard-streams.js';
import type { Threads } from '../../io/threads.js';
import { warn } from '../../terminal/text.js';
import { sharedCounter, SMALL_FILE_SIZE, splitSizeOf, takeJobs, type Batch, type Report } from './batch.js';
import { FileReader, isPostponed, type Job, type Outcome, type Postponed, type RunSettings } from './file-reader.js';
import { noteBatch } from './heap.js';
import type { Meter } from './meter.js';

/** What to show: messages on standard error, then a line on standard output. */
export interface Lines {
  messages?: string[];
  line?: string;
}

/** One place in the output: a file and what to make of its outcome, or lines that need no file. */
export type Step = { job: Job; describe(outcome: Outcome): Lines } | (Lines & { job?: undefined });

/** A batch that has not been shown whole. */
interface OpenBatch {
  batch: Batch;
  steps: Step[];
  results: (Outcome | Postponed | undefined)[];
  shown: number;
}

const BATCH_SIZE = 256;
/** How far the work may run ahead of a file that takes long. */
const MOST_OPEN_BATCHES = 8;
/** A thread takes about this long to start, in which this many bytes are hashed. */
const THREAD_START_MILLISECONDS = 30;
const THREAD_START_BYTES = 32 * 2 ** 20;
/** Many files take memory too, and the main thread could not list and print them any faster. */
const THREADS_FOR_MANY_FILES = 2;

/** Groups `steps` for `digestFiles`. */
export function* inBatches(steps: Iterable<Step>): Generator<Step[], void> {
  let batch: Step[] = [];
  for (const step of steps) {
    if (batch.push(step) < BATCH_SIZE) continue;
    yield batch;
    batch = [];
  }
  if (batch.length > 0) yield batch;
}

class Run {
  readonly #settings: RunSettings;
  readonly #reader: FileReader;
  readonly #open: OpenBatch[] = [];
  readonly #turn = new Turn();
  readonly #start = Date.now();
  readonly #isWatched = isTerminal(2);
  #batchCount = 0;
  #meter: Meter | undefined;
  #threads: Threads | undefined;
  #threadFailure: Error | undefined;
  #wake: (() => void) | undefined;

  constructor(hmacKey: Uint8Array | undefined) {
    this.#settings = { hmacKey, bytesDone: new BigInt64Array(new SharedArrayBuffer(8)) };
    this.#reader = new FileReader(this.#settings);
  }

  /** Offers `steps` to the other threads, and works on those that came before. */
  async add(steps: Step[]): Promise<void> {
    noteBatch();
    if (steps.length === 0) return;
    const previous = this.#open.at(-1);
    const batch = { id: this.#batchCount++, jobs: steps.map(({ job }) => job), nextJob: sharedCounter() };
    this.#open.push({ batch, steps, results: new Array<undefined>(steps.length), shown: 0 });
    this.#threads?.post(batch);
    if (previous) await this.#workThrough(previous, false);
    await this.#showUntil(MOST_OPEN_BATCHES);
  }

  async finish(): Promise<void> {
    const last = this.#open.at(-1);
    if (last) await this.#workThrough(last, true);
    await this.#showUntil(0);
  }

  async stop(): Promise<void> {
    this.#meter?.stop();
    await this.#threads?.stop();
  }

  async #workThrough(open: OpenBatch, isLast: boolean): Promise<void> {
    const { batch, results } = open;
    if (this.#isWatched && !this.#meter) {
      this.#meter = new (await import('./meter.js')).Meter(
        this.#settings.bytesDone,
        batch.jobs,
        isLast && batch.id === 0,
      );
    }
    await this.#reader.prepare(batch.jobs);
    for (const [index, job] of takeJobs(batch)) {
      const isMoreLeft = !isLast || index + 1 < batch.jobs.length;
      const result = this.#reader.digestFile(job, SMALL_FILE_SIZE);
      if (isPostponed(result) && result.size !== undefined) {
        if (isMoreLeft && result.size > THREAD_START_BYTES) await this.#startThreads();
        await this.#showReady();
        results[index] = await this.#digestPostponed(job, result);
      } else results[index] = result;
      if (!this.#turn.isOver()) continue;
      if (isMoreLeft && Date.now() - this.#start > THREAD_START_MILLISECONDS) await this.#startThreads();
      await this.#showReady();
      await this.#turn.pause();
    }
    // Reports arrive only while the event loop turns.
    if (this.#threads) await this.#turn.pause();
  }

  async #digestPostponed(job: Job, { size }: Postponed): Promise<Outcome> {
    if (size !== undefined && size > splitSizeOf(job, this.#settings.hmacKey)) {
      const threads = await this.#startThreads();
      const { hashInPieces } = await import('./split-file.js');
      const digest = await hashInPieces(job.name, size, this.#settings.bytesDone, (file) => threads.post(file));
      if (digest !== undefined) return { digest };
    }
    if (size === undefined) return this.#reader.digestStream(job, false);
    // Reading ahead needs a thread and an idle core.
    const mayReadAhead = !this.#threads && (await import('../../io/threads.js')).spareThreads() > 0;
    return mayReadAhead ? this.#reader.digestStream(job, true) : runTaskAsync(this.#reader.digestInSteps(job), {});
  }

  async #startThreads(): Promise<Threads> {
    if (this.#threads) return this.#threads;
    const { startThreads } = await import('../../io/threads.js');
    const threads = startThreads<Report>('digest-worker', {
      count: this.#batchCount > 1 ? THREADS_FOR_MANY_FILES : Infinity,
      data: this.#settings,
      onMessage: ({ id, results }) => {
        const open = this.#open[id - this.#open[0].batch.id];
        for (const [index, result] of results) open.results[index] = result;
        this.#wake?.();
      },
      onFailure: (error) => {
        this.#threadFailure = error;
        this.#wake?.();
      },
    });
    for (const { batch } of this.#open) threads.post(batch);
    return (this.#threads = threads);
  }

  /** Shows what is ready, and waits for the other threads until no more than `count` batches are open. */
  async #showUntil(count: number): Promise<void> {
    for (await this.#showReady(); this.#open.length > count; await this.#showReady()) {
      if (!this.#threadFailure) await new Promise<void>((resolve) => (this.#wake = resolve));
      if (this.#threadFailure) throw this.#threadFailure;
    }
  }

  /** Streams are read here, in their turn, since two names may stand for one of them. */
  async #showReady(): Promise<void> {
    let text = '';
    const flush = (): void => {
      if (text !== '') this.#meter?.makeRoomOn(1);
      printSync(text);
      text = '';
    };
    for (let open; (open = this.#open[0]); this.#open.shift()) {
      for (; open.shown < open.steps.length; open.shown++) {
        const step = open.steps[open.shown];
        let result = open.results[open.shown];
        if (step.job && !result) return flush();
        if (step.job && result && isPostponed(result)) {
          flush();
          await this.#reader.prepare([step.job]);
          result = await this.#digestPostponed(step.job, result);
        }
        const { messages = [], line = '' } = step.job ? step.describe(result as Outcome) : step;
        for (const message of messages) {
          flush();
          this.#meter?.makeRoomOn(2);
          warn(message);
        }
        text += line;
      }
    }
    flush();
  }
}

/** If `batches` throws, the steps that it gave are still shown. */
export async function digestFiles(
  batches: Iterable<Step[]> | AsyncIterable<Step[]>,
  hmacKey: Uint8Array | undefined,
): Promise<void> {
  const run = new Run(hmacKey);
  let isAdding = false;
  try {
    try {
      for await (const steps of batches) {
        isAdding = true;
        await run.add(steps);
        isAdding = false;
      }
    } finally {
      if (!isAdding) await run.finish();
    }
  } finally {
    await run.stop();
  }
}
