import { contextTag, DerTag, readDer, type DerReader } from '@x/encoding/der';
import { CryptoError } from '@x/types';
import type { Curve, PrivateKey, PublicKey } from '../interfaces.js';
import { missingCurve, readAlgorithm, readCurve } from './curve-identifier.js';
import { privateKeyOf } from './numbers.js';
import { certificate, pkcs12, unsupportedKey } from './refusals.js';

/** A .p12 or .pfx file opens like PKCS #8, but with this version (RFC 7292, section 4). */
const PKCS12_VERSION = 3n;

function checkVersion(version: bigint, accepted: readonly bigint[], structure: string): void {
  if (accepted.includes(version)) return;
  throw new CryptoError('INVALID_FORMAT', `the version of a ${structure} key must be ${accepted.join(' or ')}`);
}

/** `SubjectPublicKeyInfo` (RFC 5480, section 2). */
function readSpki(fields: DerReader, curves: readonly Curve[]): PublicKey {
  const curve = fields.sequence((algorithm) => {
    if (algorithm.nextTag === contextTag(0) || algorithm.nextTag === DerTag.INTEGER) throw certificate();
    return readAlgorithm(algorithm, curves);
  });
  return curve.publicKey(fields.bitString());
}

/** `ECPrivateKey` (RFC 5915, section 3) after its version. Inside PKCS #8 it need not name the curve again. */
function readSec1(fields: DerReader, version: bigint, curves: readonly Curve[], outerCurve?: Curve): PrivateKey {
  checkVersion(version, [1n], 'SEC 1');
  const number = fields.octetString();
  const curve = fields.nextTag === contextTag(0) ? fields.explicit(0, (der) => readCurve(der, curves)) : outerCurve;
  const point = fields.nextTag === contextTag(1) ? fields.explicit(1, (der) => der.bitString()) : undefined;
  if (!curve) throw missingCurve();
  if (outerCurve && outerCurve !== curve) {
    throw new CryptoError('INVALID_KEY', `the key must name one curve; it names ${outerCurve.name} and ${curve.name}`);
  }
  return privateKeyOf(curve, number, point);
}

/** `OneAsymmetricKey` (RFC 5958, section 2) after its version. */
function readPkcs8(fields: DerReader, version: bigint, curves: readonly Curve[]): PrivateKey {
  if (version === PKCS12_VERSION) throw pkcs12();
  checkVersion(version, [0n, 1n], 'PKCS #8');
  const curve = fields.sequence((algorithm) => readAlgorithm(algorithm, curves));
  const inner = fields.octetString();
  // Attributes, and a copy of the public key, may follow. The key needs neither.
  for (const tag of [contextTag(0), contextTag(1, 'primitive')]) if (fields.nextTag === tag) fields.skip();
  try {
    return readDer(inner, (der) => der.sequence((sec1) => readSec1(sec1, sec1.unsigned(), curves, curve)));
  } finally {
    inner.fill(0);
  }
}

/** Reads any of the three structures, telling them apart by their first two fields. */
export function readKeyDer(bytes: Uint8Array, curves: readonly Curve[]): PrivateKey | PublicKey {
  return readDer(bytes, (der) =>
    der.sequence((fields) => {
      if (fields.nextTag === DerTag.SEQUENCE) return readSpki(fields, curves);
      const version = fields.unsigned();
      if (fields.nextTag === DerTag.INTEGER) {
        throw unsupportedKey('a list of integers, such as an RSA or DSA key or a signature');
      }
      return (fields.nextTag === DerTag.SEQUENCE ? readPkcs8 : readSec1)(fields, version, curves);
    }),
  );
}
