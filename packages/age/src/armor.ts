// age's armor is PEM in its strict form, so that a file has only one text (c2sp.org/age, "ASCII armor").
import { base64 } from '@x/encoding';
import { CryptoError, type Bytes } from '@x/types';
import { concatAll, decodeUtf8Lossy, GuardedTransform } from '@x/types/engine';

export const ARMOR_LABEL = 'AGE ENCRYPTED FILE';

const BEGIN = '-----BEGIN AGE ENCRYPTED FILE-----';
const END = '-----END AGE ENCRYPTED FILE-----';
const COLUMNS = 64;
const TAB = 0x09;
const LINE_FEED = 0x0a;
const RETURN = 0x0d;
const SPACE = 0x20;
const HYPHEN = 0x2d;
const EQUALS = 0x3d;

function isWhitespace(byte: number): boolean {
  return byte === SPACE || (byte >= TAB && byte <= RETURN);
}

function badArmor(fault: string): CryptoError {
  return new CryptoError('INVALID_FORMAT', `the age armor is malformed: ${fault}`);
}

/** Takes off the armor if the input has any, and otherwise passes it on. */
export class ArmorRemover extends GuardedTransform {
  #part: 'unknown' | 'binary' | 'leading' | 'body' | 'end line' | 'trailing' = 'unknown';
  /** The start of a line that the last piece did not finish. */
  #partial: Uint8Array = new Uint8Array(0);

  /** The result of a binary input is the input itself, which the caller must not hand out. */
  protected process(chunk: Uint8Array): Bytes {
    if (this.#part === 'unknown' && chunk.length > 0) {
      this.#part = isWhitespace(chunk[0]) || chunk[0] === HYPHEN ? 'leading' : 'binary';
    }
    if (this.#part === 'unknown' || this.#part === 'binary') return chunk as Bytes;
    return this.#read(concatAll([this.#partial, chunk]));
  }

  protected finish(): Bytes {
    if (['unknown', 'binary', 'trailing'].includes(this.#part)) return new Uint8Array(0);
    throw badArmor(`it lacks the line "${this.#part === 'leading' ? BEGIN : END}"`);
  }

  /** Gathers the digits at the start of `text`, which is ours to change. */
  #read(text: Uint8Array): Bytes {
    let offset = 0;
    let digitCount = 0;
    while (offset < text.length) {
      const isOutside = this.#part === 'leading' || this.#part === 'trailing';
      if (isOutside && isWhitespace(text[offset])) offset++;
      else if (this.#part === 'trailing') throw badArmor('only white space may follow its last line');
      else if (!isOutside && text[offset] === HYPHEN) {
        if (text.length - offset < END.length) break;
        if (decodeUtf8Lossy(text.subarray(offset, (offset += END.length))) !== END)
          throw badArmor(`it must end on "${END}"`);
        this.#part = 'trailing';
      } else {
        const lineFeed = text.indexOf(LINE_FEED, offset);
        if (lineFeed < 0) break;
        const end = lineFeed > offset && text[lineFeed - 1] === RETURN ? lineFeed - 1 : lineFeed;
        if (this.#isBodyLine(text, offset, end)) {
          text.copyWithin(digitCount, offset, end);
          digitCount += end - offset;
        }
        offset = lineFeed + 1;
      }
    }
    this.#partial = text.slice(offset, offset + COLUMNS + 2);
    if (this.#partial.length > COLUMNS + 1) throw badArmor(`a line has over ${COLUMNS} characters`);
    return this.#decode(text.subarray(0, digitCount));
  }

  #isBodyLine(text: Uint8Array, start: number, end: number): boolean {
    const length = end - start;
    if (this.#part === 'leading') {
      if (length !== BEGIN.length || decodeUtf8Lossy(text.subarray(start, end)) !== BEGIN)
        throw badArmor(`it must start with "${BEGIN}"`);
      this.#part = 'body';
      return false;
    }
    if (this.#part === 'end line') throw badArmor('a line that is short or padded must be the last');
    if (length === 0 || length > COLUMNS || length % 4 !== 0) throw badArmor(`a line has ${length} characters`);
    if (length < COLUMNS || text[end - 1] === EQUALS) this.#part = 'end line';
    return true;
  }

  #decode(digits: Uint8Array): Bytes {
    try {
      return base64.decode(decodeUtf8Lossy(digits), { strict: true });
    } catch (error) {
      // Its position would count from the start of this piece.
      throw error instanceof CryptoError && error.code === 'INVALID_FORMAT'
        ? badArmor('it is not canonical base64')
        : error;
    }
  }
}
