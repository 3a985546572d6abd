import { isThenable } from '../arguments.js';
import type { End } from './ends.js';

/** How long a failed pump waits for an end to close. One that is stalled for good must not hide the error. */
const BUSY_GRACE_MILLISECONDS = 250;
/** An idle end is cleaning up, and not queueing behind other work, so it is given longer. */
const IDLE_GRACE_MILLISECONDS = 750;

/** Keeps the first failure of a pump, stops waiting for its work, and closes the ends. */
export class Supervisor {
  #failure: { reason: unknown } | undefined;
  #interrupt: ((reason: unknown) => void) | undefined;
  readonly #ends = new Set<End>();

  readonly fail = (reason: unknown): void => {
    this.#failure ??= { reason };
    this.#interrupt?.(this.#failure.reason);
  };

  throwIfFailed(): void {
    if (this.#failure) throw this.#failure.reason;
  }

  /** Takes on an end, to be closed if the pump fails. */
  adopt<T extends End>(end: T): T {
    this.#ends.add(end);
    return end;
  }

  /** Lets go of an end that has closed by itself. */
  dismiss(end: End): void {
    this.#ends.delete(end);
  }

  /** Marks `end` as busy until `work` settles, and fails the pump at once if it rejects. The result never rejects. */
  watch(end: End, work: PromiseLike<unknown>): Promise<void> {
    end.isBusy = true;
    return Promise.resolve(work).then(
      () => {
        end.isBusy = false;
      },
      (reason: unknown) => {
        end.isBusy = false;
        this.fail(reason);
      },
    );
  }

  /**
   * Waits for `flow`, but no longer than until the pump fails. `flow` may wake up after that, and so must call
   * `throwIfFailed` after each of its waits. Racing each of those instead would cost a promise for every chunk.
   */
  oversee(flow: () => Promise<void>): Promise<void> {
    return new Promise((resolve, reject) => {
      this.throwIfFailed();
      this.#interrupt = reject;
      flow().then(resolve, reject);
    });
  }

  /** Closes the ends, and throws the first failure. Errors in closing come second, and are dropped. */
  async abort(reason: unknown): Promise<never> {
    const failure = (this.#failure ??= { reason });
    await Promise.all(Array.from(this.#ends, (end) => this.#abortEnd(end, failure.reason).catch(() => {})));
    throw failure.reason;
  }

  async #abortEnd(end: End, reason: unknown): Promise<void> {
    const patience = end.worksAlone || end.isBusy ? BUSY_GRACE_MILLISECONDS : IDLE_GRACE_MILLISECONDS;
    const closing = end.abort(reason);
    if (!isThenable(closing)) return;
    let timer: ReturnType<typeof setTimeout> | undefined;
    const grace = new Promise((resolve) => (timer = setTimeout(resolve, patience)));
    await Promise.race([closing, grace]).finally(() => clearTimeout(timer));
  }
}
