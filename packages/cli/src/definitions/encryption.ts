import { Option, type Command } from 'commander';
import { define, keyFileOption, lazily, suggesting, withInput, withOutput } from './shared.js';

const KEYS = ['keyFile', 'keyEnv'];
const OPENSSL_CIPHERS = ['aes-256-cbc', 'aes-192-cbc', 'aes-128-cbc', 'aes-256-ctr', 'aes-192-ctr', 'aes-128-ctr'];

function withSecret(command: Command): Command {
  const sources = [
    keyFileOption('a key, as keygen writes it'),
    new Option('--key-env <name>', 'the environment variable that holds a key'),
    new Option('--passphrase-file <file>', 'a passphrase on one line'),
    new Option('--passphrase-env <name>', 'the environment variable that holds a passphrase'),
  ];
  for (const source of sources) {
    const others = sources.filter((other) => other !== source);
    command.addOption(source.conflicts(others.map((other) => other.attributeName())));
  }
  return command;
}

/** An option of age's, which may be given several times. */
function repeated(flags: string, description: string): Option {
  return new Option(flags, `${description}; may be repeated`)
    .argParser((value, previous: string[] = []) => [...previous, value])
    .conflicts(KEYS);
}

export function defineEncryption(program: Command): void {
  const encrypt = define(
    program,
    'encrypt',
    'encrypt to people, or with a key or a passphrase; with no option, prompt',
    [
      'xcrypto encrypt -r age1… -o report.pdf.age report.pdf',
      'xcrypto encrypt -R ~/.ssh/id_ed25519.pub -a notes.txt',
      'xcrypto encrypt -o notes.txt.xc notes.txt',
      'tar c photos | xcrypto encrypt -k backup.key -o photos.tar.xc',
    ],
  );
  withOutput(withSecret(withInput(encrypt)))
    .addOption(repeated('-r, --recipient <recipient>', 'write an age file for this age1… or ssh-ed25519 key'))
    .addOption(repeated('-R, --recipients-file <file>', 'the same, for each key in a file'))
    .addOption(repeated('-i, --identity <file>', 'the same, for the owner of an identity'))
    .addOption(
      new Option('-p, --passphrase', 'write an age file under a passphrase').conflicts([
        ...KEYS,
        'recipient',
        'recipientsFile',
        'identity',
      ]),
    )
    .addOption(new Option('--age', 'write an age file; with no recipient, as -p').conflicts(KEYS))
    .option('-a, --armor', 'write PEM text in place of binary')
    .action(lazily(async () => (await import('../commands/encrypt.js')).encrypt));

  const decrypt = define(program, 'decrypt', 'decrypt any file that encrypt or age wrote; prompt if need be', [
    'xcrypto decrypt -i key.txt -o report.pdf report.pdf.age',
    'xcrypto decrypt -o notes.txt notes.txt.xc',
    'xcrypto decrypt -k backup.key photos.tar.xc | tar x',
    'xcrypto decrypt --openssl --pbkdf2 -o old.tar old.tar.enc',
  ]);
  const notWithOpenssl = [...KEYS, 'identity', 'libshare'];
  withOutput(withSecret(withInput(decrypt)))
    .addOption(repeated('-i, --identity <file>', 'an age identity or an OpenSSH private key'))
    .option('-a, --armor', 'not needed: armor is recognised')
    .option('--max-memory <MiB>', 'the most that a passphrase header may ask of scrypt', '1024')
    .addOption(new Option('--libshare', "open libshare's shencode or shencrypt data").conflicts(['identity', 'keyEnv']))
    .addOption(
      new Option('--crypto-js', "open the text of crypto-js's AES.encrypt").conflicts([...notWithOpenssl, 'openssl']),
    )
    .addOption(
      new Option('--openssl', 'open the output of openssl enc, given the options that wrote it').conflicts(
        notWithOpenssl,
      ),
    )
    .addOption(suggesting(new Option('--cipher <cipher>', 'with --openssl: aes-256-cbc by default'), OPENSSL_CIPHERS))
    .addOption(
      suggesting(new Option('--md <digest>', 'with --openssl: sha256 by default; md5 before OpenSSL 1.1'), [
        'sha256',
        'md5',
        'sha1',
        'sha512',
      ]),
    )
    .option('--pbkdf2', 'with --openssl: the key comes from PBKDF2')
    .option('--iter <count>', 'with --openssl: the rounds of PBKDF2; 10000 by default')
    .action(lazily(async () => (await import('../commands/decrypt.js')).decrypt));
}
