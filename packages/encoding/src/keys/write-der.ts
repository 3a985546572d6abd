import type { Bytes } from '@x/types';
import {
  derBitString,
  derExplicit,
  derInteger,
  derObjectIdentifier,
  derOctetString,
  derSequence,
} from '../der/index.js';
import { EC_KEY } from './curve-identifier.js';
import { consume, isSec2, publicBytesOf } from './curves.js';
import type { KeyFileCurve, KeyFilePrivateKey, KeyFilePublicKey } from './interfaces.js';

function algorithmOf(curve: KeyFileCurve): Bytes {
  const identifiers = isSec2(curve) ? [EC_KEY, curve.oid] : [curve.oid];
  return derSequence(...identifiers.map((oid) => derObjectIdentifier(oid)));
}

function secretOf(key: KeyFilePrivateKey): Bytes {
  return consume(key.toBytes(), derOctetString);
}

function ecPrivateKey(key: KeyFilePrivateKey, ...parameters: Bytes[]): Bytes {
  const point = derExplicit(1, derBitString(publicBytesOf(key)));
  return consume(secretOf(key), (number) => derSequence(derInteger(1), number, ...parameters, point));
}

export function writeSpki(key: KeyFilePublicKey): Bytes {
  return derSequence(algorithmOf(key.curve), derBitString(publicBytesOf(key)));
}

export function writeSec1(key: KeyFilePrivateKey): Bytes {
  return ecPrivateKey(key, derExplicit(0, derObjectIdentifier(key.curve.oid)));
}

export function writePkcs8(key: KeyFilePrivateKey): Bytes {
  const inner = consume(isSec2(key.curve) ? ecPrivateKey(key) : secretOf(key), derOctetString);
  return consume(inner, (field) => derSequence(derInteger(0), algorithmOf(key.curve), field));
}
