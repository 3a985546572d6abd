// BLAKE3 of one file on several threads. Each takes the next piece from a shared counter, reads it at its position, and
// leaves its chaining value in shared memory. No data passes between threads.
import { closeSync, openSync, readSync } from 'node:fs';
import { blake3Join, blake3Subtree } from '@x/blake/hazmat';
import { allocateReadBuffer, runTaskAsync, type Task } from '@x/types/engine';
import { pathOf } from '../../io/names.js';
import { sharedCounter } from './batch.js';

/** An open file. Its arrays are in shared memory. */
export interface SplitFile {
  descriptor: number;
  size: number;
  pieceSize: number;
  nextPiece: Int32Array;
  /** The state of each piece. */
  states: Int32Array;
  values: Uint8Array;
}

const [PENDING, HASHED, FAILED] = [0, 1, 2];
const VALUE_SIZE = 32;
const LEAST_PIECE_SIZE = 2 ** 20;
/** A larger file gets larger pieces, so that the values never take more than 2 MiB. */
const MOST_PIECES = 2 ** 16;
/** Small enough to be hashed while it is still in the cache. */
const READ_SIZE = 128 * 1024;

let buffer: Uint8Array | undefined;

/** Returns up to `length` bytes from `position`, or none if they cannot be read. */
function readAt(descriptor: number, length: number, position: number): Uint8Array {
  buffer ??= allocateReadBuffer(READ_SIZE);
  try {
    return buffer.subarray(0, readSync(descriptor, buffer, 0, Math.min(length, READ_SIZE), position));
  } catch {
    // Reading the file again from its start gives the reason.
    return buffer.subarray(0, 0);
  }
}

function hashPiece({ descriptor, size, pieceSize, values }: SplitFile, index: number): boolean {
  const start = index * pieceSize;
  const end = Math.min(size, start + pieceSize);
  const hasher = blake3Subtree.create(start);
  for (let position = start; position < end;) {
    const bytes = readAt(descriptor, end - position, position);
    if (bytes.length === 0) return false;
    hasher.update(bytes);
    position += bytes.length;
  }
  values.set(hasher.digest(), index * VALUE_SIZE);
  return true;
}

/** Hashes the pieces that this thread wins. */
export function* hashPieces(file: SplitFile, bytesDone: BigInt64Array): Task<void> {
  for (let index; (index = Atomics.add(file.nextPiece, 0, 1)) < file.states.length;) {
    let state = FAILED;
    try {
      if (hashPiece(file, index)) state = HASHED;
    } finally {
      Atomics.store(file.states, index, state);
      Atomics.notify(file.states, index);
    }
    Atomics.add(bytesDone, 0, BigInt(Math.min(file.pieceSize, file.size - index * file.pieceSize)));
    yield index;
  }
}

/**
 * Returns the digest in hex, with the help of the threads that `share` tells. There is none if the file could not be
 * read or did not keep its `size`, which is over a piece's.
 */
export async function hashInPieces(
  name: string,
  size: number,
  bytesDone: BigInt64Array,
  share: (file: SplitFile) => void,
): Promise<string | undefined> {
  let descriptor: number;
  try {
    descriptor = openSync(pathOf(name), 'r');
  } catch {
    return undefined;
  }
  try {
    let pieceSize = LEAST_PIECE_SIZE;
    while (size > pieceSize * MOST_PIECES) pieceSize *= 2;
    const count = Math.ceil(size / pieceSize);
    const states = new Int32Array(new SharedArrayBuffer(4 * count));
    const values = new Uint8Array(new SharedArrayBuffer(VALUE_SIZE * count));
    const file = { descriptor, size, pieceSize, nextPiece: sharedCounter(), states, values };
    share(file);
    await runTaskAsync(hashPieces(file, bytesDone), {});
    // Every piece has been taken, so each of these waits is short, and no thread reads after the last.
    for (let index = 0; index < count; index++) Atomics.wait(states, index, PENDING);
    if (states.includes(FAILED) || readAt(descriptor, 1, size).length > 0) return undefined;
    return Buffer.from(blake3Join(values.slice())).toString('hex');
  } finally {
    closeSync(descriptor);
  }
}
