import { yieldToEventLoop } from '@x/types/engine';

/**
 * Every signal that ends Node and that it can catch. Left out are those of a fault (SEGV, BUS, FPE, ILL), after which
 * a handler would loop, and the real-time ones, which Node has no names for.
 */
const FATAL_SIGNALS = 'INT TERM HUP QUIT USR2 ALRM VTALRM PROF XCPU IO PWR STKFLT SYS TRAP ABRT BREAK'
  .split(' ')
  // Node's profiler sends PROF to take its samples.
  .filter((name) => name !== 'PROF' || !process.execArgv.some((flag) => /^--(cpu-)?prof/.test(flag)))
  .map((name) => `SIG${name}` as NodeJS.Signals);

const cleanUps = new Set<() => void>();
let isListening = false;

/** Cleans up, then dies of `signal` itself, so that a shell's loop stops too. */
export function dieOf(signal: NodeJS.Signals): void {
  for (const cleanUp of cleanUps) cleanUp();
  process.removeAllListeners(signal);
  process.kill(process.pid, signal);
}

/** Leaves the signals to the system, once those that have already come have been handled. */
export async function stopCatchingSignals(): Promise<void> {
  await yieldToEventLoop();
  for (const signal of FATAL_SIGNALS) process.off(signal, dieOf);
  isListening = false;
}

/** Runs `action`. Should a signal end the process meanwhile, `cleanUp`, which must be synchronous, runs first. */
export async function withSignalCleanUp<T>(cleanUp: () => void, action: () => Promise<T>): Promise<T> {
  if (!isListening) for (const signal of FATAL_SIGNALS) process.on(signal, dieOf);
  isListening = true;
  cleanUps.add(cleanUp);
  try {
    return await action();
  } finally {
    cleanUps.delete(cleanUp);
  }
}
