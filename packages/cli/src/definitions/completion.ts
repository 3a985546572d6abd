import type { Command } from 'commander';
import { define, lazily } from './shared.js';

export function defineCompletion(program: Command): void {
  define(program, 'completion', 'print the script with which a shell completes this command', [
    'eval "$(xcrypto completion bash)"     # in ~/.bashrc',
    'source <(xcrypto completion zsh)      # in ~/.zshrc, after compinit',
    'xcrypto completion fish | source      # in ~/.config/fish/config.fish',
  ])
    .addArgument(program.createArgument('<shell>', 'the shell').choices(['bash', 'zsh', 'fish']))
    .action(lazily(async () => (await import('../commands/completion.js')).completion));
}
