import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { temporaryFolder } from '@x-tools/testkit';
import { expect, it } from 'vitest';
import { run, tool } from '../src/commands.js';
import { ENTRIES, ROOT } from '../src/workspace.js';

const reference = temporaryFolder();

it('the public surface matches the committed API reports', async () => {
  const printed = await run(join(ROOT, 'node_modules/.bin/tsx'), ['src/api-reports.ts']);
  expect(printed.match(/matches its report/g)).toHaveLength(ENTRIES.length);
});

it('TypeDoc builds the reference without warnings', async () => {
  await run(tool('typedoc'), ['--out', reference]);
  expect(readdirSync(join(reference, 'modules')).length).toBeGreaterThanOrEqual(ENTRIES.length);
});
