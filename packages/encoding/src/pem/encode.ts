import { concat, type Bytes, type BytesLike, type ByteTransform } from '@x/types';
import { asBytes, GuardedTransform, utf8 } from '@x/types/engine';
import { asciiToString } from '../ascii.js';
import { DigitWriter } from '../digit-writer.js';
import { base64Alphabet } from '../standard-codecs.js';
import { checkWriterArguments } from './arguments.js';
import { beginLine, checkLabel, endLine } from './boundaries.js';

const LINE_LENGTH = 64;

class PemEncoder extends GuardedTransform {
  readonly #label: string;
  readonly #writer = new DigitWriter(base64Alphabet(), { lineLength: LINE_LENGTH });
  #begun = false;

  constructor(label: string) {
    super();
    this.#label = checkLabel(label);
  }

  protected process(chunk: Uint8Array): Bytes {
    return this.#write(chunk, false);
  }

  protected finish(): Bytes {
    return concat(this.#write(new Uint8Array(0), true), utf8(`${endLine(this.#label)}\n`));
  }

  #write(bytes: Uint8Array, last: boolean): Bytes {
    const text = this.#writer.write(bytes, last);
    if (this.#begun) return text;
    this.#begun = true;
    return concat(utf8(`${beginLine(this.#label)}\n`), text);
  }
}

/**
 * Returns a transform that writes what `encodePem` does, as ASCII, in constant memory.
 *
 * @example
 * await pump(source, [encryptor(key), pemEncoder('XCRYPTO MESSAGE')], sink);
 */
export function pemEncoder(label: string): ByteTransform {
  checkWriterArguments(arguments, 1);
  return new PemEncoder(label);
}

/**
 * Writes one PEM block as OpenSSL does: in 64 columns, with a line feed after every line.
 *
 * @example
 * const text = encodePem('PUBLIC KEY', der);
 */
export function encodePem(label: string, bytes: BytesLike): string {
  checkWriterArguments(arguments, 2);
  const encoder = pemEncoder(label);
  return asciiToString(concat(encoder.update(asBytes(bytes, 'bytes')), encoder.final()));
}
