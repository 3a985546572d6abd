import type { Bytes } from '@x/types';
import { allocate } from '@x/types/engine';
import { malformed, NOT_A_DIGIT, PADDING, strayCharacter, WHITESPACE, type Alphabet } from './alphabet.js';
import { forEachAsciiSlice } from './ascii.js';
import { chooseKernel } from './groups/choose.js';
import type { Cursor } from './groups/kernel.js';

const LOWER_CASE_BIT = 0x20;
const LETTER_X = 0x78;

function trim(bytes: Bytes, length: number): Bytes {
  if (length === bytes.length) return bytes;
  const trimmed = bytes.slice(0, length);
  bytes.fill(0);
  return trimmed;
}

/** Turns digits into bytes, piece by piece. */
export class DigitReader {
  /** Where the next piece begins, for error messages. */
  position: number;
  readonly #alphabet: Alphabet;
  /** The bits that do not fill a byte yet. */
  #held = 0;
  #heldBits = 0;
  /** How many digits, and then how many padding signs, the open group has. */
  #digits = 0;
  #paddingSigns = 0;
  /** The position just after a leading `0`, where an `x` would make it a prefix; -1 once it is too late for one. */
  #prefixPosition: number | undefined;

  constructor(alphabet: Alphabet, position = 0) {
    this.position = position;
    this.#alphabet = alphabet;
    this.#prefixPosition = alphabet.hexPrefix ? undefined : -1;
  }

  /** Returns the bytes that the next piece completes. It stops before a `terminator`, as `position` then shows. */
  read(text: Uint8Array, terminator?: number): Bytes {
    let digitsEnd = text.length;
    while (digitsEnd > 0 && !this.#isDigit(text[digitsEnd - 1])) digitsEnd--;
    const bytes = this.#allocateFor(digitsEnd);
    return trim(bytes, this.#readInto(text, text.length, bytes, 0, terminator));
  }

  /** Returns the bytes of a whole text. */
  readAll(text: string): Bytes {
    let digitsEnd = text.length;
    while (digitsEnd > 0 && !this.#isDigit(text.charCodeAt(digitsEnd - 1))) digitsEnd--;
    const bytes = this.#allocateFor(digitsEnd);
    let written = 0;
    forEachAsciiSlice(text, (codes, length) => (written = this.#readInto(codes, length, bytes, written)));
    this.end();
    return trim(bytes, written);
  }

  /** Checks that the text may end here. The spare bits of the last digit are ignored. */
  end(): void {
    const { name, digitBits, groupDigits } = this.#alphabet;
    if (this.#heldBits >= digitBits) {
      const fault = digitBits === 4 ? 'it has an odd number of digits' : 'its last digit completes no byte';
      throw malformed(name, `${fault}, so one is missing or extra before position ${this.position}`);
    }
    if (this.#paddingSigns > 0 && this.#digits + this.#paddingSigns < groupDigits) {
      throw malformed(name, `its padding stops short at position ${this.position}; give all of it or none`);
    }
  }

  #isDigit(code: number): boolean {
    return this.#alphabet.values[code] < NOT_A_DIGIT;
  }

  /** Most texts have only digits before their ending, and then this size is exact. */
  #allocateFor(characters: number): Bytes {
    return allocate(Math.floor((this.#heldBits + characters * this.#alphabet.digitBits) / 8));
  }

  /** Decodes the first `length` codes of `text` to `bytes`, from `written` on. Returns the next offset. */
  #readInto(text: Uint8Array, length: number, bytes: Bytes, written: number, terminator?: number): number {
    const kernel = chooseKernel(this.#alphabet, length);
    const cursor = { read: 0, written };
    while (cursor.read < length) {
      if (kernel && this.#digits === 0 && this.#prefixPosition !== undefined) {
        kernel.decode(this.#alphabet, text, length, bytes, cursor);
      }
      if (cursor.read === length || text[cursor.read] === terminator) break;
      this.#readCharacter(text[cursor.read], bytes, cursor);
    }
    this.position += cursor.read;
    return cursor.written;
  }

  #readCharacter(code: number, bytes: Uint8Array, cursor: Cursor): void {
    const { name, digits, values, digitBits, groupDigits } = this.#alphabet;
    const value = values[code];
    const position = this.position + cursor.read++;
    if (value < NOT_A_DIGIT) {
      if (this.#paddingSigns > 0) throw malformed(name, `the digit at position ${position} comes after the padding`);
      this.#prefixPosition ??= value === 0 ? position + 1 : -1;
      this.#pushDigit(value, bytes, cursor);
    } else if (value === PADDING) {
      if (this.#digits === 0 || this.#heldBits >= digitBits || this.#digits + ++this.#paddingSigns > groupDigits) {
        throw malformed(name, `no padding belongs at position ${position}`);
      }
    } else if (position === this.#prefixPosition && (code | LOWER_CASE_BIT) === LETTER_X) {
      this.#digits = this.#heldBits = 0;
    } else if (value !== WHITESPACE) {
      throw strayCharacter(name, digits, position);
    }
  }

  #pushDigit(value: number, bytes: Uint8Array, cursor: Cursor): void {
    const { digitBits, groupDigits, lowFirst } = this.#alphabet;
    let held = lowFirst ? this.#held | (value << this.#heldBits) : (this.#held << digitBits) | value;
    this.#heldBits += digitBits;
    if (this.#heldBits >= 8) {
      this.#heldBits -= 8;
      bytes[cursor.written++] = lowFirst ? held : held >> this.#heldBits;
      if (lowFirst) held >>= 8;
    }
    this.#held = held & ((1 << this.#heldBits) - 1);
    this.#digits = (this.#digits + 1) & (groupDigits - 1);
  }
}
