import { ed25519, x25519 } from '@x/curve25519';
import { randomBytes } from '@x/types';
import type { Experiment } from '../sample.js';
import { requireWasm, zeros } from '../secrets.js';

export function experiments(): Experiment[] {
  const other = x25519.generateKey().publicKey;
  requireWasm(other);
  const message = randomBytes(32);
  return [
    // Signing is deterministic, so a fixed seed fixes the nonce too.
    { name: 'Ed25519 signing: key and nonce', operation: (seed: Uint8Array) => ed25519.privateKey(seed).sign(message) },
    { name: 'X25519 public key: key', operation: (secret: Uint8Array) => x25519.privateKey(secret).publicKey },
    { name: 'X25519 agreement: key', operation: (secret: Uint8Array) => x25519.privateKey(secret).agree(other) },
  ].map((experiment) => ({ ...experiment, fixed: zeros(32), samples: 40_000 }));
}
