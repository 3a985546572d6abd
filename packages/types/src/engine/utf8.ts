// UTF-8 both ways. React Native and Jest's jsdom may have no TextEncoder or TextDecoder, or only part of one.
import { CryptoError } from '../errors.js';
import type { Bytes } from '../interfaces.js';

/** Up to this length, a loop over ASCII beats the call into `TextEncoder`. */
const SHORT_TEXT = 64;
const REPLACEMENT = 0xfffd;
/** As many arguments as any runtime takes in one call. */
const UNITS_PER_CALL = 4096;

/** `null` where the runtime has none that works. */
let encoder: TextEncoder | null | undefined;
let decoder: TextDecoder | null | undefined;

function findEncoder(): TextEncoder | null {
  if (typeof TextEncoder !== 'function') return null;
  const found = new TextEncoder();
  // Polyfills differ on lone surrogates, and some return a Buffer or an array of another realm.
  const sample = found.encode('\ud800');
  return sample.constructor === Uint8Array && sample[0] === 0xef ? found : null;
}

function findDecoder(): TextDecoder | null {
  try {
    const found = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });
    return found.fatal && found.decode(Uint8Array.of(0xef, 0xbb, 0xbf)) === '\ufeff' ? found : null;
  } catch {
    // It is missing, or is a polyfill that refuses `fatal`.
    return null;
  }
}

function encodeInJs(text: string): Bytes {
  const bytes = new Uint8Array(3 * text.length);
  let end = 0;
  for (let i = 0; i < text.length; i++) {
    let point = text.codePointAt(i) as number;
    if (point > 0xffff) i++;
    else if (point >= 0xd800 && point < 0xe000) point = REPLACEMENT;
    let following = point < 0x80 ? 0 : point < 0x800 ? 1 : point < 0x10000 ? 2 : 3;
    bytes[end++] = following === 0 ? point : (0xff80 >> following) | (point >> (6 * following));
    while (following-- > 0) bytes[end++] = 0x80 | ((point >> (6 * following)) & 0x3f);
  }
  const exact = bytes.slice(0, end);
  bytes.fill(0);
  return exact;
}

/** Encodes `text` as UTF-8. A lone surrogate becomes U+FFFD, as everywhere on the platform. */
export function utf8(text: string): Bytes {
  if (text.length <= SHORT_TEXT) {
    const bytes = new Uint8Array(text.length);
    let allBits = 0;
    for (let i = 0; i < text.length; i++) allBits |= bytes[i] = text.charCodeAt(i);
    if (allBits < 0x80) return bytes;
  }
  if (encoder === undefined) encoder = findEncoder();
  return encoder ? encoder.encode(text) : encodeInJs(text);
}

/** Follows the WHATWG Encoding Standard, section 8.1.1, so that faults are replaced as `TextDecoder` replaces them. */
function decodeInJs(bytes: Uint8Array, fatal: boolean): string | undefined {
  let text = '';
  const units: number[] = [];
  for (let i = 0; i < bytes.length;) {
    const lead = bytes[i++];
    let point = lead;
    if (lead >= 0x80) {
      const following = lead < 0xc2 || lead > 0xf4 ? 0 : lead < 0xe0 ? 1 : lead < 0xf0 ? 2 : 3;
      // The range of the second byte rules out overlong forms, surrogates and points past U+10FFFF.
      let low = lead === 0xe0 ? 0xa0 : lead === 0xf0 ? 0x90 : 0x80;
      let high = lead === 0xed ? 0x9f : lead === 0xf4 ? 0x8f : 0xbf;
      let missing = following;
      point &= 0x3f >> following;
      for (; missing > 0 && bytes[i] >= low && bytes[i] <= high; missing--, low = 0x80, high = 0xbf) {
        point = (point << 6) | (bytes[i++] & 0x3f);
      }
      if (following === 0 || missing > 0) {
        if (fatal) return undefined;
        point = REPLACEMENT;
      }
    }
    if (point > 0xffff) units.push(0xd7c0 + (point >> 10), 0xdc00 | (point & 0x3ff));
    else units.push(point);
    if (units.length >= UNITS_PER_CALL) text += String.fromCharCode(...units.splice(0));
  }
  return text + String.fromCharCode(...units);
}

/** The longest string of V8 on 32 bits, the least among runtimes. */
const LENGTH_THAT_ALWAYS_FITS = 2 ** 28 - 16;

function decode(bytes: Uint8Array, fatal: boolean): string | undefined {
  if (decoder === undefined) decoder = findDecoder();
  try {
    try {
      // Browsers refuse to decode shared memory.
      if (decoder) return decoder.decode(bytes.buffer instanceof ArrayBuffer ? bytes : new Uint8Array(bytes));
    } catch (error) {
      // Not `instanceof`: under Jest the error is of another realm.
      if ((error as Error).name !== 'TypeError') throw error;
      if (fatal && bytes.length <= LENGTH_THAT_ALWAYS_FITS) return undefined;
    }
    return decodeInJs(bytes, fatal);
  } catch (cause) {
    if (bytes.length <= LENGTH_THAT_ALWAYS_FITS) throw cause;
    throw new CryptoError('LIMIT_EXCEEDED', `this runtime cannot hold ${bytes.length} bytes in one string`, { cause });
  }
}

/** Decodes UTF-8, or gives `undefined` if `bytes` is not UTF-8. A byte-order mark is kept. */
export function decodeUtf8(bytes: Uint8Array): string | undefined {
  return decode(bytes, true);
}

/** Decodes UTF-8, with U+FFFD for each fault. A byte-order mark is kept. */
export function decodeUtf8Lossy(bytes: Uint8Array): string {
  return decode(bytes, false) as string;
}

/** Tells whether `text` ends on the first half of a surrogate pair. */
export function endsInHalfPair(text: string): boolean {
  return (text.charCodeAt(text.length - 1) & 0xfc00) === 0xd800;
}

/**
 * Refuses the piece of a message that completes a character which the piece before began, since each half would become
 * U+FFFD. Returns `followsHalf` for the next piece.
 */
export function checkPiece(piece: unknown, followsHalf: boolean): boolean {
  if (typeof piece !== 'string') return false;
  if (followsHalf && (piece.charCodeAt(0) & 0xfc00) === 0xdc00) {
    const advice = 'cut the text between characters, or cut its bytes';
    throw new CryptoError('INVALID_ARGUMENT', `a surrogate pair is split between two strings; ${advice}`);
  }
  return piece === '' ? followsHalf : endsInHalfPair(piece);
}

/** Refuses a string with a lone surrogate. UTF-8 has U+FFFD for every one, so different strings would become the same. */
export function checkWellFormed<T>(value: T, name: string): T {
  // With the `u` flag, a surrogate matches only when it is not half of a pair.
  if (typeof value !== 'string' || !/[\ud800-\udfff]/u.test(value)) return value;
  throw new CryptoError('INVALID_ARGUMENT', `${name} must be well-formed Unicode; it holds a lone surrogate`);
}
