import { concat } from '@x/types';
import { BlockBuffer } from '@x/types/engine';
import { detectTextEncoding, SAMPLE_SIZE, unitAt, type TextEncoding } from '../text-file.js';

const UNIT_SIZE = 2;

/**
 * Passes a stream of ASCII text on as bytes, however it was saved: PowerShell's `>` makes UTF-16 of it. Any other
 * character becomes one or more codes above 127.
 */
export class Transcoder {
  /** The first bytes, held until there are enough to tell the encoding. */
  #sample: Uint8Array = new Uint8Array(0);
  #encoding: TextEncoding | undefined;
  readonly #units = new BlockBuffer(UNIT_SIZE);

  /** The result may be `chunk` itself. */
  convert(chunk: Uint8Array, last: boolean): Uint8Array {
    if (!this.#encoding) {
      chunk = this.#sample = concat(this.#sample, chunk);
      if (chunk.length < SAMPLE_SIZE && !last) return new Uint8Array(0);
      this.#sample = new Uint8Array(0);
      this.#encoding = detectTextEncoding(chunk);
    }
    return this.#encoding === 'utf-8' ? chunk : this.#narrow(chunk, this.#encoding);
  }

  /** Half a unit at the very end stays unread: it is what a tool that counts in bytes leaves of the last line end. */
  #narrow(chunk: Uint8Array, encoding: TextEncoding): Uint8Array {
    const codes = new Uint8Array(this.#units.ready(chunk.length) / UNIT_SIZE);
    this.#units.feed(chunk, (units, offset) => {
      for (let i = 0; i < units.length; i += UNIT_SIZE) {
        codes[(offset + i) / UNIT_SIZE] = Math.min(unitAt(units, i, encoding), 0xff);
      }
    });
    return codes;
  }
}
