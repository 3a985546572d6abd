import { CryptoError, type Bytes } from '@x/types';
import { contextTag, DerTag, readDer, type DerReader } from '../der/index.js';
import { missingCurve, readAlgorithm, readCurve } from './curve-identifier.js';
import { consume, isSec2, privateKeyOf, type Curves } from './curves.js';
import type { KeyFileCurve, KeyFilePrivateKey, KeyFilePublicKey, KeyOn } from './interfaces.js';
import { pkcs12, unsupportedKey } from './refusals.js';

/** A .p12 or .pfx file opens like PKCS #8, but with this version (RFC 7292, section 4). */
const PKCS12_VERSION = 3n;

function checkVersion(version: bigint, accepted: readonly bigint[], structure: string): void {
  if (accepted.includes(version)) return;
  throw new CryptoError('INVALID_FORMAT', `the version of a ${structure} key must be ${accepted.join(' or ')}`);
}

/** `SubjectPublicKeyInfo` (RFC 5480, section 2). */
function readSpki(fields: DerReader, curves: Curves): KeyFilePublicKey {
  const curve = fields.sequence((algorithm) => readAlgorithm(algorithm, curves));
  return curve.publicKey(fields.bitString());
}

/** `ECPrivateKey` (RFC 5915, section 3) after its version. Inside PKCS #8 it need not name the curve again. */
function readSec1(fields: DerReader, version: bigint, curves: Curves, outerCurve?: KeyFileCurve): KeyFilePrivateKey {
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

/** The tag of `OneAsymmetricKey`'s public key is implicit, but some writers make it explicit. */
function readPublicCopy(fields: DerReader): Bytes | undefined {
  if (fields.nextTag === contextTag(1)) return fields.explicit(1, (der) => der.bitString());
  const implicit = contextTag(1, 'primitive');
  // A BIT STRING starts with its count of unused bits.
  return fields.nextTag === implicit ? fields.element(implicit).slice(1) : undefined;
}

/** `OneAsymmetricKey` (RFC 5958, section 2) after its version. */
function readPkcs8(fields: DerReader, version: bigint, curves: Curves): KeyFilePrivateKey {
  if (version === PKCS12_VERSION) throw pkcs12();
  checkVersion(version, [0n, 1n], 'PKCS #8');
  const curve = fields.sequence((algorithm) => readAlgorithm(algorithm, curves));
  return consume(fields.octetString(), (inner) => {
    if (fields.nextTag === contextTag(0)) fields.skip(); // The attributes.
    const publicBytes = readPublicCopy(fields);
    return readDer(inner, (der) =>
      isSec2(curve)
        ? der.sequence((sec1) => readSec1(sec1, sec1.unsigned(), curves, curve))
        : privateKeyOf(curve, der.octetString(), publicBytes),
    );
  });
}

/** Reads SPKI, PKCS #8 or SEC 1, telling them apart by their first two fields. */
export function readKeyDer(bytes: Uint8Array, curves: Curves): KeyOn {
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

/** `TBSCertificate` (RFC 5280, section 4.1), or the `CertificationRequestInfo` of a request (RFC 2986, section 4.1). */
function readSubjectKey(fields: DerReader, curves: Curves): KeyFilePublicKey {
  if (fields.nextTag === contextTag(0)) fields.skip(); // A certificate's version.
  fields.element(DerTag.INTEGER); // A certificate's serial number, or a request's version.
  // A request has its subject here: a list of sets. A certificate has an algorithm, and then three more fields.
  const isCertificate = fields.element(DerTag.SEQUENCE)[0] === DerTag.OBJECT_IDENTIFIER;
  for (let issuerValiditySubject = isCertificate ? 3 : 0; issuerValiditySubject > 0; issuerValiditySubject--) {
    fields.element(DerTag.SEQUENCE);
  }
  const key = fields.sequence((spki) => readSpki(spki, curves));
  fields.skipRest();
  return key;
}

/** Returns the key that a certificate, or a request for one, is about. Nothing else in it is checked. */
export function readCertificateKey(bytes: Uint8Array, curves: Curves): KeyFilePublicKey {
  return readDer(bytes, (der) =>
    der.sequence((fields) => {
      const key = fields.sequence((signed) => readSubjectKey(signed, curves));
      fields.skipRest();
      return key;
    }),
  );
}
