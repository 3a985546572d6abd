import { parentPort, workerData } from 'node:worker_threads';
import { runTask } from '@x/types/engine';
import { convertBlocks, type ChunkJob } from './blocks.js';

const fault = runTask(convertBlocks(workerData as ChunkJob));
if (fault) parentPort?.postMessage(fault);
