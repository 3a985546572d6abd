import { decodeText, detectTextEncoding, hex } from '@x/encoding';
import { readSmallFile } from '../io/input.js';

/** How the bytes of a file become an HMAC key. */
export type HmacKeyFormat = 'text' | 'raw' | 'hex';

/** Control characters other than tabs and line ends, and what invalid bytes decode to. */
const BINARY = /(?![\t\r\n])[\p{Cc}\ufffd]/u;
/** Latin, Greek, Cyrillic, Hebrew and Arabic. Random bytes read as UTF-16 seldom fall here. */
const ALPHABETIC = /[^\u0900-\uffff]/g;

/** Any bytes may be a key, so a file counts as text only if a random key would almost never look like it. */
function detectFormat(file: Buffer): HmacKeyFormat {
  const text = decodeText(file, { replaceInvalid: true });
  if (BINARY.test(text)) return 'raw';
  if (detectTextEncoding(file) === 'utf-8') return 'text';
  if (2 * (text.match(ALPHABETIC)?.length ?? 0) > text.length) return 'text';
  const hasByteOrderMark = file.length > 2 * text.length;
  if (!hasByteOrderMark) return 'raw';
  if (text.endsWith('\n')) return 'text';
  throw new Error('this may be UTF-16 text or a binary key; add --hmac-key-format text or --hmac-key-format raw');
}

/** The UTF-8 of a text, without what editors add to it or change. */
function textKey(file: Buffer): Buffer {
  const text = decodeText(file)
    .replace(/^\ufeff+/, '')
    .replace(/\r+\n?/g, '\n');
  let end = text.length;
  while (text[end - 1] === '\n') end--;
  return Buffer.from(text.slice(0, end));
}

const PARSERS: Record<HmacKeyFormat, (file: Buffer) => Uint8Array> = {
  text: textKey,
  raw: (file) => file,
  hex: (file) => hex.decode(decodeText(file)),
};

/** Reads the key of `hash` and `check`. */
export function readHmacKey(name: string, format: HmacKeyFormat | undefined): Promise<Uint8Array> {
  return readSmallFile(name, (file) => {
    const key = PARSERS[format ?? detectFormat(file)](file);
    if (key.length === 0) throw new Error('the HMAC key is empty');
    return key;
  });
}
