import { Option, type Command } from 'commander';
import { define, lazily, withInput, withOutput } from './shared.js';

function withSecret(command: Command): Command {
  const sources = [
    new Option('--key-file <file>', 'a hex key, as keygen writes it'),
    new Option('--passphrase-file <file>', 'a passphrase on one line'),
    new Option('--passphrase-env <name>', 'the environment variable that holds a passphrase'),
  ];
  for (const source of sources) {
    const others = sources.filter((other) => other !== source);
    command.addOption(source.conflicts(others.map((other) => other.attributeName())));
  }
  return command;
}

export function defineEncryption(program: Command): void {
  const encrypt = define(program, 'encrypt', 'encrypt with a key or a passphrase; with neither option, prompt', [
    'xcrypto encrypt -o notes.txt.xc notes.txt',
    'tar c photos | xcrypto encrypt --key-file backup.key -o photos.tar.xc',
    'xcrypto encrypt --passphrase-env PASSPHRASE --armor token.txt',
  ]);
  withOutput(withSecret(withInput(encrypt)))
    .option('--armor', 'write PEM text in place of binary')
    .action(lazily(async () => (await import('../commands/encrypt.js')).encrypt));

  const decrypt = define(program, 'decrypt', 'decrypt with a key or a passphrase; with neither option, prompt', [
    'xcrypto decrypt -o notes.txt notes.txt.xc',
    'xcrypto decrypt --key-file backup.key photos.tar.xc | tar x',
  ]);
  withOutput(withSecret(withInput(decrypt)))
    .option('--armor', 'not needed: armor is recognised')
    .option('--max-memory <MiB>', 'the most that a passphrase header may ask of scrypt', '1024')
    .option('--libshare', "open libshare's shencode or shencrypt data")
    .action(lazily(async () => (await import('../commands/decrypt.js')).decrypt));
}
