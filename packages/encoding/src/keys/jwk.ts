import { concat, CryptoError, type Bytes } from '@x/types';
import { describeType, unlessMalformed } from '@x/types/engine';
import { base64url } from '../standard-codecs.js';
import { UNCOMPRESSED } from './curve-identifier.js';
import { consume, isSec2, privateKeyOf, publicBytesOf, toWidth, type Curves } from './curves.js';
import type { KeyFileCurve, KeyFileJwk, KeyOn } from './interfaces.js';
import { printable, unsupportedCurve, unsupportedKey } from './refusals.js';

/** A JWK or a set of them, of which nothing has been checked. */
export type JsonObject = Readonly<Record<string, unknown>>;

/** The curves that have a registered name (RFC 7518, RFC 8037 and RFC 8812). */
const JWK_NAMES: Record<string, string | undefined> = {
  secp256r1: 'P-256',
  secp384r1: 'P-384',
  secp521r1: 'P-521',
  secp256k1: 'secp256k1',
  ed25519: 'Ed25519',
  x25519: 'X25519',
};

/** Far more than any number takes, with every leading zero that a writer might add. */
const MAX_NUMBER_LENGTH = 1024;
/** How many identifiers an error lists. */
const SHOWN_IDENTIFIERS = 5;

function curveOf({ kty, crv }: JsonObject, curves: Curves): KeyFileCurve | undefined {
  return curves.find((curve) => crv && JWK_NAMES[curve.name] === crv && kty === (isSec2(curve) ? 'EC' : 'OKP'));
}

function refusalOf({ kty, crv, keys }: JsonObject, curves: Curves): CryptoError {
  if (kty === 'RSA') return unsupportedKey('an RSA key');
  if (kty === 'oct') return unsupportedKey('a symmetric key');
  if (kty !== 'EC' && kty !== 'OKP') {
    const advice = Array.isArray(keys) ? '; this is a set. importKey of @x/keys reads it' : '';
    return new CryptoError('INVALID_FORMAT', `a JWK must be a single key whose kty is "EC" or "OKP"${advice}`);
  }
  if (!curveOf({ kty: kty === 'EC' ? 'OKP' : 'EC', crv }, curves)) return unsupportedCurve(printable(crv), curves);
  return new CryptoError('UNSUPPORTED', `a JWK on ${printable(crv)} must not have the kty "${kty}"`);
}

/** Reads base64 in either alphabet. */
export function decodeEitherBase64(text: string): Bytes | undefined {
  return unlessMalformed(() => base64url.decode(text.replace(/\+/g, '-').replace(/\//g, '_')));
}

function readNumber(jwk: JsonObject, member: 'x' | 'y' | 'd'): Bytes {
  const text = jwk[member];
  if (typeof text === 'string' && text.length > MAX_NUMBER_LENGTH) {
    throw new CryptoError('INVALID_KEY', `the JWK's ${member} must fit its curve; received ${text.length} characters`);
  }
  const number = typeof text === 'string' && decodeEitherBase64(text);
  if (number) return number;
  const received = typeof text === 'string' ? 'other text' : describeType(text);
  throw new CryptoError('INVALID_FORMAT', `the JWK's ${member} must be a string in base64url; received ${received}`);
}

function readPublicBytes(jwk: JsonObject, curve: KeyFileCurve): Bytes {
  if (!isSec2(curve)) return readNumber(jwk, 'x');
  const coordinate = (member: 'x' | 'y'): Bytes =>
    toWidth(readNumber(jwk, member), curve.fieldSize, `the JWK's ${member}`);
  return concat(Uint8Array.of(UNCOMPRESSED), coordinate('x'), coordinate('y'));
}

export function readJwk(jwk: JsonObject, curves: Curves): KeyOn {
  const curve = curveOf(jwk, curves);
  if (!curve) throw refusalOf(jwk, curves);
  const publicBytes = readPublicBytes(jwk, curve);
  return jwk.d === undefined ? curve.publicKey(publicBytes) : privateKeyOf(curve, readNumber(jwk, 'd'), publicBytes);
}

function describeIdentifiers(members: JsonObject[]): string {
  const named = members.filter(({ kid }) => kid !== undefined);
  if (named.length === 0) return 'none has a kid';
  const shown = named.slice(0, SHOWN_IDENTIFIERS).map(({ kid }) => printable(kid));
  return `it has ${shown.join(', ')}${named.length > shown.length ? ' and more' : ''}`;
}

/**
 * Picks from a set (RFC 7517, section 5) the one key that has `kid`, if that is given, and is on one of `curves`.
 * A single JWK is returned as it is, unless it has another `kid`.
 */
export function chooseJwk(source: JsonObject, curves: Curves, kid: string | undefined): JsonObject {
  const isSet = source.kty === undefined && Array.isArray(source.keys);
  if (!isSet && source.kid === undefined) return source;
  const members = (isSet ? Array.from(source.keys as unknown[]) : [source]) as JsonObject[];
  if (members.length === 0 || members.some((member) => typeof member !== 'object' || member === null)) {
    throw new CryptoError('INVALID_FORMAT', 'the keys of a JWK set must be one or more objects');
  }
  const named = members.filter((member) => kid === undefined || member.kid === kid);
  if (named.length === 0) {
    throw new CryptoError('INVALID_KEY', `the JWK or set has no key with that kid; ${describeIdentifiers(members)}`);
  }
  const usable = named.filter((member) => curveOf(member, curves));
  // Where none is usable, reading the first says why.
  if (usable.length <= 1) return usable[0] ?? named[0];
  const canChoose = kid === undefined && usable.some((member) => member.kid !== undefined);
  const advice = canChoose ? `choose one by its kid: ${describeIdentifiers(usable)}` : 'take out the one that you mean';
  throw new CryptoError('INVALID_ARGUMENT', `the JWK set holds ${usable.length} keys that could be meant; ${advice}`);
}

export function writeJwk(key: KeyOn): KeyFileJwk {
  const { curve } = key;
  const crv = JWK_NAMES[curve.name];
  if (!crv) throw new CryptoError('UNSUPPORTED', `JWK has no name for ${curve.name}; export the key as 'pem' or 'der'`);
  const point = publicBytesOf(key);
  const jwk: KeyFileJwk = isSec2(curve)
    ? {
        kty: 'EC',
        crv,
        x: base64url.encode(point.subarray(1, 1 + curve.fieldSize)),
        y: base64url.encode(point.subarray(1 + curve.fieldSize)),
      }
    : { kty: 'OKP', crv, x: base64url.encode(point) };
  if (key.type === 'private') jwk.d = consume(key.toBytes(), (secret) => base64url.encode(secret));
  return jwk;
}
