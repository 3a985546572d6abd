import { CryptoError, type Bytes, type ByteTransform } from '@x/types';
import { GuardedTransform, refuseSurplus } from '@x/types/engine';
import { isWhitespace } from '../alphabet.js';
import { DigitReader } from '../digit-reader.js';
import { base64Alphabet } from '../standard-codecs.js';
import { beginLine, checkLabel, endLine, missingEnd } from './boundaries.js';
import { Transcoder } from './transcoder.js';

const HYPHEN = 0x2d;

class PemDecoder extends GuardedTransform {
  readonly #label: string;
  readonly #transcoder = new Transcoder();
  readonly #reader: DigitReader;
  #part: 'preamble' | 'body' | 'end line' | 'trailer' = 'preamble';
  /** What has been seen of the BEGIN or END line. */
  #seen = '';
  /** Where the next piece of text begins. */
  #position = 0;

  constructor(label: string) {
    super();
    this.#label = checkLabel(label);
    this.#reader = new DigitReader({ ...base64Alphabet(), name: `a PEM ${label}` });
  }

  protected process(chunk: Uint8Array): Bytes {
    return this.#read(this.#transcoder.convert(chunk, false));
  }

  protected finish(): Bytes {
    const bytes = this.#read(this.#transcoder.convert(new Uint8Array(0), true));
    if (this.#part === 'preamble') {
      throw new CryptoError('INVALID_FORMAT', `the text must hold the line "${beginLine(this.#label)}"`);
    }
    if (this.#part !== 'trailer') throw missingEnd(this.#label);
    return bytes;
  }

  #read(text: Uint8Array): Bytes {
    let bytes: Bytes | undefined;
    let offset = this.#part === 'preamble' ? this.#skipPreamble(text) : 0;
    if (this.#part === 'body') {
      this.#reader.position = this.#position + offset;
      bytes = this.#reader.read(text.subarray(offset), HYPHEN);
      offset = this.#reader.position - this.#position;
      if (offset < text.length) this.#part = 'end line';
    }
    if (this.#part === 'end line') offset = this.#readEndLine(text, offset);
    if (this.#part === 'trailer') this.#checkTrailer(text, offset);
    this.#position += text.length;
    return bytes ?? new Uint8Array(0);
  }

  /** Returns the offset after the BEGIN line, or the end of `text`. */
  #skipPreamble(text: Uint8Array): number {
    const line = beginLine(this.#label);
    for (let offset = 0; offset < text.length; offset++) {
      if (this.#seen === '' && text[offset] !== HYPHEN) continue;
      this.#seen += String.fromCharCode(text[offset]);
      while (!line.startsWith(this.#seen)) this.#seen = this.#seen.slice(1);
      if (this.#seen === line) {
        this.#seen = '';
        this.#part = 'body';
        return offset + 1;
      }
    }
    return text.length;
  }

  #readEndLine(text: Uint8Array, offset: number): number {
    const line = endLine(this.#label);
    while (offset < text.length && this.#seen !== line) {
      this.#seen += String.fromCharCode(text[offset++]);
      if (line.startsWith(this.#seen)) continue;
      const position = this.#position + offset - this.#seen.length;
      throw new CryptoError('INVALID_FORMAT', `the PEM text is damaged: position ${position} must begin "${line}"`);
    }
    if (this.#seen === line) {
      this.#reader.end();
      this.#part = 'trailer';
    }
    return offset;
  }

  /** What follows might be a second message, which must not be dropped in silence. */
  #checkTrailer(text: Uint8Array, offset: number): void {
    for (; offset < text.length; offset++) {
      if (isWhitespace(text[offset])) continue;
      throw new CryptoError(
        'INVALID_FORMAT',
        `only white space may follow "${endLine(this.#label)}"; there is more at position ${this.#position + offset}`,
      );
    }
  }
}

/**
 * Returns a transform that reads one PEM block in constant memory, from UTF-8 or UTF-16 with any line ends and
 * indentation. Text before the block is skipped. A missing or cut END line, headers, and anything but white space
 * after the block are `INVALID_FORMAT`.
 *
 * @example
 * await pump(source, [pemDecoder('XCRYPTO MESSAGE'), decryptor(key)], sink);
 */
export function pemDecoder(label: string): ByteTransform {
  refuseSurplus(arguments, 1, "give the text to the transform's update, or to decodePem");
  return new PemDecoder(label);
}
