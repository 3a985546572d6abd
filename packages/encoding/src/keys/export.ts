import { CryptoError, type Bytes } from '@x/types';
import { checkChoice, checkString, readOptions, type OptionRules } from '@x/types/engine';
import { encodePem } from '../pem/encode.js';
import { checkKey, consume, isSec2 } from './curves.js';
import type { KeyFileJwk, KeyOn } from './interfaces.js';
import { writeJwk } from './jwk.js';
import { writeOpenSshFile } from './ssh-private.js';
import { writeSshLine } from './ssh-public.js';
import { writePkcs8, writeSec1, writeSpki } from './write-der.js';

const PUBLIC_HALF = 'to export the public half of a private key, pass key.publicKey';
const PLAIN_OPTIONS: OptionRules = {
  takes: { type: 'structure keyType' },
  lacks: {
    'passphrase password cipher encrypt encryption':
      'it writes a private key in the clear. Protect the file afterwards, with "openssl pkcs8 -topk8" or "ssh-keygen -p"',
    'public publicOnly onlyPublic': PUBLIC_HALF,
    'format encoding': 'give the format as the second argument',
    'compressed compress': 'a key file gets an uncompressed point. toBytes of a public key gives a compressed one',
  },
};
const ANY_KEY_OPTIONS: OptionRules = { also: [PLAIN_OPTIONS], takes: { comment: '' } };

interface Settings {
  type?: string;
  comment?: string;
}

/** Refuses every way of asking for the public half of a private key, since the whole key would go out. */
function readSettings(key: KeyOn, format: string, settings: Settings | undefined, rules: OptionRules): Settings {
  const assumed = {
    format: (value: unknown) => typeof value !== 'string' || [format, 'utf8', 'utf-8'].includes(value.toLowerCase()),
    public: () => key.type === 'public',
    type: (value: unknown) => value === key.type || value === (key.type === 'public' ? 'spki' : 'pkcs8'),
    compressed: () => !isSec2(key.curve),
  };
  const checked: Settings & { private?: unknown } = readOptions(settings, rules, assumed);
  if (key.type === 'public') return checked;
  if (checked.private === false) {
    throw new CryptoError('INVALID_ARGUMENT', `private is not an option of this call; ${PUBLIC_HALF}`);
  }
  const isKnown = ['pkcs8', 'sec1', 'private', format].includes(checked.type ?? 'pkcs8');
  if (isKnown) return checked;
  throw new CryptoError('INVALID_ARGUMENT', `type, for a private key, must be pkcs8 or sec1; ${PUBLIC_HALF}`);
}

function toDer(key: KeyOn, type: string | undefined): [label: string, der: Bytes] {
  if (key.type === 'public') {
    checkChoice(type ?? 'spki', 'type, for a public key,', ['spki']);
    return ['PUBLIC KEY', writeSpki(key)];
  }
  const structures = isSec2(key.curve) ? ['pkcs8', 'sec1'] : ['pkcs8'];
  return checkChoice(type ?? 'pkcs8', `type, for a private key on ${key.curve.name},`, structures) === 'pkcs8'
    ? ['PRIVATE KEY', writePkcs8(key)]
    : ['EC PRIVATE KEY', writeSec1(key)];
}

function writePlain(key: KeyOn, format: string, type: string | undefined): string | Bytes | KeyFileJwk {
  if (format === 'jwk') return writeJwk(key);
  const [label, der] = toDer(key, type);
  return format === 'der' ? der : consume(der, (bytes) => encodePem(label, bytes));
}

/** The `exportKey` of `@x/shalg-ecdsa/keys`: `'pem'`, `'der'` or `'jwk'`. `settings` are its options. */
export function exportPlainKey(
  key: KeyOn,
  format: string,
  settings: { type?: string } | undefined,
): string | Bytes | KeyFileJwk {
  checkKey(key);
  checkChoice(format, 'format', ['pem', 'der', 'jwk']);
  return writePlain(key, format, readSettings(key, format, settings ?? undefined, PLAIN_OPTIONS).type);
}

/** The `exportKey` of `@x/keys`: also `'ssh'`. `settings` are its options. */
export function exportAnyKey(
  key: KeyOn,
  format: string,
  settings: { type?: string; comment?: string } | undefined,
): string | Bytes | KeyFileJwk {
  checkKey(key);
  checkChoice(format, 'format', ['pem', 'der', 'jwk', 'ssh']);
  const { type, comment = '' } = readSettings(key, format, settings ?? undefined, ANY_KEY_OPTIONS);
  if (format !== 'ssh') return writePlain(key, format, type);
  if (type !== undefined && type !== key.type && type !== format) {
    throw new CryptoError('INVALID_ARGUMENT', "type is for 'pem' and 'der'; leave it out for 'ssh'");
  }
  // A line end would let the comment add a key of its own to authorized_keys.
  if (/[^ -~\xa0-\uffff]/.test(checkString(comment, 'comment'))) {
    throw new CryptoError('INVALID_ARGUMENT', 'comment must be one line, with no control character');
  }
  return key.type === 'private' ? writeOpenSshFile(key, comment) : writeSshLine(key, comment);
}
