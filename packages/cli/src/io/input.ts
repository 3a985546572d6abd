import { closeSync, fstatSync, openSync, statSync, type BigIntStats } from 'node:fs';
import { pump, type Stage } from '@x/filters';
import { fileSource } from '@x/filters/node';
import type { Bytes } from '@x/types';
import { about, concerning, Failure } from '../failure.js';
import { Progress } from '../terminal/progress.js';
import { noteThroughput } from './garbage.js';
import { inputLabel, inputLocation, STANDARD_STREAM } from './names.js';
import { isTerminal } from './standard-streams.js';

/** Keys, passphrases and signatures are small; anything larger is the wrong file. */
const SMALL_FILE_LIMIT = 2 ** 20;

/**
 * Follows links. Inode numbers need all 64 bits; besides, after a plain `stat` of a pipe Node stops following links
 * when it resolves the next module.
 */
export function statusOf(name: string): BigIntStats {
  const location = inputLocation(name);
  return typeof location === 'number' ? fstatSync(location, { bigint: true }) : statSync(location, { bigint: true });
}

/** Refuses two names of one stream: reading the key from it would leave an empty input, in silence. */
export function checkSeparate(name: string, other: string): void {
  const [first, second] = [name, other].map((each) => concerning(inputLabel(each), () => statusOf(each)));
  const sharesPosition = !first.isFile() || (name === STANDARD_STREAM && other === STANDARD_STREAM);
  if (sharesPosition && first.dev === second.dev && first.ino === second.ino) {
    throw new Failure(`${inputLabel(name)} cannot be read twice; give the data or the option a file of its own`);
  }
}

/** As `checkSeparate`, for every pair of the names that are given, which it returns. */
export function checkAllSeparate(names: (string | undefined)[]): string[] {
  const given = names.filter((name) => name !== undefined);
  given.forEach((name, i) => given.slice(i + 1).forEach((other) => checkSeparate(name, other)));
  return given;
}

/** A file, or standard input, that is read once. Each chunk holds only until the next is asked for. */
export class Input implements AsyncIterable<Uint8Array> {
  /** What messages call it. */
  readonly label: string;
  /** Unknown for a pipe or a device. */
  readonly size: number | undefined;
  readonly isTerminal: boolean;
  readonly #chunks: AsyncIterator<Uint8Array>;
  readonly #name: string;
  readonly #status: BigIntStats;
  #peeked: Uint8Array | undefined;

  /** `others` are the other inputs of the same run. */
  constructor(name: string, ...others: (string | undefined)[]) {
    this.label = inputLabel(name);
    const status = concerning(this.label, () => statusOf(name));
    if (status.isDirectory()) throw new Failure(`${this.label}: Is a directory`);
    for (const other of others) if (other !== undefined) checkSeparate(name, other);
    this.#name = name;
    this.#status = status;
    this.size = status.isFile() ? Number(status.size) : undefined;
    this.isTerminal = name === STANDARD_STREAM && isTerminal(0);
    this.#chunks = fileSource(inputLocation(name)).lendChunks()[Symbol.asyncIterator]();
  }

  /** Returns the first `length` bytes, or all if there are fewer, and leaves them to be read. */
  async peek(length: number): Promise<Buffer> {
    const copies = [];
    for (let total = 0; total < length;) {
      const step = await this.#next();
      if (step.done) break;
      copies.push(Buffer.from(step.value));
      total += step.value.length;
    }
    const peeked = (this.#peeked = copies.length === 1 ? copies[0] : Buffer.concat(copies));
    return peeked.subarray(0, length);
  }

  /** Puts back the end of the chunk that was read last. */
  unread(rest: Uint8Array): void {
    this.#peeked = rest;
  }

  /** Opens the same file for reading at any position, if it is a regular one with a name of its own. */
  openAgain(): number | undefined {
    const location = inputLocation(this.#name);
    // A descriptor that was handed down, under any name, may stand at any position.
    if (this.size === undefined || typeof location === 'number' || /^\/(dev|proc)\/(?!shm\/)/.test(this.#name))
      return undefined;
    const descriptor = concerning(this.label, () => openSync(location, 'r'));
    const { dev, ino } = fstatSync(descriptor, { bigint: true });
    if (dev === this.#status.dev && ino === this.#status.ino) return descriptor;
    closeSync(descriptor);
    return undefined;
  }

  /** Returns everything, unless there is more than `limit` bytes, which is a whole number of KiB. */
  async readAll(limit = SMALL_FILE_LIMIT): Promise<Buffer> {
    try {
      const bytes = (this.size ?? 0) > limit ? undefined : await this.peek(limit + 1);
      if (bytes && bytes.length <= limit) return bytes;
    } finally {
      await this.close();
    }
    const size = limit < 2 ** 20 ? `${limit / 2 ** 10} KiB` : `${limit / 2 ** 20} MiB`;
    throw new Failure(`${this.label}: is larger than the limit of ${size}; is it the right file?`);
  }

  /** Sends everything through `stage`, with a progress bar, and returns its short result. */
  async reduce(stage: Stage): Promise<Bytes> {
    const progress = new Progress(this.size, !this.isTerminal);
    return pump(this, [stage], undefined, { onProgress: progress.update }).finally(() => progress.hide());
  }

  /** Lets go of the file. An open pipe would keep the process alive. */
  async close(): Promise<void> {
    await this.#chunks.return?.();
  }

  [Symbol.asyncIterator](): AsyncIterator<Uint8Array> {
    return { next: () => this.#next(), return: () => this.close().then(() => ({ done: true, value: undefined })) };
  }

  async #next(): Promise<IteratorResult<Uint8Array>> {
    const value = this.#peeked;
    this.#peeked = undefined;
    if (value) return { value };
    try {
      const step = await this.#chunks.next();
      if (!step.done) noteThroughput(step.value.length);
      return step;
    } catch (error) {
      throw about(this.label, error);
    }
  }
}

/** Reads a key, a passphrase or the like, and names the file in any error of `parse`. */
export async function readSmallFile<T>(name: string, parse: (bytes: Buffer) => T): Promise<T> {
  const input = new Input(name);
  const bytes = await input.readAll();
  return concerning(input.label, () => parse(bytes));
}
