import { CryptoError, type Bytes, type BytesLike } from '@x/types';
import {
  asBytes,
  bigIntToBytes,
  bitLength,
  checkBoolean,
  checkInteger,
  checkString,
  concatAll,
  refuseSurplus,
} from '@x/types/engine';
import { LONG_LENGTH } from './structure.js';
import { checkTag, contextTag, DerTag } from './tags.js';

const ONE_PIECE = 'it takes one piece: join several with concat';

/** Writes an element of any type: `tag`, the length, and the parts of its `content` joined. */
export function derElement(tag: number, ...content: BytesLike[]): Bytes {
  const parts = content.map((part) => asBytes(part, 'content'));
  const length = parts.reduce((sum, part) => sum + part.length, 0);
  const lengthBytes = length < LONG_LENGTH ? [] : bigIntToBytes(BigInt(length));
  const first = length < LONG_LENGTH ? length : LONG_LENGTH + lengthBytes.length;
  return concatAll([Uint8Array.of(checkTag(tag), first, ...lengthBytes), ...parts]);
}

/**
 * Writes a SEQUENCE of elements.
 *
 * @example
 * const signature = derSequence(derInteger(r), derInteger(s));
 */
export function derSequence(...fields: BytesLike[]): Bytes {
  return derElement(DerTag.SEQUENCE, ...fields);
}

/** Wraps an element in `[number] EXPLICIT`. */
export function derExplicit(number: number, element: BytesLike): Bytes {
  refuseSurplus(arguments, 2, 'it wraps one element: join several with derSequence');
  return derElement(contextTag(number), element);
}

/** Writes an INTEGER of either sign. */
export function derInteger(value: bigint | number): Bytes {
  const integer = typeof value === 'bigint' ? value : BigInt(checkInteger(value, 'value', Number.MIN_SAFE_INTEGER));
  const length = (bitLength(integer < 0n ? ~integer : integer) >> 3) + 1;
  return derElement(DerTag.INTEGER, bigIntToBytes(BigInt.asUintN(8 * length, integer), length));
}

/** Writes an INTEGER from unsigned big-endian bytes, which may have leading zeros. */
export function derUnsignedBytes(bytes: BytesLike): Bytes {
  refuseSurplus(arguments, 1, ONE_PIECE);
  const view = asBytes(bytes, 'bytes');
  const start = view.findIndex((byte) => byte !== 0);
  if (start < 0) return derElement(DerTag.INTEGER, new Uint8Array(1));
  return derElement(DerTag.INTEGER, new Uint8Array(view[start] >> 7), view.subarray(start));
}

/** Writes a BOOLEAN. */
export function derBoolean(value: boolean): Bytes {
  return Uint8Array.of(DerTag.BOOLEAN, 1, checkBoolean(value, 'value') ? 0xff : 0);
}

/** Writes an OCTET STRING. */
export function derOctetString(bytes: BytesLike): Bytes {
  refuseSurplus(arguments, 1, ONE_PIECE);
  return derElement(DerTag.OCTET_STRING, bytes);
}

/** Writes a BIT STRING of whole bytes. */
export function derBitString(bytes: BytesLike): Bytes {
  refuseSurplus(arguments, 1, ONE_PIECE);
  return derElement(DerTag.BIT_STRING, new Uint8Array(1), bytes);
}

/** Writes a NULL. */
export function derNull(): Bytes {
  return Uint8Array.of(DerTag.NULL, 0);
}

function toBase128(arc: bigint): number[] {
  const digits = [Number(arc & 0x7fn)];
  for (let rest = arc >> 7n; rest > 0n; rest >>= 7n) digits.unshift(Number(rest & 0x7fn) | 0x80);
  return digits;
}

/** Writes an OBJECT IDENTIFIER, such as `1.2.840.10045.2.1`. */
export function derObjectIdentifier(identifier: string): Bytes {
  const wellFormed = /^[0-2](\.(0|[1-9]\d{0,39})){1,20}$/.test(checkString(identifier, 'identifier'));
  const [root, second, ...rest] = wellFormed ? identifier.split('.').map(BigInt) : [];
  if (!wellFormed || (root < 2n && second >= 40n)) {
    throw new CryptoError('INVALID_ARGUMENT', 'identifier must be dotted numbers, such as 1.2.840.10045.2.1');
  }
  return derElement(DerTag.OBJECT_IDENTIFIER, Uint8Array.from([40n * root + second, ...rest].flatMap(toBase128)));
}
