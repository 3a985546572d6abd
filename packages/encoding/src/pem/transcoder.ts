import { concat } from '@x/types';
import { utf8 } from '@x/types/engine';
import { detectTextEncoding, SAMPLE_SIZE } from '../text-file.js';

/** Passes a stream of text on as UTF-8, however it was saved. PowerShell's `>` makes UTF-16 of it. */
export class Transcoder {
  /** The first bytes, held until there are enough to tell the encoding. */
  #sample: Uint8Array | undefined = new Uint8Array(0);
  #utf16: TextDecoder | undefined;

  /** The result may be `chunk` itself. */
  convert(chunk: Uint8Array, last: boolean): Uint8Array {
    if (this.#sample) {
      chunk = this.#sample = concat(this.#sample, chunk);
      if (chunk.length < SAMPLE_SIZE && !last) return new Uint8Array(0);
      this.#sample = undefined;
      const encoding = detectTextEncoding(chunk);
      if (encoding !== 'utf-8') this.#utf16 = new TextDecoder(encoding);
    }
    // Half a unit at the very end stays unread: it is what a tool that counts in bytes leaves of the last line end.
    return this.#utf16 ? utf8(this.#utf16.decode(new Uint8Array(chunk), { stream: true })) : chunk;
  }
}
