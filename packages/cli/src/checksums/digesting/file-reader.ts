// Reads files and digests them, on whichever thread. Memory never follows a file's size, stated or real.
import { closeSync, fstatSync, openSync, readSync, statSync, type BigIntStats } from 'node:fs';
import { allocateReadBuffer, type Task } from '@x/types/engine';
import { codeOf, reasonOf } from '../../failure.js';
import { inputLocation, pathOf, STANDARD_STREAM } from '../../io/names.js';
import { algorithmNamed, type Digester } from '../algorithms.js';

/** A file to digest. */
export interface Job {
  name: string;
  /** As `-a` names it. */
  algorithm: string;
  /** It was found in a folder, and so is known to be a regular file. */
  isFound?: boolean;
}

/** The digest in hex, or why there is none. */
export type Outcome =
  { digest: string } | { digest?: undefined; reason: string; isMissing?: boolean; isOutput?: boolean };

/** A job that was not done, because its file has this large a size, or is a stream and has none. */
export interface Postponed {
  size: number | undefined;
}

/** What every thread of a run knows. */
export interface RunSettings {
  hmacKey: Uint8Array | undefined;
  /** A counter in shared memory, for the progress bar. */
  bytesDone: BigInt64Array;
}

/** Small enough to be hashed while it is still in the cache. */
const BUFFER_SIZE = 128 * 1024;

const AS_BIGINT = { bigint: true } as const;
const MISSING: Outcome = { reason: 'No such file or directory', isMissing: true };
const OUTPUT: Outcome = { reason: 'left out, because the list is being written to it', isOutput: true };

function toHex(digest: Uint8Array): string {
  return Buffer.from(digest).toString('hex');
}

export function isPostponed(result: Outcome | Postponed): result is Postponed {
  return 'size' in result;
}

export class FileReader {
  readonly #settings: RunSettings;
  readonly #digesters = new Map<string, Digester>();
  readonly #buffer = allocateReadBuffer(BUFFER_SIZE);
  #output: BigIntStats | undefined;

  constructor(settings: RunSettings) {
    this.#settings = settings;
  }

  /** Loads the algorithms of `jobs`. */
  async prepare(jobs: (Job | undefined)[]): Promise<void> {
    for (const job of jobs) {
      if (!job || this.#digesters.has(job.algorithm)) continue;
      const { hmacKey } = this.#settings;
      this.#digesters.set(job.algorithm, await algorithmNamed(job.algorithm, hmacKey !== undefined).create(hmacKey));
    }
  }

  /** Digests a regular file of at most `mostSize` bytes with blocking reads, which are the quickest. */
  digestFile(job: Job, mostSize: number): Outcome | Postponed {
    if (job.name === STANDARD_STREAM) return { size: undefined };
    let descriptor: number | undefined;
    try {
      const path = pathOf(job.name);
      // Merely opening a named pipe would wait for its writer.
      const status = job.isFound
        ? fstatSync((descriptor = openSync(path, 'r')), AS_BIGINT)
        : statSync(path, { bigint: true, throwIfNoEntry: false });
      if (!status) return MISSING;
      if (!status.isFile()) return { size: undefined };
      if (job.isFound && this.#isOutput(status)) return OUTPUT;
      const size = Number(status.size);
      return size > mostSize ? { size } : this.#readWhole(job, (descriptor ??= openSync(path, 'r')), size);
    } catch (error) {
      return this.#giveUp(job, error);
    } finally {
      if (descriptor !== undefined) closeSync(descriptor);
    }
  }

  /** The same for a file of any size, in short steps. */
  *digestInSteps(job: Job): Task<Outcome> {
    let descriptor: number | undefined;
    try {
      descriptor = openSync(pathOf(job.name), 'r');
      for (let chunk; (chunk = this.#read(descriptor)).length > 0;) {
        this.#put(job, chunk);
        yield chunk.length;
      }
      return this.#finish(job);
    } catch (error) {
      return this.#giveUp(job, error);
    } finally {
      if (descriptor !== undefined) closeSync(descriptor);
    }
  }

  /** Digests anything, with Node's thread pool: the next part of a file is read while the last one is hashed. */
  async digestStream(job: Job, isFile: boolean): Promise<Outcome> {
    const [{ fileSource }, { noteThroughput }] = await Promise.all([
      import('@x/filters/node'),
      import('../../io/garbage.js'),
    ]);
    try {
      for await (const chunk of fileSource(inputLocation(job.name)).lendChunks()) {
        this.#put(job, chunk);
        // A file is read into the same two buffers, but a pipe leaves garbage.
        if (!isFile) noteThroughput(chunk.length);
      }
      return this.#finish(job);
    } catch (error) {
      return this.#giveUp(job, error);
    }
  }

  #read(descriptor: number): Uint8Array {
    return this.#buffer.subarray(0, readSync(descriptor, this.#buffer, 0, BUFFER_SIZE, null));
  }

  #readWhole(job: Job, descriptor: number, statedSize: number): Outcome {
    for (let total = 0; ;) {
      const chunk = this.#read(descriptor);
      total += chunk.length;
      // A short read that ends at the stated size has met the end of the file.
      if (chunk.length === 0 || (total === statedSize && chunk.length < BUFFER_SIZE)) {
        const { whole } = this.#digesterOf(job);
        if (!whole || total > chunk.length) {
          this.#put(job, chunk);
          return this.#finish(job);
        }
        this.#count(chunk);
        return { digest: toHex(whole(chunk)) };
      }
      this.#put(job, chunk);
    }
  }

  /** As in `xcrypto hash -r . > SHA256SUMS`. Some file systems give every file the inode 0. */
  #isOutput({ dev, ino }: BigIntStats): boolean {
    this.#output ??= fstatSync(1, AS_BIGINT);
    return ino !== 0n && ino === this.#output.ino && dev === this.#output.dev;
  }

  #digesterOf({ algorithm }: Job): Digester {
    return this.#digesters.get(algorithm) as Digester;
  }

  #put(job: Job, chunk: Uint8Array): void {
    this.#digesterOf(job).update(chunk);
    this.#count(chunk);
  }

  #count(chunk: Uint8Array): void {
    Atomics.add(this.#settings.bytesDone, 0, BigInt(chunk.length));
  }

  #finish(job: Job): Outcome {
    return { digest: toHex(this.#digesterOf(job).digest()) };
  }

  #giveUp(job: Job, error: unknown): Outcome {
    // This drops the part of the file that was read.
    this.#digesterOf(job).digest();
    return { reason: reasonOf(error), isMissing: codeOf(error) === 'ENOENT' };
  }
}
