import { Option, type Command } from 'commander';
import { define, lazily, SIGNING_HASHES } from './shared.js';

function withDigestOptions(command: Command): Command {
  return command
    .option('-a, --algorithm <name>', `${SIGNING_HASHES}, crc32 or adler32`, 'sha256')
    .option('--hmac-key-file <file>', 'use HMAC with this key: its text without the last line end, or its bytes')
    .addOption(new Option('--hmac-key-format <format>', 'say how to read the key').choices(['text', 'raw', 'hex']));
}

export function defineChecksums(program: Command): void {
  const hash = define(program, 'hash', 'print checksums, as sha256sum does', [
    'xcrypto hash *.iso > SHA256SUMS',
    'xcrypto hash -a sha512 --tag report.pdf',
    'xcrypto hash --hmac-key-file webhook.secret payload.json',
  ]);
  withDigestOptions(hash)
    .argument('[files...]', 'the inputs; - or none is standard input')
    .option('--tag', 'write BSD lines, which name the algorithm')
    .action(lazily(async () => (await import('../commands/hash.js')).hash));

  const check = define(program, 'check', 'check files against a list of checksums, as sha256sum -c does', [
    'xcrypto check SHA256SUMS',
    'xcrypto check -a sha512 --ignore-missing SHA512SUMS',
  ]);
  withDigestOptions(check)
    .argument('[lists...]', 'the lists; - or none is standard input')
    .option('--quiet', 'print no line for a file that is OK')
    .option('--ignore-missing', 'skip files that do not exist')
    .option('--strict', 'fail if a line is improperly formatted')
    .action(lazily(async () => (await import('../commands/check.js')).check));
}
