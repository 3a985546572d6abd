import { accessSync, existsSync } from 'node:fs';
import type { Command } from 'commander';
import { Failure, reasonOf } from '../failure.js';
import { encodeLosslessly, STANDARD_STREAM } from '../io/names.js';

const SECRET_FILES = ['--key-file', '--passphrase-file', '--hmac-key-file', '--secret-file'];
/** Were the last to win, a message for two keys would open with only one, and a signature would go unchecked. */
const SINGLE_VALUES = [...SECRET_FILES, '--passphrase-env', '--key-env', '--signature'];

/** These may be given several times. */
const FILE_LISTS = ['--identity', '--recipients-file'];

/** The name is left out: what names no file may be the secret itself, as in `--key-file "$KEY"`. */
function checkExists(flag: string, name: string | undefined): void {
  if (name === undefined || name === STANDARD_STREAM) return;
  try {
    accessSync(encodeLosslessly(name));
  } catch (error) {
    throw new Failure(`${flag}: ${reasonOf(error)}; it takes the name of a file, not what the file holds`);
  }
}

/** `-p` asks for a passphrase. One that follows it would be read as more options, or as the name of the input. */
function guardPassphraseFlag(command: Command): void {
  const advice = '-p takes no value, and asks for the passphrase';
  const takesValue = (flag: string): boolean =>
    command.options.some((option) => option.required && [option.short, option.long].includes(flag));
  const parseOptions = command.parseOptions.bind(command);
  command.parseOptions = (args) => {
    const options = args.includes('--') ? args.slice(0, args.indexOf('--')) : args;
    const isJoined = (arg: string, i: number): boolean =>
      /^-[af]*p(?![af]*$)|^--passphrase=/.test(arg) && !takesValue(options[i - 1] ?? '');
    if (options.some(isJoined)) throw new Failure(advice);
    return parseOptions(args);
  };
  command.hook('preAction', () => {
    const [name = STANDARD_STREAM] = command.args;
    if (!command.opts().passphrase || name === STANDARD_STREAM || existsSync(encodeLosslessly(name))) return;
    throw new Failure(`the input does not exist; ${advice}`);
  });
}

/** Makes `command` refuse a second secret, and keep a misplaced one out of its messages. */
export function guardSecretOptions(command: Command): void {
  if (command.options.some(({ long }) => long === '--passphrase')) guardPassphraseFlag(command);
  if (command.registeredArguments[0]?.name() === 'keyfile') {
    command.hook('preAction', () => checkExists('keyfile', command.args[0]));
  }
  for (const option of command.options) {
    const flag = option.long ?? '';
    if (SINGLE_VALUES.includes(flag)) {
      option.argParser((value, previous: string | undefined) => {
        if (previous !== undefined) throw new Failure(`${flag} can be given only once`);
        return value;
      });
    }
    if (SECRET_FILES.includes(flag) || FILE_LISTS.includes(flag)) {
      command.hook('preAction', () => {
        const names = command.opts<Record<string, string | string[]>>()[option.attributeName()];
        for (const name of [names].flat()) checkExists(flag, name);
      });
    }
  }
}
