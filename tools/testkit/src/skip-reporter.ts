import type { Reporter, TestModule } from 'vitest/node';

/** Ends a run by saying what it left out, since a count of skipped tests would be overlooked. */
export default class SkipReporter implements Reporter {
  onTestRunEnd(modules: readonly TestModule[]): void {
    const results = modules.flatMap(({ children }) =>
      Array.from(children.allTests('skipped'), (test) => test.result()),
    );
    const needs = new Set(
      results.flatMap((result) => (result.state === 'skipped' && result.note ? [result.note] : [])),
    );
    if (needs.size > 0) console.warn(`Skipped the suites that need: ${[...needs].sort().join(', ')}.`);
    if (modules.every(({ project }) => project.name === 'quick')) {
      console.warn('Left out the slow tests and release checks: npm run test:slow runs them.');
    }
  }
}
