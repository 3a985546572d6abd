import type { Command } from 'commander';
import { define, lazily, withInput, withOutput } from './shared.js';

const FORMATS = ['hex', 'base32', 'base58', 'base64', 'base64url'];

export function defineEncodings(program: Command): void {
  const load = (): Promise<typeof import('../commands/encodings.js')> => import('../commands/encodings.js');
  const withFormat = (command: Command): Command =>
    withOutput(withInput(command.addArgument(command.createArgument('<format>', 'the encoding').choices(FORMATS))));
  withFormat(define(program, 'encode', 'write bytes as text', ['xcrypto encode base64 --wrap 76 photo.jpg']))
    .option('-w, --wrap <columns>', 'break lines; 0 is one line', '0')
    .action(lazily(async () => (await load()).encode));
  withFormat(
    define(program, 'decode', 'read text back into bytes', ['xcrypto decode base64 -o photo.jpg photo.txt']),
  ).action(lazily(async () => (await load()).decode));
}
