// The entry of a worker thread, which takes its share of the jobs of `digestFiles`.
import { parentPort, workerData } from 'node:worker_threads';
import { SMALL_FILE_SIZE, splitSizeOf, takeJobs, type Batch, type Order, type Report } from './batch.js';
import { FileReader, isPostponed, type RunSettings } from './file-reader.js';
import { noteBatch } from './heap.js';

/** Small files are reported together, since a message costs more than hashing one. */
const REPORT_MILLISECONDS = 10;

const settings = workerData as RunSettings;
const reader = new FileReader(settings);

async function workThrough(batch: Batch): Promise<void> {
  await reader.prepare(batch.jobs);
  const results: Report['results'] = [];
  let reportedAt = Date.now();
  const report = (): void => {
    if (results.length > 0) parentPort?.postMessage({ id: batch.id, results: results.splice(0) } satisfies Report);
    reportedAt = Date.now();
  };
  for (const [index, job] of takeJobs(batch)) {
    let result = reader.digestFile(job, SMALL_FILE_SIZE);
    if (isPostponed(result) && result.size !== undefined) {
      report();
      result = reader.digestFile(job, splitSizeOf(job, settings.hmacKey));
    }
    results.push([index, result]);
    if (Date.now() - reportedAt > REPORT_MILLISECONDS) report();
  }
  report();
  noteBatch();
}

async function obey(order: Order): Promise<void> {
  if ('jobs' in order) return workThrough(order);
  const { hashPieces } = await import('./split-file.js');
  for (const pieces = hashPieces(order, settings.bytesDone); !pieces.next().done;);
}

// Orders are obeyed in turn. A rejection reaches the main thread as the worker's error.
let previous = Promise.resolve();
parentPort?.on('message', (order: Order) => void (previous = previous.then(() => obey(order))));
