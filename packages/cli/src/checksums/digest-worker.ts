// The entry of a worker thread, which takes its share of the jobs of `digestFiles`.
import { parentPort, workerData } from 'node:worker_threads';
import { workThrough, type JobQueue } from './job-queue.js';

for await (const report of workThrough(workerData as JobQueue)) parentPort?.postMessage(report);
