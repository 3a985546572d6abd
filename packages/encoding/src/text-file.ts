import { CryptoError, type BytesLike } from '@x/types';
import {
  asBytes,
  checkBoolean,
  decodeUtf8,
  decodeUtf8Lossy,
  endsInHalfPair,
  readOptions,
  refuseSurplus,
  type OptionRules,
} from '@x/types/engine';
import { LINE_FEED } from './alphabet.js';
import { stringFailure } from './ascii.js';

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
const BYTE_ORDER_MARK = '\ufeff';
/** As many arguments as any runtime takes in one call. */
const UNITS_PER_CALL = 4096;
const PAIR_OR_HALF = /[\ud800-\udbff][\udc00-\udfff]|[\ud800-\udfff]/g;

const DECODE_TEXT_OPTIONS: OptionRules = {
  takes: { replaceInvalid: 'lossy' },
  lacks: {
    fatal: 'invalid bytes are refused unless replaceInvalid is set',
    'encoding charset': 'decodeText finds UTF-8 or UTF-16 itself, and found another encoding than this',
    ignoreBOM: 'decodeText always drops a byte order mark',
  },
};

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

/** Reads the 16-bit unit at `offset`. */
export function unitAt(bytes: Uint8Array, offset: number, encoding: TextEncoding): number {
  const high = encoding === 'utf-16le' ? 1 : 0;
  return (bytes[offset + high] << 8) | bytes[offset + 1 - high];
}

/** Replaces faults as `TextDecoder` does, which React Native and Jest's jsdom lack. */
function decodeUtf16(bytes: Uint8Array, encoding: TextEncoding, isLossy: boolean): string | undefined {
  let text = '';
  try {
    for (let offset = 0; offset + 1 < bytes.length;) {
      const units: number[] = [];
      for (; offset + 1 < bytes.length && units.length < UNITS_PER_CALL; offset += 2) {
        units.push(unitAt(bytes, offset, encoding));
      }
      text += String.fromCharCode(...units);
    }
  } catch (cause) {
    throw stringFailure(cause, bytes.length / 2);
  }
  // Half a unit at the end is a fault, but only one together with half a pair before it.
  if (bytes.length % 2 === 1 && !endsInHalfPair(text)) text += '\ud800';
  const mended = text.replace(PAIR_OR_HALF, (units) => (units.length === 2 ? units : '\ufffd'));
  return isLossy || mended === text ? mended : undefined;
}

/**
 * Reads a text file however an editor saved it: UTF-8 or UTF-16 of either byte order, with or without a byte order
 * mark, which is dropped. Line ends stay as they are. Bytes that are not text are `INVALID_FORMAT`.
 *
 * @example
 * const key = hex.decode(decodeText(await readFile('key.txt')));
 */
export function decodeText(bytes: BytesLike, options?: DecodeTextOptions): string {
  refuseSurplus(arguments, 2, 'decodeText takes the bytes of one file, and finds their encoding itself');
  const view = asBytes(bytes, 'bytes');
  const encoding = detectTextEncoding(view);
  const { replaceInvalid } = readOptions(options, DECODE_TEXT_OPTIONS, {
    replaceInvalid: false,
    fatal: () => !options?.replaceInvalid,
    encoding: (name: unknown) => String(name).toLowerCase().replace('-', '') === encoding.replace('-', ''),
  });
  const isLossy = checkBoolean(replaceInvalid ?? false, 'replaceInvalid');
  const text =
    encoding === 'utf-8' ? (isLossy ? decodeUtf8Lossy : decodeUtf8)(view) : decodeUtf16(view, encoding, isLossy);
  if (text !== undefined) return text.startsWith(BYTE_ORDER_MARK) ? text.slice(1) : text;
  const message = `bytes must be text in UTF-8 or UTF-16; they are not valid ${encoding.toUpperCase()}`;
  throw new CryptoError('INVALID_FORMAT', message);
}
