// SSH's data types (RFC 4251, section 5).
import { CryptoError, readUint32BE, writeUint32BE, type Bytes } from '@x/types';
import { concatAll, decodeUtf8Lossy, utf8 } from '@x/types/engine';
import { base64 } from '../standard-codecs.js';
import { beginLine, endLine } from '../pem/boundaries.js';

/** The width of the lines that `ssh-keygen` writes. */
const LINE_LENGTH = 70;

/** Reads the fields of an SSH structure in order. Running out is `INVALID_FORMAT`. Results are views of the input. */
export class SshReader {
  readonly #subject: string;
  #rest: Uint8Array;

  /** `subject` is what errors call the structure. */
  constructor(bytes: Uint8Array, subject: string) {
    this.#rest = bytes;
    this.#subject = subject;
  }

  /** Takes `length` bytes, by default all that are left. */
  bytes(length = this.#rest.length): Uint8Array {
    this.require(length <= this.#rest.length, 'it is cut short');
    const taken = this.#rest.subarray(0, length);
    this.#rest = this.#rest.subarray(length);
    return taken;
  }

  /** Takes a big-endian number. */
  uint32(): number {
    return readUint32BE(this.bytes(4), 0);
  }

  /** Takes bytes that follow their length. */
  string(): Uint8Array {
    return this.bytes(this.uint32());
  }

  /** Takes a `string` of UTF-8. */
  text(): string {
    return decodeUtf8Lossy(this.string());
  }

  /** Checks that nothing is left. */
  end(): void {
    this.require(this.#rest.length === 0, 'bytes follow its end');
  }

  /** Throws `INVALID_FORMAT` with `fault`, unless `condition` holds. */
  require(condition: boolean, fault: string): void {
    if (!condition) throw new CryptoError('INVALID_FORMAT', `${this.#subject} is damaged: ${fault}`);
  }
}

/** Joins fields: a number as a `uint32`, and bytes or text as a `string`. */
export function sshFields(...fields: (number | string | Uint8Array)[]): Bytes {
  const parts = fields.flatMap((field) => {
    const content = typeof field === 'string' ? utf8(field) : field;
    const head = new Uint8Array(4);
    writeUint32BE(head, 0, typeof content === 'number' ? content : content.length);
    return typeof content === 'number' ? [head] : [head, content];
  });
  return concatAll(parts);
}

/** Writes a block as `ssh-keygen` does: like PEM, but in 70 columns. */
export function sshArmor(label: string, bytes: Uint8Array): string {
  return `${beginLine(label)}\n${base64.encode(bytes, { lineLength: LINE_LENGTH })}${endLine(label)}\n`;
}
