import { Command, CommanderError, Option } from 'commander';
import manifest from '../package.json' with { type: 'json' };
import { Failure, TROUBLE } from './failure.js';
import { guardSecretOptions } from './secrets/guard-options.js';
import { writeError } from './terminal/text.js';

const SIGNING_HASHES = 'sha256, sha224, sha384, sha512, sha512-224, sha512-256, ripemd160, sha1';
const FORMATS = ['hex', 'base32', 'base58', 'base64', 'base64url'];

/** An action whose module is loaded only when it runs. */
function lazily(
  load: () => Promise<(...parameters: never[]) => Promise<void>>,
): (...parameters: unknown[]) => Promise<void> {
  return async (...parameters) => (await load())(...(parameters as never[]));
}

function define(program: Command, name: string, summary: string, examples: string[]): Command {
  const help = `\nExamples:\n${examples.map((example) => `  ${example}`).join('\n')}`;
  return program.command(name).description(summary).addHelpText('after', help);
}

function withInput(command: Command): Command {
  return command.argument('[file]', 'the input; - or none is standard input');
}

function withOutput(command: Command): Command {
  return command
    .option('-o, --output <file>', 'write here, and only on success, not to standard output')
    .option('--force', 'let -o replace an existing file');
}

function withDigestOptions(command: Command): Command {
  return command
    .option('-a, --algorithm <name>', `${SIGNING_HASHES}, crc32 or adler32`, 'sha256')
    .option('--hmac-key-file <file>', 'use HMAC with this key: its text without the last line end, or its bytes')
    .addOption(new Option('--hmac-key-format <format>', 'say how to read the key').choices(['text', 'raw', 'hex']));
}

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

function defineChecksums(program: Command): void {
  const hash = define(program, 'hash', 'print checksums, as sha256sum does', [
    'xcrypto hash *.iso > SHA256SUMS',
    'xcrypto hash -a sha512 --tag report.pdf',
    'xcrypto hash --hmac-key-file webhook.secret payload.json',
  ]);
  withDigestOptions(hash)
    .argument('[files...]', 'the inputs; - or none is standard input')
    .option('--tag', 'write BSD lines, which name the algorithm')
    .action(lazily(async () => (await import('./commands/hash.js')).hash));

  const check = define(program, 'check', 'check files against a list of checksums, as sha256sum -c does', [
    'xcrypto check SHA256SUMS',
    'xcrypto check -a sha512 --ignore-missing SHA512SUMS',
  ]);
  withDigestOptions(check)
    .argument('[lists...]', 'the lists; - or none is standard input')
    .option('--quiet', 'print no line for a file that is OK')
    .option('--ignore-missing', 'skip files that do not exist')
    .option('--strict', 'fail if a line is improperly formatted')
    .action(lazily(async () => (await import('./commands/check.js')).check));
}

function defineEncryption(program: Command): void {
  const keygen = define(program, 'keygen', 'make a key for encrypt, or with --curve one for sign', [
    'xcrypto keygen -o backup.key',
    'xcrypto keygen --curve p256 -o signing.pem',
  ]).option('--curve <name>', 'p256, p384, p521, secp256k1, secp224r1 or secp224k1');
  withOutput(keygen).action(lazily(async () => (await import('./commands/keygen.js')).keygen));

  const encrypt = define(program, 'encrypt', 'encrypt with a key or a passphrase; with neither option, prompt', [
    'xcrypto encrypt -o notes.txt.xc notes.txt',
    'tar c photos | xcrypto encrypt --key-file backup.key -o photos.tar.xc',
    'xcrypto encrypt --passphrase-env PASSPHRASE --armor token.txt',
  ]);
  withOutput(withSecret(withInput(encrypt)))
    .option('--armor', 'write PEM text in place of binary')
    .action(lazily(async () => (await import('./commands/encrypt.js')).encrypt));

  const decrypt = define(program, 'decrypt', 'decrypt with a key or a passphrase; with neither option, prompt', [
    'xcrypto decrypt -o notes.txt notes.txt.xc',
    'xcrypto decrypt --key-file backup.key photos.tar.xc | tar x',
  ]);
  withOutput(withSecret(withInput(decrypt)))
    .option('--armor', 'not needed: armor is recognised')
    .option('--max-memory <MiB>', 'the most that a passphrase header may ask of scrypt', '1024')
    .option('--libshare', "open libshare's shencode or shencrypt data")
    .action(lazily(async () => (await import('./commands/decrypt.js')).decrypt));
}

