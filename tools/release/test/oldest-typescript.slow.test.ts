import { cpSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { temporaryFolder } from '@x-tools/testkit';
import { expect, it } from 'vitest';
import { run } from '../src/commands.js';
import { PORTABLE_ENTRIES, RELEASE } from '../src/workspace.js';

const cwd = temporaryFolder();

// 5.7 is the first in which a Uint8Array says what kind of buffer it has.
it('TypeScript 5.7 checks the declarations of every entry, and a program that uses them', async () => {
  symlinkSync(join(RELEASE, 'node_modules'), join(cwd, 'node_modules'));
  cpSync(join(RELEASE, 'consumer/types.mts'), join(cwd, 'types.mts'));
  const imports = PORTABLE_ENTRIES.map(({ specifier }, i) => `export * as entry${i} from '${specifier}';\n`).join('');
  for (const file of ['all.mts', 'all.cts']) writeFileSync(join(cwd, file), imports);
  const compilerOptions = { strict: true, noEmit: true, module: 'node16', target: 'es2022', types: [] };
  writeFileSync(join(cwd, 'tsconfig.json'), JSON.stringify({ compilerOptions }));
  const tsc = (...args) => run(process.execPath, ['node_modules/typescript-oldest/bin/tsc', ...args], { cwd });
  expect(await tsc('--version')).toMatch(/^Version 5\.7\./);
  expect(await tsc()).toBe('');
});
