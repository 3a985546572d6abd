// Google Authenticator's export: a Protocol Buffers message in base64. Google publishes no specification of it.
import { base64 } from '@x/encoding';
import { sha1 } from '@x/shalg-hash/legacy';
import { sha256, sha512 } from '@x/sph-sha2';
import { CryptoError, wipe, type Bytes } from '@x/types';
import { checkString, decodeUtf8Lossy, refuseSurplus } from '@x/types/engine';
import type { OtpAccount } from './account.js';
import { hideSecret, malformed, Parameters, smallestType, splitLabel } from './address.js';
import { DEFAULT_PERIOD } from './options.js';
import { secretToText } from './secret.js';

/** One QR code of Google Authenticator's export. A long list of accounts takes several. */
export interface OtpMigration {
  accounts: OtpAccount[];
  /** Which of the QR codes this is, from 1. */
  part: number;
  partCount: number;
}

const SHAPE = 'otpauth-migration://offline?data=BASE64';

// The numbers of the fields. Of an enumeration, 0 means the default.
const PAYLOAD = { account: 1, partCount: 3, partIndex: 4 };
const ACCOUNT = { secret: 1, name: 2, issuer: 3, algorithm: 4, digits: 5, type: 6, counter: 7 };
const HASHES = [sha1, sha1, sha256, sha512];
const DIGITS = [6, 6, 8];
const TYPES = ['totp', 'hotp', 'totp'] as const;

const VARINT = 0;
const LENGTH_DELIMITED = 2;
/** The sizes of the two other wire types, which only a later version's fields could have. */
const FIXED_SIZES: Record<number, number | undefined> = { 1: 8, 5: 4 };

function damaged(): CryptoError {
  return malformed(SHAPE, 'its data is damaged or cut short');
}

/** The fields of one message. */
class Fields {
  readonly #fields: { number: number; value: bigint | Uint8Array }[] = [];
  readonly #bytes: Uint8Array;
  #offset = 0;

  constructor(bytes: Uint8Array) {
    this.#bytes = bytes;
    while (this.#offset < bytes.length) {
      const tag = this.#readVarint();
      this.#fields.push({ number: Number(tag >> 3n), value: this.#readValue(Number(tag & 7n)) });
    }
  }

  /** Every value of a field that holds bytes. */
  all(number: number): Uint8Array[] {
    const values = this.#valuesOf(number);
    if (values.every((value) => typeof value !== 'bigint')) return values;
    throw damaged();
  }

  bytes(number: number): Uint8Array {
    return this.all(number).pop() ?? new Uint8Array(0);
  }

  integer(number: number): bigint {
    const value = this.#valuesOf(number).pop() ?? 0n;
    if (typeof value === 'bigint') return value;
    throw damaged();
  }

  #valuesOf(number: number): (bigint | Uint8Array)[] {
    return this.#fields.filter((field) => field.number === number).map(({ value }) => value);
  }

  #readValue(wireType: number): bigint | Uint8Array {
    if (wireType === VARINT) return this.#readVarint();
    const size = wireType === LENGTH_DELIMITED ? Number(this.#readVarint()) : FIXED_SIZES[wireType];
    if (size === undefined || size > this.#bytes.length - this.#offset) throw damaged();
    return this.#bytes.subarray(this.#offset, (this.#offset += size));
  }

  #readVarint(): bigint {
    for (let value = 0n, shift = 0n; shift < 64n && this.#offset < this.#bytes.length; shift += 7n) {
      const byte = this.#bytes[this.#offset++];
      value |= BigInt(byte & 0x7f) << shift;
      if (byte < 0x80) return BigInt.asUintN(64, value);
    }
    throw damaged();
  }
}

function readAccount(message: Uint8Array, index: number): OtpAccount {
  const fields = new Fields(message);
  const choose = <T>(field: number, choices: readonly T[], accepted: string): T => {
    const choice = choices[Number(fields.integer(field))] as T | undefined;
    if (choice !== undefined) return choice;
    const advice = 'export the others without it';
    throw new CryptoError('UNSUPPORTED', `account ${index + 1} of the export must ${accepted}; ${advice}`);
  };
  const secret = fields.bytes(ACCOUNT.secret);
  if (secret.length === 0) throw malformed(SHAPE, `its account ${index + 1} has no secret`);
  const common = {
    secret: secretToText(secret),
    ...splitLabel(decodeUtf8Lossy(fields.bytes(ACCOUNT.name)), decodeUtf8Lossy(fields.bytes(ACCOUNT.issuer))),
    hash: choose(ACCOUNT.algorithm, HASHES, 'use SHA1, SHA256 or SHA512'),
    digits: choose(ACCOUNT.digits, DIGITS, 'have 6 or 8 digits'),
  };
  const type = choose(ACCOUNT.type, TYPES, 'be of type totp or hotp');
  if (type === 'totp') return hideSecret({ type, ...common, period: DEFAULT_PERIOD });
  return hideSecret({ type, ...common, counter: smallestType(fields.integer(ACCOUNT.counter)) });
}

/** An unescaped `+` has become a space by now, and some tools write the alphabet for URLs. */
function decodeData(text: string): Bytes {
  try {
    return base64.decode(text.replace(/[ -]/g, '+').replace(/_/g, '/'));
  } catch (error) {
    throw error instanceof CryptoError && error.code === 'INVALID_FORMAT' ? damaged() : error;
  }
}

/**
 * Reads the `otpauth-migration://` address in a QR code of Google Authenticator's "Transfer accounts".
 *
 * @example
 * const uris = parseOtpMigration(uri).accounts.map(formatOtpUri);
 */
export function parseOtpMigration(uri: string): OtpMigration {
  refuseSurplus(arguments, 1, 'read each address by itself');
  const query = /^otpauth-migration:\/\/[^?]*\??([^]*)$/i.exec(checkString(uri, 'uri').trim())?.[1];
  if (query === undefined) throw malformed(SHAPE, 'it does not begin that way');
  const data = decodeData(new Parameters(query, SHAPE).text('data') ?? '');
  try {
    const payload = new Fields(data);
    const accounts = payload.all(PAYLOAD.account).map(readAccount);
    if (accounts.length === 0) throw malformed(SHAPE, 'it holds no account');
    const [part, partCount] = [payload.integer(PAYLOAD.partIndex) + 1n, payload.integer(PAYLOAD.partCount) || 1n];
    if (part > partCount || partCount >= 2 ** 31) throw damaged();
    return { accounts, part: Number(part), partCount: Number(partCount) };
  } finally {
    wipe(data);
  }
}
