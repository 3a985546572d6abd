import { CryptoError } from '@x/types';
import { nativeText, type NativeEncoding } from './native.js';

/** Up to this length `TextDecoder` is as quick as anything. */
const SHORT_TEXT = 1024;
/** How much of a string is copied out at a time: one slice of the SIMD kernel. */
const SLICE_LENGTH = 16_384;
const MAX_UTF8_LENGTH = 4;

let decoder: TextDecoder | undefined;
let encoder: TextEncoder | undefined;
let scratch: Uint8Array | undefined;

function tooLongForString(cause: unknown): CryptoError {
  const message = 'the text is longer than a string can be in this runtime; stream it through an encoder';
  return new CryptoError('LIMIT_EXCEEDED', message, { cause });
}

/** Writes `bytes` natively in `encoding`, or gives `undefined` without the engine. */
export function nativeString(bytes: Uint8Array, encoding: NativeEncoding | 'latin1'): string | undefined {
  try {
    return nativeText()?.toText(bytes, encoding);
  } catch (cause) {
    throw tooLongForString(cause);
  }
}

/** Makes a string of ASCII character codes. Node copies Latin-1 many times faster than it decodes UTF-8. */
export function asciiToString(codes: Uint8Array): string {
  const text = codes.length > SHORT_TEXT ? nativeString(codes, 'latin1') : undefined;
  try {
    return text ?? (decoder ??= new TextDecoder()).decode(codes);
  } catch (cause) {
    throw tooLongForString(cause);
  }
}

/**
 * Hands the character codes of `text` to `consume` in slices, in a buffer that is reused and wiped. The first character
 * outside ASCII arrives at its place as a code above 127; what follows it is unreliable.
 */
export function forEachAsciiSlice(text: string, consume: (codes: Uint8Array, length: number) => void): void {
  const codes = (scratch ??= new Uint8Array(SLICE_LENGTH + MAX_UTF8_LENGTH));
  try {
    for (let start = 0; start < text.length; start += SLICE_LENGTH) {
      consume(
        codes,
        (encoder ??= new TextEncoder()).encodeInto(text.slice(start, start + SLICE_LENGTH), codes).written,
      );
    }
  } finally {
    codes.fill(0, 0, text.length);
  }
}
