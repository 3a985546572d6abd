import type { Buffer } from 'node:buffer';
import fs from 'node:fs';
import { Writable } from 'node:stream';
import { CryptoError } from '@x/types';
import { checkBoolean, checkInteger, readOptions, type OptionRules } from '@x/types/engine';
import { wrongType } from '../arguments.js';
import { openPath, syncFolder, syncToDisk, writeAll } from './descriptors.js';
import { checkLocation, codeOf, statusOf, type FileLocation, type Location } from './locations.js';
import { alreadyExists, resolveTarget, StagedFile } from './staged-file.js';

/** Options of `fileSink`. All but `inputs` concern only a regular file that is named by its path. */
export interface FileSinkOptions {
  /** Whether an existing file may be replaced; true by default. If not, it is refused with Node's `EEXIST`. */
  overwrite?: boolean;
  /** The finished file's exact permissions, whatever the umask or the file it replaces; `0o600` by default. */
  mode?: number;
  /** `true` puts the data and the name on disk before the sink ends. By default, only data that replaces a file is synced. */
  sync?: boolean;
  /** Files that the target must not be, under any name or link. If it is one, that is `INVALID_ARGUMENT`. */
  inputs?: readonly FileLocation[];
}

/** A Node `Writable` whose file appears only when the stream ends well. Destroying it leaves nothing behind. */
export interface FileSink extends Writable {
  /** Checks the target and opens it now, and not at the first write. If this fails, the sink is destroyed. */
  open(): Promise<void>;
  /**
   * After `open`, the descriptor of what is being written, for those who write to it themselves while the sink is idle.
   * They must have stopped before the sink ends or is destroyed.
   */
  descriptor(): number;
  /** Removes the temporary file before it returns, and destroys the sink: for a signal handler. */
  discardSync(): void;
}

/** How far the producer may run ahead of the disk. */
const HIGH_WATER_MARK = 1024 * 1024;
const PRIVATE_MODE = 0o600;

const SINK_OPTIONS: OptionRules = {
  takes: {
    overwrite: 'force replace clobber noClobber exclusive',
    mode: 'permissions chmod',
    sync: 'flush fsync',
    inputs: '',
  },
  lacks: {
    'flags flag': "for 'wx' write overwrite: false, and to append pass a descriptor that was opened with 'a'",
    append: "pass a descriptor that was opened with 'a'",
    'start position': 'a sink writes a whole file; to write inside one, pump into fs.createWriteStream',
  },
};

/**
 * Writes a file safely: into a temporary file of mode 0600 beside the target, which takes the target's name only on
 * success. Symbolic links are followed. A descriptor, or a target that is not a regular file, is written directly.
 *
 * @example
 * await pump(fileSource('notes.enc'), [decryptor(key)], fileSink('notes.txt', { overwrite: false }));
 */
export function fileSink(file: FileLocation, options?: FileSinkOptions): FileSink {
  const {
    overwrite = true,
    mode = PRIVATE_MODE,
    sync,
    inputs = [],
  } = readOptions(options, SINK_OPTIONS, {
    overwrite: (value: unknown, written: string) => value === !/^(no|exclusive)/i.test(written),
    mode: PRIVATE_MODE,
    sync: false,
    // A descriptor was opened with its flags.
    flags: (value: unknown) => typeof file === 'number' || value === (options?.overwrite === false ? 'wx' : 'w'),
    append: () => typeof file === 'number',
    start: 0,
  });
  if (!Array.isArray(inputs)) throw wrongType('inputs', 'an array of paths or descriptors', inputs);
  const output = new FileOutput(checkLocation(file, 'file'), {
    overwrite: checkBoolean(overwrite, 'overwrite'),
    mode: checkInteger(mode, 'mode', 0, 0o7777),
    sync: sync === undefined ? sync : checkBoolean(sync, 'sync'),
    inputs: inputs.map((input: FileLocation) => checkLocation(input, 'each of inputs')),
  });
  const settle = (work: Promise<void>, done: (error?: Error) => void): void => void work.then(() => done(), done);
  const stream = new Writable({
    highWaterMark: HIGH_WATER_MARK,
    writev: (chunks, done) => settle(output.write(chunks.map(({ chunk }) => chunk as Buffer)), done),
    final: (done) => settle(output.commit(), done),
    destroy: (error, done) => void output.abandon().then(() => done(error)),
  });
  return Object.assign(stream, {
    open: () =>
      output.open().catch((error: unknown) => {
        // The caller has the error from this promise; as an event with no listener it would end the process.
        stream.on('error', () => {}).destroy(error as Error);
        throw error;
      }),
    descriptor: () => output.descriptor(),
    discardSync: () => void stream.destroy(),
  });
}

