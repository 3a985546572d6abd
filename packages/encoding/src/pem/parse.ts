import { CryptoError, type Bytes, type BytesLike } from '@x/types';
import { asMessage } from '@x/types/engine';
import { DigitReader } from '../digit-reader.js';
import { base64Alphabet } from '../standard-codecs.js';
import { decodeText } from '../text-file.js';
import { checkReaderArguments } from './arguments.js';
import { beginLine, checkLabel, endLine, isLabel, missingEnd } from './boundaries.js';

/** What stands between a BEGIN line and its END line. */
export interface PemBlock {
  /** Such as `PRIVATE KEY`. */
  label: string;
  /** RFC 1421 headers. `Proc-Type: 4,ENCRYPTED` means that `bytes` are encrypted under a password. */
  headers: Record<string, string>;
  bytes: Bytes;
}

interface Opening {
  label: string;
  /** The position after the BEGIN line's last hyphen. */
  start: number;
}

/** Turns each written-out `\n` and `\r` into a line end of the same length, so that positions stay true. */
function toText(source: string | BytesLike): string {
  const text = typeof source === 'string' ? source : decodeText(asMessage(source, 'text'), { replaceInvalid: true });
  return text.replace(/\\\\?[rn]/g, (escape) => (escape.endsWith('n') ? '\n' : ' ').padStart(escape.length));
}

function* findOpenings(text: string): Generator<Opening> {
  for (const match of text.matchAll(/-----BEGIN ([ -~]{1,64}?)-----/g)) {
    if (isLabel(match[1])) yield { label: match[1], start: match.index + match[0].length };
  }
}

/** Reads the `Name: value` lines that open `body`. A line that is indented further continues the one before it. */
function readHeaders(body: string): { headers: Record<string, string>; length: number } {
  const fields: [name: string, value: string][] = [];
  let length = 0;
  let fieldIndent = Infinity;
  for (const { 0: line, index } of body.matchAll(/[^\r\n]*(?:\r\n?|\n|$)/g)) {
    const indent = line.search(/\S/);
    if (indent < 0 && fields.length === 0) continue;
    const name = /^\s*([\w-]+):/.exec(line);
    if (name) {
      fields.push([name[1], line.slice(name[0].length).trim()]);
      fieldIndent = indent;
    } else if (indent > fieldIndent) {
      fields[fields.length - 1][1] += line.trim();
    } else {
      break;
    }
    length = index + line.length;
  }
  return { headers: Object.fromEntries(fields), length };
}

function readBlock(text: string, { label, start }: Opening): PemBlock {
  const end = text.indexOf('-----', start);
  if (end < 0 || !text.startsWith(endLine(label), end)) throw missingEnd(label);
  const { headers, length } = readHeaders(text.slice(start, end));
  const reader = new DigitReader({ ...base64Alphabet(), name: `a PEM ${label}` }, start + length);
  return { label, headers, bytes: reader.readAll(text.slice(start + length, end)) };
}

/**
 * Reads every PEM block of a text, or of a text file's bytes in UTF-8 or UTF-16; there may be none. It takes any line
 * ends, indentation, text around the blocks, and `\n` written out as in an environment variable. A block that is cut
 * or damaged is `INVALID_FORMAT`.
 */
export function parsePem(text: string | BytesLike): PemBlock[] {
  checkReaderArguments(arguments, 1);
  const source = toText(text);
  return Array.from(findOpenings(source), (opening) => readBlock(source, opening));
}

/**
 * Returns the bytes of the first block that has `label`, read as leniently as by `parsePem`. Having none is
 * `INVALID_FORMAT`, and a block that is encrypted under a password is `UNSUPPORTED`.
 *
 * @example
 * const der = decodePem('PUBLIC KEY', process.env.PUBLIC_KEY);
 */
export function decodePem(label: string, text: string | BytesLike): Bytes {
  checkReaderArguments(arguments, 2);
  checkLabel(label);
  const source = toText(text);
  let other: string | undefined;
  for (const opening of findOpenings(source)) {
    other ??= opening.label;
    if (opening.label !== label) continue;
    const { headers, bytes } = readBlock(source, opening);
    if (!headers['Proc-Type']?.includes('ENCRYPTED')) return bytes;
    throw new CryptoError(
      'UNSUPPORTED',
      `the PEM ${label} is encrypted under a password; unlockKey of @x/keys opens a key`,
    );
  }
  const found = other ? `; it has "${beginLine(other)}"` : '';
  throw new CryptoError('INVALID_FORMAT', `text must hold the line "${beginLine(label)}"${found}`);
}
