// What the threads of a run say to each other.
import type { Job, Outcome, Postponed } from './file-reader.js';
import type { SplitFile } from './split-file.js';

/** Jobs of which every thread has a copy. A hole is a place in the output that needs no file. */
export interface Batch {
  id: number;
  jobs: (Job | undefined)[];
  /** In shared memory: the index of the first job that no thread has taken. */
  nextJob: Int32Array;
}

/** What the main thread sends to the others. */
export type Order = Batch | SplitFile;

/** What came of some jobs of a batch, by their index. */
export interface Report {
  id: number;
  results: [index: number, result: Outcome | Postponed][];
}

/** From this size on, sharing one file repays the start of a thread. Only BLAKE3's tree can be shared. */
export function splitSizeOf({ algorithm }: Job, hmacKey: Uint8Array | undefined): number {
  return algorithm === 'blake3' && !hmacKey ? 32 * 2 ** 20 : Infinity;
}

/** A file up to this size takes milliseconds, so finished lines may wait for it. */
export const SMALL_FILE_SIZE = 4 * 2 ** 20;

export function sharedCounter(): Int32Array {
  return new Int32Array(new SharedArrayBuffer(4));
}

/** Yields the jobs that this thread wins, with their indices. */
export function* takeJobs({ jobs, nextJob }: Batch): Generator<[index: number, job: Job], void> {
  for (let index; (index = Atomics.add(nextJob, 0, 1)) < jobs.length;) {
    const job = jobs[index];
    if (job) yield [index, job];
  }
}