interface Settings {
  overwrite: boolean;
  mode: number;
  sync: boolean | undefined;
  inputs: Location[];
}

/** The file behind a sink. Its stream makes one call at a time, except that `abandon` may come at any moment. */
class FileOutput {
  readonly #location: Location;
  readonly #settings: Settings;
  #opening: Promise<void> | undefined;
  #descriptor = -1;
  #ownsDescriptor = false;
  #staged: StagedFile | undefined;
  /** The work in flight, which must end before its descriptor's number can be reused. */
  #work: Promise<void> | undefined;
  #isAbandoned = false;

  constructor(location: Location, settings: Settings) {
    this.#location = location;
    this.#settings = settings;
  }

  open(): Promise<void> {
    return (this.#opening ??= this.#open());
  }

  descriptor(): number {
    if (this.#descriptor >= 0 && !this.#isAbandoned) return this.#descriptor;
    throw new CryptoError('INVALID_STATE', 'this sink is not open; await its open() first');
  }

  write(chunks: Uint8Array[]): Promise<void> {
    return (this.#work = this.open().then(() => writeAll(this.#descriptor, chunks, () => this.#isAbandoned)));
  }

  commit(): Promise<void> {
    return (this.#work = this.open().then(() => this.#commit()));
  }

  /** Removes the temporary file before its first wait. After `commit`, there is nothing left to do. */
  async abandon(): Promise<void> {
    this.#isAbandoned = true;
    this.#staged?.discard();
    await Promise.allSettled([this.#opening, this.#work]);
    try {
      this.#close();
    } catch {
      // The data is being thrown away, so an error in writing the last of it means nothing.
    }
    this.#staged?.discard();
  }

  async #open(): Promise<void> {
    if (this.#isAbandoned) throw new CryptoError('INVALID_STATE', 'this sink has been destroyed; create a new one');
    const location = this.#location;
    const existing = statusOf(location);
    if (existing?.isFile()) this.#checkIsNoInput(existing);
    if (typeof location === 'number') return void (this.#descriptor = location);
    const target = resolveTarget(location);
    // Opened anew, a descriptor would lose its position, and a socket cannot be opened at all.
    if (typeof target === 'number' && existing) return void (this.#descriptor = target);
    if (typeof target === 'object' && (!existing || existing.isFile())) {
      if (existing && !this.#settings.overwrite) throw alreadyExists(location);
      this.#staged = stage(target, location);
      this.#descriptor = this.#staged.descriptor;
    } else {
      // A regular file here is behind another process's descriptor, whose earlier output must stay.
      const append = existing?.isFile() ? fs.constants.O_APPEND : 0;
      this.#descriptor = await openPath(location, fs.constants.O_WRONLY | append);
    }
    this.#ownsDescriptor = true;
  }

  #checkIsNoInput({ dev, ino }: fs.BigIntStats): void {
    if (!this.#settings.inputs.map(statusOf).some((input) => input?.dev === dev && input.ino === ino)) return;
    throw new CryptoError('INVALID_ARGUMENT', 'the output must be another file than the input; they are the same');
  }

  async #commit(): Promise<void> {
    const { overwrite, mode, sync } = this.#settings;
    if (!this.#staged) return this.#close();
    // Or a crash could leave the name with neither the old data nor the new.
    if (sync ?? (overwrite && this.#staged.isNameTaken())) await syncToDisk(this.#descriptor);
    if (this.#isAbandoned) return;
    setMode(this.#descriptor, mode);
    // Network file systems report a failed write only on closing.
    this.#close();
    this.#staged.publish(overwrite);
    if (sync) await syncFolder(this.#staged.folder);
  }

  #close(): void {
    if (!this.#ownsDescriptor) return;
    this.#ownsDescriptor = false;
    fs.closeSync(this.#descriptor);
  }
}

/** Creates the temporary file. An error names the caller's path, since the temporary one means nothing to them. */
function stage(target: Buffer, path: Buffer): StagedFile {
  try {
    return new StagedFile(target);
  } catch (error) {
    const failure = error as NodeJS.ErrnoException;
    if (failure.path) failure.message = failure.message.replace(failure.path, () => (failure.path = path.toString()));
    throw failure;
  }
}

function setMode(descriptor: number, mode: number): void {
  try {
    fs.fchmodSync(descriptor, mode);
  } catch (error) {
    // FAT and some network file systems have no permissions to set.
    if (!['EPERM', 'ENOTSUP', 'ENOSYS'].includes(codeOf(error) ?? '')) throw error;
  }
}
