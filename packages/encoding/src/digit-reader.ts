import type { Bytes } from '@x/types';
import { allocate } from '@x/types/engine';
import { malformed, NOT_A_DIGIT, PADDING, strayCharacter, WHITESPACE, type Alphabet } from './alphabet.js';
import { chooseKernel } from './groups/choose.js';
import type { Cursor } from './groups/kernel.js';

const LOWER_CASE_BIT = 0x20;
const LETTER_X = 0x78;

/** Turns digits into bytes, piece by piece. */
export class DigitReader {
  /** Where the next piece begins, for error messages. */
  position = 0;
  readonly #alphabet: Alphabet;
  /** The bits that do not fill a byte yet. */
  #held = 0;
  #heldBits = 0;
  /** How many digits, and then how many padding signs, the open group has. */
  #digits = 0;
  #paddingSigns = 0;
  /** The position just after a leading `0`, where an `x` would make it a prefix; -1 once it is too late for one. */
  #prefixPosition: number | undefined;

  constructor(alphabet: Alphabet) {
    this.#alphabet = alphabet;
    this.#prefixPosition = alphabet.hexPrefix ? undefined : -1;
  }

  /** Returns the bytes that the first `length` character codes of `text` complete. */
  read(text: Uint8Array, length = text.length): Bytes {
    const alphabet = this.#alphabet;
    // Most texts have nothing but digits before their ending, and then the result needs no second copy.
    let digitsEnd = length;
    while (digitsEnd > 0 && alphabet.values[text[digitsEnd - 1]] & NOT_A_DIGIT) digitsEnd--;
    const bytes = allocate(Math.floor((this.#heldBits + digitsEnd * alphabet.digitBits) / 8));
    const kernel = chooseKernel(alphabet, digitsEnd);
    const cursor = { read: 0, written: 0 };
    while (cursor.read < length) {
      if (kernel && this.#digits === 0 && this.#prefixPosition !== undefined) {
        kernel.decode(alphabet, text, digitsEnd, bytes, cursor);
      }
      if (cursor.read < length) this.#readCharacter(text[cursor.read], bytes, cursor);
    }
    this.position += length;
    if (cursor.written === bytes.length) return bytes;
    const result = bytes.slice(0, cursor.written);
    bytes.fill(0);
    return result;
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
