// Standard output and error are written by descriptor. Merely reading `process.stdout` or `process.stderr` would make a
// pipe non-blocking, also for the other programs that write to it.
import { fstatSync, writeSync, writevSync } from 'node:fs';

const PAUSE_MILLISECONDS = 2;

/** As `isatty`, whose module takes milliseconds to load. A file or a pipe is answered without it. */
export function isTerminal(descriptor: 0 | 1 | 2): boolean {
  const mayBe = process.platform === 'win32' || fstatSync(descriptor, { bigint: true }).isCharacterDevice();
  return mayBe && process.getBuiltinModule('node:tty').isatty(descriptor);
}

/** A Windows console shows bytes in its own code page. Only Node's stream for it writes Unicode. */
export function windowsConsole(descriptor: 1 | 2): NodeJS.WriteStream | undefined {
  if (process.platform !== 'win32' || !isTerminal(descriptor)) return undefined;
  return descriptor === 1 ? process.stdout : process.stderr;
}

/** Blocks until all of `bytes` is written, even if another program has made the descriptor non-blocking. */
export function writeFully(descriptor: number, bytes: Uint8Array): void {
  for (let written = 0; written < bytes.length;) {
    try {
      written += writeSync(descriptor, bytes, written);
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'EAGAIN') throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, PAUSE_MILLISECONDS);
    }
  }
}

/** As `writeFully`, for several pieces in one call where the system takes them all. */
export function writeAllFully(descriptor: number, pieces: Uint8Array[]): void {
  let written = 0;
  try {
    if (pieces.length > 0) written = writevSync(descriptor, pieces);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'EAGAIN') throw error;
  }
  for (const piece of pieces) {
    if (written < piece.length) writeFully(descriptor, piece.subarray(Math.max(0, written)));
    written -= piece.length;
  }
}

/** Writes UTF-8 to standard output or error. */
export function writeText(descriptor: 1 | 2, utf8: Buffer): void {
  const stream = windowsConsole(descriptor);
  if (stream) stream.write(utf8.toString());
  else writeFully(descriptor, utf8);
}
