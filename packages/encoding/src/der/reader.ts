import { CryptoError, type Bytes, type BytesLike } from '@x/types';
import { asBytes, bytesToBigInt, describeType } from '@x/types/engine';
import { checkStructure, malformedDer, readHeader, type Span } from './structure.js';
import { checkTag, contextTag, DerTag, describeTag } from './tags.js';

/** Far more than any registered identifier takes, and little enough to print. */
const MAX_IDENTIFIER_BYTES = 128;

/** Reads elements in order. Each method takes the next one, and throws `INVALID_FORMAT` if it is of another type. */
export interface DerReader {
  /** The identifier byte of the next element, or `undefined` at the end. It tells whether an optional one is there. */
  readonly nextTag: number | undefined;
  /** Hands the fields of a SEQUENCE to `read`, which must take them all, and returns its result. */
  sequence<T>(read: (fields: DerReader) => T): T;
  /** As `sequence`, for the content of `[number] EXPLICIT`. */
  explicit<T>(number: number, read: (content: DerReader) => T): T;
  /** Reads an INTEGER of either sign. */
  integer(): bigint;
  /** Reads an INTEGER that must not be negative. */
  unsigned(): bigint;
  /** As `unsigned`, as big-endian bytes without leading zeros. Zero has none. */
  unsignedBytes(): Bytes;
  /** Reads a BOOLEAN. */
  boolean(): boolean;
  /** Reads an OCTET STRING. */
  octetString(): Bytes;
  /** Reads a BIT STRING of whole bytes. */
  bitString(): Bytes;
  /** Reads an OBJECT IDENTIFIER, such as `1.2.840.10045.2.1`. */
  objectIdentifier(): string;
  /** Reads a NULL. */
  null(): null;
  /** Returns the content of an element of any type, which must have `tag`. */
  element(tag: number): Bytes;
  /** Passes over the next element. */
  skip(): void;
  /** Passes over all remaining elements. */
  skipRest(): void;
}

class SpanReader implements DerReader {
  readonly #bytes: Uint8Array;
  readonly #end: number;
  #offset: number;
  /** Where the element that was taken last begins. */
  #taken = 0;

  constructor(bytes: Uint8Array, { start, end }: Span) {
    this.#bytes = bytes;
    this.#offset = start;
    this.#end = end;
  }

  get nextTag(): number | undefined {
    return this.#offset < this.#end ? this.#bytes[this.#offset] : undefined;
  }

  readAll<T>(read: (reader: DerReader) => T): T {
    if (typeof read !== 'function') {
      throw new CryptoError('INVALID_ARGUMENT', `read must be a function; received ${describeType(read)}`);
    }
    const result = read(this);
    if (this.nextTag === undefined) return result;
    throw malformedDer(this.#offset, `expected nothing more, found ${describeTag(this.nextTag)}`);
  }

  sequence<T>(read: (fields: DerReader) => T): T {
    return new SpanReader(this.#bytes, this.#take(DerTag.SEQUENCE)).readAll(read);
  }

  explicit<T>(number: number, read: (content: DerReader) => T): T {
    return new SpanReader(this.#bytes, this.#take(contextTag(number))).readAll(read);
  }

  integer(): bigint {
    const content = this.#integerContent();
    return BigInt.asIntN(8 * content.length, bytesToBigInt(content));
  }

  unsigned(): bigint {
    return bytesToBigInt(this.unsignedBytes());
  }

  unsignedBytes(): Bytes {
    const content = this.#integerContent();
    this.#require(content[0] < 0x80, 'this INTEGER must not be negative');
    return new Uint8Array(content[0] === 0 ? content.subarray(1) : content);
  }

  boolean(): boolean {
    const content = this.#content(DerTag.BOOLEAN);
    this.#require(content.length === 1 && (content[0] === 0 || content[0] === 0xff), 'a BOOLEAN must be 00 or ff');
    return content[0] !== 0;
  }

  octetString(): Bytes {
    return this.element(DerTag.OCTET_STRING);
  }

  bitString(): Bytes {
    const content = this.#content(DerTag.BIT_STRING);
    this.#require(content[0] === 0, 'this BIT STRING must hold whole bytes');
    return new Uint8Array(content.subarray(1));
  }

  objectIdentifier(): string {
    const content = this.#content(DerTag.OBJECT_IDENTIFIER);
    this.#require(content.length <= MAX_IDENTIFIER_BYTES, 'an OBJECT IDENTIFIER is too long');
    this.#require(content[content.length - 1] < 0x80, 'an OBJECT IDENTIFIER is cut short');
    const arcs: bigint[] = [];
    let arc = 0n;
    for (const byte of content) {
      this.#require(arc > 0n || byte !== 0x80, 'an OBJECT IDENTIFIER must be in its shortest form');
      arc = (arc << 7n) | BigInt(byte & 0x7f);
      if (byte >= 0x80) continue;
      arcs.push(arc);
      arc = 0n;
    }
    // The first number holds two arcs (X.690, section 8.19.4).
    const root = arcs[0] < 80n ? arcs[0] / 40n : 2n;
    return [root, arcs[0] - 40n * root, ...arcs.slice(1)].join('.');
  }

  null(): null {
    this.#require(this.#content(DerTag.NULL).length === 0, 'a NULL must be empty');
    return null;
  }

  element(tag: number): Bytes {
    return new Uint8Array(this.#content(checkTag(tag)));
  }

  skip(): void {
    this.#offset = readHeader(this.#bytes, this.#offset, this.#end).end;
  }

  skipRest(): void {
    this.#offset = this.#end;
  }

  #take(tag: number): Span {
    if (this.nextTag !== tag) {
      throw malformedDer(this.#offset, `expected ${describeTag(tag)}, found ${describeTag(this.nextTag)}`);
    }
    const span = readHeader(this.#bytes, this.#offset, this.#end);
    this.#taken = this.#offset;
    this.#offset = span.end;
    return span;
  }

  #content(tag: number): Uint8Array {
    const { start, end } = this.#take(tag);
    return this.#bytes.subarray(start, end);
  }

  #integerContent(): Uint8Array {
    const content = this.#content(DerTag.INTEGER);
    const padded = content.length > 1 && content[0] === (content[1] < 0x80 ? 0 : 0xff);
    this.#require(content.length > 0 && !padded, 'an INTEGER must be in its shortest form');
    return content;
  }

  #require(condition: boolean, fault: string): void {
    if (!condition) throw malformedDer(this.#taken, fault);
  }
}

/**
 * Hands the one element in `bytes` to `read`, and returns its result. Anything that is not DER, and anything left
 * unread, is `INVALID_FORMAT`. Nesting deeper than 32 levels is `LIMIT_EXCEEDED`.
 *
 * @example
 * const [r, s] = readDer(signature, (der) => der.sequence((fields) => [fields.unsigned(), fields.unsigned()]));
 */
export function readDer<T>(bytes: BytesLike, read: (der: DerReader) => T): T {
  const view = asBytes(bytes, 'bytes');
  const { end } = readHeader(view, 0, view.length);
  if (end < view.length) throw malformedDer(end, 'bytes follow its end');
  checkStructure(view, { start: 0, end });
  return new SpanReader(view, { start: 0, end }).readAll(read);
}
