import { CryptoError, type Bytes, type BytesLike } from '@x/types';
import { asBytes, checkString, decodeUtf8Lossy, refuseSurplus } from '@x/types/engine';
import { ONE_INPUT } from './advice.js';
import { checkUint64, viewOf } from './words.js';

// libshare writes numbers, not bit strings, in these 64 digits, the least significant first.
const DIGITS = '-ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+';
const MAX_CHECKSUM_DIGITS = 11;

/** A cell is the digits of one 32-bit word, after enough dots to make six characters. */
export const CELL_LENGTH = 6;
const DOT = 0x2e;

/** The longest string that every runtime can make. */
const MAX_TEXT_LENGTH = 2 ** 29 - 24;

let digitValues: Int8Array | undefined;

function digitAt(text: string, position: number, name: string): number {
  digitValues ??= Int8Array.from({ length: 128 }, (_, code) => DIGITS.indexOf(String.fromCharCode(code)));
  const code = text.charCodeAt(position);
  if (code < 128 && digitValues[code] >= 0) return digitValues[code];
  throw new CryptoError(
    'INVALID_FORMAT',
    `${name} has a stray character at position ${position}; the digits are -, A-Z, a-z, 0-9 and +`,
  );
}

/** Writes a 64-bit number, such as a `shcrc`, in libshare's digits. Zero is the empty string. */
export function formatShcrc(value: bigint | number): string {
  refuseSurplus(arguments, 1, ONE_INPUT);
  let text = '';
  for (let rest = checkUint64(value, 'value'); rest > 0n; rest >>= 6n) text += DIGITS[Number(rest & 63n)];
  return text;
}

/** Reads what `formatShcrc` writes. */
export function parseShcrc(text: string): bigint {
  refuseSurplus(arguments, 1, ONE_INPUT);
  if (checkString(text, 'text').length <= MAX_CHECKSUM_DIGITS) {
    let value = 0n;
    for (let i = 0; i < text.length; i++) value |= BigInt(digitAt(text, i, 'text')) << BigInt(6 * i);
    if (value < 2n ** 64n) return value;
  }
  throw new CryptoError('INVALID_FORMAT', `text must be a 64-bit number of at most ${MAX_CHECKSUM_DIGITS} digits`);
}

/** `characters` already holds dots. */
function writeCell(characters: Uint8Array, cell: number, word: number): void {
  const end = (cell + 1) * CELL_LENGTH;
  const digitCount = Math.ceil((32 - Math.clz32(word)) / 6);
  for (let i = end - digitCount; i < end; i++, word >>>= 6) characters[i] = DIGITS.charCodeAt(word & 63);
}

function readCell(text: string, cell: number, name: string): number {
  const end = (cell + 1) * CELL_LENGTH;
  let start = cell * CELL_LENGTH;
  while (start < end && text.charCodeAt(start) === DOT) start++;
  let word = 0;
  for (let i = end - 1; i >= start; i--) word = word * 64 + digitAt(text, i, name);
  if (word < 2 ** 32) return word;
  throw new CryptoError(
    'INVALID_FORMAT',
    `${name} has a group at position ${cell * CELL_LENGTH} that is too large; each must fit in 32 bits`,
  );
}

/** Writes `data` in libshare's shr56: six characters for every four bytes, then a dot for each byte that is missing. */
export function encodeShr56(data: BytesLike): string {
  refuseSurplus(arguments, 1, 'join pieces with concat');
  const bytes = asBytes(data, 'data');
  const wholeCells = Math.floor(bytes.length / 4);
  const missing = -bytes.length & 3;
  const length = Math.ceil(bytes.length / 4) * CELL_LENGTH + missing;
  if (length > MAX_TEXT_LENGTH) {
    throw new CryptoError('LIMIT_EXCEEDED', `data of ${bytes.length} bytes is too long for one string of shr56`);
  }
  const characters = new Uint8Array(length).fill(DOT);
  const view = viewOf(bytes);
  for (let cell = 0; cell < wholeCells; cell++) writeCell(characters, cell, view.getUint32(4 * cell, true));
  if (missing > 0) {
    // libshare reuses one word, so the group before shows through the bytes that are missing.
    const last = new Uint8Array(4);
    if (wholeCells > 0) last.set(bytes.subarray(4 * wholeCells - 4, 4 * wholeCells));
    last.set(bytes.subarray(4 * wholeCells));
    writeCell(characters, wholeCells, viewOf(last).getUint32(0, true));
  }
  return decodeUtf8Lossy(characters);
}

/** Reads what `encodeShr56` writes. Errors call the text `name`. */
export function decodeShr56(text: string, name = 'text'): Bytes {
  const cells = Math.floor(checkString(text, name).length / CELL_LENGTH);
  const ending = text.slice(cells * CELL_LENGTH);
  if (!/^\.{0,3}$/.test(ending) || (cells === 0 && ending !== '')) {
    throw new CryptoError(
      'INVALID_FORMAT',
      `${name} must be groups of six characters, then at most three dots; received ${text.length} characters`,
    );
  }
  const bytes = new Uint8Array(4 * cells);
  const view = viewOf(bytes);
  for (let cell = 0; cell < cells; cell++) view.setUint32(4 * cell, readCell(text, cell, name), true);
  return ending === '' ? bytes : bytes.slice(0, -ending.length);
}
