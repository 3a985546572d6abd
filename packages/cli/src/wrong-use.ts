// Words the parser's complaints. What follows an unknown option's name may be a secret, and must not reach a log.
import type { Command, CommanderError } from 'commander';
import { Failure } from './failure.js';

/** So much of a common start makes `--password` a try at `--passphrase-file`. */
const TELLING_START = 4;

/** Counts the letters to add, drop, change or swap to turn one word into the other. */
function editDistance(from: string, to: string): number {
  const rows = [Array.from({ length: to.length + 1 }, (_, j) => j)];
  for (let i = 1; i <= from.length; i++) {
    const row = (rows[i] = [i]);
    for (let j = 1; j <= to.length; j++) {
      const isSwap = i > 1 && j > 1 && from[i - 1] === to[j - 2] && from[i - 2] === to[j - 1];
      const changed = rows[i - 1][j - 1] + Number(from[i - 1] !== to[j - 1]);
      row[j] = Math.min(changed, rows[i - 1][j] + 1, row[j - 1] + 1, isSwap ? rows[i - 2][j - 2] + 1 : Infinity);
    }
  }
  return rows[from.length][to.length];
}

/** Returns the `names` that pass the first of these tests that any of them passes. */
function likelyMeant(written: string, names: string[]): string[] {
  const word = written.toLowerCase().replaceAll('_', '-').slice(0, 64);
  const tests = [
    (name: string): boolean => name.startsWith(word),
    (name: string): boolean => editDistance(word, name) <= 1,
    (name: string): boolean => word.length > 4 && editDistance(word, name) <= 2,
    (name: string): boolean => word.length > 2 && name.includes(word),
    (name: string): boolean => word.length >= TELLING_START && name.startsWith(word.slice(0, TELLING_START)),
  ];
  return word === '' ? [] : (tests.map((test) => names.filter(test)).find(({ length }) => length > 0) ?? []);
}

function describeUnknown(argument: string, command: Command): string {
  const names = ['help', ...command.options.flatMap(({ long }) => long?.slice(2) ?? [])];
  const [, dashes, word] = /^(--?)([\w-]*)/.exec(argument) ?? ['', '-', ''];
  // `-psesame` and `--key-file0f3a…` have their value glued on.
  const stem = names.find((name) => word.startsWith(name) && word.length > name.length + 2);
  const meant = dashes === '--' ? (stem ? [stem] : likelyMeant(word, names)) : names.filter((name) => name === word);
  const shown = dashes === '-' && meant.length === 0 ? argument.slice(0, 2) : dashes + (stem ? `${stem}…` : word);
  const suggestion = meant.map((name) => `--${name}`).join(' or ');
  return `unknown option '${shown}'${suggestion && ` (Did you mean ${suggestion}?)`}`;
}

function findUnknownOption(
  { code, message }: CommanderError,
  command: Command,
  commandLine: string[],
): string | undefined {
  if (code === 'commander.unknownOption') return message.slice(message.indexOf("'") + 1);
  // A required option is missing because it was mistyped. After `--`, anything is a file.
  if (code !== 'commander.missingMandatoryOptionValue' || commandLine.includes('--')) return undefined;
  return command.args.find((argument) => argument.startsWith('--'));
}

export function explainWrongUse(error: CommanderError, program: Command, commandLine: string[]): Failure {
  const subcommand = program.commands.find((command) => command.name() === commandLine[0]);
  const unknown = findUnknownOption(error, subcommand ?? program, commandLine);
  const message =
    unknown === undefined
      ? error.message
          .replace(/^error: /, '')
          .replace(/\n(?=\(Did you mean)/, ' ')
          .replace(/\.$/, '')
      : describeUnknown(unknown, subcommand ?? program);
  return new Failure(`${message}; see xcrypto ${subcommand ? `${subcommand.name()} ` : ''}--help`);
}
