import { Command, CommanderError } from 'commander';
import manifest from '../package.json' with { type: 'json' };
import { defineAuthentication } from './definitions/authentication.js';
import { defineChecksums } from './definitions/checksums.js';
import { defineCompletion } from './definitions/completion.js';
import { defineEncodings } from './definitions/encodings.js';
import { defineEncryption } from './definitions/encryption.js';
import { defineKeygen, defineSignatures } from './definitions/signatures.js';
import { TROUBLE } from './failure.js';
import { printSync } from './io/print.js';
import { isTerminal } from './io/standard-streams.js';
import { guardSecretOptions } from './secrets/guard-options.js';
import { writeError } from './terminal/text.js';

const EPILOGUE = `
Examples:
  xcrypto hash *.iso > SHA256SUMS
  xcrypto check installer.exe.sha256
  xcrypto keygen -o backup.key
  xcrypto encrypt -k backup.key -o photos.tar.xc photos.tar
  xcrypto decrypt --help

Exit status: 0 done, 1 a check or a decryption failed, 2 wrong use or an I/O error.`;

/** `completion` is last, so that it sees all the others. */
const DEFINITIONS = [
  defineChecksums,
  defineKeygen,
  defineEncryption,
  defineSignatures,
  defineEncodings,
  defineAuthentication,
  defineCompletion,
];

const USUAL_WIDTH = 80;

function widthOf(descriptor: 1 | 2): number {
  return (isTerminal(descriptor) && (descriptor === 1 ? process.stdout : process.stderr).columns) || USUAL_WIDTH;
}

/** Defines the subcommands. To save time, it stops once it has the one that is `wanted`. */
export function createProgram(wanted?: string): Command {
  const program = new Command('xcrypto')
    .description('Hash, encrypt and sign files of any size.')
    .version(manifest.version)
    .configureHelp({ subcommandTerm: (command) => command.name() })
    .addHelpText('after', EPILOGUE)
    .exitOverride()
    .configureOutput({
      writeOut: printSync,
      writeErr: writeError,
      outputError() {},
      // Left to itself, commander would ask `process.stdout`, which makes a pipe non-blocking.
      getOutHelpWidth: () => widthOf(1),
      getErrHelpWidth: () => widthOf(2),
      getOutHasColors: () => false,
      getErrHasColors: () => false,
    });
  for (const define of DEFINITIONS) {
    define(program);
    if (program.commands.some((command) => command.name() === wanted)) break;
  }
  program.commands.forEach(guardSecretOptions);
  return program;
}

/** Parses `commandLine` and runs its subcommand. */
export async function runProgram(commandLine: string[]): Promise<void> {
  const program = createProgram(commandLine[0]);
  try {
    await program.parseAsync(commandLine, { from: 'user' });
  } catch (error) {
    if (!(error instanceof CommanderError)) throw error;
    if (error.exitCode === 0) return;
    if (error.code === 'commander.help') return void (process.exitCode = TROUBLE);
    throw (await import('./wrong-use.js')).explainWrongUse(error, program, commandLine);
  }
}
