import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { afterAll, describe, it } from 'vitest';

/** A suite that needs something outside the repository. Without it the suite shows as skipped, which fails `.ci/run`. */
export function describeIf(isPresent: unknown, need: string, name: string, suite: () => void): void {
  describe(name, () => {
    if (isPresent) suite();
    else it(`needs ${need}`, (context) => context.skip(true, need));
  });
}

/** A suite that runs an outside program. */
export function describeWithProgram(program: string, name: string, suite: () => void): void {
  const isOnPath = (process.env.PATH ?? '').split(delimiter).some((folder) => existsSync(join(folder, program)));
  describeIf(isOnPath, program, name, suite);
}

/** Makes a folder that is removed after the enclosing suite. Call it outside `it`. */
export function temporaryFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), 'x-crypto-'));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}
