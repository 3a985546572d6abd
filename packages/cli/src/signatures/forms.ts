// Finds the form of a signature file, and tells one that cannot be read from one that does not match.
import { base64, decodeText, hex } from '@x/encoding';
import { readDer } from '@x/encoding/der';
import { parsePem } from '@x/encoding/pem';
import { CryptoError } from '@x/types';
import { Failure, REJECTED } from '../failure.js';
import { isMangledByPowerShell, MANGLED } from '../messages/recognise.js';
import { ED25519_SIGNATURE_SIZE, isEd25519, type VerifyingKey } from './schemes.js';
import { isSshSignature, readSshSignature, SSH_LABEL, type SshSignature } from './ssh.js';

/** DER or raw bytes, which only a key can tell apart. */
export interface BareSignature {
  form: 'bare';
  value: Uint8Array;
}

export type Signature = SshSignature | BareSignature;

/** What `openssl dgst -sign -hex` writes before the digits. */
const OPENSSL_CAPTION = /^[\w/-]+\(.*\)= /;

const FOREIGN_TEXTS: [pattern: RegExp, description: string][] = [
  [/-----BEGIN PGP SIG/, 'an OpenPGP signature; check it with gpg --verify'],
  [/^untrusted comment:/, 'a signature of minisign or signify; check it with that program'],
  [
    /-----BEGIN [A-Z ]*(KEY|CERTIFICATE)-----|^(ssh|ecdsa)-\S+ AAAA/,
    'a key, not a signature; a key goes after --key-file',
  ],
];

function unreadable(label: string, fault: string): Failure {
  return new Failure(`${label}: ${fault}`, REJECTED);
}

function unlessRefused<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof CryptoError) return undefined;
    throw error;
  }
}

function unarmor(text: string, label: string): Uint8Array {
  const blocks = parsePem(text).filter((block) => block.label === SSH_LABEL);
  if (blocks.length === 1) return blocks[0].bytes;
  throw unreadable(label, `holds ${blocks.length} SSH signatures; give each a file of its own`);
}

/** Hex goes first, since it is valid base64 too. */
function decodeDigits(text: string): Uint8Array | undefined {
  const digits = text.replace(OPENSSL_CAPTION, '').replace(/\\[rn]/g, '');
  const ordinary = digits.replaceAll('-', '+').replaceAll('_', '/');
  return unlessRefused(() => hex.decode(digits)) ?? unlessRefused(() => base64.decode(ordinary));
}

/** With `mayBeWrapped`, takes off one layer of hex or base64. */
function findSignature(bytes: Uint8Array, label: string, mayBeWrapped: boolean): Signature {
  if (isSshSignature(bytes)) return readSshSignature(bytes);
  const text = decodeText(bytes, { replaceInvalid: true }).trim();
  if (text.includes(`-----BEGIN ${SSH_LABEL}-----`)) return readSshSignature(unarmor(text, label));
  const foreign = FOREIGN_TEXTS.find(([pattern]) => pattern.test(text));
  if (foreign) throw unreadable(label, `is ${foreign[1]}`);
  const isText = /^[\s -~]*$/.test(text.replace(OPENSSL_CAPTION, ''));
  if (!mayBeWrapped || !isText) return { form: 'bare', value: bytes };
  if (text === '') throw unreadable(label, 'is empty, so there is no signature to check');
  const decoded = decodeDigits(text);
  if (decoded) return findSignature(decoded, label, false);
  throw unreadable(label, 'cannot be read as a signature: it is text, but not an SSH signature, base64 or hex');
}

/** Reads a signature file, which errors call `label`. */
export function readSignature(file: Uint8Array, label: string): Signature {
  try {
    return findSignature(file, label, true);
  } catch (error) {
    if (!(error instanceof CryptoError)) throw error;
    const advice = error.code === 'UNSUPPORTED' ? '; check it with ssh-keygen -Y verify' : '';
    throw unreadable(label, `cannot be read as a signature: ${error.message}${advice}`);
  }
}

function isDerSignature(bytes: Uint8Array): boolean {
  const read = (): unknown => readDer(bytes, (der) => der.sequence((fields) => [fields.unsigned(), fields.unsigned()]));
  return unlessRefused(read) !== undefined;
}

/** Returns the formats in which `key` could have written the signature. A raw one may by chance be DER too. */
export function formatsOf({ value }: BareSignature, key: VerifyingKey, label: string): ('der' | 'raw')[] {
  const rawSize = isEd25519(key) ? ED25519_SIGNATURE_SIZE : 2 * key.curve.scalarSize;
  const isDer = isDerSignature(value);
  const formats: ('der' | 'raw')[] = isDer && !isEd25519(key) ? ['der'] : [];
  if (value.length === rawSize) formats.push('raw');
  if (formats.length > 0) return formats;
  if (isDer) throw unreadable(label, 'is an ECDSA signature, but the key is an Ed25519 key');
  if (isMangledByPowerShell(value)) throw unreadable(label, `${MANGLED}; sign again with -o`);
  const expected = `an SSH signature${isEd25519(key) ? '' : ', DER'} or ${rawSize} raw bytes`;
  throw unreadable(
    label,
    `cannot be read as a signature on ${key.curve.name}: it has ${value.length} bytes, and is not ${expected}`,
  );
}
