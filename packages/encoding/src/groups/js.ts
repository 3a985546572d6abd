import { NOT_A_DIGIT } from '../alphabet.js';
import type { Kernel } from './kernel.js';

export const fourBits: Kernel = {
  encode({ digits }, bytes, start, end, text, offset) {
    for (let i = start, o = offset; i < end; i++, o += 2) {
      const byte = bytes[i];
      text[o] = digits[byte >> 4];
      text[o + 1] = digits[byte & 15];
    }
  },
  decode({ values }, text, end, bytes, cursor) {
    let { read, written } = cursor;
    for (; read + 2 <= end; read += 2) {
      const high = values[text[read]];
      const low = values[text[read + 1]];
      if ((high | low) & NOT_A_DIGIT) break;
      bytes[written++] = (high << 4) | low;
    }
    cursor.read = read;
    cursor.written = written;
  },
};

/** Joins four digits of `bits` bits. The result is negative if one of them is no digit. */
function readFour(values: Uint8Array, text: Uint8Array, offset: number, bits: number): number {
  const a = values[text[offset]];
  const b = values[text[offset + 1]];
  const c = values[text[offset + 2]];
  const d = values[text[offset + 3]];
  return (((a | b | c | d) & NOT_A_DIGIT) << 24) | (a << (3 * bits)) | (b << (2 * bits)) | (c << bits) | d;
}

function writeFour(digits: Uint8Array, text: Uint8Array, offset: number, bits: number, word: number): void {
  const mask = (1 << bits) - 1;
  text[offset] = digits[word >> (3 * bits)];
  text[offset + 1] = digits[(word >> (2 * bits)) & mask];
  text[offset + 2] = digits[(word >> bits) & mask];
  text[offset + 3] = digits[word & mask];
}

export const fiveBits: Kernel = {
  encode({ digits }, bytes, start, end, text, offset) {
    for (let i = start, o = offset; i < end; i += 5, o += 8) {
      const middle = bytes[i + 2];
      writeFour(digits, text, o, 5, (bytes[i] << 12) | (bytes[i + 1] << 4) | (middle >> 4));
      writeFour(digits, text, o + 4, 5, ((middle & 15) << 16) | (bytes[i + 3] << 8) | bytes[i + 4]);
    }
  },
  decode({ values }, text, end, bytes, cursor) {
    let { read, written } = cursor;
    for (; read + 8 <= end; read += 8, written += 5) {
      const high = readFour(values, text, read, 5);
      const low = readFour(values, text, read + 4, 5);
      if ((high | low) < 0) break;
      bytes[written] = high >> 12;
      bytes[written + 1] = high >> 4;
      bytes[written + 2] = (high << 4) | (low >> 16);
      bytes[written + 3] = low >> 8;
      bytes[written + 4] = low;
    }
    cursor.read = read;
    cursor.written = written;
  },
};

export const sixBits: Kernel = {
  encode({ digits }, bytes, start, end, text, offset) {
    for (let i = start, o = offset; i < end; i += 3, o += 4) {
      writeFour(digits, text, o, 6, (bytes[i] << 16) | (bytes[i + 1] << 8) | bytes[i + 2]);
    }
  },
  decode({ values }, text, end, bytes, cursor) {
    let { read, written } = cursor;
    for (; read + 4 <= end; read += 4, written += 3) {
      const word = readFour(values, text, read, 6);
      if (word < 0) break;
      bytes[written] = word >> 16;
      bytes[written + 1] = word >> 8;
      bytes[written + 2] = word;
    }
    cursor.read = read;
    cursor.written = written;
  },
};
