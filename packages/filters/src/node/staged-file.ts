import { Buffer } from 'node:buffer';
import fs from 'node:fs';
import { basename, dirname, isAbsolute, sep } from 'node:path';
import process from 'node:process';
import { randomBytes } from '@x/types';
import { AS_BIGINT, codeOf } from './locations.js';

/** Linux gives up after as many. */
const MAX_LINKS = 40;
/** Names in these folders stand for open descriptors, as `/dev/stdout` does, and not for the files behind them. */
const DESCRIPTOR_FOLDER = /^(?:\/proc\/(\d+)(?:\/task\/\d+)?|\/dev)\/fd$/;

// Paths are worked on as Latin-1 text, which carries any bytes through `node:path` unchanged.
const toBytes = (path: string): Buffer => Buffer.from(path, 'latin1');
const toText = (path: Uint8Array): string => Buffer.from(path).toString('latin1');
/** Deno's `readlink` has no Latin-1, and ignores an encoding that is not given in an object. */
const AS_BYTES = { encoding: 'buffer' } as const;

function entryAt(path: Buffer): fs.BigIntStats | undefined {
  return fs.lstatSync(path, { ...AS_BIGINT, throwIfNoEntry: false });
}

/**
 * Follows symbolic links to the absolute name that a write would reach, which need not exist.
 * The name of a descriptor gives its number, or `undefined` if it belongs to another process.
 */
export function resolveTarget(path: Buffer): Buffer | number | undefined {
  let name = toText(path);
  for (let links = 0; links <= MAX_LINKS; links++) {
    const folder = toText(fs.realpathSync.native(toBytes(dirname(name)), AS_BYTES));
    const [descriptorFolder, owner = process.pid] = DESCRIPTOR_FOLDER.exec(folder) ?? [];
    if (descriptorFolder) {
      return Number(owner) === process.pid && /^\d+$/.test(basename(name)) ? Number(basename(name)) : undefined;
    }
    if (name.endsWith(sep) || name.endsWith('/')) throw systemError('EISDIR', 'illegal operation on a directory', path);
    // Joined by hand: `join` would cancel a `..` against a folder that may itself be a link.
    const prefix = folder.endsWith(sep) ? folder : folder + sep;
    const target = toBytes(prefix + basename(name));
    if (!entryAt(target)?.isSymbolicLink()) return target;
    const link = toText(fs.readlinkSync(target, AS_BYTES));
    name = isAbsolute(link) ? link : prefix + link;
  }
  throw systemError('ELOOP', 'too many symbolic links encountered', path);
}

/** Makes an error in the form of those of `node:fs`. */
export function systemError(code: string, description: string, path: Buffer): NodeJS.ErrnoException {
  const error = new Error(`${code}: ${description}, open '${path.toString()}'`);
  return Object.assign(error, { code, syscall: 'open', path: path.toString() });
}

export function alreadyExists(path: Buffer): NodeJS.ErrnoException {
  return systemError('EEXIST', 'file already exists', path);
}

let unpublished: Set<StagedFile> | undefined;

function discardUnpublished(): void {
  for (const file of unpublished ?? []) file.discard();
}

/**
 * A private temporary file beside its target. Every step that changes the folder is synchronous, so that a signal
 * handler never runs in the middle of one.
 */
export class StagedFile {
  readonly descriptor: number;
  readonly #target: Buffer;
  readonly #path: Buffer;

  constructor(target: Buffer) {
    // The name leaves out the target's, which may already be as long as a name can be.
    const name = `.xcrypto-${Buffer.from(randomBytes(8)).toString('hex')}.tmp`;
    this.#target = target;
    this.#path = toBytes(dirname(toText(target)) + sep + name);
    this.descriptor = fs.openSync(this.#path, 'wx', 0o600);
    if (!unpublished) process.on('exit', discardUnpublished);
    (unpublished ??= new Set()).add(this);
  }

  /** The folder of both names. */
  get folder(): Buffer {
    return toBytes(dirname(toText(this.#target)));
  }

  /** Tells whether the target's name is in use. */
  isNameTaken(): boolean {
    return entryAt(this.#target) !== undefined;
  }

  /** Gives the file its target's name. */
  publish(overwrite: boolean): void {
    if (!overwrite && this.#linkIfAbsent()) return this.discard();
    fs.renameSync(this.#path, this.#target);
    this.#forget();
  }

  /** Removes the temporary name. It never throws, because it runs while another error is on its way. */
  discard(): void {
    if (!unpublished?.has(this)) return;
    try {
      fs.unlinkSync(this.#path);
      this.#forget();
    } catch (error) {
      // Otherwise it stays listed, for another try on closing and at exit.
      if (codeOf(error) === 'ENOENT') this.#forget();
    }
  }

  /** Unlike a rename, a link fails if the name is taken. Without hard links, a last look has to do. */
  #linkIfAbsent(): boolean {
    try {
      fs.linkSync(this.#path, this.#target);
      return true;
    } catch {
      if (this.isNameTaken()) throw alreadyExists(this.#target);
      return false;
    }
  }

  #forget(): void {
    unpublished?.delete(this);
    if (unpublished?.size !== 0) return;
    unpublished = undefined;
    process.removeListener('exit', discardUnpublished);
  }
}
