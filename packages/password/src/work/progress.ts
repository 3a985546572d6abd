import type { Task } from '@x/types/engine';

/** Runs `task` as part `index` of `count` equal parts, and yields the fraction of the whole that is done. */
export function* asPart<Result>(task: Task<Result>, index: number, count: number): Task<Result> {
  try {
    for (;;) {
      const step = task.next();
      if (step.done) return step.value;
      yield (index + step.value) / count;
    }
  } finally {
    task.return(undefined as Result);
  }
}
