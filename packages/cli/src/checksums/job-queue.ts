import { readFileSync } from 'node:fs';
import { fileSource } from '@x/filters/node';
import { codeOf, reasonOf } from '../failure.js';
import { noteThroughput } from '../io/garbage.js';
import { inputLocation, STANDARD_STREAM } from '../io/names.js';
import { createDigester, type Digester } from './algorithms.js';

/** A file to digest. */
export interface Job {
  name: string;
  /** As `-a` names it. */
  algorithm: string;
  /** Known only for a regular file. */
  size?: number;
}

/** The digest in hex, or why the file could not be read. */
export type Outcome = { digest: string } | { digest?: undefined; reason: string; isMissing: boolean };

/** The work of a run, of which each thread has a copy. Only the two counters are shared. */
export interface JobQueue {
  jobs: Job[];
  key: Uint8Array | undefined;
  /** The index of the first job that no thread has taken. */
  nextJob: Int32Array;
  bytesDone: BigInt64Array;
}

/** Outcomes by the index of their job. */
export type Report = [index: number, outcome: Outcome][];

/** Up to this size one blocking read is several times quicker than a trip through the thread pool. */
const SMALL_FILE_SIZE = 256 * 1024;
/** Small files are reported together, since a message or a write costs more than hashing one. */
const TURN_MILLISECONDS = 10;

function isSmall({ name, size = Infinity }: Job): boolean {
  return size <= SMALL_FILE_SIZE && name !== STANDARD_STREAM;
}

async function digestFile(job: Job, digester: Digester, { bytesDone }: JobQueue): Promise<string> {
  const put = (chunk: Uint8Array): void => {
    digester.update(chunk);
    Atomics.add(bytesDone, 0, BigInt(chunk.length));
    // A file is read into the same two buffers, but a pipe leaves garbage.
    if (job.size === undefined) noteThroughput(chunk.length);
  };
  const location = inputLocation(job.name);
  if (isSmall(job)) put(readFileSync(location));
  else for await (const chunk of fileSource(location).lendChunks()) put(chunk);
  return Buffer.from(digester.digest()).toString('hex');
}

/** Takes jobs until none is left, and yields their outcomes in batches. */
export async function* workThrough(queue: JobQueue): AsyncGenerator<Report, void> {
  const { jobs, key, nextJob } = queue;
  const digesters = new Map<string, Digester>();
  let report: Report = [];
  let turnStart = performance.now();
  for (let index; (index = Atomics.add(nextJob, 0, 1)) < jobs.length;) {
    const job = jobs[index];
    if (report.length > 0 && (!isSmall(job) || performance.now() - turnStart > TURN_MILLISECONDS)) {
      yield report;
      report = [];
      turnStart = performance.now();
    }
    const digester = digesters.get(job.algorithm) ?? createDigester(job.algorithm, key);
    digesters.set(job.algorithm, digester);
    try {
      report.push([index, { digest: await digestFile(job, digester, queue) }]);
    } catch (error) {
      // It may hold part of the file.
      digesters.delete(job.algorithm);
      report.push([index, { reason: reasonOf(error), isMissing: codeOf(error) === 'ENOENT' }]);
    }
  }
  yield report;
}
