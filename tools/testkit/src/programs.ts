import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, describe } from 'vitest';

/** A suite that runs an outside program. Without it the suite shows as skipped, which `.ci/run` counts as a failure. */
export function describeWithProgram(program: string, name: string, suite: () => void): void {
  describe.skipIf(spawnSync(program, ['--version'], { stdio: 'ignore' }).error !== undefined)(name, suite);
}

/** Makes a folder that is removed after the enclosing suite. Call it outside `it`. */
export function temporaryFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), 'x-crypto-'));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}
