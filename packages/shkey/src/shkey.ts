import { hex } from '@x/encoding';
import { ripemd160 } from '@x/shalg-hash';
import { sha256 } from '@x/sph-sha2';
import {
  concat,
  CryptoError,
  equal,
  randomBytes,
  readUint16BE,
  readUint16LE,
  writeUint16BE,
  writeUint16LE,
  writeUint64LE,
  xor,
  type Bytes,
  type BytesLike,
  type Message,
} from '@x/types';
import { asBytes, asMessage, checkInteger, checkString, describeType, refuseSurplus } from '@x/types/engine';
import { NO_ENCODING, ONE_INPUT, ONE_MESSAGE } from './advice.js';
import { BODY_SIZE, deriveBody, paddedSha256 } from './derive.js';
import { CELL_LENGTH, decodeShr56, encodeShr56 } from './digits.js';
import { shcrc } from './shcrc.js';
import { shr224, type Shr224Hasher } from './shr224/hash.js';
import { STAMP_SIZE } from './stamp.js';
import { checkUint64, sizedBytes, swapWords } from './words.js';

const KEY_SIZE = 32;
const CHECK_VALUE_OFFSET = 2;
const BODY_OFFSET = 4;
const SHR160_SIZE = 20;

const SHR160 = 0x0102;
const SHR224 = 0x0104;
const ECDSA160R = 0x8802;

/**
 * libshare's `shkey_t`, immutable: an algorithm tag, a check value and a body of 28 bytes.
 *
 * Keys made from data are identifiers, neither collision-resistant nor fit to be secrets: up to six bytes give only
 * 32 bits of key. For new work use `sha256` to name data, and `hkdf` or `randomBytes` to make secrets.
 */
export class ShKey {
  readonly #bytes: Bytes;

