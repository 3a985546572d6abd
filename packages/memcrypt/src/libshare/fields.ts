import type { SchemeOptions } from '@x/shalg';
import { checkShKey, ShKey, stampFromDate } from '@x/shkey';
import { CryptoError, randomBytes, type Bytes, type BytesLike } from '@x/types';
import { asBytes, checkInteger, checkString, describeType } from '@x/types/engine';
import { SERIAL_SIZE, STAMP_SIZE, type ChosenFields } from './header.js';

const VERSION = 3;

/** About 48 years. */
const LIFETIME_MILLISECONDS = 1_514_743_200_000;

/** What the maker of a signed envelope may choose. As in libshare, a field of zeros counts as left out. */
export interface EnvelopeOptions extends SchemeOptions {
  /** A time stamp's 8 bytes; now by default. */
  stamp?: BytesLike;
  /** A time stamp's 8 bytes; 48 years from now by default. */
  expire?: BytesLike;
  /** 0 by default. libshare writes the `shcrc` of the user's account name, for anyone to read. */
  uid?: bigint;
  /** 16 bytes; random by default. */
  serial?: BytesLike;
  /** Allows the algorithm `sha512`, whose envelope holds its own cipher key: anyone can open it. */
  allowExposedKey?: boolean;
}

/** What the maker of a certificate may choose besides. */
export interface CertificateFields extends EnvelopeOptions {
  /** The blank key by default. */
  context?: ShKey;
  /** 0 by default. */
  pkAlg?: number;
  /** 0 by default. */
  flags?: number;
  /** 3 by default. */
  version?: number;
  /** Whom the certificate is for. Only the first 135 bytes of its UTF-8 are kept. */
  entity?: string;
  /** Whom it claims to be from. Only the first 135 bytes of its UTF-8 are kept. */
  issuer?: string;
}

/** Gives `undefined` for a field that is left out or all zero. */
function givenBytes(value: BytesLike | undefined, name: string, size: number): Bytes | undefined {
  if (value === undefined) return undefined;
  const bytes = asBytes(value, name);
  if (bytes.length === size) return bytes.some((byte) => byte !== 0) ? new Uint8Array(bytes) : undefined;
  throw new CryptoError('INVALID_ARGUMENT', `${name} must be ${size} bytes; received ${bytes.length}`);
}

function checkUid(uid: bigint): bigint {
  if (typeof uid === 'bigint' && BigInt.asUintN(64, uid) === uid) return uid;
  const received = typeof uid === 'bigint' ? uid : describeType(uid);
  throw new CryptoError('INVALID_ARGUMENT', `uid must be an unsigned 64-bit bigint; received ${received}`);
}

/** Checks `fields`, and fills in the defaults. */
export function chooseFields(fields: CertificateFields): ChosenFields {
  const { context = ShKey.blank(), pkAlg = 0, flags = 0, version = 0, uid = 0n, entity = '', issuer = '' } = fields;
  const now = Date.now();
  return {
    context: checkShKey(context, 'context'),
    pkAlg: checkInteger(pkAlg, 'pkAlg', 0, 0xffffffff),
    flags: checkInteger(flags, 'flags', 0, 0xffffffff),
    version: checkInteger(version, 'version', 0, 0xffffffff) || VERSION,
    stamp: givenBytes(fields.stamp, 'stamp', STAMP_SIZE) ?? stampFromDate(new Date(now)),
    expire: givenBytes(fields.expire, 'expire', STAMP_SIZE) ?? stampFromDate(new Date(now + LIFETIME_MILLISECONDS)),
    uid: checkUid(uid),
    serial: givenBytes(fields.serial, 'serial', SERIAL_SIZE) ?? randomBytes(SERIAL_SIZE),
    entity: checkString(entity, 'entity'),
    issuer: checkString(issuer, 'issuer'),
  };
}
