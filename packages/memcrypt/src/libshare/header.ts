import { MAX_VALUE_SIZE } from '@x/shalg';
import { ShKey } from '@x/shkey';
import {
  concat,
  CryptoError,
  readUint32BE,
  readUint32LE,
  readUint64BE,
  readUint64LE,
  writeUint32BE,
  writeUint32LE,
  writeUint64BE,
  writeUint64LE,
  type Bytes,
  type BytesLike,
} from '@x/types';
import { asBytes, decodeUtf8Lossy, refuseSurplus, utf8 } from '@x/types/engine';
import { checkForm, MAGIC } from './form.js';

export const HEADER_SIZE = 1344;

/** Where each field of a signed envelope's header starts. */
export const AT = {
  signature: 8,
  dataSignature: 320,
  publicKey: 632,
  id: 944,
  context: 976,
  algorithm: 1008,
  pkAlg: 1012,
  flags: 1016,
  version: 1020,
  stamp: 1024,
  expire: 1032,
  size: 1040,
  uid: 1048,
  serial: 1056,
  entity: 1072,
  issuer: 1208,
} as const;

export const STAMP_SIZE = 8;
export const SERIAL_SIZE = 16;
const KEY_SIZE = 32;
const NAME_SIZE = 136;

/** The header of the short form. */
export interface ShortHeader {
  form: 'short';
  /** The plaintext's length. */
  size: number;
}

/** The header of the signed form. Anyone can write any of it: it proves nothing until `publicKey` is one you trust. */
export interface SignedHeader {
  form: 'signed';
  /** The plaintext's length. */
  size: number;
  /** The number of the algorithm that made the key and both signatures. */
  algorithm: number;
  /** The key that is derived from the secret. */
  publicKey: Bytes;
  /** Signs the rest of the header, and the ciphertext. */
  signature: Bytes;
  /** Signs the plaintext. */
  dataSignature: Bytes;
  /** The SHR224 key of `serial`, `expire`, `uid` and `publicKey`. */
  id: ShKey;
  /** A key that the maker of a certificate chooses. */
  context: ShKey;
  /** A number that the maker of a certificate chooses. */
  pkAlg: number;
  /** 0x400 marks a certificate that names a parent. */
  flags: number;
  /** libshare writes 3, and never reads it. */
  version: number;
  /** When it was made, as 8 bytes for `stampToDate`. */
  stamp: Bytes;
  /** When it expires, as 8 bytes for `stampToDate`. Nothing enforces it. */
  expire: Bytes;
  /** libshare writes the `shcrc` of the user's account name. */
  uid: bigint;
  /** 16 bytes, random by default. */
  serial: Bytes;
  /** Whom a certificate is for. Bytes that are not UTF-8 read as U+FFFD. */
  entity: string;
  /** Whom a certificate claims to be from. */
  issuer: string;
}

/** The fields that are not computed from the secret and the plaintext. */
export type ChosenFields = Pick<
  SignedHeader,
  'context' | 'pkAlg' | 'flags' | 'version' | 'stamp' | 'expire' | 'uid' | 'serial' | 'entity' | 'issuer'
>;

type SlotName = 'signature' | 'dataSignature' | 'publicKey';

function copyOf(header: Uint8Array, offset: number, size: number): Bytes {
  return new Uint8Array(header.subarray(offset, offset + size));
}

/** A slot is a value, zeros up to 308 bytes, then the value's length. */
function readSlot(header: Uint8Array, name: SlotName): Bytes {
  const length = readUint32LE(header, AT[name] + MAX_VALUE_SIZE);
  if (length <= MAX_VALUE_SIZE) return copyOf(header, AT[name], length);
  throw new CryptoError(
    'INVALID_FORMAT',
    `envelope's ${name} must be at most ${MAX_VALUE_SIZE} bytes; it claims ${length}`,
  );
}

