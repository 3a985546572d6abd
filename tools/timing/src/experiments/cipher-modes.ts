import { aes, decryptBlocks, encryptBlocks, gcmAead } from '@x/cipher-modes';
import type { Experiment } from '../sample.js';
import { requireWasm, zeros } from '../secrets.js';

/** The secret is a key of 32 bytes, then the data. */
export function experiments(): Experiment[] {
  requireWasm(aes(zeros(32)));
  const nonce = zeros(12);
  const operations: Record<string, (cipher: ReturnType<typeof aes>, data: Uint8Array) => unknown> = {
    'AES-256 encryption': encryptBlocks,
    'AES-256 decryption': decryptBlocks,
    'GHASH (GCM over associated data)': (cipher, data) => gcmAead(cipher).encrypt(nonce, '', data),
  };
  return Object.entries(operations).map(([name, operate]) => ({
    name: `${name}: key and data`,
    samples: 500_000,
    fixed: zeros(32 + 512),
    operation: (secret) => operate(aes(secret.subarray(0, 32)), secret.subarray(32)),
  }));
}
