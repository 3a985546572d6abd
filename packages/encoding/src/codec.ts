import type { Bytes, ByteTransform, Message } from '@x/types';

/** Options of `decode`. */
export interface DecodeOptions {
  /** Accepts only the text that `encode` writes by default, so that no two texts give the same bytes. */
  strict?: boolean;
}

/** Options of `encode` and `encoder`. */
export interface EncodeOptions {
  /** Whether `=` completes the last group. The default is the codec's own. */
  padding?: boolean;
  /** Breaks the text into lines this long, each ending in a line feed. The default, 0, leaves it whole. */
  lineLength?: number;
}

/** A way to write bytes as text. */
export interface Codec {
  /** Writes bytes, or the UTF-8 of a string, as text. */
  encode(data: Message): string;
  /** Reads text. A stray character is `INVALID_FORMAT`, and the message gives its position, counted from 0. */
  decode(text: string, options?: DecodeOptions): Bytes;
}

/** A codec whose digits stand for a fixed number of bits, which lets it work in pieces. */
export interface StreamingCodec extends Codec {
  /** Writes bytes, or the UTF-8 of a string, as text. */
  encode(data: Message, options?: EncodeOptions): string;
  /** Returns a transform from bytes to ASCII text. */
  encoder(options?: EncodeOptions): ByteTransform;
  /** Returns a transform from ASCII text to bytes. */
  decoder(): ByteTransform;
}

/** What `createRadixCodec` needs to know. */
export interface RadixCodecDefinition {
  /** What error messages call the encoding. */
  name: string;
  /** The digits from 0 upward: distinct, visible ASCII characters. */
  alphabet: string;
  /** Whether a letter is read in either case. The default is `false`. */
  ignoreCase?: boolean;
}

/** What `createCodec` needs to know. Its alphabet has 2, 4, 8, 16, 32 or 64 digits, and no `=`. */
export interface CodecDefinition extends RadixCodecDefinition {
  /** Whether `=` completes the last group by default. If this is left out, `=` is neither written nor read. */
  padding?: boolean;
  /** Whether ASCII white space is skipped when reading. The default is `true`. */
  ignoreWhitespace?: boolean;
  /** Which bits of a byte go into the first digit. The default is `high-first`, as in RFC 4648. */
  bitOrder?: 'high-first' | 'low-first';
}
