import type { SingleBar } from 'cli-progress';
import { isTerminal } from '../io/standard-streams.js';

/** Shorter work shows no bar, and does not load the library that draws it. */
const QUIET_MILLISECONDS = 500;
const BAR_WIDTH = 20;

function formatSize(bytes: number): string {
  return bytes < 2 ** 30 ? `${(bytes / 2 ** 20).toFixed(1)} MiB` : `${(bytes / 2 ** 30).toFixed(2)} GiB`;
}

/** A progress bar on standard error, if that is a terminal. */
export class Progress {
  readonly #total: number | undefined;
  readonly #start = performance.now();
  #showAfter: number;
  #bar: SingleBar | undefined;
  #isRequested = false;

  /** `total` is in bytes, if it is known. */
  constructor(total: number | undefined, isWanted = true) {
    this.#total = total;
    this.#showAfter = isWanted && isTerminal(2) ? this.#start + QUIET_MILLISECONDS : Infinity;
  }

  readonly update = (done: number): void => {
    if (performance.now() < this.#showAfter) return;
    // The work is not given up for want of a bar.
    if (!this.#isRequested) this.#load().catch(() => {});
    else if (this.#bar?.isActive) this.#bar.update(done);
    else this.#bar?.start(this.#total ?? 0, done);
  };

  /** Clears the line for other output. The bar comes back if the work goes on for a while. */
  hide(): void {
    this.#bar?.stop();
    this.#showAfter = Math.max(this.#showAfter, performance.now() + QUIET_MILLISECONDS);
  }

  async #load(): Promise<void> {
    this.#isRequested = true;
    const { SingleBar } = await import('cli-progress');
    // With `linewrap` the library cuts long lines, and changes no mode of the terminal that a signal would leave set.
    const options = { stream: process.stderr, clearOnComplete: true, linewrap: true, fps: 5 };
    this.#bar = new SingleBar({ ...options, format: (_, { value }) => this.#describe(value) });
  }

  #describe(done: number): string {
    const rate = `${formatSize((1000 * done) / (performance.now() - this.#start))}/s`;
    if (!this.#total) return `${formatSize(done)}, ${rate}`;
    const share = Math.min(1, done / this.#total);
    const bar = '#'.repeat(Math.round(share * BAR_WIDTH)).padEnd(BAR_WIDTH, '-');
    return `[${bar}] ${Math.floor(100 * share)}% of ${formatSize(this.#total)}, ${rate}`;
  }
}
