import { concat, CryptoError, equal } from '@x/types';
import { bigIntToBytes, bytesToBigInt } from '@x/types/engine';
import { DerTag, type DerReader } from '../der/index.js';
import { isSec2, type Curves, type Sec2Curve } from './curves.js';
import type { KeyFileCurve } from './interfaces.js';
import { unsupportedAlgorithm, unsupportedCurve } from './refusals.js';

/** `id-ecPublicKey` (RFC 5480, section 2.1.1), which private keys carry too. */
export const EC_KEY = '1.2.840.10045.2.1';
const PRIME_FIELD = '1.2.840.10045.1.1';

// The first byte of a point (SEC 1, section 2.3.3).
const EVEN_Y = 2;
export const UNCOMPRESSED = 4;

function isBasePoint({ parameters: { gx, gy }, fieldSize }: Sec2Curve, encoding: Uint8Array): boolean {
  const [x, y] = [gx, gy].map((coordinate) => bigIntToBytes(coordinate, fieldSize));
  const compressed = concat(Uint8Array.of(EVEN_Y + Number(gy & 1n)), x);
  return equal(encoding, compressed) || equal(encoding, concat(Uint8Array.of(UNCOMPRESSED), x, y));
}

/**
 * Matches a `SpecifiedECDomain` (SEC 1, section C.2) against `curves`. Every number must agree, the base point above
 * all: with a base point of their choice, anyone knows the private key of any public one.
 */
function matchExplicit(domain: DerReader, curves: Curves): KeyFileCurve {
  domain.unsigned(); // The version says only how the seed was used.
  const p = domain.sequence((field) => {
    if (field.objectIdentifier() === PRIME_FIELD) return field.unsigned();
    throw unsupportedCurve('a curve over a binary field', curves);
  });
  const [a, b] = domain.sequence((equation) => {
    const coefficients = [equation.octetString(), equation.octetString()];
    if (equation.nextTag === DerTag.BIT_STRING) equation.skip(); // The seed.
    return coefficients.map(bytesToBigInt);
  });
  const base = domain.octetString();
  const n = domain.unsigned();
  const cofactor = domain.nextTag === DerTag.INTEGER ? domain.unsigned() : 1n;

  const match = curves.filter(isSec2).find((curve) => {
    const known = curve.parameters;
    return known.p === p && known.a === a && known.b === b && known.n === n && isBasePoint(curve, base);
  });
  if (match && cofactor === 1n) return match;
  throw unsupportedCurve('explicit parameters of another curve', curves);
}

/** Reads `ECParameters`: a curve's identifier, or its numbers written out. */
export function readCurve(der: DerReader, curves: Curves): KeyFileCurve {
  if (der.nextTag === DerTag.SEQUENCE) return der.sequence((domain) => matchExplicit(domain, curves));
  if (der.nextTag !== DerTag.OBJECT_IDENTIFIER) throw missingCurve();
  const oid = der.objectIdentifier();
  const match = curves.find((curve) => isSec2(curve) && curve.oid === oid);
  if (match) return match;
  throw unsupportedCurve(oid, curves);
}

export function missingCurve(): CryptoError {
  return new CryptoError('INVALID_FORMAT', 'the key must say which curve it is on, and does not');
}

/** Reads the fields of an `AlgorithmIdentifier`. Ed25519 and X25519 are algorithms of their own (RFC 8410, section 3). */
export function readAlgorithm(fields: DerReader, curves: Curves): KeyFileCurve {
  const oid = fields.objectIdentifier();
  if (oid === EC_KEY) return readCurve(fields, curves);
  const match = curves.find((curve) => !isSec2(curve) && curve.oid === oid);
  if (!match) throw unsupportedAlgorithm(oid, curves);
  // The RFC has no parameters here, but Java 11 writes a NULL.
  if (fields.nextTag === DerTag.NULL) fields.null();
  return match;
}
