import fs from 'node:fs';
import { codeOf } from './locations.js';

/** A non-blocking descriptor that is not ready can only be polled: at first eagerly, then ever more slowly. */
const EAGER_TRIES = 8;
const LONGEST_PAUSE_MILLISECONDS = 50;
/** Node 20 reports the count of a write in 32 bits. Staying far below that also lets an abort get in between. */
const LARGEST_WRITE = 16 * 1024 * 1024;

type Callback = (error: Error | null, result: number) => void;

function call(start: (callback: Callback) => void): Promise<number> {
  return new Promise((resolve, reject) => start((error, result) => (error ? reject(error) : resolve(result))));
}

async function whenReady(start: (callback: Callback) => void, isStopped: () => boolean): Promise<number> {
  for (let tries = 1; ; tries++) {
    try {
      return await call(start);
    } catch (error) {
      if (codeOf(error) !== 'EAGAIN' || isStopped()) throw error;
    }
    const pause = Math.min((tries - EAGER_TRIES) / 4, LONGEST_PAUSE_MILLISECONDS);
    if (pause > 0) await new Promise((resolve) => setTimeout(resolve, pause));
  }
}

/** Opens on the thread pool, because opening a named pipe waits for its other end. */
export function openPath(path: fs.PathLike, flags: number): Promise<number> {
  return call((callback) => fs.open(path, flags, callback));
}

export async function syncToDisk(descriptor: number): Promise<void> {
  await call((callback) => fs.fsync(descriptor, (error) => callback(error, 0)));
}

/** Makes a folder's names last. Windows, some file systems, and a folder that may not be read, cannot be asked to. */
export async function syncFolder(path: fs.PathLike): Promise<void> {
  try {
    const descriptor = await openPath(path, fs.constants.O_RDONLY);
    await syncToDisk(descriptor).finally(() => fs.closeSync(descriptor));
  } catch (error) {
    if (!['EACCES', 'EPERM', 'EISDIR', 'EINVAL', 'ENOTSUP', 'EBADF'].includes(codeOf(error) ?? '')) throw error;
  }
}

/** Reads at the descriptor's own position, and returns the count: 0 at the end. */
export function readSome(descriptor: number, buffer: Uint8Array, isStopped: () => boolean): Promise<number> {
  return whenReady((callback) => fs.read(descriptor, buffer, 0, buffer.length, null, callback), isStopped);
}

function leadingBytes(chunks: Uint8Array[], limit: number): Uint8Array[] {
  const leading = [];
  for (let i = 0, room = limit; i < chunks.length && room > 0; room -= chunks[i++].length) {
    leading.push(chunks[i].length > room ? chunks[i].subarray(0, room) : chunks[i]);
  }
  return leading;
}

/** Writes until all is written: a write may stop short, and a full disk shows only in the next one. */
export async function writeAll(descriptor: number, chunks: Uint8Array[], isStopped: () => boolean): Promise<void> {
  let rest = chunks.filter((chunk) => chunk.length > 0);
  while (rest.length > 0 && !isStopped()) {
    const batch = leadingBytes(rest, LARGEST_WRITE);
    let written = await whenReady((callback) => fs.writev(descriptor, batch, callback), isStopped);
    if (written === 0) throw Object.assign(new Error('EIO: the device took no bytes, write'), { code: 'EIO' });
    let whole = 0;
    while (whole < rest.length && written >= rest[whole].length) written -= rest[whole++].length;
    rest = rest.slice(whole);
    if (written > 0) rest[0] = rest[0].subarray(written);
  }
}
