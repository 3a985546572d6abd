import { detectTextEncoding } from '@x/encoding';

/** Latin, Greek, Cyrillic, Hebrew and Arabic. Other bytes that are read as UTF-16 seldom fall here. */
const ALPHABETIC = /[^\u0900-\uffff]/g;

/** Tells whether `text` was read from `file` as UTF-16 on little evidence. Nearly any bytes are valid Chinese in it. */
export function isDoubtfulUtf16(file: Uint8Array, text: string): boolean {
  return detectTextEncoding(file) !== 'utf-8' && 2 * (text.match(ALPHABETIC)?.length ?? 0) <= text.length;
}

export function hasUtf16Mark([first, second]: Uint8Array): boolean {
  return (first === 0xff && second === 0xfe) || (first === 0xfe && second === 0xff);
}

/** Tells whether `text` holds a control character other than tabs and line ends, or what invalid bytes decode to. */
export function isBinary(text: string): boolean {
  return /(?![\t\r\n])[\p{Cc}\ufffd]/u.test(text);
}

/** White space at either end of a secret counts, and is easily there by accident. */
export function hasOuterSpace(secret: string): boolean {
  return secret !== secret.trim();
}