  private constructor(body: Uint8Array, algorithm = 0, checkValue = 0) {
    this.#bytes = new Uint8Array(KEY_SIZE);
    writeUint16BE(this.#bytes, 0, algorithm);
    writeUint16LE(this.#bytes, CHECK_VALUE_OFFSET, checkValue);
    this.#bytes.set(body, BODY_OFFSET);
  }

  /** Returns the key of 32 zero bytes. */
  static blank(): ShKey {
    return new ShKey(new Uint8Array(0));
  }

  /** Makes a key with a random body. */
  static random(): ShKey {
    refuseSurplus(arguments, 0, 'derive the key of a seed with ShKey.fromData');
    return new ShKey(randomBytes(BODY_SIZE));
  }

  /** Derives a key from bytes or text. Empty data gives the blank key. */
  static fromData(data: Message): ShKey {
    refuseSurplus(arguments, 1, ONE_MESSAGE);
    const bytes = asMessage(data, 'data');
    return bytes.length === 0 ? ShKey.blank() : new ShKey(deriveBody(bytes));
  }

  /** Derives a key from a 64-bit number, signed or not. */
  static fromNumber(value: bigint | number): ShKey {
    refuseSurplus(arguments, 1, ONE_INPUT);
    return new ShKey(deriveBody(littleEndian64(value, 'value')));
  }

  /** Derives a key as `ashkey_num` does, from a number's bytes below its lowest zero byte: 1 and 65537 collide. */
  static fromTruncatedNumber(value: bigint | number): ShKey {
    refuseSurplus(arguments, 1, ONE_INPUT);
    const bytes = littleEndian64(value, 'value');
    return new ShKey(deriveBody(bytes.includes(0) ? bytes.subarray(0, bytes.indexOf(0)) : bytes));
  }

  /** Reads the 32 bytes of a `shkey_t`. */
  static fromBytes(bytes: BytesLike): ShKey {
    refuseSurplus(arguments, 1, ONE_INPUT);
    const key = sizedBytes(bytes, 'bytes', KEY_SIZE, 'INVALID_KEY');
    return new ShKey(key.subarray(BODY_OFFSET), readUint16BE(key), readUint16LE(key, CHECK_VALUE_OFFSET));
  }

  /** Makes a key of up to 28 bytes, followed by zeros, and an algorithm tag. */
  static fromBody(body: BytesLike, algorithm = 0): ShKey {
    refuseSurplus(arguments, 2, ONE_INPUT);
    const bytes = asBytes(body, 'body', 'INVALID_KEY');
    if (bytes.length > BODY_SIZE) {
      throw new CryptoError('INVALID_KEY', `body must be at most ${BODY_SIZE} bytes; received ${bytes.length}`);
    }
    return new ShKey(bytes, checkInteger(algorithm, 'algorithm', 0, 0xffff));
  }

  /** Reads the 42 characters of `toText`. They hold no tag or check value, so both are 0. */
  static parse(text: string): ShKey {
    refuseSurplus(arguments, 1, 'for hex, use ShKey.fromHex');
    return new ShKey(readCells(text, BODY_SIZE));
  }

  /** Reads the 56 digits of `toHex`, in either case. They hold no tag or check value, so both are 0. */
  static fromHex(text: string): ShKey {
    refuseSurplus(arguments, 1, ONE_INPUT);
    const stray = checkLength(text, 2 * BODY_SIZE).search(/[^0-9a-f]/i);
    if (stray < 0) return new ShKey(swapWords(hex.decode(text)));
    throw new CryptoError('INVALID_FORMAT', `text must be hex digits; it has another character at position ${stray}`);
  }

  /** Makes the SHR160 key of `data`, which holds RIPEMD-160 of its SHA-256. */
  static shr160(data: Message): ShKey {
    refuseSurplus(arguments, 1, ONE_MESSAGE);
    return ShKey.fromShr160Digest(ripemd160(sha256(data)));
  }

  /** Makes the SHR160 key that holds these 20 bytes. */
  static fromShr160Digest(digest: BytesLike): ShKey {
    refuseSurplus(arguments, 1, ONE_INPUT);
    return ShKey.#withShr160Check(sizedBytes(digest, 'digest', SHR160_SIZE));
  }

  /** Reads the 30 characters of `toShr160Text`. */
  static parseShr160(text: string): ShKey {
    refuseSurplus(arguments, 1, ONE_INPUT);
    return ShKey.#withShr160Check(readCells(text, SHR160_SIZE));
  }

  static #withShr160Check(body: Uint8Array): ShKey {
    return new ShKey(body, SHR160, Number(new ShKey(body, SHR160).checksum() & 0xffffn));
  }

  /** Makes the SHR224 key of `data`. It is a checksum: anyone can find other data with the same key. */
  static shr224(data: Message): ShKey {
    refuseSurplus(arguments, 1, ONE_MESSAGE);
    return ShKey.fromShr224Hasher(shr224.create().update(data));
  }

  /** Makes the SHR224 key of what `hasher` has been given, and restarts it. */
  static fromShr224Hasher(hasher: Shr224Hasher): ShKey {
    refuseSurplus(arguments, 1, "give data to the hasher's update");
    if (typeof hasher?.digestWithChecksum !== 'function') {
      const received = describeType(hasher);
      throw new CryptoError('INVALID_ARGUMENT', `hasher must come from shr224.create(); received ${received}`);
    }
    const { digest, checksum } = hasher.digestWithChecksum();
    return new ShKey(digest, SHR224, Number(checksum & 0xffffn));
  }

  /** Makes `instanceof` hold across the ESM and CommonJS copies of this class. */
  static [Symbol.hasInstance](value: unknown): value is ShKey {
    return describeType(value) === 'a ShKey';
  }

  /** Names the class to `Object.prototype.toString`. */
  get [Symbol.toStringTag](): string {
    return 'ShKey';
  }

  /** The tag: 0 in a plain key, otherwise an algorithm's number. */
  get algorithm(): number {
    return readUint16BE(this.#bytes);
  }

  /** The 16-bit check value of an SHR160 or SHR224 key; 0 in a plain key. */
  get checkValue(): number {
    return readUint16LE(this.#bytes, CHECK_VALUE_OFFSET);
  }

  /** Whether all 32 bytes are zero. */
  get isBlank(): boolean {
    return this.equals(ShKey.blank());
  }

  /** Returns this key with another tag and the same check value. */
  withAlgorithm(algorithm: number): ShKey {
    return new ShKey(this.toBody(), checkInteger(algorithm, 'algorithm', 0, 0xffff), this.checkValue);
  }

  /** Compares all 32 bytes, in constant time. */
  equals(other: ShKey): boolean {
    return equal(this.#bytes, checkShKey(other, 'other').toBytes());
  }

  /** Returns the plain key whose body is the XOR of the two bodies. */
  xor(other: ShKey): ShKey {
    return new ShKey(xor(this.toBody(), checkShKey(other, 'other').toBody()));
  }

  /** Returns the `shcrc` of all 32 bytes. */
  checksum(): bigint {
    return shcrc(this.#bytes);
  }

  /**
   * Binds this key to a 64-bit checksum and the 8 bytes of a time stamp. The result is no signature: whoever can
   * check it can make it. For new work use `hmac`, or ECDSA.
   */
  certify(crc: bigint | number, stamp: BytesLike): ShKey {
    refuseSurplus(arguments, 2, 'a certificate covers one checksum: take shcrc of all the data');
    const filler = new Uint8Array(16).fill(0x40);
    const message = concat(littleEndian64(crc, 'crc'), sizedBytes(stamp, 'stamp', STAMP_SIZE), this.#bytes, filler);
    return new ShKey(deriveBody(paddedSha256(swapWords(message))));
  }

  /** Tells whether `certificate` is what `certify` gives. It does not look at the clock. */
  verifyCertificate(certificate: ShKey, crc: bigint | number, stamp: BytesLike): boolean {
    refuseSurplus(arguments, 3, 'a certificate covers one checksum: take shcrc of all the data');
    return this.certify(crc, stamp).equals(checkShKey(certificate, 'certificate'));
  }

  /** Tells whether this key has the SHR160 tag and the check value that goes with its body. */
  verifyShr160(): boolean {
    refuseSurplus(arguments, 0, 'to check data, write key.equals(ShKey.shr160(data))');
    return this.equals(ShKey.#withShr160Check(this.toBody()));
  }

  /** Tells whether this is the SHR224 key of `data`. */
  verifyShr224(data: Message): boolean {
    refuseSurplus(arguments, 1, ONE_MESSAGE);
    return this.equals(ShKey.shr224(data));
  }

  /** Returns the 32 bytes of a `shkey_t`. */
  toBytes(): Bytes {
    refuseSurplus(arguments, 0, NO_ENCODING);
    return this.#bytes.slice();
  }

  /** Returns the 28 bytes after the tag and the check value. */
  toBody(): Bytes {
    refuseSurplus(arguments, 0, NO_ENCODING);
    return this.#bytes.slice(BODY_OFFSET);
  }

  /** Writes the body in 42 characters. */
  toText(): string {
    refuseSurplus(arguments, 0, "toText writes libshare's own digits; for hex, use toHex");
    return encodeShr56(this.toBody());
  }

  /**
   * Writes the body's seven little-endian words in 56 hex digits. As in libshare, a key tagged ECDSA160R gives only
   * its first six words, the last without leading zeros, which `fromHex` cannot read.
   */
  toHex(): string {
    const digits = hex.encode(swapWords(this.toBody()));
    return this.algorithm === ECDSA160R ? digits.slice(0, 40) + digits.slice(40, 48).replace(/^0{1,6}/, '') : digits;
  }

  /** Returns the 20 bytes that an SHR160 key holds. */
  toShr160Digest(): Bytes {
    if (this.algorithm === SHR160) return this.#bytes.slice(BODY_OFFSET, BODY_OFFSET + SHR160_SIZE);
    throw new CryptoError('INVALID_KEY', `the key must have the SHR160 tag, ${SHR160}; it has ${this.algorithm}`);
  }

  /** Writes the first 20 bytes of the body in 30 characters, whatever the tag. */
  toShr160Text(): string {
    return encodeShr56(this.toBody().subarray(0, SHR160_SIZE));
  }
}

/** Returns `key` if it is an `ShKey`, and throws `INVALID_KEY` otherwise. The error calls it `name`. */
export function checkShKey(key: unknown, name = 'key'): ShKey {
  if (key instanceof ShKey) return key;
  throw new CryptoError('INVALID_KEY', `${name} must be an ShKey; received ${describeType(key)}`);
}

function littleEndian64(value: bigint | number, name: string): Bytes {
  const bytes = new Uint8Array(8);
  writeUint64LE(bytes, 0, checkUint64(value, name));
  return bytes;
}

function checkLength(text: string, length: number): string {
  if (checkString(text, 'text').length === length) return text;
  throw new CryptoError('INVALID_FORMAT', `text must be ${length} characters; received ${text.length}`);
}

function readCells(text: string, size: number): Bytes {
  return decodeShr56(checkLength(text, (size / 4) * CELL_LENGTH));
}
