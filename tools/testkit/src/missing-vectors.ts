import { existsSync } from 'node:fs';

/** Ends a run that had no vectors by saying so, where a count of skipped tests would be overlooked. */
export function teardown(): void {
  if (existsSync(new URL('../../../../shared/vectors', import.meta.url))) return;
  console.warn('The vector suites were skipped: ../shared/vectors is missing.');
}