export function writeSlot(header: Uint8Array, name: SlotName, value: Uint8Array): void {
  header.set(value, AT[name]);
  writeUint32LE(header, AT[name] + MAX_VALUE_SIZE, value.length);
}

function readName(header: Uint8Array, offset: number): string {
  return decodeUtf8Lossy(header.subarray(offset, offset + NAME_SIZE)).split('\0', 1)[0];
}

/** As libshare does, keeps 135 bytes at most, and none after a zero. */
function writeName(header: Uint8Array, offset: number, name: string): void {
  header.set(utf8(name.slice(0, NAME_SIZE).split('\0', 1)[0]).subarray(0, NAME_SIZE - 1), offset);
}

export function readSignedHeader(envelope: Uint8Array): SignedHeader {
  if (envelope.length < HEADER_SIZE) {
    throw new CryptoError(
      'INVALID_FORMAT',
      `envelope must have a header of ${HEADER_SIZE} bytes; it ends after ${envelope.length}`,
    );
  }
  return {
    form: 'signed',
    size: Number(readUint64BE(envelope, AT.size)),
    algorithm: readUint32BE(envelope, AT.algorithm),
    publicKey: readSlot(envelope, 'publicKey'),
    signature: readSlot(envelope, 'signature'),
    dataSignature: readSlot(envelope, 'dataSignature'),
    id: ShKey.fromBytes(copyOf(envelope, AT.id, KEY_SIZE)),
    context: ShKey.fromBytes(copyOf(envelope, AT.context, KEY_SIZE)),
    pkAlg: readUint32BE(envelope, AT.pkAlg),
    flags: readUint32LE(envelope, AT.flags),
    version: readUint32BE(envelope, AT.version),
    stamp: copyOf(envelope, AT.stamp, STAMP_SIZE),
    expire: copyOf(envelope, AT.expire, STAMP_SIZE),
    uid: readUint64LE(envelope, AT.uid),
    serial: copyOf(envelope, AT.serial, SERIAL_SIZE),
    entity: readName(envelope, AT.entity),
    issuer: readName(envelope, AT.issuer),
  };
}

/** Writes all but the two signatures into a zeroed header. */
export function writeHeader(
  header: Uint8Array,
  fields: ChosenFields & Pick<SignedHeader, 'size' | 'algorithm' | 'publicKey'>,
): void {
  writeUint32LE(header, 0, MAGIC);
  writeUint32LE(header, 4, MAGIC);
  writeSlot(header, 'publicKey', fields.publicKey);
  header.set(fields.context.toBytes(), AT.context);
  writeUint32BE(header, AT.algorithm, fields.algorithm);
  writeUint32BE(header, AT.pkAlg, fields.pkAlg);
  writeUint32LE(header, AT.flags, fields.flags);
  writeUint32BE(header, AT.version, fields.version);
  header.set(fields.stamp, AT.stamp);
  header.set(fields.expire, AT.expire);
  writeUint64BE(header, AT.size, BigInt(fields.size));
  writeUint64LE(header, AT.uid, fields.uid);
  header.set(fields.serial, AT.serial);
  writeName(header, AT.entity, fields.entity);
  writeName(header, AT.issuer, fields.issuer);
  const id = ShKey.shr224(concat(fields.serial, fields.expire, header.subarray(AT.uid, AT.serial), fields.publicKey));
  header.set(id.toBytes(), AT.id);
}

/** Reads the header of either form, which is all that `envelope` need hold. It checks no signature. */
export function readEnvelopeHeader(envelope: BytesLike): ShortHeader | SignedHeader {
  refuseSurplus(
    arguments,
    1,
    'the header is not encrypted, and reading it checks nothing; to check a secret, use shdecrypt',
  );
  const bytes = asBytes(envelope, 'envelope');
  if (checkForm(bytes, 'envelope') === 'signed') return readSignedHeader(bytes);
  return { form: 'short', size: readUint32LE(bytes, 4) };
}
