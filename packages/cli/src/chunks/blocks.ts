// What each thread does with a large file. It takes the next block of chunks from a shared counter, reads it at its
// position, seals or opens it, waits until the blocks before it are out, and writes it. No data crosses between threads.
// Each block is taken once, so no chunk number is sealed twice, whatever happens to the file meanwhile.
import { createCipheriv, createDecipheriv, createSecretKey, type CipherGCMTypes } from 'node:crypto';
import { readSync } from 'node:fs';
import {
  allocateReadBuffer,
  authenticationFailed,
  checkLastChunk,
  CHUNK_TAG_SIZE,
  chunkNonce,
  freeNow,
  type ChunkKeys,
  type Task,
} from '@x/types/engine';
import { noteThroughput } from '../io/garbage.js';
import { writeAllFully } from '../io/standard-streams.js';

/** The work that the threads share. */
export interface ChunkJob {
  direction: 'encrypt' | 'decrypt';
  keys: ChunkKeys;
  input: number;
  /** Where the first chunk lies in the input. */
  start: number;
  output: number;
  /** In shared memory, by the indices below. */
  counters: Int32Array;
}

const NEXT_BLOCK = 0;
/** The block that may be written now, or one of the two values below. */
export const TURN = 1;
export const FINISHED = -1;
export const FAILED = -2;

export const BLOCK_SIZE = 2 ** 20;
/** The main thread must get back to its signal handlers. */
const LONGEST_WAIT_MILLISECONDS = 50;
const TAG_OPTIONS = { authTagLength: CHUNK_TAG_SIZE };

/** An error, as plain data that can be posted. `side` tells which file it is about. */
export interface ChunkFault {
  side: 'input' | 'output';
  message: string;
  code?: string;
  errno?: number;
}

function faultOf(side: ChunkFault['side'], error: unknown): ChunkFault {
  const { message, code, errno } = error as NodeJS.ErrnoException;
  return { side, message, code, errno };
}

function readFully(descriptor: number, buffer: Uint8Array, position: number): number {
  let length = 0;
  for (let count = -1; count !== 0 && length < buffer.length; length += count) {
    count = readSync(descriptor, buffer, length, buffer.length - length, position + length);
  }
  return length;
}

/** Returns a function that adds a block's output to `parts`, and tells if it was the last. After an error, `parts` is still sound. */
function converter({ direction, keys, input, start }: ChunkJob): (block: number, parts: Uint8Array[]) => boolean {
  const size = keys.chunkSize + (direction === 'encrypt' ? 0 : CHUNK_TAG_SIZE);
  const perBlock = BLOCK_SIZE / keys.chunkSize;
  const blockSize = perBlock * size;
  // Where the last chunk may be full, one byte more shows whether anything follows.
  const buffer = allocateReadBuffer(blockSize + Number(keys.flagsLast));
  const algorithm = keys.algorithm as CipherGCMTypes;
  const key = createSecretKey(keys.key);
  const nonce = new Uint8Array(keys.baseNonce);

  function seal(chunk: Uint8Array, parts: Uint8Array[]): void {
    const cipher = createCipheriv(algorithm, key, nonce, TAG_OPTIONS);
    const ciphertext = cipher.update(chunk);
    cipher.final();
    parts.push(ciphertext, cipher.getAuthTag());
  }

  function open(chunk: Uint8Array, parts: Uint8Array[]): void {
    const decipher = createDecipheriv(algorithm, key, nonce, TAG_OPTIONS).setAuthTag(chunk.subarray(-CHUNK_TAG_SIZE));
    const plaintext = decipher.update(chunk.subarray(0, -CHUNK_TAG_SIZE));
    try {
      decipher.final();
    } catch {
      // A wrong tag is all that can fail here.
      throw authenticationFailed();
    }
    parts.push(plaintext);
  }

  return (block, parts) => {
    const read = readFully(input, buffer, start + block * blockSize);
    const isLast = read < buffer.length;
    const length = Math.min(read, blockSize);
    if (direction === 'encrypt' && keys.flagsLast && length === 0 && block > 0) {
      throw new Error('was cut short while it was being read');
    }
    const lastOfBlock = isLast ? Math.max(0, Math.floor((length - Number(keys.flagsLast)) / size)) : perBlock - 1;
    for (let i = 0; i <= lastOfBlock; i++) {
      const chunk = buffer.subarray(i * size, Math.min(length, (i + 1) * size));
      const index = block * perBlock + i;
      const isLastChunk = isLast && i === lastOfBlock;
      if (isLastChunk && direction === 'decrypt') checkLastChunk(keys, index, chunk.length);
      chunkNonce(keys, index, isLastChunk, nonce);
      (direction === 'encrypt' ? seal : open)(chunk, parts);
    }
    return isLast;
  };
}

/** Works until the job has finished or failed, and yields whenever it could pause. Returns the fault if it was this thread's. */
export function* convertBlocks(job: ChunkJob): Task<ChunkFault | undefined, void> {
  const { counters } = job;
  const convert = converter(job);
  while (Atomics.load(counters, TURN) >= 0) {
    const block = Atomics.add(counters, NEXT_BLOCK, 1);
    const parts: Uint8Array[] = [];
    let isLast = false;
    let fault: ChunkFault | undefined;
    try {
      isLast = convert(block, parts);
    } catch (error) {
      fault = faultOf('input', error);
    }
    // A block past the end never gets its turn, so its output and its fault go with it.
    for (let turn; (turn = Atomics.load(counters, TURN)) !== block;) {
      if (turn < 0) return undefined;
      if (Atomics.wait(counters, TURN, turn, LONGEST_WAIT_MILLISECONDS) === 'timed-out') yield;
    }
    try {
      writeAllFully(job.output, parts);
    } catch (error) {
      fault = faultOf('output', error);
    }
    Atomics.compareExchange(counters, TURN, block, fault ? FAILED : isLast ? FINISHED : block + 1);
    Atomics.notify(counters, TURN);
    if (fault) return fault;
    parts.splice(0).forEach(freeNow);
    noteThroughput(BLOCK_SIZE);
    yield;
  }
  return undefined;
}
