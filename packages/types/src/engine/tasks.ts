import { CryptoError } from '../errors.js';
import type { TaskOptions } from '../interfaces.js';
import { describeType } from './arguments.js';
import type { OptionRules } from './misuse.js';

/** Long work, written once for its sync and async forms: it yields its progress every millisecond or so. */
export type Task<Result, Progress = number> = Generator<Progress, Result, void>;

/** The rules of `signal` and `onProgress`, for the `also` of a call that takes them. */
export const TASK_OPTIONS: OptionRules = {
  takes: { signal: 'abortSignal abortController', onProgress: 'progress progressCallback' },
};

/** Under a display frame, so that a page stays responsive. */
const TURN_MILLISECONDS = 10;
/** Reading the clock costs as much as passing a short chunk on, so it is read once for this many bytes or pieces. */
const BYTES_PER_LOOK = 32 * 1024;
const PIECES_PER_LOOK = 16;

/** Ways to wait for the event loop, best first. A message is spared the 4 ms that browsers add to nested timeouts. */
const SCHEDULERS: readonly ((resume: () => void) => unknown)[] = [
  (resume) => (globalThis as unknown as Record<string, (callback: () => void) => unknown>).setImmediate(resume),
  (resume) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => {
      port1.close();
      resume();
    };
    port2.postMessage(null);
  },
];

/** Lets timers, I/O and painting run. */
export function yieldToEventLoop(): Promise<void> {
  return new Promise((resolve) => {
    for (const schedule of SCHEDULERS) {
      try {
        return void schedule(resolve);
      } catch {
        // It is missing, or it exists only to throw, as in Next.js edge routes.
      }
    }
    setTimeout(resolve);
  });
}

/** Shares the thread: work that never waits would starve timers, and with them an abort. */
export class Turn {
  #start = Date.now();
  #bytesSinceLook = 0;

  /** Tells whether it is time to `pause`. */
  isOver(): boolean {
    return Math.abs(Date.now() - this.#start) >= TURN_MILLISECONDS;
  }

  /** As `isOver`, after work on `length` bytes. It seldom reads the clock. */
  isOverAfter(length: number): boolean {
    this.#bytesSinceLook += Math.max(length, BYTES_PER_LOOK / PIECES_PER_LOOK);
    if (this.#bytesSinceLook < BYTES_PER_LOOK) return false;
    this.#bytesSinceLook = 0;
    return this.isOver();
  }

  /** Lets the event loop turn, and starts the next turn. */
  async pause(): Promise<void> {
    await yieldToEventLoop();
    this.#start = Date.now();
  }
}

/** Returns the reason of an aborted signal. React Native's signals have none. */
export function abortReason({ reason }: AbortSignal): unknown {
  return reason === undefined ? Object.assign(new Error('the work was aborted'), { name: 'AbortError' }) : reason;
}

/** Throws the reason of a signal that was aborted. React Native's signals lack this method. */
export function throwIfAborted(signal: AbortSignal | undefined): void {
  if (signal?.aborted) throw abortReason(signal);
}

/** Runs `task` to its end. */
export function runTask<Result>(task: Task<Result, unknown>): Result {
  for (;;) {
    const step = task.next();
    if (step.done) return step.value;
  }
}

/** Returns `options` if its `signal` and `onProgress` are what their names say. */
export function checkTaskOptions<Progress>(options: TaskOptions<Progress>): TaskOptions<Progress> {
  const { signal, onProgress } = options;
  if (signal !== undefined && typeof signal?.aborted !== 'boolean') {
    throw new CryptoError('INVALID_ARGUMENT', `signal must be an AbortSignal; received ${describeType(signal)}`);
  }
  if (onProgress !== undefined && typeof onProgress !== 'function') {
    throw new CryptoError('INVALID_ARGUMENT', `onProgress must be a function; received ${describeType(onProgress)}`);
  }
  return options;
}

/** Runs `task` in short turns, reporting each yield. When it is aborted, its `finally` blocks still run. */
export async function runTaskAsync<Result, Progress>(
  task: Task<Result, Progress>,
  options: TaskOptions<Progress>,
): Promise<Result> {
  try {
    const { signal, onProgress } = checkTaskOptions(options);
    const turn = new Turn();
    for (;;) {
      throwIfAborted(signal);
      const step = task.next();
      if (step.done) return step.value;
      onProgress?.(step.value);
      if (turn.isOver()) await turn.pause();
    }
  } finally {
    task.return(undefined as Result);
  }
}
