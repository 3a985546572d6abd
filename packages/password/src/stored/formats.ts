// Reads and writes stored hashes. A stored value may be a password by mistake, so no error quotes it.
import { base64 } from '@x/encoding';
import { CryptoError, type Bytes } from '@x/types';
import { checkString } from '@x/types/engine';
import { MAX_LANES, MAX_WORD, MIN_BLOCKS_PER_LANE, MIN_SALT_SIZE, MIN_TAG_SIZE } from '../argon2/cost.js';
import type { Argon2Parameters, Argon2Type } from '../argon2/derive.js';
import { decodeSalt, MAX_COST, MIN_COST } from '../bcrypt/bcrypt.js';

export type StoredHash =
  | { scheme: 'argon2'; parameters: Argon2Parameters; digest: Bytes }
  | { scheme: 'bcrypt'; cost: number; salt: Uint8Array; digest: string }
  | { scheme: 'sha-crypt'; rounds: number; text: string }
  | { scheme: 'pbkdf2'; iterations: number; salt: string; digest: Bytes };

const SCHEMES_READ = "Argon2, bcrypt, SHA-crypt or Django's pbkdf2_sha256";

/** The other schemes of crypt(5) and of web frameworks, by how their hashes begin. */
const OTHER_SCHEMES: [pattern: RegExp, name: string][] = [
  [/^\$g?y\$/, 'yescrypt'],
  [/^(\$7\$|\$?scrypt[$:])/, 'scrypt'],
  [/^\$2x?\$/, 'a faulty early form of bcrypt'],
  [/^\$(1|apr1|md5)[$,]/, 'a scheme built on MD5'],
  [/^\$sha1\$/, 'SHA-1-crypt'],
  [/^\$3\$/, 'the NT hash'],
  [/^\$[PHS]\$/, 'phpass'],
  [/^\$?pbkdf2[\w-]*[$:]/, 'another form of PBKDF2'],
  [/^(\$wp\$|\$?bcrypt[_-]sha256\$)/, 'bcrypt of a digest of the password'],
  [/^(argon2|bcrypt\$)\$/, "a hash with Django's label before it: remove the label"],
  [/^\{(argon2|bcrypt|crypt)\}/i, 'a hash with a label in braces before it: remove the label'],
  [/^\{[\w-]{3,16}\}/, 'an LDAP or Spring scheme'],
];

function malformed(scheme: string, fault: string): CryptoError {
  return new CryptoError('INVALID_FORMAT', `stored is a damaged ${scheme} hash: ${fault}`);
}

function unpadded(bytes: Uint8Array): string {
  return base64.encode(bytes, { padding: false });
}

/** The last digit of a short group has spare bits. If they are set, the text was cut or altered. */
function endsWhole(digits: string): boolean {
  const lastDigits = ['', '', 'AQgw', 'AEIMQUYcgkosw048'][digits.length % 4];
  return digits.length % 4 === 0 || lastDigits.includes(digits.slice(-1));
}

/** Reads base64, padded or not. */
function readBase64(text: string, scheme: string, name: string, minSize: number): Bytes {
  const digits = /^([A-Za-z\d+/]*)={0,2}$/.exec(text)?.[1];
  if (digits === undefined || !endsWhole(digits))
    throw malformed(scheme, `its ${name} is not base64, or was cut short`);
  const bytes = base64.decode(digits);
  if (bytes.length < minSize) throw malformed(scheme, `its ${name} has fewer than ${minSize} bytes`);
  return bytes;
}

function readNumber(text: string | undefined, scheme: string, name: string, min: number, max: number): number {
  if (/^[1-9]\d*$/.test(text ?? '') && Number(text) >= min && Number(text) <= max) return Number(text);
  throw malformed(scheme, `its ${name} must be a number from ${min} to ${max}`);
}

