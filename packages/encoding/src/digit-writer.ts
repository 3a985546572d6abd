import { CryptoError, type Bytes } from '@x/types';
import { allocate, checkBoolean, checkInteger } from '@x/types/engine';
import { EQUALS_SIGN, type Alphabet } from './alphabet.js';
import type { EncodeOptions } from './codec.js';
import { chooseKernel } from './groups/choose.js';
import { breakLines } from './lines.js';
import { readEncodeOptions } from './options.js';

/** Turns bytes into digits, piece by piece. */
export class DigitWriter {
  readonly #alphabet: Alphabet;
  readonly #padding: boolean;
  readonly #lineLength: number;
  /** The bits that do not fill a digit yet. There are none exactly at the end of a group. */
  #held = 0;
  #heldBits = 0;
  #digitsWritten = 0;

  constructor(alphabet: Alphabet, options?: EncodeOptions) {
    const { padding = alphabet.padding ?? false, lineLength = 0 } = readEncodeOptions(options, alphabet);
    this.#alphabet = alphabet;
    this.#padding = checkBoolean(padding, 'padding');
    this.#lineLength = checkInteger(lineLength, 'lineLength');
    if (padding && alphabet.padding === undefined) {
      throw new CryptoError('INVALID_ARGUMENT', `padding must be false or left out: ${alphabet.name} has none`);
    }
  }

  /** Returns the text of `bytes`, and if they are the `last`, its ending too. */
  write(bytes: Uint8Array, last: boolean): Bytes {
    const count = this.#countDigits(bytes.length, last);
    const breaks = this.#countBreaks(count, last);
    const text = allocate(count + breaks);
    // The digits go to the end of the text, from where they move forward line by line.
    let offset = this.#writeDigits(bytes, text, breaks);
    if (last) {
      if (this.#heldBits > 0) offset = this.#push(0, this.#alphabet.digitBits - this.#heldBits, text, offset);
      while (offset < text.length) text[offset++] = EQUALS_SIGN;
    }
    if (breaks > 0) breakLines(text, breaks, this.#lineLength, this.#digitsWritten % this.#lineLength);
    this.#digitsWritten += count;
    return text;
  }

  #countDigits(byteCount: number, last: boolean): number {
    const { digitBits, groupDigits } = this.#alphabet;
    const exact = (this.#heldBits + 8 * byteCount) / digitBits;
    if (!last) return Math.floor(exact);
    if (!this.#padding) return Math.ceil(exact);
    return Math.ceil((this.#digitsWritten + Math.ceil(exact)) / groupDigits) * groupDigits - this.#digitsWritten;
  }

  #countBreaks(digitCount: number, last: boolean): number {
    if (this.#lineLength === 0) return 0;
    const lines = ((this.#digitsWritten % this.#lineLength) + digitCount) / this.#lineLength;
    return last ? Math.ceil(lines) : Math.floor(lines);
  }

  #writeDigits(bytes: Uint8Array, text: Uint8Array, offset: number): number {
    const alphabet = this.#alphabet;
    let read = 0;
    while (this.#heldBits > 0 && read < bytes.length) offset = this.#push(bytes[read++], 8, text, offset);
    const groups = Math.floor((bytes.length - read) / alphabet.groupBytes);
    const kernel = chooseKernel(alphabet, groups * alphabet.groupBytes);
    if (kernel) {
      kernel.encode(alphabet, bytes, read, (read += groups * alphabet.groupBytes), text, offset);
      offset += groups * alphabet.groupDigits;
    }
    while (read < bytes.length) offset = this.#push(bytes[read++], 8, text, offset);
    return offset;
  }

  /** Adds `count` bits and writes the digits that they complete. Returns the next offset. */
  #push(bits: number, count: number, text: Uint8Array, offset: number): number {
    const { digits, digitBits, lowFirst } = this.#alphabet;
    let held = lowFirst ? this.#held | (bits << this.#heldBits) : (this.#held << count) | bits;
    let heldBits = this.#heldBits + count;
    while (heldBits >= digitBits) {
      heldBits -= digitBits;
      text[offset++] = digits[(lowFirst ? held : held >> heldBits) & (digits.length - 1)];
      if (lowFirst) held >>= digitBits;
    }
    this.#held = held & ((1 << heldBits) - 1);
    this.#heldBits = heldBits;
    return offset;
  }
}

/** Returns the text of all of `bytes`. Whole groups in the default form, as hex always is, need no writer. */
export function writeWhole(alphabet: Alphabet, bytes: Uint8Array, options: EncodeOptions | undefined): Bytes {
  const isPlain = options === undefined && bytes.length % alphabet.groupBytes === 0;
  const kernel = isPlain && chooseKernel(alphabet, bytes.length);
  if (!kernel) return new DigitWriter(alphabet, options).write(bytes, true);
  const text = allocate((bytes.length / alphabet.groupBytes) * alphabet.groupDigits);
  kernel.encode(alphabet, bytes, 0, bytes.length, text, 0);
  return text;
}
