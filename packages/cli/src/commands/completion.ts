import type { Command } from 'commander';
import { bashScript } from '../completion/bash.js';
import { fishScript } from '../completion/fish.js';
import { tableOf } from '../completion/table.js';
import { zshScript } from '../completion/zsh.js';
import { print } from '../io/print.js';

const SCRIPTS = { bash: bashScript, zsh: zshScript, fish: fishScript };

export function completion(shell: keyof typeof SCRIPTS, _options: unknown, command: Command): Promise<void> {
  return print(SCRIPTS[shell](tableOf(command.parent as Command)));
}
