import { CryptoError } from '../errors.js';
import type { TaskOptions } from '../interfaces.js';
import { describeType } from './arguments.js';

/** Long work, written once for its sync and async forms: it yields its progress every millisecond or so. */
export type Task<Result, Progress = number> = Generator<Progress, Result, void>;

/** Under a display frame, so that a page stays responsive. */
const TURN_MILLISECONDS = 10;

/** Lets timers, I/O and painting run. A message does so without the 4 ms that browsers add to nested timeouts. */
export function yieldToEventLoop(): Promise<void> {
  return new Promise((resolve) => {
    const { setImmediate } = globalThis as { setImmediate?: (callback: () => void) => unknown };
    if (setImmediate) return void setImmediate(resolve);
    if (typeof MessageChannel === 'undefined') return void setTimeout(resolve);
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => resolve(port1.close());
    port2.postMessage(null);
  });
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
  if (signal !== undefined && typeof signal?.throwIfAborted !== 'function') {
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
    let turnStart = Date.now();
    for (;;) {
      signal?.throwIfAborted();
      const step = task.next();
      if (step.done) return step.value;
      onProgress?.(step.value);
      if (Math.abs(Date.now() - turnStart) >= TURN_MILLISECONDS) {
        await yieldToEventLoop();
        turnStart = Date.now();
      }
    }
  } finally {
    task.return(undefined as Result);
  }
}
