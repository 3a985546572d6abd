import { CryptoError, type BytesLike } from '@x/types';
import { asBytes, checkBoolean, checkOptions } from '@x/types/engine';
import { LINE_FEED } from './alphabet.js';

/** The encodings in which editors and shells save text, by their `TextDecoder` labels. */
export type TextEncoding = 'utf-8' | 'utf-16le' | 'utf-16be';

/** Options of `decodeText`. */
export interface DecodeTextOptions {
  /** Reads invalid bytes as U+FFFD. Never use it on a password: different ones would become the same. */
  replaceInvalid?: boolean;
}

/** How many bytes `detectTextEncoding` looks at. */
export const SAMPLE_SIZE = 1024;
/** No 8-bit text has bytes below the tab. In UTF-16 they are the high bytes of Latin, Greek, Cyrillic and Arabic. */
const TAB = 0x09;

/** Counts the 16-bit units that are line feeds, and those that are low, if the high byte comes at index `high`. */
function countUnits(sample: Uint8Array, high: 0 | 1): { lineFeeds: number; low: number } {
  const counts = { lineFeeds: 0, low: 0 };
  for (let i = 0; i + 1 < sample.length; i += 2) {
    if (sample[i + high] < TAB) counts.low++;
    if (sample[i + high] === 0 && sample[i + 1 - high] === LINE_FEED) counts.lineFeeds++;
  }
  return counts;
}

/**
 * Tells how a text file was saved, from its byte order mark or else its first 1,024 bytes. Unmarked UTF-16 is known by
 * its line ends, or by being mostly below U+0900; anything else counts as UTF-8.
 */
export function detectTextEncoding(bytes: BytesLike): TextEncoding {
  const sample = asBytes(bytes, 'bytes').subarray(0, SAMPLE_SIZE);
  if (sample[0] === 0xff && sample[1] === 0xfe) return 'utf-16le';
  if (sample[0] === 0xfe && sample[1] === 0xff) return 'utf-16be';
  if (sample[0] === 0xef && sample[1] === 0xbb && sample[2] === 0xbf) return 'utf-8';
  const little = countUnits(sample, 1);
  const big = countUnits(sample, 0);
  const lineFeedBytes = sample.reduce((count, byte) => count + Number(byte === LINE_FEED), 0);
  const lead = little.lineFeeds - big.lineFeeds;
  if (lead !== 0 && 2 * Math.abs(lead) >= lineFeedBytes) return lead > 0 ? 'utf-16le' : 'utf-16be';
  // Zeros that fill a file up to a block count on both sides, and so cancel.
  const lowLead = little.low - big.low;
  if (4 * Math.abs(lowLead) <= sample.length) return 'utf-8';
  return lowLead > 0 ? 'utf-16le' : 'utf-16be';
}

/**
 * Reads a text file however an editor saved it: UTF-8 or UTF-16 of either byte order, with or without a byte order
 * mark, which is dropped. Line ends stay as they are. Bytes that are not text are `INVALID_FORMAT`.
 *
 * @example
 * const key = hex.decode(decodeText(await readFile('key.txt')));
 */
export function decodeText(bytes: BytesLike, options?: DecodeTextOptions): string {
  // A copy, because browsers refuse to decode shared memory.
  const copy = new Uint8Array(asBytes(bytes, 'bytes'));
  const fatal = !checkBoolean(checkOptions(options).replaceInvalid ?? false, 'replaceInvalid');
  const encoding = detectTextEncoding(copy);
  try {
    return new TextDecoder(encoding, { fatal }).decode(copy);
  } catch (cause) {
    // Invalid bytes are a TypeError on every runtime.
    if ((cause as Error).name !== 'TypeError') {
      throw new CryptoError('LIMIT_EXCEEDED', `this runtime cannot hold ${copy.length} bytes in one string`, { cause });
    }
    const message = `bytes must be text in UTF-8 or UTF-16; they are not valid ${encoding.toUpperCase()}`;
    throw new CryptoError('INVALID_FORMAT', message, { cause });
  } finally {
    copy.fill(0);
  }
}
