import { aes, chacha20Poly1305Aead, decryptBlocks, encryptBlocks, gcmAead } from '@x/cipher-modes';
import type { Experiment } from '../sample.js';
import { requireWasm, zeros } from '../secrets.js';

/** The secret is a key of 32 bytes, then the data. */
export function experiments(): Experiment[] {
  requireWasm(aes(zeros(32)));
  const nonce = zeros(12);
  const operations: Record<string, (key: Uint8Array, data: Uint8Array) => unknown> = {
    'AES-256 encryption': (key, data) => encryptBlocks(aes(key), data),
    'AES-256 decryption': (key, data) => decryptBlocks(aes(key), data),
    'GHASH (GCM over associated data)': (key, data) => gcmAead(aes(key)).encrypt(nonce, '', data),
    'ChaCha20-Poly1305': (key, data) => chacha20Poly1305Aead(key).encrypt(nonce, data),
  };
  return Object.entries(operations).map(([name, operate]) => ({
    name: `${name}: key and data`,
    samples: 500_000,
    fixed: zeros(32 + 512),
    operation: (secret) => operate(secret.subarray(0, 32), secret.subarray(32)),
  }));
}
