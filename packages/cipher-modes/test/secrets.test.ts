import { inspect } from 'node:util';
import { aes, cbc, chacha20, chacha20Poly1305Aead, ctr, gcm, gcmAead, xchacha20Poly1305 } from '@x/cipher-modes';
import { arc4, arc4Random, ecb, saferSK, tea, xtea } from '@x/cipher-modes/legacy';
import { concat } from '@x/types';
import { snapshotWasmMemories, withEngine } from '@x-tools/testkit';
import { describe, expect, it } from 'vitest';
import { MODES, noise } from './support.js';

const USES = {
  ...Object.fromEntries(Object.entries(MODES).map(([name, mode]) => [name, (key, iv) => mode(aes(key), iv)])),
  'TEA in CTR': (key, iv) => ctr(tea(key), iv.subarray(8)),
  'XTEA in ECB': (key) => ecb(xtea(key)),
  'SAFER in CBC': (key, iv) => cbc(saferSK(key), iv.subarray(8)),
  ChaCha20: (key, iv) => chacha20(concat(key, key), iv.subarray(4)),
  'XChaCha20-Poly1305': (key, iv) => xchacha20Poly1305(concat(key, key), concat(iv, iv.subarray(8))),
  ARC4: (key) => arc4(key),
};

describe('wasm memory', () => {
  it.each(Object.keys(USES))('is the same after %s, whatever the key, IV and message', (name) => {
    for (const length of [40, 1000, 9000, 40_001]) {
      const [first, second] = [1, 2].map((seed) =>
        withEngine('wasm', () => {
          const mode = USES[name](noise(16, seed), noise(16, -seed));
          const ciphertext = mode.encrypt(noise(length, seed));
          const afterEncrypting = snapshotWasmMemories();
          mode.decrypt(ciphertext);
          return Buffer.concat([...afterEncrypting, ...snapshotWasmMemories()]);
        }),
      );
      expect(first.equals(second), `${length}`).toBe(true);
    }
  });
});

describe('objects that hold a key', () => {
  const objectsOf = (seed) => {
    const [key, iv] = [noise(16, seed), noise(16, -seed)];
    const modes = Object.values(USES).map((create) => create(key, iv));
    const transforms = [...modes, gcm(aes(key), iv)].flatMap((mode) => [mode.encryptor(), mode.decryptor()]);
    for (const transform of transforms) transform.update(noise(21, seed));
    return [
      aes(key),
      tea(key),
      gcmAead(aes(key)),
      chacha20Poly1305Aead(concat(key, key)),
      arc4Random(key),
      ...modes,
      ...transforms,
    ];
  };

  it('look the same under any key', () => {
    const show = (objects) => inspect(objects, { depth: 9, showHidden: true, getters: true }) + JSON.stringify(objects);
    expect(show(objectsOf(1))).toBe(show(objectsOf(2)));
  });
});
