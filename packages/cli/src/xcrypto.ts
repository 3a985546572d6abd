#!/usr/bin/env node
import { hashQuickly } from './checksums/quick-hash.js';
import { enableCompileCache } from './compile-cache.js';
import { exitStatusOf, Failure, reportFailure } from './failure.js';
import { commandLineArguments } from './io/names.js';

function fail(error: unknown): void {
  reportFailure(error);
  process.exitCode = exitStatusOf(error);
}

async function run(commandLine: string[]): Promise<void> {
  if (hashQuickly(commandLine)) return;
  enableCompileCache();
  await (await import('./program.js')).runProgram(commandLine);
}

/** Node exits with 0 once nothing is left to wait for, even if the work has not finished. */
function failIfStranded(): void {
  fail(new Failure('stopped before the work was done'));
}

process.once('beforeExit', failIfStranded);
void run(commandLineArguments())
  .catch(fail)
  .finally(() => process.off('beforeExit', failIfStranded));
