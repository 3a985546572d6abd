// One queue for every costly call, so that a burst of logins takes neither all the memory nor the whole event loop.
import type { TaskOptions } from '@x/types';
import { isWorkerd, runTaskAsync, throwIfAborted, yieldToEventLoop, type Task } from '@x/types/engine';

/** What a call takes while it runs. */
export interface Demand {
  /** In bytes. */
  memory: number;
  /** Whether it computes on the caller's thread, and not on the runtime's thread pool. */
  onThisThread: boolean;
}

/** In MiB: four hashes at the default cost. A call that needs more runs alone. */
const MAX_MEMORY = 256;
/** The default size of Node's thread pool. */
const PLACES = 4;
const PULSE_MILLISECONDS = 250;
/** A call that is this many pulses behind another has been ended by the runtime. */
const MAX_MISSED_PULSES = 8;

interface Call {
  /** In whole MiB, so that the few working blocks beside a table do not cost a call its place. */
  readonly memory: number;
  readonly places: number;
  /** What `latestPulse` was at this call's last sign of life. */
  pulse: number;
}

/** In order of arrival, each with what starts it. */
const waiting = /* @__PURE__ */ new Map<Call, () => void>();
const running = /* @__PURE__ */ new Set<Call>();
let latestPulse = 0;

function callFor({ memory, onThisThread }: Demand): Call {
  // Each call on this thread adds a turn to every pass of the event loop. Two can run, so one long call stops no other.
  return { memory: Math.floor(memory / 2 ** 20), places: onThisThread ? PLACES / 2 : 1, pulse: latestPulse };
}

function hasRoomFor({ memory, places }: Call): boolean {
  for (const other of running) {
    if (latestPulse - other.pulse > MAX_MISSED_PULSES) {
      running.delete(other);
    } else {
      memory += other.memory;
      places += other.places;
    }
  }
  return running.size === 0 || (places <= PLACES && memory <= MAX_MEMORY);
}

function admit(): void {
  for (const [call, start] of waiting) {
    if (!hasRoomFor(call)) return;
    waiting.delete(call);
    running.add(call);
    start();
  }
}

/**
 * Gives `call` a timer on Cloudflare Workers, and returns what stops it. There a request fails if all it waits for is
 * another request, and one that ends takes its calls with it, running no `finally`. The timer keeps a waiting request
 * alive, and its silence frees the place of a call that is gone.
 */
function startPulse(call: Call): (() => void) | undefined {
  if (!isWorkerd()) return;
  const timer = setInterval(() => {
    latestPulse = call.pulse = Math.max(call.pulse + 1, latestPulse);
    admit();
  }, PULSE_MILLISECONDS);
  return () => clearInterval(timer);
}

/** Resolves once `call` may run, or `signal` has aborted. */
async function waitForRoom(call: Call, signal: AbortSignal | undefined): Promise<void> {
  let resume = (): void => {};
  await new Promise<void>((resolve) => {
    resume = () => resolve();
    signal?.addEventListener('abort', resume);
    waiting.set(call, resume);
    admit();
  });
  signal?.removeEventListener('abort', resume);
}

/** Runs `work` once the calls before it have left room for `demand`. */
export async function enqueue<T>(demand: Demand, signal: AbortSignal | undefined, work: () => Promise<T>): Promise<T> {
  throwIfAborted(signal);
  const call = callFor(demand);
  const stopPulse = startPulse(call);
  try {
    await waitForRoom(call, signal);
    throwIfAborted(signal);
    // Otherwise many calls, each shorter than a turn, would follow one another without a pause.
    if (demand.onThisThread && waiting.size > 0) await yieldToEventLoop();
    throwIfAborted(signal);
    return await work();
  } finally {
    stopPulse?.();
    waiting.delete(call);
    running.delete(call);
    admit();
  }
}

/** Runs a task that needs no memory to speak of, when its turn comes. */
export function runInQueue<Result>(task: Task<Result>, options: TaskOptions): Promise<Result> {
  return enqueue({ memory: 0, onThisThread: true }, options.signal, () => runTaskAsync(task, options));
}
