import { asBytes, checkBigInt, checkInteger, describeType } from './engine/arguments.js';
import { CryptoError } from './errors.js';
import type { BytesLike } from './interfaces.js';
import { bswap32, bswap64 } from './words.js';

/** Typed arrays read `undefined` and drop writes past their end, so each access is checked. */
function withRoom(source: BytesLike, offset: number, size: number): Uint8Array {
  const bytes = asBytes(source, 'bytes');
  if (checkInteger(offset, 'offset') + size <= bytes.length) return bytes;
  throw new CryptoError(
    'INVALID_ARGUMENT',
    `offset must leave room for ${size} of the ${bytes.length} bytes; received ${offset}`,
  );
}

function checkNumber(value: number): number {
  if (Number.isInteger(value)) return value;
  throw new CryptoError('INVALID_ARGUMENT', `value must be a whole number; received ${describeType(value)}`);
}

/** Reads an unsigned 16-bit word, high byte first. */
export function readUint16BE(bytes: BytesLike, offset = 0): number {
  const view = withRoom(bytes, offset, 2);
  return (view[offset] << 8) | view[offset + 1];
}

/** Reads an unsigned 16-bit word, low byte first. */
export function readUint16LE(bytes: BytesLike, offset = 0): number {
  return bswap32(readUint16BE(bytes, offset)) >>> 16;
}

/** Reads an unsigned 32-bit word, high byte first. */
export function readUint32BE(bytes: BytesLike, offset = 0): number {
  const view = withRoom(bytes, offset, 4);
  return ((view[offset] << 24) | (view[offset + 1] << 16) | (view[offset + 2] << 8) | view[offset + 3]) >>> 0;
}

/** Reads an unsigned 32-bit word, low byte first. */
export function readUint32LE(bytes: BytesLike, offset = 0): number {
  return bswap32(readUint32BE(bytes, offset));
}

/** Reads an unsigned 64-bit word, high byte first. */
export function readUint64BE(bytes: BytesLike, offset = 0): bigint {
  const view = withRoom(bytes, offset, 8);
  return (BigInt(readUint32BE(view, offset)) << 32n) | BigInt(readUint32BE(view, offset + 4));
}

/** Reads an unsigned 64-bit word, low byte first. */
export function readUint64LE(bytes: BytesLike, offset = 0): bigint {
  return bswap64(readUint64BE(bytes, offset));
}

/** Writes the low 16 bits of `value`, high byte first. */
export function writeUint16BE(bytes: BytesLike, offset: number, value: number): void {
  const view = withRoom(bytes, offset, 2);
  view[offset] = checkNumber(value) >>> 8;
  view[offset + 1] = value;
}

/** Writes the low 16 bits of `value`, low byte first. */
export function writeUint16LE(bytes: BytesLike, offset: number, value: number): void {
  writeUint16BE(bytes, offset, bswap32(checkNumber(value)) >>> 16);
}

/** Writes the low 32 bits of `value`, high byte first. */
export function writeUint32BE(bytes: BytesLike, offset: number, value: number): void {
  const view = withRoom(bytes, offset, 4);
  view[offset] = checkNumber(value) >>> 24;
  view[offset + 1] = value >>> 16;
  view[offset + 2] = value >>> 8;
  view[offset + 3] = value;
}

/** Writes the low 32 bits of `value`, low byte first. */
export function writeUint32LE(bytes: BytesLike, offset: number, value: number): void {
  writeUint32BE(bytes, offset, bswap32(checkNumber(value)));
}

/** Writes the low 64 bits of `value`, high byte first. */
export function writeUint64BE(bytes: BytesLike, offset: number, value: bigint): void {
  const view = withRoom(bytes, offset, 8);
  writeUint32BE(view, offset, Number((checkBigInt(value, 'value') >> 32n) & 0xffffffffn));
  writeUint32BE(view, offset + 4, Number(value & 0xffffffffn));
}

/** Writes the low 64 bits of `value`, low byte first. */
export function writeUint64LE(bytes: BytesLike, offset: number, value: bigint): void {
  writeUint64BE(bytes, offset, bswap64(checkBigInt(value, 'value')));
}
