// What the first bytes of an input to `decrypt` say about it. A message under a key looks random, and by chance may
// look like anything else, so `describeForeign` is asked only once decryption has been ruled out.
import { decodeText } from '@x/encoding';
import { isBinary } from '../secrets/text.js';

/** The PEM label of an armored message. */
export const ARMOR_LABEL = 'XCRYPTO MESSAGE';
/** How much of the input is looked at. */
export const HEAD_SIZE = 16 * 1024;

/** What to say of a file for which `isMangledByPowerShell` holds. */
export const MANGLED = "is UTF-16: PowerShell's > turns binary output into that, and damages it";

const PASSWORD_MAGIC = 'xcrypto';
/** Where the BEGIN line must be, so that the head also holds the start of the message. */
const PREAMBLE_LIMIT = HEAD_SIZE - 2048;

const SIGNATURES: [pattern: RegExp, description: string][] = [
  [/^age-encryption\.org\/|-----BEGIN AGE ENCRYPTED FILE/, 'a file from age; use age --decrypt'],
  [/-----BEGIN PGP MESSAGE/, 'an OpenPGP message; use gpg --decrypt'],
  [/^Salted__/, 'a file from openssl enc; use openssl enc -d'],
  [/^U2FsdGVkX1/, 'a file from openssl enc -a; use openssl enc -d -a'],
];

function textOf(head: Uint8Array): string {
  return decodeText(head, { replaceInvalid: true });
}

export function isArmored(head: Uint8Array): boolean {
  return textOf(head.subarray(0, PREAMBLE_LIMIT)).includes(`-----BEGIN ${ARMOR_LABEL}`);
}

export function isPasswordMessage(head: Uint8Array): boolean {
  return Buffer.from(head.subarray(0, PASSWORD_MAGIC.length)).toString('latin1') === PASSWORD_MAGIC;
}

/** An OpenPGP message opens with a session key, encrypted under a passphrase or a public key (RFC 9580, 5.1 and 5.3). */
function isOpenPgp(head: Uint8Array): boolean {
  const [header, firstLengthByte] = head;
  const isNewFormat = header >= 0xc0;
  const tag = isNewFormat ? header & 0x3f : (header >> 2) & 0x0f;
  const lengthSize = isNewFormat ? (firstLengthByte < 192 ? 1 : 2) : 1 << (header & 3);
  const body = head.subarray(1 + lengthSize);
  if (header < 0x80) return false;
  if (tag === 3) return body[0] >= 4 && body[0] <= 6 && body[1] <= 40 && body[2] <= 13;
  return tag === 1 && ((body[0] === 3 && [1, 2, 16, 18, 25, 26].includes(body[9])) || (body[0] === 6 && body[1] <= 33));
}

/** PowerShell decodes a program's output in a code page and saves that as UTF-16, so about half of it is ASCII. */
export function isMangledByPowerShell(head: Uint8Array): boolean {
  if (head[0] !== 0xff || head[1] !== 0xfe) return false;
  const zeroHighBytes = head.filter((byte, i) => i % 2 === 1 && byte === 0).length;
  return 8 * zeroHighBytes > head.length;
}

/** Says what an input that is no message of ours looks like, and what to do with it. */
export async function describeForeign(head: Uint8Array): Promise<string | undefined> {
  if (head.length === 0) return 'is empty';
  const text = textOf(head);
  const known = SIGNATURES.find(([pattern]) => pattern.test(text));
  if (known) return `looks like ${known[1]}`;
  if (isOpenPgp(head)) return 'looks like an OpenPGP message; use gpg --decrypt';
  if (isMangledByPowerShell(head)) return `${MANGLED}; encrypt again with -o or --armor`;
  const { libshareForm } = await import('@x/memcrypt/libshare');
  if (libshareForm(head)) return 'looks like data from libshare; add --libshare to open it';
  if (isBinary(text.slice(0, 256))) return undefined;
  return `is text without the line -----BEGIN ${ARMOR_LABEL}----- near its start; if it is base64 or hex, decode it first`;
}
