import { statSync } from 'node:fs';
import { pathOf, STANDARD_STREAM } from '../../io/names.js';
import { isTerminal } from '../../io/standard-streams.js';
import { Progress } from '../../terminal/progress.js';
import type { Job } from './file-reader.js';

const TICK_MILLISECONDS = 100;

/** Returns the size of a regular file, 0 for a name whose reading will fail at once, and NaN for a stream. */
function sizeOf(name: string): number {
  if (name === STANDARD_STREAM) return NaN;
  try {
    const status = statSync(pathOf(name), { bigint: true });
    return status.isFile() ? Number(status.size) : status.isDirectory() ? 0 : NaN;
  } catch {
    return 0;
  }
}

/** Shows the bytes that all threads have hashed. */
export class Meter {
  readonly #progress: Progress;
  readonly #timer: NodeJS.Timeout;
  readonly #isOutputOnTerminal = isTerminal(1);

  /** The total is known only if `firstJobs` are all that there are. */
  constructor(bytesDone: BigInt64Array, firstJobs: (Job | undefined)[], areAll: boolean) {
    const names = firstJobs.flatMap((job) => job?.name ?? []);
    const total = areAll ? names.reduce((sum, name) => sum + sizeOf(name), 0) : NaN;
    this.#progress = new Progress(total || undefined, !(isTerminal(0) && names.includes(STANDARD_STREAM)));
    this.#timer = setInterval(() => this.#progress.update(Number(Atomics.load(bytesDone, 0))), TICK_MILLISECONDS);
  }

  /** Clears the bar if a line written to `descriptor` would run into it. */
  makeRoomOn(descriptor: 1 | 2): void {
    if (descriptor === 2 || this.#isOutputOnTerminal) this.#progress.hide();
  }

  stop(): void {
    clearInterval(this.#timer);
    this.#progress.hide();
  }
}
