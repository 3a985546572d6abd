import { base64crypt } from '@x/encoding';
import { sha256, sha512 } from '@x/sph-sha2';
import { CryptoError, randomBytes } from '@x/types';
import {
  checkChoice,
  checkInteger,
  decodeUtf8Lossy,
  namesHash,
  readOptions,
  refuseSurplus,
  utf8,
  type OptionRules,
} from '@x/types/engine';

/** Options of `shaCryptSetting`. */
export interface ShaCryptSettingOptions {
  /** `'6'`, the default, is SHA-512; `'5'` is SHA-256. */
  scheme?: '5' | '6';
  /** From 1,000 to 999,999,999. Left out, it is the format's 5,000, which is low: use as many as you can wait for. */
  rounds?: number;
}

/** The part of a stored hash before its digest. */
export interface Setting {
  scheme: '5' | '6';
  rounds: number;
  salt: Uint8Array;
  /** The setting as it is written before the digest; `undefined` if cutting the salt split a character. */
  text: string | undefined;
}

const DEFAULT_ROUNDS = 5000;
const MIN_ROUNDS = 1000;
const MAX_ROUNDS = 999_999_999;
const MAX_SALT_BYTES = 16;

const SETTING_OPTIONS: OptionRules = {
  takes: { scheme: 'algorithm hash digest method variant', rounds: 'iterations cost' },
  lacks: {
    salt: 'this picks a random salt: for your own, write the setting as $6$SALT',
    'saltLength saltSize': 'the salt has 16 characters, the most that the format takes',
  },
};

/** The other schemes of crypt(5) and of web applications, by how their hashes look. */
const OTHER_SCHEMES: [pattern: RegExp, name: string][] = [
  [/^\$y\$/, 'yescrypt'],
  [/^\$gy\$/, 'gost-yescrypt'],
  [/^\$(7|scrypt)\$/, 'scrypt'],
  [/^\$2[abxy]?\$/, 'bcrypt'],
  [/^\$argon2(id|i|d)\$/, 'Argon2'],
  [/^\$(1|apr1)\$/, 'MD5-crypt'],
  [/^\$md5[$,]/, 'SunMD5'],
  [/^\$3\$/, 'the NT hash'],
  [/^\$sha1\$/, 'SHA-1-crypt'],
  [/^\$[PH]\$/, 'phpass'],
  [/^\$?pbkdf2([_-]sha\d{1,3})?\$/, 'PBKDF2'],
  [/^\{[A-Z\d-]{3,16}\}/, 'an LDAP scheme'],
  [/^\$(?![56]\$)[\w-]{1,16}\$/, 'an unknown scheme'],
  [/^(?=[./\dA-Za-z]{13}$|_[./\dA-Za-z]{19}$)/, 'DES crypt'],
];

/** Tells whether `value` names `scheme` by its number or by its hash. */
export function namesScheme(value: unknown, scheme: Setting['scheme']): boolean {
  return String(value).replace(/\$/g, '') === scheme || namesHash(value, scheme === '5' ? sha256 : sha512);
}

function refuseOtherSchemes(text: string, name: string): void {
  for (const [pattern, scheme] of OTHER_SCHEMES) {
    const prefix = pattern.exec(text)?.[0];
    if (prefix === undefined) continue;
    const found = prefix ? `${scheme} (${prefix})` : scheme;
    throw new CryptoError('UNSUPPORTED', `${name} must be SHA-crypt ($5$ or $6$); this is ${found}`);
  }
}

/** Reads a setting or a whole hash as crypt(3) does. Another scheme is `UNSUPPORTED`; no scheme gives `undefined`. */
export function parseSetting(text: string, name: string): Setting | undefined {
  const [, scheme, count, saltText] = /^\$([56])\$(?:rounds=(\d+)\$)?([^$]{0,16})/.exec(text) ?? [];
  if (scheme !== '5' && scheme !== '6') return void refuseOtherSchemes(text, name);
  const rounds = count ? Math.min(Math.max(Number(count), MIN_ROUNDS), MAX_ROUNDS) : DEFAULT_ROUNDS;
  const salt = utf8(saltText).subarray(0, MAX_SALT_BYTES);
  const keptSalt = decodeUtf8Lossy(salt);
  const written = `$${scheme}$${count ? `rounds=${rounds}$` : ''}${keptSalt}$`;
  return { scheme, rounds, salt, text: saltText.startsWith(keptSalt) ? written : undefined };
}

/**
 * Returns a setting for `shaCrypt` with a random salt of 16 characters.
 *
 * @example
 * const stored = shaCrypt(password, shaCryptSetting({ rounds: 500_000 }));
 */
export function shaCryptSetting(options?: ShaCryptSettingOptions): string {
  refuseSurplus(arguments, 1, 'scheme and rounds are options, in one object');
  const { scheme = '6', rounds } = readOptions(options, SETTING_OPTIONS, {
    scheme: (value: unknown) => namesScheme(value, '6'),
    rounds: DEFAULT_ROUNDS,
    saltLength: MAX_SALT_BYTES,
  });
  const count = rounds === undefined ? '' : `rounds=${checkInteger(rounds, 'rounds', MIN_ROUNDS, MAX_ROUNDS)}$`;
  const salt = base64crypt.encode(randomBytes((MAX_SALT_BYTES * 6) / 8));
  return `$${checkChoice(scheme, 'scheme', ['5', '6'])}$${count}${salt}`;
}