function defineSignatures(program: Command): void {
  const load = (): Promise<typeof import('./commands/signatures.js')> => import('./commands/signatures.js');
  const pubkey = define(program, 'pubkey', 'print the public half of a signing key, as PEM', [
    'xcrypto pubkey signing.pem > public.pem',
  ]).argument('[keyfile]', 'a key in PEM, DER or JWK; - or none is standard input');
  withOutput(pubkey).action(lazily(async () => (await load()).pubkey));

  const sign = define(program, 'sign', 'sign with ECDSA, in DER as openssl dgst -sign does', [
    'xcrypto sign --key-file signing.pem -o release.sig release.tar',
  ]);
  withOutput(withInput(sign))
    .requiredOption('--key-file <file>', 'a private key in PEM, DER or JWK')
    .option('-a, --algorithm <name>', SIGNING_HASHES, 'sha256')
    .action(lazily(async () => (await load()).sign));

  const verify = define(program, 'verify', 'check an ECDSA signature', [
    'xcrypto verify --key-file public.pem --signature release.sig release.tar',
  ]);
  withInput(verify)
    .requiredOption('--key-file <file>', 'a public or private key in PEM, DER or JWK')
    .requiredOption('--signature <file>', 'the signature, in DER or raw')
    .option('-a, --algorithm <name>', SIGNING_HASHES, 'sha256')
    .action(lazily(async () => (await load()).verify));
}

function defineEncodings(program: Command): void {
  const load = (): Promise<typeof import('./commands/encodings.js')> => import('./commands/encodings.js');
  const withFormat = (command: Command): Command =>
    withOutput(withInput(command.addArgument(command.createArgument('<format>', 'the encoding').choices(FORMATS))));
  withFormat(define(program, 'encode', 'write bytes as text', ['xcrypto encode base64 --wrap 76 photo.jpg']))
    .option('--wrap <columns>', 'break lines; 0 is one line', '0')
    .action(lazily(async () => (await load()).encode));
  withFormat(
    define(program, 'decode', 'read text back into bytes', ['xcrypto decode base64 -o photo.jpg photo.txt']),
  ).action(lazily(async () => (await load()).decode));
}

function defineAuthentication(program: Command): void {
  define(program, 'otp', 'print a one-time code', ['xcrypto otp --secret-file mail.otp', 'pass mail/otp | xcrypto otp'])
    .option('--secret-file <file>', 'a base32 secret or an otpauth:// address; otherwise a prompt or standard input')
    .option('--time <time>', 'in place of now: Unix seconds, or a time such as 2030-01-31T12:00:00Z')
    .action(lazily(async () => (await import('./commands/otp.js')).otp));

  define(program, 'passwd', 'make or check a Unix password hash; the password comes from a prompt or standard input', [
    'xcrypto passwd --rounds 100000',
    `xcrypto passwd --verify "$(getent shadow alice | cut -d: -f2)"`,
  ])
    .addOption(new Option('--verify <hash>', 'check against this hash').conflicts(['scheme', 'rounds']))
    .addOption(new Option('--scheme <id>', '5 is SHA-256, 6 is SHA-512').choices(['5', '6']).default('6'))
    .option('--rounds <count>', 'the work of each guess')
    .action(lazily(async () => (await import('./commands/passwd.js')).passwd));
}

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
  for (const add of [defineChecksums, defineEncryption, defineSignatures, defineEncodings, defineAuthentication]) {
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
