import { Option, type Command } from 'commander';
import { define, lazily } from './shared.js';

export function defineAuthentication(program: Command): void {
  define(program, 'otp', 'print a one-time code', ['xcrypto otp --secret-file mail.otp', 'pass mail/otp | xcrypto otp'])
    .option('--secret-file <file>', 'a base32 secret or an otpauth:// address; otherwise a prompt or standard input')
    .option('--time <time>', 'in place of now: Unix seconds, or a time such as 2030-01-31T12:00:00Z')
    .action(lazily(async () => (await import('../commands/otp.js')).otp));

  define(program, 'passwd', 'make or check a Unix password hash; the password comes from a prompt or standard input', [
    'xcrypto passwd --rounds 100000',
    `xcrypto passwd --verify "$(getent shadow alice | cut -d: -f2)"`,
  ])
    .addOption(new Option('--verify <hash>', 'check against this hash').conflicts(['scheme', 'rounds']))
    .addOption(new Option('--scheme <id>', '5 is SHA-256, 6 is SHA-512').choices(['5', '6']).default('6'))
    .option('--rounds <count>', 'the work of each guess')
    .action(lazily(async () => (await import('../commands/passwd.js')).passwd));
}
