#!/usr/bin/env node
import { exitStatusOf, Failure, reportFailure } from './failure.js';
import { commandLineArguments } from './io/names.js';
import { runProgram } from './program.js';

function fail(error: unknown): void {
  reportFailure(error);
  process.exitCode = exitStatusOf(error);
}

/** Node exits with 0 once nothing is left to wait for, even if the work has not finished. */
function failIfStranded(): void {
  fail(new Failure('stopped before the work was done'));
}

process.once('beforeExit', failIfStranded);
void runProgram(commandLineArguments())
  .catch(fail)
  .finally(() => process.off('beforeExit', failIfStranded));
