import { Command, CommanderError } from 'commander';
import manifest from '../package.json' with { type: 'json' };
import { defineAuthentication } from './definitions/authentication.js';
import { defineChecksums } from './definitions/checksums.js';
import { defineEncodings } from './definitions/encodings.js';
import { defineEncryption } from './definitions/encryption.js';
import { defineKeygen, defineSignatures } from './definitions/signatures.js';
import { Failure, TROUBLE } from './failure.js';
import { guardSecretOptions } from './secrets/guard-options.js';
import { writeError } from './terminal/text.js';

const EPILOGUE = `
Examples:
  xcrypto hash *.iso > SHA256SUMS
  xcrypto keygen -o backup.key
  xcrypto encrypt --key-file backup.key -o photos.tar.xc photos.tar
  xcrypto decrypt --help

Exit status: 0 done, 1 a check or a decryption failed, 2 wrong use or an I/O error.`;

/** Parses `commandLine` and runs its subcommand. */
export async function runProgram(commandLine: string[]): Promise<void> {
  let help = '';
  const program = new Command('xcrypto')
    .description('Hash, encrypt and sign files of any size.')
    .version(manifest.version)
    .configureHelp({ subcommandTerm: (command) => command.name() })
    .addHelpText('after', EPILOGUE)
    .exitOverride()
    .configureOutput({ writeOut: (text) => (help += text), writeErr: writeError, outputError() {} });
  for (const add of [
    defineChecksums,
    defineKeygen,
    defineEncryption,
    defineSignatures,
    defineEncodings,
    defineAuthentication,
  ]) {
    add(program);
  }
  program.commands.forEach(guardSecretOptions);

  try {
    await program.parseAsync(commandLine, { from: 'user' });
  } catch (error) {
    if (!(error instanceof CommanderError)) throw error;
    if (error.exitCode === 0) return (await import('./io/print.js')).print(help);
    if (error.code === 'commander.help') return void (process.exitCode = TROUBLE);
    const subcommand = program.commands.find((command) => command.name() === commandLine[0]);
    const message = error.message
      .replace(/^error: /, '')
      // The value of an option such as --password=… or -p…, or a key in PEM, must not reach a log.
      .replace(/^(unknown option '(?:--[\w-]*(?![\w-])|-[^-])).+'/s, "$1'")
      .replace(/\n(?=\(Did you mean)/, ' ')
      .replace(/\.$/, '');
    throw new Failure(`${message}; see xcrypto ${subcommand ? `${subcommand.name()} ` : ''}--help`);
  }
}
