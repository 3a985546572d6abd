import { Option, type Command } from 'commander';
import { ALGORITHMS } from '../checksums/algorithms.js';
import { define, lazily, suggesting } from './shared.js';

const NAMES = ALGORITHMS.map(({ name }) => name);

function algorithmOption(usual: string): Option {
  return suggesting(new Option('-a, --algorithm <name>', `${NAMES.join(', ')} (default: ${usual})`), NAMES);
}

function withHmac(command: Command): Command {
  return command
    .option('--hmac-key-file <file>', 'use HMAC with this key: its text without the last line end, or its bytes')
    .addOption(new Option('--hmac-key-format <format>', 'say how to read the key').choices(['text', 'raw', 'hex']));
}

function withCheckOptions(command: Command, when = ''): Command {
  return command
    .option('-q, --quiet', `${when}print no line for a file that is OK`)
    .option('--status', `${when}print no verdicts or warnings: the exit status tells`)
    .option('-w, --warn', `${when}report each improperly formatted line`)
    .option('--strict', `${when}fail if a line is improperly formatted`)
    .option('--ignore-missing', `${when}skip files that do not exist`);
}

export function defineChecksums(program: Command): void {
  const hash: Command = define(program, 'hash', 'print checksums, as sha256sum does', [
    'xcrypto hash *.iso > SHA256SUMS',
    'xcrypto hash -a blake3 -r photos > photos.b3',
    'xcrypto hash -a sha384 --format sri app.js',
    'xcrypto hash --hmac-key-file webhook.secret payload.json',
  ])
    .argument('[files...]', 'the inputs; - or none is standard input')
    .addOption(algorithmOption('sha256'))
    .option('-r, --recursive', 'hash every file under a folder')
    .option('--tag', 'write BSD lines, which name the algorithm')
    .addOption(new Option('--format <format>', 'how to write a digest').choices(['hex', 'base64', 'sri']))
    .option('-b, --binary', 'write * before each name; the digest is the same')
    .option('-t, --text', 'write no *, which is the default')
    .option('-z, --zero', 'end each line with a zero byte, and escape no name')
    .on('option:text', () => delete hash.opts().binary);
  const writingOptions = ['recursive', 'tag', 'format', 'binary', 'text', 'zero'];
  withHmac(hash).addOption(new Option('-c, --check', 'do as xcrypto check does').conflicts(writingOptions));
  withCheckOptions(hash, 'with -c, ').action(lazily(async () => (await import('../commands/hash.js')).hash));

  const check = define(
    program,
    'check',
    'check files against a list of checksums or one digest, as sha256sum -c does',
    [
      'xcrypto check --ignore-missing SHA256SUMS',
      'xcrypto check installer.exe.sha256',
      'xcrypto check 900150983cd24fb0d6963f7d28e17f72 notes.txt',
      'xcrypto check -a blake3 photos.b3',
    ],
  )
    .usage('[options] [lists... | digest file]')
    .argument('[lists...]', 'the lists, or a digest and its file; - or none is standard input')
    .addOption(algorithmOption("by a digest's length; a line's tag comes first"));
  withCheckOptions(withHmac(check)).action(lazily(async () => (await import('../commands/check.js')).check));
}
