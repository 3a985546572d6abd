// SSH public keys: the wire form (RFC 8709 and RFC 5656), and the lines and blocks that hold it.
import { CryptoError, type Bytes } from '@x/types';
import { checkString, unlessMalformed } from '@x/types/engine';
import { base64 } from '../standard-codecs.js';
import { publicBytesOf, type Curves } from './curves.js';
import type { KeyFileCurve, KeyFilePublicKey, KeyOn } from './interfaces.js';
import { printable, unsupportedCurve, unsupportedKey } from './refusals.js';
import { sshFields, SshReader } from './ssh-wire.js';

const SSH_TYPES: Record<string, string | undefined> = {
  ed25519: 'ssh-ed25519',
  secp256r1: 'ecdsa-sha2-nistp256',
  secp384r1: 'ecdsa-sha2-nistp384',
  secp521r1: 'ecdsa-sha2-nistp521',
};
const ECDSA_PREFIX = 'ecdsa-sha2-';
/** OpenSSH's PROTOCOL.certkeys. */
const CERTIFICATE_SUFFIX = '-cert-v01@openssh.com';
const KEY_TYPE = /^(ssh|ecdsa|sk)-[\w.@-]{1,60}$/;
/** As an environment variable holds one, between two keys. Elsewhere, as in a comment's `DOMAIN\name`, it is text. */
const WRITTEN_LINE_END = /(?:\\r)?\\n(?=(?:ssh|ecdsa|sk)-)/;
/** What comes before a key's type at most: a principal and options, or a marker and hosts. */
const MAX_LEADING_FIELDS = 2;

export function sshTypeOf({ name }: KeyFileCurve): string {
  const type = SSH_TYPES[name];
  if (type) return type;
  throw new CryptoError('UNSUPPORTED', `OpenSSH has no keys on ${name}, only on Ed25519, P-256, P-384 and P-521`);
}

/** Returns the wire form of a key's public half: the bytes under the base64 of its line in `authorized_keys`. */
export function sshPublicBlob(key: KeyOn): Bytes {
  const type = sshTypeOf(key.curve);
  const curveName = type.startsWith(ECDSA_PREFIX) ? [type.slice(ECDSA_PREFIX.length)] : [];
  return sshFields(type, ...curveName, publicBytesOf(key));
}

function unsupportedType(type: string, curves: Curves): CryptoError {
  const name = printable(type);
  if (type.startsWith('ssh-rsa')) return unsupportedKey(`an RSA key (${name})`);
  if (type.startsWith('ssh-dss')) return unsupportedKey(`a DSA key (${name})`);
  if (type.startsWith('sk-')) return unsupportedKey(`the handle of a hardware security key (${name})`);
  return unsupportedCurve(`an OpenSSH key of the type ${name}`, curves);
}

/** Reads the fields that a public key, a certificate and a private key all start with. */
export function readPublicFields(fields: SshReader, curves: Curves): { key: KeyFilePublicKey; isCertificate: boolean } {
  const fullType = fields.text();
  fields.require(KEY_TYPE.test(fullType), 'it names no type of key');
  const isCertificate = fullType.endsWith(CERTIFICATE_SUFFIX);
  const type = isCertificate ? fullType.slice(0, -CERTIFICATE_SUFFIX.length) : fullType;
  const curve = curves.find(({ name }) => SSH_TYPES[name] === type);
  if (!curve) throw unsupportedType(fullType, curves);
  if (isCertificate) fields.string(); // The nonce.
  if (type.startsWith(ECDSA_PREFIX)) fields.require(ECDSA_PREFIX + fields.text() === type, 'it names two curves');
  return { key: curve.publicKey(fields.string()), isCertificate };
}

/** Of a certificate, nothing but the key is read. */
export function readSshBlob(blob: Uint8Array, curves: Curves): KeyFilePublicKey {
  const fields = new SshReader(blob, 'the OpenSSH public key');
  const { key, isCertificate } = readPublicFields(fields, curves);
  if (!isCertificate) fields.end();
  return key;
}

