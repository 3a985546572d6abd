import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { aes, chacha20Poly1305, gcm } from '@x/cipher-modes';
import { describeEachEngine, feed, patternBytes } from '@x-tools/testkit';
import { expect, it, onTestFinished } from 'vitest';

const [key, nonce] = [patternBytes(32), patternBytes(12)];
const MODES = { GCM: () => gcm(aes(key), nonce), 'ChaCha20-Poly1305': () => chacha20Poly1305(key, nonce) };
const FLIP_FOR_EVER = `
  const bytes = require('node:worker_threads').workerData;
  for (;;) Atomics.xor(bytes, 100, 1);`;

describeEachEngine('ciphertext that another thread keeps changing', () => {
  it.for(Object.keys(MODES).flatMap((name) => [200, 4000].map((length) => [name, length])))(
    'gives %s of %i bytes the right plaintext or none',
    async ([name, length]) => {
      const plaintext = Buffer.from(patternBytes(length));
      const shared = new Uint8Array(new SharedArrayBuffer(length + 16));
      shared.set(MODES[name]().encrypt(plaintext));
      const worker = new Worker(FLIP_FOR_EVER, { eval: true, workerData: shared });
      onTestFinished(() => worker.terminate());
      await once(worker, 'online');
      for (const open of [(mode) => mode.decrypt(shared), (mode) => feed(mode.decryptor(), [shared])]) {
        const counts = { right: 0, wrong: 0, AUTHENTICATION_FAILED: 0 };
        while (counts.right + counts.wrong < 50 || counts.AUTHENTICATION_FAILED < 50) {
          try {
            counts[plaintext.equals(open(MODES[name]())) ? 'right' : 'wrong']++;
          } catch (error) {
            expect(error.code).toBe('AUTHENTICATION_FAILED');
            counts.AUTHENTICATION_FAILED++;
          }
        }
        expect(counts.wrong).toBe(0);
      }
    },
  );
});
