import { base32, base58, base64, hex } from '@x/encoding';
import { decodeShr56, encodeShr56 } from '@x/shkey';
import { CryptoError, type Bytes, type BytesLike } from '@x/types';
import {
  allocate,
  asBytes,
  checkInteger,
  checkString,
  describeType,
  readOptions,
  refuseSurplus,
  type OptionRules,
} from '@x/types/engine';

/** The labels of libshare's text formats, in the order of their numbers. */
export const FORMATS = ['hex', 'b32', 'b58', 'b64', 'shr56'] as const;

/** The label of a text format. */
export type FormatLabel = (typeof FORMATS)[number];

/** A text format's label, in any letter case, or its number. */
export type FormatId = FormatLabel | (string & {}) | number;

/** The most bytes that libshare keeps of a key or a signature. */
export const MAX_VALUE_SIZE = 308;

/** Options of `decode`. */
export interface DecodeOptions {
  /** Refuses a result of more bytes than this. */
  maxSize?: number;
  /** Extends the result with zeros to this many bytes, and refuses a longer one. */
  size?: number;
}

const DECODE_RULES: OptionRules = { takes: { maxSize: 'maxLength maxBytes', size: 'length byteLength' } };

interface Format {
  encode(bytes: Uint8Array): string;
  decode(text: string, name: string): Bytes;
}

/** The standard codecs skip white space and forgive case. libshare silently misreads both, so they are refused here. */
function checkCharacters(text: string, name: string, stray: RegExp, accepted: string): string {
  const position = checkString(text, name).search(stray);
  if (position < 0) return text;
  throw new CryptoError(
    'INVALID_FORMAT',
    `${name} must be ${accepted}; it has another character at position ${position}`,
  );
}

function checkGroups(text: string, name: string, groupLength: number): string {
  if (text.length % groupLength === 0) return text;
  throw new CryptoError(
    'INVALID_FORMAT',
    `${name} must have a multiple of ${groupLength} characters; it has ${text.length}`,
  );
}

/** Returns `text` if it holds nothing but hex digits. */
export function checkHex(text: string, name: string): string {
  return checkCharacters(text, name, /[^0-9a-f]/i, 'hex digits');
}

/** Reads pairs of hex digits. */
export function decodeHex(text: string, name: string): Bytes {
  return hex.decode(checkGroups(checkHex(text, name), name, 2));
}

/** Reads upper-case, padded base32. */
export function decodeBase32(text: string, name: string): Bytes {
  return base32.decode(checkGroups(checkCharacters(text, name, /[^A-Z2-7=]/, 'upper-case base32'), name, 8));
}

const CODECS: Record<FormatLabel, Format> = {
  hex: { encode: (bytes) => hex.encode(bytes), decode: decodeHex },
  b32: { encode: (bytes) => base32.encode(bytes), decode: decodeBase32 },
  b58: {
    encode: (bytes) => base58.encode(bytes),
    decode: (text, name) => base58.decode(checkCharacters(text, name, /[^1-9A-HJ-NP-Za-km-z]/, 'base58')),
  },
  b64: {
    encode: (bytes) => base64.encode(bytes),
    decode: (text, name) => base64.decode(checkCharacters(text, name, /[^A-Za-z0-9+/=]/, 'base64')),
  },
  shr56: { encode: encodeShr56, decode: decodeShr56 },
};

/** Gives the label of a text format. */
export function formatLabel(format: FormatId): FormatLabel {
  if (typeof format !== 'string' && typeof format !== 'number') {
    throw new CryptoError('INVALID_ARGUMENT', `format must be a label or a number; received ${describeType(format)}`);
  }
  const label = typeof format === 'number' ? FORMATS[format] : FORMATS.find((each) => each === format.toLowerCase());
  if (label) return label;
  throw new CryptoError('UNSUPPORTED', `format must be one of ${FORMATS.join(', ')}, or its number from 0 to 4`);
}

/** Gives libshare's number for a text format. */
export function formatNumber(format: FormatId): number {
  return FORMATS.indexOf(formatLabel(format));
}

/** Writes `bytes` in one of libshare's text formats. */
export function encode(format: FormatId, bytes: BytesLike): string {
  refuseSurplus(arguments, 2, 'bytes is one piece: join pieces with concat');
  return CODECS[formatLabel(format)].encode(asBytes(bytes, 'bytes'));
}

/** Reads one of libshare's text formats. Text that libshare would misread, white space too, is `INVALID_FORMAT`. */
export function decode(format: FormatId, text: string, options?: DecodeOptions): Bytes {
  refuseSurplus(arguments, 3, 'text is one piece');
  const bytes = CODECS[formatLabel(format)].decode(text, 'text');
  const assumed = {
    size: bytes.length,
    maxSize: (limit: unknown) => typeof limit === 'number' && limit >= bytes.length,
  };
  const { maxSize = Number.MAX_SAFE_INTEGER, size } = readOptions(options, DECODE_RULES, assumed);
  const limit = Math.min(checkInteger(maxSize, 'maxSize'), size === undefined ? maxSize : checkInteger(size, 'size'));
  if (bytes.length > limit) {
    throw new CryptoError('INVALID_FORMAT', `text must hold at most ${limit} bytes; it holds ${bytes.length}`);
  }
  return size === undefined ? bytes : padWithZeros(bytes, size);
}

/** Copies `bytes` to the start of `size` zero bytes. */
export function padWithZeros(bytes: Uint8Array, size: number): Bytes {
  const padded = allocate(size);
  padded.set(bytes);
  return padded;
}
