import { Option, type Command } from 'commander';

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

/** `-k`, which every subcommand that takes a key spells alike. */
export function keyFileOption(description: string): Option {
  return new Option('-k, --key-file <file>', description);
}

export function withInput(command: Command): Command {
  return command.argument('[file]', 'the input; - or none is standard input');
}

export function withOutput(command: Command): Command {
  return command
    .option('-o, --output <file>', 'write here, and only on success, not to standard output')
    .option('-f, --force', 'let -o replace an existing file');
}

/** The words that completion offers for options that take other spellings too, and so have no `choices`. */
export const SUGGESTED_VALUES = new WeakMap<Option, readonly string[]>();

export function suggesting(option: Option, values: readonly string[]): Option {
  SUGGESTED_VALUES.set(option, values);
  return option;
}
