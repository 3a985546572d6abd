import { yieldToEventLoop } from '@x/types/engine';

/** Under a display frame, so that a page stays responsive. */
const TURN_MILLISECONDS = 10;
/** Reading the clock costs as much as passing a short chunk on, so it is read once for this many bytes or pieces. */
const BYTES_PER_LOOK = 32 * 1024;
const PIECES_PER_LOOK = 16;

/** Shares the thread. Ends that never wait would otherwise starve timers, and with them an abort. */
export class Turns {
  #start = Date.now();
  #bytesSinceLook = 0;

  /** Notes a piece of work, and tells whether it is time to `pause`. */
  isOverAfter(length: number): boolean {
    this.#bytesSinceLook += Math.max(length, BYTES_PER_LOOK / PIECES_PER_LOOK);
    if (this.#bytesSinceLook < BYTES_PER_LOOK) return false;
    this.#bytesSinceLook = 0;
    return Math.abs(Date.now() - this.#start) >= TURN_MILLISECONDS;
  }

  async pause(): Promise<void> {
    await yieldToEventLoop();
    this.#start = Date.now();
  }
}
