import { isatty } from 'node:tty';
import { shaCryptAsync, shaCryptSetting, verifyShaCryptAsync } from '@x/shalg-auth';
import { Failure, REJECTED } from '../failure.js';
import { STANDARD_STREAM } from '../io/names.js';
import { print } from '../io/print.js';
import { wholeNumber } from '../options.js';
import { askForPassphrase, readPassphraseFile } from '../secrets/passphrase.js';

interface PasswdOptions {
  verify?: string;
  scheme: '5' | '6';
  rounds?: string;
}

function readPassword(isNew: boolean): Promise<string> {
  return isatty(0) ? askForPassphrase('Password', isNew) : readPassphraseFile(STANDARD_STREAM);
}

export async function passwd({ verify, scheme, rounds }: PasswdOptions): Promise<void> {
  if (verify === undefined) {
    const setting = shaCryptSetting({
      scheme,
      rounds: rounds === undefined ? rounds : wholeNumber(rounds, '--rounds'),
    });
    return print(`${await shaCryptAsync(await readPassword(true), setting)}\n`);
  }
  const stored = verify.trim();
  // Outside single quotes a shell takes `$6` for a variable, and passes on what is left.
  if (!stored.startsWith('$'))
    throw new Failure('--verify must be a hash that begins with $5$ or $6$; put it in single quotes');
  if (await verifyShaCryptAsync(await readPassword(false), stored)) return print('Verified OK\n');
  throw new Failure('the password does not match the hash', REJECTED);
}
