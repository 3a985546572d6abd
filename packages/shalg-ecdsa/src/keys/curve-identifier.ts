import { DerTag, type DerReader } from '@x/encoding/der';
import { CryptoError, equal } from '@x/types';
import { bigIntToBytes, bytesToBigInt } from '@x/types/engine';
import type { Curve } from '../interfaces.js';
import { encodePoint } from '../point-format.js';
import { unsupportedAlgorithm, unsupportedCurve } from './refusals.js';

/** `id-ecPublicKey` (RFC 5480, section 2.1.1), which private keys carry too. */
export const EC_KEY = '1.2.840.10045.2.1';
const PRIME_FIELD = '1.2.840.10045.1.1';

function isBasePoint({ parameters, fieldSize }: Curve, encoding: Uint8Array): boolean {
  const base = { x: bigIntToBytes(parameters.gx, fieldSize), y: bigIntToBytes(parameters.gy, fieldSize) };
  return [true, false].some((compressed) => equal(encodePoint(base, compressed), encoding));
}

/**
 * Matches a `SpecifiedECDomain` (SEC 1, section C.2) against `curves`. Every number must agree, the base point above
 * all: with a base point of their choice, anyone knows the private key of any public one.
 */
function matchExplicit(domain: DerReader, curves: readonly Curve[]): Curve {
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

  const match = curves.find((curve) => {
    const known = curve.parameters;
    return known.p === p && known.a === a && known.b === b && known.n === n && isBasePoint(curve, base);
  });
  if (match && cofactor === 1n) return match;
  throw unsupportedCurve('explicit parameters of another curve', curves);
}

/** Reads `ECParameters`: a curve's identifier, or its numbers written out. */
export function readCurve(der: DerReader, curves: readonly Curve[]): Curve {
  if (der.nextTag === DerTag.SEQUENCE) return der.sequence((domain) => matchExplicit(domain, curves));
  if (der.nextTag !== DerTag.OBJECT_IDENTIFIER) throw missingCurve();
  const oid = der.objectIdentifier();
  const match = curves.find((curve) => curve.oid === oid);
  if (match) return match;
  throw unsupportedCurve(oid, curves);
}

export function missingCurve(): CryptoError {
  return new CryptoError('INVALID_FORMAT', 'the key must say which curve it is on, and does not');
}

/** Reads the fields of an `AlgorithmIdentifier`. */
export function readAlgorithm(fields: DerReader, curves: readonly Curve[]): Curve {
  const oid = fields.objectIdentifier();
  if (oid !== EC_KEY) throw unsupportedAlgorithm(oid);
  return readCurve(fields, curves);
}
