// The entry of a worker thread, which takes its share of the jobs of `digestFiles`.
import { parentPort, workerData } from 'node:worker_threads';
import { workThrough, type JobQueue } from './job-queue.js';

async function work(): Promise<void> {
  for await (const report of workThrough(workerData as JobQueue)) parentPort?.postMessage(report);
}

// A rejection reaches the main thread as the worker's error.
void work();
