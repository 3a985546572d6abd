// Google Authenticator's "Key Uri Format". An address holds the secret, so no error quotes it.
import { sha1 } from '@x/shalg-hash/legacy';
import { sha256, sha512 } from '@x/sph-sha2';
import { CryptoError, type Hash } from '@x/types';
import { checkChoice, checkInteger, checkOptions, checkString, refuseSurplus, type OptionRules } from '@x/types/engine';
import type { OtpAccount, OtpAccountOptions } from './account.js';
import { hideSecret, malformed, Parameters, percentDecode, smallestType, splitLabel } from './address.js';
import { checkCodeOptions, checkCounter, MAX_COUNTER } from './code.js';
import { parseOtpMigration } from './migration.js';
import { CODE_OPTIONS, DEFAULT_DIGITS, DEFAULT_PERIOD, PERIOD_OPTION, readOtpOptions } from './options.js';
import { secretToText } from './secret.js';

const SHAPE = 'otpauth://totp/ACCOUNT?secret=BASE32';

const ACCOUNT_OPTIONS: OptionRules = {
  takes: {
    type: 'strategy',
    secret: 'key',
    account: 'label accountName name user',
    issuer: 'issuerName service',
    counter: 'initialCount',
  },
  also: [CODE_OPTIONS, PERIOD_OPTION],
};

function nameOf(hash: Hash): string {
  return String(hash.algorithm).replace('-', '');
}

function hashNamed(name: string): Hash {
  const hash = [sha1, sha256, sha512].find((known) => nameOf(known) === name.toUpperCase().replace('-', ''));
  if (hash) return hash;
  throw new CryptoError('UNSUPPORTED', 'the algorithm of an otpauth:// address must be SHA1, SHA256 or SHA512');
}

/** A plain colon outranks an escaped one, which then belongs to a name. */
function readLabel(escaped: string, issuer: string | undefined): ReturnType<typeof splitLabel> {
  const colon = escaped.includes(':') ? percentDecode(escaped.slice(0, escaped.indexOf(':'))).length : undefined;
  return splitLabel(percentDecode(escaped), issuer, colon);
}

function onlyAccountOf(uri: string): OtpAccount {
  const { accounts } = parseOtpMigration(uri);
  if (accounts.length === 1) return accounts[0];
  throw new CryptoError('UNSUPPORTED', `uri is an export of ${accounts.length} accounts; parseOtpMigration reads it`);
}

/**
 * Reads the `otpauth://` address in an authenticator's QR code, or an `otpauth-migration://` export of one account.
 *
 * @example
 * const account = parseOtpUri(uri);
 * totp(account.secret, account);
 */
export function parseOtpUri(uri: string): OtpAccount {
  refuseSurplus(arguments, 1, 'read each address by itself');
  const text = checkString(uri, 'uri').trim();
  if (/^otpauth-migration:/i.test(text)) return onlyAccountOf(text);
  const [, type, label = '', query = ''] = /^otpauth:\/\/(\w+)(?:\/([^?]*))?(?:\?([^]*))?$/i.exec(text) ?? [];
  if (!type) throw malformed(SHAPE, 'it does not begin that way');
  const parameters = new Parameters(query, SHAPE);
  const names = readLabel(label, parameters.text('issuer'));
  if ([type, parameters.text('encoder'), names.issuer].some((name) => /^\s*steam\s*$/i.test(name ?? ''))) {
    throw new CryptoError('UNSUPPORTED', "uri is Steam's, whose codes are not decimal; use Steam's own app");
  }
  if (!/^[th]otp$/i.test(type) || parameters.text('encoder')) {
    throw new CryptoError('UNSUPPORTED', 'an otpauth:// address must be of type totp or hotp, with decimal codes');
  }
  const secret = parameters.text('secret');
  if (!secret) throw malformed(SHAPE, 'it has no secret');
  const common = {
    secret: secretToText(secret),
    ...names,
    hash: hashNamed(parameters.text('algorithm') || 'SHA1'),
    digits: Number(parameters.integer('digits', DEFAULT_DIGITS, DEFAULT_DIGITS, 10)),
  };
  if (type.toLowerCase() === 'totp') {
    const period = Number(parameters.integer('period', DEFAULT_PERIOD, 1, Number.MAX_SAFE_INTEGER));
    return hideSecret({ type: 'totp', ...common, period });
  }
  return hideSecret({
    type: 'hotp',
    ...common,
    counter: smallestType(parameters.integer('counter', 0, 0, MAX_COUNTER)),
  });
}

function escapeName(text: unknown, name: string): string {
  const checked = checkString(text, name);
  if (checked.includes(':')) {
    const message = `${name} must not hold a colon, where authenticators end the issuer`;
    throw new CryptoError('INVALID_ARGUMENT', `${message}; write a space or a hyphen in its place`);
  }
  try {
    return encodeURIComponent(checked);
  } catch (cause) {
    if ((cause as Error).name !== 'URIError') throw cause;
    throw new CryptoError('INVALID_ARGUMENT', `${name} must be well-formed Unicode; it has a lone surrogate`, {
      cause,
    });
  }
}

function writeLabel(account: string, issuer: string): string {
  if (checkString(account, 'account').startsWith(' ')) {
    throw new CryptoError('INVALID_ARGUMENT', 'account must not begin with a space, which authenticators drop');
  }
  return (issuer && `${issuer}:`) + escapeName(account, 'account');
}

/**
 * Writes the `otpauth://` address for an authenticator's QR code, with issuer and account escaped and defaults left out.
 * The format allows no colon in either name.
 *
 * @example
 * formatOtpUri({ secret: generateOtpSecret(), issuer: 'Example', account: 'ada@example.com' });
 */
export function formatOtpUri(account: OtpAccountOptions): string {
  refuseSurplus(arguments, 1, 'the secret, account and issuer go in one object');
  const { secret } = checkOptions(account ?? null, 'account');
  const given = readOtpOptions(account, ACCOUNT_OPTIONS, { secret });
  const { type = 'totp', issuer: issuerName = '', period, counter } = given;
  const { digits, hash } = checkCodeOptions(account);
  const misplaced = checkChoice(type, 'type', ['totp', 'hotp']) === 'totp' ? 'counter' : 'period';
  if (account[misplaced] !== undefined) {
    throw new CryptoError('INVALID_ARGUMENT', `${misplaced} must be left out when type is ${type}`);
  }
  const issuer = escapeName(issuerName, 'issuer');
  const algorithm = nameOf(hashNamed(nameOf(hash)));
  const parameters = [
    `secret=${secretToText(account.secret)}`,
    issuer && `issuer=${issuer}`,
    algorithm !== 'SHA1' && `algorithm=${algorithm}`,
    digits !== DEFAULT_DIGITS && `digits=${digits}`,
    period !== undefined && period !== DEFAULT_PERIOD && `period=${checkInteger(period, 'period', 1)}`,
    type === 'hotp' && `counter=${checkCounter(counter ?? 0)}`,
  ];
  return `otpauth://${type}/${writeLabel(account.account, issuer)}?${parameters.filter(Boolean).join('&')}`;
}
