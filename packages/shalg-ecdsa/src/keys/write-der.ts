import {
  derBitString,
  derExplicit,
  derInteger,
  derObjectIdentifier,
  derOctetString,
  derSequence,
} from '@x/encoding/der';
import { wipe, type Bytes } from '@x/types';
import type { Curve, PrivateKey, PublicKey } from '../interfaces.js';
import { EC_KEY } from './curve-identifier.js';

function algorithmOf(curve: Curve): Bytes {
  return derSequence(derObjectIdentifier(EC_KEY), derObjectIdentifier(curve.oid));
}

function pointOf(key: PublicKey): Bytes {
  return derBitString(key.toBytes({ compressed: false }));
}

/** Wraps bytes that hold a secret, and wipes them. */
function consume(secret: Bytes, wrap: (bytes: Bytes) => Bytes): Bytes {
  const wrapped = wrap(secret);
  wipe(secret);
  return wrapped;
}

function ecPrivateKey(key: PrivateKey, ...parameters: Bytes[]): Bytes {
  const point = derExplicit(1, pointOf(key.publicKey));
  const number = consume(key.toBytes(), derOctetString);
  return consume(number, (field) => derSequence(derInteger(1), field, ...parameters, point));
}

export function writeSpki(key: PublicKey): Bytes {
  return derSequence(algorithmOf(key.curve), pointOf(key));
}

export function writeSec1(key: PrivateKey): Bytes {
  return ecPrivateKey(key, derExplicit(0, derObjectIdentifier(key.curve.oid)));
}

export function writePkcs8(key: PrivateKey): Bytes {
  const inner = consume(ecPrivateKey(key), derOctetString);
  return consume(inner, (field) => derSequence(derInteger(0), algorithmOf(key.curve), field));
}