/** Tells whether `bytes` start as the wire form of a key does. */
export function isSshBlob(bytes: Uint8Array): boolean {
  return KEY_TYPE.test(unlessMalformed(() => new SshReader(bytes, 'the key').text()) ?? '');
}

/** Returns the first `count` fields. Spaces inside quotes, as in `command="a b"`, part none. */
function splitFields(line: string, count: number): string[] {
  const fields: string[] = [];
  let isQuoted = false;
  for (let start = 0, end = 0; end <= line.length && fields.length < count; end++) {
    if (line[end] === '"' && line[end - 1] !== '\\') isQuoted = !isQuoted;
    if (end < line.length && (isQuoted || !/\s/.test(line[end]))) continue;
    if (end > start) fields.push(line.slice(start, end));
    start = end + 1;
  }
  return fields;
}

interface KeyLine {
  type: string;
  digits: string;
  isRevoked: boolean;
}

function parseLine(line: string): KeyLine | undefined {
  // A blob starts with the length of its type, whose first three bytes are zero.
  if (!line.includes('AAAA')) return undefined;
  const fields = splitFields(line, MAX_LEADING_FIELDS + 2);
  const index = fields.findIndex((field, i) => KEY_TYPE.test(field) && fields[i + 1]?.startsWith('AAAA'));
  if (index < 0 || fields[0].startsWith('#')) return undefined;
  // An environment variable may end in a line end that is written out.
  const digits = fields[index + 1].replace(/(\\r)?\\n$/, '');
  return { type: fields[index], digits, isRevoked: fields[0] === '@revoked' };
}

/** Returns the type of the key on a line of `authorized_keys`, such as `ssh-rsa`, or `undefined` if it has no key. */
export function sshKeyType(line: string): string | undefined {
  return parseLine(checkString(line, 'line'))?.type;
}

function decodeBlob(digits: string): Bytes {
  const blob = unlessMalformed(() => base64.decode(digits));
  if (blob) return blob;
  throw new CryptoError(
    'INVALID_FORMAT',
    'the OpenSSH public key is damaged: its base64 is cut or has a stray character',
  );
}

/** RFC 4716, as `ssh-keygen -e` and PuTTY write it. A header has a colon, and goes on after a backslash. */
function findRfc4716Blob(lines: string[]): Bytes | undefined {
  const [begin, end] = ['BEGIN', 'END'].map((word) => lines.indexOf(`---- ${word} SSH2 PUBLIC KEY ----`));
  if (begin < 0 || end < begin) return undefined;
  const body = lines.slice(begin + 1, end);
  return decodeBlob(body.filter((line, i) => !line.includes(':') && !body[i - 1]?.endsWith('\\')).join(''));
}

/** Returns the wire form of the one public key in `text`, if it has any. */
export function findSshBlob(text: string): Bytes | undefined {
  const lines = text.split(/[\r\n]+/).map((line) => line.trim());
  const keys = lines.flatMap((line) => line.split(WRITTEN_LINE_END)).flatMap((line) => parseLine(line) ?? []);
  if (keys.length === 0) return findRfc4716Blob(lines);
  const [{ type, digits }] = keys;
  if (keys.some((key) => key.digits !== digits)) {
    throw new CryptoError(
      'INVALID_FORMAT',
      `the text must hold one OpenSSH key; of its ${keys.length} lines, give one`,
    );
  }
  if (keys.some((key) => key.isRevoked)) throw new CryptoError('INVALID_KEY', 'the key is marked @revoked');
  const blob = decodeBlob(digits);
  const fields = new SshReader(blob, 'the OpenSSH public key');
  fields.require(fields.text() === type, 'its base64 holds another type of key than its line names');
  return blob;
}

export function writeSshLine(key: KeyFilePublicKey, comment: string): string {
  return `${sshTypeOf(key.curve)} ${base64.encode(sshPublicBlob(key))}${comment && ` ${comment}`}\n`;
}
