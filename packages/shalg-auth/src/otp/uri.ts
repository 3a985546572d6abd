import { sha1 } from '@x/shalg-hash/legacy';
import { sha256, sha512 } from '@x/sph-sha2';
import { CryptoError, type Hash } from '@x/types';
import { checkChoice, checkInteger, checkOptions, checkString } from '@x/types/engine';
import type { OtpAccount, OtpAccountOptions } from './account.js';
import { checkCodeOptions, checkCounter, DEFAULT_DIGITS, MAX_COUNTER } from './code.js';
import { secretToText } from './secret.js';
import { DEFAULT_PERIOD } from './totp.js';

// The format is Google Authenticator's "Key Uri Format". An address holds the secret, so no error quotes it.

function malformed(fault: string): CryptoError {
  return new CryptoError('INVALID_FORMAT', `uri must be like otpauth://totp/ACCOUNT?secret=BASE32; ${fault}`);
}

function nameOf(hash: Hash): string {
  return String(hash.algorithm).replace('-', '');
}

function hashNamed(name: string): Hash {
  const hash = [sha1, sha256, sha512].find((known) => nameOf(known) === name.toUpperCase().replace('-', ''));
  if (hash) return hash;
  throw new CryptoError('UNSUPPORTED', 'the algorithm of an otpauth:// address must be SHA1, SHA256 or SHA512');
}

/** Unlike `decodeURIComponent`, this keeps a `%` that begins no escape, as careless issuers write it. */
function unescapeLabel(text: string): string {
  return new URLSearchParams(`label=${text.replace(/[&+]/g, encodeURIComponent)}`).get('label') ?? '';
}

function escapeLabel(text: string, name: string): string {
  try {
    return encodeURIComponent(text);
  } catch (cause) {
    throw new CryptoError('INVALID_ARGUMENT', `${name} must be well-formed Unicode; it has a lone surrogate`, {
      cause,
    });
  }
}

/** Splits `Issuer:account`. The colon may be escaped, spaces may follow it, and the parameter outranks the prefix. */
function readLabel(escaped: string, issuerParameter: string | undefined): { account: string; issuer?: string } {
  const label = unescapeLabel(escaped);
  let colon = issuerParameter ? -1 : label.indexOf(':');
  if (issuerParameter && label.startsWith(`${issuerParameter}:`)) colon = issuerParameter.length;
  else if (escaped.includes(':')) colon = unescapeLabel(escaped.slice(0, escaped.indexOf(':'))).length;
  const issuer = issuerParameter || label.slice(0, Math.max(colon, 0));
  return { account: label.slice(colon + 1).replace(/^ +/, ''), ...(issuer && { issuer }) };
}

class Parameters {
  readonly #pairs: [name: string, value: string][];

  /**
   * A parameter that was passed over would give wrong codes in silence. So `&amp;`, as copied from a page, separates
   * them too, and a `#` begins a fragment only in the last one: careless issuers leave it unescaped in their names.
   */
  constructor(query: string) {
    this.#pairs = [...new URLSearchParams(query.replace(/#[^#&]*$/, '').replaceAll('&amp;', '&'))];
  }

  text(name: string): string | undefined {
    const values = this.#pairs.filter(([key]) => key.toLowerCase() === name).map(([, value]) => value);
    if (new Set(values).size > 1) throw malformed(`it gives "${name}" two values`);
    return values[0];
  }

  integer(name: string, fallback: number, min: number, max: number | bigint): bigint {
    const text = this.text(name) || String(fallback);
    if (/^\d{1,20}$/.test(text) && BigInt(text) >= min && BigInt(text) <= max) return BigInt(text);
    throw malformed(`its "${name}" must be an integer from ${min} to ${max}`);
  }
}

function hideSecret(account: OtpAccount): OtpAccount {
  const show = (): object => ({
    ...account,
    secret: '[hidden]',
    hash: account.hash.algorithm,
    ...(account.type === 'hotp' && typeof account.counter === 'bigint' && { counter: String(account.counter) }),
  });
  return Object.defineProperties(account, {
    toJSON: { value: show },
    [Symbol.for('nodejs.util.inspect.custom')]: { value: show },
  });
}

/**
 * Reads the `otpauth://` address in an authenticator's QR code.
 *
 * @example
 * const account = parseOtpUri(uri);
 * totp(account.secret, account);
 */
export function parseOtpUri(uri: string): OtpAccount {
  const text = checkString(uri, 'uri').trim();
  if (/^otpauth-migration:/i.test(text)) {
    throw new CryptoError('UNSUPPORTED', "uri must begin otpauth://; this is Google Authenticator's export format");
  }
  const [, type, label = '', query = ''] = /^otpauth:\/\/(\w+)(?:\/([^?]*))?(?:\?(.*))?$/is.exec(text) ?? [];
  if (!type) throw malformed('it does not begin that way');
  const parameters = new Parameters(query);
  if (!/^[th]otp$/i.test(type) || parameters.text('encoder')) {
    throw new CryptoError('UNSUPPORTED', 'an otpauth:// address must be of type totp or hotp, with decimal codes');
  }
  const secret = parameters.text('secret');
  if (!secret) throw malformed('it has no secret');
  const common = {
    secret: secretToText(secret),
    ...readLabel(label, parameters.text('issuer')),
    hash: hashNamed(parameters.text('algorithm') || 'SHA1'),
    digits: Number(parameters.integer('digits', DEFAULT_DIGITS, DEFAULT_DIGITS, 10)),
  };
  if (type.toLowerCase() === 'totp') {
    const period = Number(parameters.integer('period', DEFAULT_PERIOD, 1, Number.MAX_SAFE_INTEGER));
    return hideSecret({ type: 'totp', ...common, period });
  }
  const counter = parameters.integer('counter', 0, 0, MAX_COUNTER);
  return hideSecret({
    type: 'hotp',
    ...common,
    counter: counter > Number.MAX_SAFE_INTEGER ? counter : Number(counter),
  });
}

function writeLabel(account: string, issuer: string): string {
  if (checkString(account, 'account').startsWith(' ')) {
    throw new CryptoError('INVALID_ARGUMENT', 'account must not begin with a space, which authenticators drop');
  }
  // Without a colon before it, even an escaped colon in the account would be read as the end of an issuer.
  const prefix = issuer || account.includes(':') ? `${issuer}:` : '';
  return prefix + escapeLabel(account, 'account');
}

/**
 * Writes the `otpauth://` address for an authenticator's QR code, with issuer and account escaped and defaults left out.
 *
 * @example
 * formatOtpUri({ secret: generateOtpSecret(), issuer: 'Example', account: 'ada@example.com' });
 */
export function formatOtpUri(account: OtpAccountOptions): string {
  const { type = 'totp', issuer: issuerName = '', period, counter } = checkOptions(account ?? null, 'account');
  const { digits, hash } = checkCodeOptions(account);
  const misplaced = checkChoice(type, 'type', ['totp', 'hotp']) === 'totp' ? 'counter' : 'period';
  if (account[misplaced] !== undefined) {
    throw new CryptoError('INVALID_ARGUMENT', `${misplaced} must be left out when type is ${type}`);
  }
  const issuer = escapeLabel(checkString(issuerName, 'issuer'), 'issuer');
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
