import type { Command } from 'commander';

export const SIGNING_HASHES = 'sha256, sha224, sha384, sha512, sha512-224, sha512-256, ripemd160, sha1';

/** An action whose module is loaded only when it runs. */
export function lazily(
  load: () => Promise<(...parameters: never[]) => Promise<void>>,
): (...parameters: unknown[]) => Promise<void> {
  return async (...parameters) => (await load())(...(parameters as never[]));
}

export function define(program: Command, name: string, summary: string, examples: string[]): Command {
  const help = `\nExamples:\n${examples.map((example) => `  ${example}`).join('\n')}`;
  return program.command(name).description(summary).addHelpText('after', help);
}

export function withInput(command: Command): Command {
  return command.argument('[file]', 'the input; - or none is standard input');
}

export function withOutput(command: Command): Command {
  return command
    .option('-o, --output <file>', 'write here, and only on success, not to standard output')
    .option('--force', 'let -o replace an existing file');
}
