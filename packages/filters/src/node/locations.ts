import { Buffer } from 'node:buffer';
import { fstatSync, statSync, type BigIntStats } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { CryptoError } from '@x/types';
import { checkInteger } from '@x/types/engine';
import { wrongType } from '../arguments.js';

/** A path (as bytes, if it is not UTF-8), a `file:` URL, or an open descriptor, which is never closed. */
export type FileLocation = string | Uint8Array | URL | number;

/** A path or a descriptor. */
export type Location = Buffer | number;

/**
 * For every `stat`. Inode numbers need all 64 bits; and after a plain `stat` of a pipe, Node 20's `realpathSync` reads
 * the stale result and stops following links, so that the program's next import can fail.
 */
export const AS_BIGINT = { bigint: true } as const;

const MAX_DESCRIPTOR = 2 ** 31 - 1;

export function checkLocation(file: FileLocation, name: string): Location {
  if (typeof file === 'number') return checkInteger(file, name, 0, MAX_DESCRIPTOR);
  const path = toPath(file);
  if (!path) throw wrongType(name, 'a path, a file: URL or a descriptor', file);
  if (path.length > 0 && !path.includes(0)) return path;
  throw new CryptoError('INVALID_ARGUMENT', `${name} must be a path that is not empty and has no zero byte`);
}

function toPath(file: unknown): Buffer | undefined {
  if (typeof file === 'string') return Buffer.from(file);
  if (ArrayBuffer.isView(file)) return Buffer.from(new Uint8Array(file.buffer, file.byteOffset, file.byteLength));
  return file instanceof URL && file.protocol === 'file:' ? Buffer.from(fileURLToPath(file)) : undefined;
}

/** Follows links, and answers `undefined` if nothing is there. */
export function statusOf(location: Location): BigIntStats | undefined {
  if (typeof location === 'number') return fstatSync(location, AS_BIGINT);
  try {
    return statSync(location, AS_BIGINT);
  } catch (error) {
    if (codeOf(error) === 'ENOENT') return undefined;
    throw error;
  }
}

export function codeOf(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException).code;
}
