import { p256, p384, secp256k1, type Curve, type PrivateKey } from '@x/shalg-ecdsa';
import { schnorr } from '@x/shalg-ecdsa/schnorr';
import { randomBytes } from '@x/types';
import type { Experiment } from '../sample.js';
import { belowOrder, one, requireWasm } from '../secrets.js';

function curveExperiments(curve: Curve): Experiment[] {
  const other = curve.generateKey();
  requireWasm(other);
  const digest = randomBytes(curve.scalarSize);
  const keyOf = (secret: Uint8Array): PrivateKey => curve.privateKey(belowOrder(secret));
  return [
    // Signing is deterministic, so a fixed key fixes the nonce too.
    {
      name: `${curve.name} signing: key and nonce`,
      operation: (secret: Uint8Array) => keyOf(secret).signDigest(digest),
    },
    { name: `${curve.name} ECDH: key`, operation: (secret: Uint8Array) => keyOf(secret).agree(other.publicKey) },
  ].map((experiment) => ({ ...experiment, fixed: one(curve.scalarSize), samples: 40_000 }));
}

export function experiments(): Experiment[] {
  const [message, auxiliary] = [randomBytes(32), randomBytes(32)];
  const schnorrSigning = {
    name: 'Schnorr signing: key and nonce',
    operation: (secret: Uint8Array) => schnorr.privateKey(belowOrder(secret)).sign(message, { auxiliary }),
    fixed: one(32),
    samples: 40_000,
  };
  return [...[secp256k1, p256, p384].flatMap(curveExperiments), schnorrSigning];
}
