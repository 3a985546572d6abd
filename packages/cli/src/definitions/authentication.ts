import { Option, type Command } from 'commander';
import { define, lazily } from './shared.js';

export function defineAuthentication(program: Command): void {
  define(program, 'otp', 'print a one-time code', [
    'xcrypto otp --secret-file mail.otp',
    'pass mail/otp | xcrypto otp',
    'xcrypto otp --secret-file export.txt --account ada@example.com',
  ])
    .option(
      '--secret-file <file>',
      'a base32 secret, or otpauth:// and otpauth-migration:// addresses; otherwise a prompt or standard input',
    )
    .option('--account <name>', "of several accounts, print only this one's code: its name, its issuer, or ISSUER:NAME")
    .option('--time <time>', 'in place of now: Unix seconds, or a time such as 2030-01-31T12:00:00Z')
    .action(lazily(async () => (await import('../commands/otp.js')).otp));

  define(program, 'passwd', 'make or check a password hash; the password comes from a prompt or standard input', [
    'xcrypto passwd --scheme argon2id',
    'xcrypto passwd --rounds 100000',
    `xcrypto passwd --verify "$(getent shadow alice | cut -d: -f2)"`,
  ])
    .addOption(
      new Option('--verify <hash>', "check against this Argon2, bcrypt, SHA-crypt or Django's PBKDF2 hash").conflicts([
        'scheme',
        'rounds',
        'cost',
        'memory',
        'iterations',
        'parallelism',
      ]),
    )
    .addOption(
      new Option('--scheme <id>', '5 and 6 are SHA-crypt, for /etc/shadow; bcrypt is for .htpasswd')
        .choices(['5', '6', 'argon2id', 'bcrypt'])
        .default('6'),
    )
    .option('--rounds <count>', 'for 5 and 6: the work of each guess (default: 5000)')
    .option('--cost <number>', 'for bcrypt: each step doubles the work (default: 12)')
    .option('--memory <KiB>', 'for argon2id: the memory (default: 65536)')
    .option('--iterations <count>', 'for argon2id: the passes (default: 3)')
    .option('--parallelism <count>', 'for argon2id: the lanes (default: 4)')
    .option('--any-cost', 'lift the limits on memory and work')
    .action(lazily(async () => (await import('../commands/passwd.js')).passwd));
}
