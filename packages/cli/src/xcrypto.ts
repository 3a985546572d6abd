#!/usr/bin/env node
import { exitStatusOf, reportFailure } from './failure.js';
import { commandLineArguments } from './io/names.js';
import { runProgram } from './program.js';

try {
  await runProgram(commandLineArguments());
} catch (error) {
  reportFailure(error);
  process.exitCode = exitStatusOf(error);
}
