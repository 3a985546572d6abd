// What the completion scripts offer, read from the definitions that `--help` shows.
import type { Command, Option } from 'commander';
import { SUGGESTED_VALUES } from '../definitions/shared.js';

/** File names, or these words. With no words there is nothing to offer. */
export type Values = 'files' | readonly string[];

export interface OptionRow {
  /** Such as `-k` and `--key-file`. */
  flags: string[];
  description: string;
  /** Missing if it takes none. */
  values?: Values;
}

export interface SubcommandRow {
  name: string;
  description: string;
  options: OptionRow[];
  /** The words for the first argument, if it is one of a few. */
  firstWords: readonly string[] | undefined;
  takesFiles: boolean;
}

export interface Table {
  options: OptionRow[];
  subcommands: SubcommandRow[];
}

const FILE_PLACEHOLDER = /file|list/i;

function optionRow(option: Option): OptionRow {
  const { short, long, description, argChoices } = option;
  const placeholder = /[<[](.*)/.exec(option.flags)?.[1];
  const words = argChoices ?? SUGGESTED_VALUES.get(option);
  const values = placeholder === undefined ? undefined : (words ?? (FILE_PLACEHOLDER.test(placeholder) ? 'files' : []));
  return { flags: [short, long].filter((flag) => flag !== undefined), description, values };
}

export function tableOf(program: Command): Table {
  const help = program.createHelp();
  const names = program.commands.map((command) => command.name());
  const subcommands = help
    .visibleCommands(program)
    .map((command) => ({
      name: command.name(),
      description: command.description(),
      options: help.visibleOptions(command).map(optionRow),
      firstWords: command.name() === 'help' ? names : command.registeredArguments.at(0)?.argChoices,
      takesFiles: command.registeredArguments.some((argument) => FILE_PLACEHOLDER.test(argument.name())),
    }));
  return { options: help.visibleOptions(program).map(optionRow), subcommands };
}
