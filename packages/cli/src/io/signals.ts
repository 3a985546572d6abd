const FATAL_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGQUIT'] as const;

const cleanUps = new Set<() => void>();
let isListening = false;

/** Cleans up, then dies of `signal` itself, so that a shell's loop stops too. */
export function dieOf(signal: NodeJS.Signals): void {
  for (const cleanUp of cleanUps) cleanUp();
  process.removeAllListeners(signal);
  process.kill(process.pid, signal);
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
