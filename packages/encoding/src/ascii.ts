import { CryptoError } from '@x/types';
import { decodeUtf8Lossy } from '@x/types/engine';
import { nativeText } from './native.js';

/** Up to this length, `TextDecoder` and `TextEncoder` are as quick as `Buffer`. */
const SHORT_TEXT = 1024;
/** Up to this length, a loop beats the call of `encodeInto`. */
const SHORT_SLICE = 24;
/** How much of a string is copied out at a time: one slice of the SIMD kernel. */
const SLICE_LENGTH = 16_384;
const MAX_UTF8_LENGTH = 4;
/** The longest string of V8 on 32 bits, the least among runtimes. */
const LENGTH_THAT_ALWAYS_FITS = 2 ** 28 - 16;

/** Each is `null` where the runtime lacks it, as React Native and Jest's jsdom may. */
let decoder: TextDecoder | null | undefined;
let encoder: TextEncoder | null | undefined;
let scratch: Uint8Array | undefined;

/** Words `cause`, thrown while a string of `length` characters was made. Runtimes agree on no error for a long one. */
export function stringFailure(cause: unknown, length: number): unknown {
  if (length <= LENGTH_THAT_ALWAYS_FITS) return cause;
  const message = 'the text is longer than a string can be in this runtime; stream it in pieces';
  return new CryptoError('LIMIT_EXCEEDED', message, { cause });
}

/** Makes a string of ASCII character codes. Node copies Latin-1 many times faster than it decodes UTF-8. */
export function asciiToString(codes: Uint8Array): string {
  try {
    const text = codes.length > SHORT_TEXT ? nativeText()?.toText(codes, 'latin1') : undefined;
    if (text !== undefined) return text;
    // ASCII needs none of the checks of `decodeUtf8Lossy`, which more than double the time of a short text.
    if (decoder === undefined) decoder = typeof TextDecoder === 'function' ? new TextDecoder() : null;
    return decoder ? decoder.decode(codes) : decodeUtf8Lossy(codes);
  } catch (cause) {
    throw stringFailure(cause, codes.length);
  }
}

/** Returns how many codes it wrote. */
function copyCodes(text: string, codes: Uint8Array): number {
  const native = text.length > SHORT_TEXT && nativeText();
  if (native) return native.writeUtf8(text, codes);
  if (text.length > SHORT_SLICE) {
    if (encoder === undefined) {
      encoder = typeof TextEncoder === 'function' && 'encodeInto' in TextEncoder.prototype ? new TextEncoder() : null;
    }
    if (encoder) return encoder.encodeInto(text, codes).written;
  }
  for (let i = 0; i < text.length; i++) codes[i] = Math.min(text.charCodeAt(i), 0xff);
  return text.length;
}

/**
 * Hands the character codes of `text` to `consume` in slices, in a buffer that is reused and wiped. The first character
 * outside ASCII arrives at its place as a code above 127; what follows it is unreliable.
 */
export function forEachAsciiSlice(text: string, consume: (codes: Uint8Array, length: number) => void): void {
  const codes = (scratch ??= new Uint8Array(SLICE_LENGTH + MAX_UTF8_LENGTH));
  let used = 0;
  try {
    for (let start = 0; start < text.length; start += SLICE_LENGTH) {
      const length = copyCodes(text.slice(start, start + SLICE_LENGTH), codes);
      used = Math.max(used, length);
      consume(codes, length);
    }
  } finally {
    codes.fill(0, 0, used);
  }
}