/** The PHC string format. Without `v=`, the version is 16. */
function readArgon2(text: string): StoredHash {
  const match = /^\$(argon2(?:id|i|d))(?:\$v=(\d+))?\$(?!v=\d+\$)([^$]*)\$([^$]*)\$([^$]*)$/.exec(text);
  if (!match) throw malformed('Argon2', 'it must be like $argon2id$v=19$m=65536,t=3,p=4$SALT$DIGEST');
  const [, type, version = '16', list, salt, tag] = match;
  if (version !== '16' && version !== '19') {
    throw new CryptoError('UNSUPPORTED', 'stored must be of version 16 or 19 of Argon2; it is of another');
  }
  const fields = new Map<string, string>();
  for (const field of list.split(',')) {
    const [, name, value] = /^(m|t|p|data|keyid)=(.*)$/.exec(field) ?? [];
    if (!name || fields.has(name)) throw malformed('Argon2', 'its parameters must be m, t and p, once each');
    fields.set(name, value);
  }
  if (fields.get('keyid')) {
    throw new CryptoError('UNSUPPORTED', 'stored names a secret key (keyid): check it with argon2id and its secret');
  }
  const parallelism = readNumber(fields.get('p'), 'Argon2', 'p', 1, MAX_LANES);
  const digest = readBase64(tag, 'Argon2', 'digest', MIN_TAG_SIZE);
  const parameters: Argon2Parameters = {
    type: type as Argon2Type,
    version: version === '16' ? 16 : 19,
    memory: readNumber(fields.get('m'), 'Argon2', 'm', MIN_BLOCKS_PER_LANE * parallelism, MAX_WORD),
    iterations: readNumber(fields.get('t'), 'Argon2', 't', 1, MAX_WORD),
    parallelism,
    length: digest.length,
    salt: readBase64(salt, 'Argon2', 'salt', MIN_SALT_SIZE),
    secret: new Uint8Array(0),
    aad: readBase64(fields.get('data') ?? '', 'Argon2', 'data', 0),
  };
  return { scheme: 'argon2', parameters, digest };
}

export function writeArgon2(
  { type, version, memory, iterations, parallelism, salt }: Argon2Parameters,
  digest: Bytes,
): string {
  return `$${type}$v=${version}$m=${memory},t=${iterations},p=${parallelism}$${unpadded(salt)}$${unpadded(digest)}`;
}

function readBcrypt(text: string): StoredHash {
  const match = /^\$2[aby]\$(\d\d)\$([./A-Za-z\d]{22})([./A-Za-z\d]{31})$/.exec(text);
  if (!match) throw malformed('bcrypt', `it must be like $2b$12$ and 53 digits, 60 in all; it has ${text.length}`);
  const cost = readNumber(String(Number(match[1])), 'bcrypt', 'cost', MIN_COST, MAX_COST);
  return { scheme: 'bcrypt', cost, salt: decodeSalt(match[2]), digest: match[3] };
}

function readShaCrypt(text: string): StoredHash {
  const match = /^\$([56])\$(?:rounds=(\d+)\$|(?!rounds=\d+\$))[^$]{0,16}\$([./A-Za-z\d]+)$/.exec(text);
  const size = text[1] === '5' ? 43 : 86;
  if (match?.[3].length !== size) throw malformed('SHA-crypt', `it must end in a salt, a $ and ${size} digits`);
  return {
    scheme: 'sha-crypt',
    rounds: readNumber(match[2] ?? '5000', 'SHA-crypt', 'rounds', 1000, 999_999_999),
    text,
  };
}

function readDjango(text: string): StoredHash {
  const match = /^pbkdf2_sha256\$([^$]*)\$([^$]+)\$([^$]{43}=?)$/.exec(text);
  if (!match) throw malformed('PBKDF2', 'it must be like pbkdf2_sha256$ITERATIONS$SALT$ and 44 characters of base64');
  const iterations = readNumber(match[1], 'PBKDF2', 'iterations', 1, Number.MAX_SAFE_INTEGER);
  return { scheme: 'pbkdf2', iterations, salt: match[2], digest: readBase64(match[3], 'PBKDF2', 'digest', 32) };
}

const READERS: [pattern: RegExp, read: (text: string) => StoredHash][] = [
  [/^\$argon2/, readArgon2],
  [/^\$2[aby]\$/, readBcrypt],
  [/^\$[56]\$/, readShaCrypt],
  [/^pbkdf2_sha256\$/, readDjango],
];

/** Reads `stored`, which a column of fixed width may have padded. `password` only serves to explain a swap. */
export function readStored(stored: string, password?: unknown): StoredHash {
  const text = checkString(stored, 'stored').trim();
  for (const [pattern, read] of READERS) if (pattern.test(text)) return read(text);
  const other = OTHER_SCHEMES.find(([pattern]) => pattern.test(text));
  if (other) throw new CryptoError('UNSUPPORTED', `stored must be ${SCHEMES_READ}; this is ${other[1]}`);
  let fault = text === '' ? 'it is empty' : 'it is none of these';
  if (/^[!*]/.test(text)) fault = 'a ! or * at its start marks a locked account';
  if (typeof password === 'string' && READERS.some(([pattern]) => pattern.test(password))) {
    fault = 'the password comes first, and the hash second';
  }
  throw new CryptoError('INVALID_FORMAT', `stored must be ${SCHEMES_READ}; ${fault}`);
}
