// What the first bytes of an input to `decrypt` say about it. Nothing here needs Node, so the page uses it too.
// A message under a key looks random, and by chance may look like anything else, so `describeForeign` is asked only once
// decryption has been ruled out.
import { decodeText, detectTextEncoding } from '@x/encoding';
import type { ByteTransform } from '@x/types';
import { concatAll, decodeUtf8Lossy } from '@x/types/engine';
import { isBinary } from '../secrets/text.js';
import { AGE_ARMOR_LABEL, ARMOR_LABEL, BareBase64, holdsOtherMessage, PastedArmor } from './pasted.js';

/** How much of the input is looked at. */
export const HEAD_SIZE = 16 * 1024;

/** What to say of a file for which `isMangledByPowerShell` holds. */
export const MANGLED = "is UTF-16: PowerShell's > turns binary output into that, and damages it";

/** Where the BEGIN line must be, so that the head also holds the start of the message. */
const PREAMBLE_LIMIT = HEAD_SIZE - 2048;
/** The base64 of the shortest message, which is that of `openssl enc` in CTR. */
const FEWEST_DIGITS = 22;

/** `salted` is from `openssl enc` or crypto-js. `unmarked` is a message under a key, or no message at all. */
export type Format = 'age' | 'password' | 'salted' | 'unmarked';

const MAGICS: [Format, string][] = [
  ['age', 'age-encryption.org/'],
  ['password', 'xcrypto'],
  ['salted', 'Salted__'],
];

/** What an input holds, and how it is wrapped. */
export interface Form {
  readonly format: Format;
  readonly wrapping: 'none' | 'armor' | 'base64';
  /** Whether what comes before the armor looks like data, and not like a greeting. */
  readonly skipsData?: boolean;
  /** The first bytes of the message itself. */
  readonly head: Uint8Array;
  /** Makes a transform from the whole input to the binary message, unless the input is that. */
  readonly unwrap?: () => ByteTransform;
}

function textOf(head: Uint8Array): string {
  return decodeText(head, { replaceInvalid: true });
}

function formatOf(head: Uint8Array): Format {
  const start = decodeUtf8Lossy(head.subarray(0, 32));
  return MAGICS.find(([, magic]) => start.startsWith(magic))?.[0] ?? 'unmarked';
}

/** Tells whether the spaces in one line of base64 were each a +, until a URL's query changed them. */
function werePluses(line: string, isWhole: boolean): boolean {
  // A query leaves no + behind, and base64 has none after its padding. Four spaces at an end are a margin.
  if (/\+|= |^ {4}| {4}$/.test(line) || (isWhole && line.length % 4 !== 0)) return false;
  // A shell or YAML turns the ends of lines into spaces too, but at even distances.
  const lines = line.split(' ').slice(0, -1);
  return lines.length < 4 || ![64, 76].some((width) => lines.every(({ length }) => length === width));
}

function findWrapping(head: Uint8Array): Omit<Form, 'format' | 'head'> {
  const encoding = detectTextEncoding(head);
  const text = textOf(head.subarray(0, PREAMBLE_LIMIT));
  const begin = new RegExp(`-----BEGIN (${ARMOR_LABEL}|${AGE_ARMOR_LABEL})-----`).exec(text);
  if (begin) {
    const skipsData = holdsOtherMessage(text.slice(0, begin.index));
    return { wrapping: 'armor', skipsData, unwrap: () => new PastedArmor(begin[1], encoding) };
  }
  const isWhole = head.length < PREAMBLE_LIMIT;
  const lines = text.split(/[\r\n]+/).filter(Boolean);
  const spacesArePlus = lines.length === 1 && werePluses(lines[0], isWhole);
  const digits = spacesArePlus ? lines[0].replaceAll(' ', '+') : text.replace(/\s/g, '');
  const hasFittingLength = digits.length >= FEWEST_DIGITS && !(isWhole && digits.length % 4 === 1);
  const isBase64 = hasFittingLength && /^[A-Za-z0-9+/]+={0,2}$/.test(digits) && !/^[0-9a-f]+$/i.test(digits);
  // Prose without punctuation is in base64's alphabet too.
  const wordCounts = lines.map((line) => line.trim().split(/ +/).length);
  const isProse = lines.length === 1 ? wordCounts[0] > 4 + digits.length / 16 : wordCounts.some((count) => count > 1);
  if (!isBase64 || isProse) return { wrapping: 'none' };
  return { wrapping: 'base64', unwrap: () => new BareBase64(encoding, spacesArePlus) };
}

/** `head` is the first `HEAD_SIZE` bytes of the input, or all if there are fewer. Damaged armor is `INVALID_FORMAT`. */
export function recognise(head: Uint8Array): Form {
  const format = formatOf(head);
  // A greeting may start with "Salted__" or "xcrypto", but not with the version after that word.
  const isBinaryMessage = format === 'age' || (format === 'password' && head[7] < 0x09);
  const { wrapping, skipsData, unwrap } = isBinaryMessage ? ({ wrapping: 'none' } as Form) : findWrapping(head);
  if (!unwrap) return { format, wrapping, head };
  const trial = unwrap();
  const inner = concatAll([trial.update(head), head.length < HEAD_SIZE ? trial.final() : new Uint8Array(0)]);
  return { format: formatOf(inner), wrapping, skipsData, head: inner, unwrap };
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
export async function describeForeign({ format, wrapping, head }: Form): Promise<string | undefined> {
  if (head.length === 0) return 'is empty';
  if (format === 'salted') {
    const commands = 'add --crypto-js, or --openssl with the options that wrote it: --pbkdf2, --iter, --cipher, --md';
    return `looks like data from openssl enc or crypto-js, which does not record how it was made; ${commands}`;
  }
  const text = textOf(head);
  if (text.includes('-----BEGIN PGP MESSAGE') || isOpenPgp(head)) {
    return `looks like an OpenPGP message; use ${wrapping === 'base64' ? 'base64 -d and then ' : ''}gpg --decrypt`;
  }
  if (wrapping !== 'none') return undefined;
  if (isMangledByPowerShell(head)) return `${MANGLED}; encrypt again with -o or --armor`;
  const { libshareForm } = await import('@x/memcrypt/libshare');
  if (libshareForm(head)) return 'looks like data from libshare; add --libshare to open it';
  if (isBinary(text.slice(0, 256))) return undefined;
  if (/^[0-9a-f\s]{64,}$/i.test(text)) return 'looks like hex; pass it through xcrypto decode hex first';
  return `is text without the line -----BEGIN ${ARMOR_LABEL}----- or -----BEGIN ${AGE_ARMOR_LABEL}----- near its start`;
}
