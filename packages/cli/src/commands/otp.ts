import { isatty } from 'node:tty';
import { decodeText } from '@x/encoding';
import { hotp, parseOtpUri, totp } from '@x/shalg-auth';
import { concerning, Failure } from '../failure.js';
import { readSmallFile } from '../io/input.js';
import { inputLabel, STANDARD_STREAM } from '../io/names.js';
import { print } from '../io/print.js';
import { askForPassphrase } from '../secrets/passphrase.js';

interface OtpOptions {
  secretFile?: string;
  time?: string;
}

/** The zone is required: a code for the wrong hour looks like any other. */
const ISO_TIME = /^(\d{4}-\d\d-\d\d)[T ]\d\d:\d\d(:\d\d(\.\d+)?)?(Z|[+-]\d\d:\d\d)$/;

function parseTime(text: string): number {
  if (/^@?\d{1,15}(\.\d+)?$/.test(text)) return Number(text.replace('@', ''));
  const date = ISO_TIME.exec(text)?.[1];
  const milliseconds = Date.parse(text);
  // `Date` reads February 30 as a day in March.
  if (date && milliseconds >= 0 && new Date(date).toISOString().startsWith(date)) return milliseconds / 1000;
  throw new Failure(
    `--time must be Unix seconds or a time with its zone, such as 2030-01-31T12:00:00Z; received '${text}'`,
  );
}

/** A second line would be read as more base32, and give a wrong code in silence. */
function codeFor(text: string, time: number | undefined): string {
  const secret = text.trim();
  if (/[\r\n]/.test(secret)) throw new Error('the secret or address must be the only line');
  if (!secret.includes('://')) return totp(secret, { time });
  const account = parseOtpUri(secret);
  if (account.type === 'hotp') return hotp(account.secret, account.counter, account);
  return totp(account.secret, { ...account, time });
}

export async function otp({ secretFile = STANDARD_STREAM, time }: OtpOptions): Promise<void> {
  const seconds = time === undefined ? undefined : parseTime(time);
  const isTyped = secretFile === STANDARD_STREAM && isatty(0);
  const text = isTyped ? await askForPassphrase('Secret', false) : await readSmallFile(secretFile, decodeText);
  await print(`${concerning(inputLabel(secretFile), () => codeFor(text, seconds))}\n`);
}
