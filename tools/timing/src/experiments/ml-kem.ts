import { mlKem768 } from '@x/ml-kem';
import type { Experiment } from '../sample.js';
import { requireWasm, zeros } from '../secrets.js';

export function experiments(): Experiment[] {
  const key = mlKem768.generateKey();
  requireWasm(key);
  return [
    {
      name: 'ML-KEM-768 encapsulation: message',
      fixed: zeros(32),
      operation: (secret: Uint8Array) => key.publicKey.encapsulate({ random: () => secret }),
    },
    // The fixed ciphertext is accepted, and the random ones are rejected.
    {
      name: 'ML-KEM-768 decapsulation: acceptance',
      fixed: key.publicKey.encapsulate().ciphertext,
      operation: (ciphertext: Uint8Array) => key.decapsulate(ciphertext),
    },
  ].map((experiment) => ({ ...experiment, samples: 100_000 }));
}
