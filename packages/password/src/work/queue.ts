// One queue for every costly call, so that a burst of logins takes neither all the memory nor the whole event loop.
import type { TaskOptions } from '@x/types';
import { runTaskAsync, throwIfAborted, yieldToEventLoop, type Task } from '@x/types/engine';

/** What a call takes while it runs. */
export interface Demand {
  /** In bytes. */
  memory: number;
  /** Whether it computes on the caller's thread, and not on the runtime's thread pool. */
  onThisThread: boolean;
}

/** Four hashes at the default cost. A call that needs more runs alone. */
const MAX_MEMORY = 256 * 2 ** 20;
/** The default size of Node's thread pool. */
const PLACES = 4;

interface Waiter {
  demand: Demand;
  start(): void;
}

/** In order of arrival. */
const waiters = /* @__PURE__ */ new Set<Waiter>();
let memoryInUse = 0;
let placesInUse = 0;

/** Each call on this thread adds a turn to every pass of the event loop. Two can run, so one long call stops no other. */
function placesOf({ onThisThread }: Demand): number {
  return onThisThread ? PLACES / 2 : 1;
}

function admit(): void {
  for (const waiter of waiters) {
    const { demand } = waiter;
    const fits = placesInUse + placesOf(demand) <= PLACES && memoryInUse + demand.memory <= MAX_MEMORY;
    if (!fits && placesInUse > 0) return;
    waiters.delete(waiter);
    memoryInUse += demand.memory;
    placesInUse += placesOf(demand);
    waiter.start();
  }
}

/** Resolves to `true` once there is room, or to `false` if `signal` aborts first. */
function waitForRoom(demand: Demand, signal: AbortSignal | undefined): Promise<boolean> {
  return new Promise((resolve) => {
    const leave = (): void => {
      waiters.delete(waiter);
      resolve(false);
      admit();
    };
    const start = (): void => {
      signal?.removeEventListener('abort', leave);
      resolve(true);
    };
    const waiter = { demand, start };
    signal?.addEventListener('abort', leave, { once: true });
    waiters.add(waiter);
    admit();
  });
}

/** Runs `work` once the calls before it have left room for `demand`. */
export async function enqueue<T>(demand: Demand, signal: AbortSignal | undefined, work: () => Promise<T>): Promise<T> {
  throwIfAborted(signal);
  if (!(await waitForRoom(demand, signal))) throwIfAborted(signal);
  try {
    // Otherwise many calls, each shorter than a turn, would follow one another without a pause.
    if (demand.onThisThread && waiters.size > 0) await yieldToEventLoop();
    throwIfAborted(signal);
    return await work();
  } finally {
    memoryInUse -= demand.memory;
    placesInUse -= placesOf(demand);
    admit();
  }
}

/** Runs a task that needs no memory to speak of, when its turn comes. */
export function runInQueue<Result>(task: Task<Result>, options: TaskOptions): Promise<Result> {
  return enqueue({ memory: 0, onThisThread: true }, options.signal, () => runTaskAsync(task, options));
}
