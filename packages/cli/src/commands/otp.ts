import { decodeText } from '@x/encoding';
import { hotp, parseOtpMigration, parseOtpUri, totp, type OtpAccount, type OtpMigration } from '@x/shalg-auth';
import { CryptoError } from '@x/types';
import { concerning, Failure } from '../failure.js';
import { readSmallFile } from '../io/input.js';
import { inputLabel, STANDARD_STREAM } from '../io/names.js';
import { print } from '../io/print.js';
import { isTerminal } from '../io/standard-streams.js';
import { askForPassphrase } from '../secrets/passphrase.js';
import { asText, warn } from '../terminal/text.js';

interface OtpOptions {
  secretFile?: string;
  time?: string;
  account?: string;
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

/** Reads a line for each address, and says if parts of an export are missing. */
function readAccounts(lines: string[]): OtpAccount[] {
  const exports: OtpMigration[] = [];
  const accounts = lines.flatMap((line, i) => {
    // zbarimg puts this before what it has scanned.
    const uri = line.replace(/^QR-Code:/, '');
    try {
      if (!/^otpauth-migration:/i.test(uri)) return [parseOtpUri(uri)];
      const migration = parseOtpMigration(uri);
      exports.push(migration);
      return migration.accounts;
    } catch (error) {
      if (!(error instanceof CryptoError)) throw error;
      const subject = lines.length > 1 ? `address ${i + 1}: ` : '';
      throw new Error(subject + error.message.replace(/^uri\b/, 'the address'), { cause: error });
    }
  });
  const partsRead = new Set(exports.map(({ part }) => part)).size;
  const partCount = exports.reduce((most, { partCount }) => Math.max(most, partCount), 0);
  if (partsRead < partCount)
    warn(`read ${partsRead} of the export's ${partCount} QR codes; give each on a line of its own`);
  return accounts;
}

function labelOf({ issuer, account }: OtpAccount): string {
  return issuer ? `${issuer}:${account}` : account;
}

function choose(accounts: OtpAccount[], name: string): OtpAccount {
  const named = (names: (account: OtpAccount) => (string | undefined)[]): OtpAccount[] =>
    accounts.filter((account) => names(account).some((text) => text?.normalize() === name.normalize()));
  const exact = named((account) => [labelOf(account)]);
  const found = exact.length > 0 ? exact : named(({ issuer, account }) => [issuer, account]);
  if (found.length === 1) return found[0];
  const fault = found.length === 0 ? 'no account has' : `${found.length} accounts have`;
  throw new Error(`${fault} the name that --account gives; leave it out to list them all`);
}

function codeOf(account: OtpAccount, time: number): string {
  if (account.type === 'hotp') return hotp(account.secret, account.counter, account);
  return totp(account.secret, { ...account, time });
}

function codeOfSecret(secret: string, time: number): string {
  try {
    return totp(secret, { time });
  } catch (error) {
    if (!(error instanceof CryptoError)) throw error;
    throw new Error(
      error.message.replace(/^secret must be bytes or base32/, 'the secret must be base32 or an address'),
      { cause: error },
    );
  }
}

/** One account gives its code alone, and several a line each. */
function linesFor(text: string, time: number, name: string | undefined): string[] {
  const lines = text
    .split(/[\r\n]+/)
    .map((line) => line.trim())
    .filter(Boolean);
  if (lines.length === 0) throw new Error('there is no secret or address');
  if (lines.every((line) => line.includes('://'))) {
    const all = readAccounts(lines);
    const accounts = name === undefined ? all : [choose(all, name)];
    if (accounts.length === 1) return [codeOf(accounts[0], time)];
    return accounts.map((account) => `${codeOf(account, time)}  ${asText(labelOf(account))}`);
  }
  // A second line would be read as more base32, and give a wrong code in silence.
  if (lines.length > 1) throw new Error('a secret must be the only line, and an address must be whole on its line');
  if (name !== undefined) throw new Error('this is a secret with no name, so leave out --account');
  return [codeOfSecret(lines[0], time)];
}

export async function otp({ secretFile = STANDARD_STREAM, time, account }: OtpOptions): Promise<void> {
  const seconds = time === undefined ? undefined : parseTime(time);
  const isTyped = secretFile === STANDARD_STREAM && isTerminal(0);
  const text = isTyped ? await askForPassphrase('Secret', false) : await readSmallFile(secretFile, decodeText);
  const lines = concerning(inputLabel(secretFile), () => linesFor(text, seconds ?? Date.now() / 1000, account));
  await print(`${lines.join('\n')}\n`);
}
