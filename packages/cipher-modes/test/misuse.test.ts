import { aes, cbc, chacha20, chacha20Poly1305, chacha20Poly1305Aead, ctr, gcm, gcmAead, ofb } from '@x/cipher-modes';
import { arc4, ecb, tea } from '@x/cipher-modes/legacy';
import { setEngines } from '@x/types';
import { errorCode, withEngine } from '@x-tools/testkit';
import { afterEach, describe, expect, it } from 'vitest';
import { nodeEncrypt, noise } from './support.js';

const [key, iv, nonce] = [noise(32), noise(16), noise(12)];
const cipher = aes(key);
const aad = Buffer.from('row 1');

it.each([
  ['write aad instead. What was encrypted', () => gcm(cipher, nonce, { additionalData: aad })],
  ['write aad', () => chacha20Poly1305(key, nonce, { associatedData: aad })],
  ['write tagLength', () => gcm(cipher, nonce, { authTagLength: 12 })],
  ['in bytes', () => gcm(cipher, nonce, { tagLength: 128 })],
  ['always has 16', () => chacha20Poly1305(key, nonce, { tagLength: 12 })],
  ['concat(ciphertext, tag)', () => gcm(cipher, nonce, { authTag: iv })],
  ['concat(ciphertext, tag)', () => gcm(cipher, nonce).decrypt(iv, iv)],
  ['opens without any', () => gcm(cipher, nonce).encrypt('text', aad)],
  ['opens without any', () => gcm(cipher, nonce).encrypt('text', { aad })],
  ['opens without any', () => gcm(cipher, nonce, { aad: 'row 2' }).encryptor({ aad })],
  ['opens without any', () => gcm(cipher, nonce).decryptor({ aad })],
  ['of each call', () => gcmAead(cipher, { aad })],
  ['of each call', () => chacha20Poly1305Aead(key, { aad })],
  ['of each call', () => chacha20Poly1305Aead(key, nonce)],
  ['encryptInto', () => gcmAead(cipher).encrypt(nonce, 'text', aad, new Uint8Array(20))],
  ['no encoding', () => gcm(cipher, nonce).encryptor().updateAad('6162', 'hex')],
  ['authenticates nothing', () => cbc(cipher, iv, { aad })],
  ['authenticates nothing', () => ofb(cipher, iv, { additionalData: aad })],
  ['authenticates nothing', () => chacha20(key, nonce).encrypt('text', aad)],
  ['authenticates nothing', () => ctr(cipher, iv).encrypt('text', { aad })],
  ["padding: 'none'", () => cbc(cipher, iv, { disablePadding: true })],
  ["padding: 'none'", () => ecb(cipher, { autoPadding: false })],
  ['write counterSize', () => ctr(cipher, iv, { length: 32 })],
  ['the argument iv', () => ctr(cipher, iv, { counter: 1 })],
  ['words of 4', () => arc4(key, { drop: 192 })],
  ['no IV', () => arc4(key, { iv })],
  ['write rounds', () => tea(iv, { cycles: 16 })],
  ['littleEndian', () => tea(iv, { endian: 'little' })],
  ['goes to a mode', () => aes(key, iv)],
  ['encrypt or decrypt of the result', () => chacha20(key, nonce, {}, 'text')],
])('refuses what it would drop, and says %s', (advice, call) => {
  expect(call).toThrow(expect.objectContaining({ code: 'INVALID_ARGUMENT', message: expect.stringContaining(advice) }));
});

it('takes foreign names and further arguments where the result is right', () => {
  const text = Buffer.from('text');
  const sealed = nodeEncrypt('gcm', key, nonce, text, aad);
  const shared = { aad, additionalData: aad, authTagLength: 16, name: 'AES-GCM', releaseUnverified: true };
  expect(gcm(cipher, nonce, shared).encrypt(text, shared)).toEqual(sealed);
  expect(gcm(cipher, nonce, shared).encrypt(text, aad)).toEqual(sealed);
  expect(gcm(cipher, nonce, shared).decryptor(shared).update(sealed)).toEqual(new Uint8Array(text));
  expect(cbc(cipher, iv, { autoPadding: true, disablePadding: false }).encrypt('text', 'utf8')).toEqual(
    nodeEncrypt('cbc', key, iv, text),
  );
  expect(ctr(cipher, iv, { counter: iv, length: 64 }).encrypt(text)).toEqual(nodeEncrypt('ctr', key, iv, text));
  expect([key].map(aes)[0].keySize).toBe(32);
});

describe('provider', () => {
  afterEach(() => setEngines());

  it('is js when a nonce too long for the runtime meets the table GHASH', () => {
    withEngine('native', () => {
      const mode = gcm(aes(key), noise(129));
      expect([mode.provider, mode.encryptor().provider, gcm(aes(key), noise(128)).provider]).toEqual([
        'js',
        'js',
        'native',
      ]);
    });
    expect(gcm(aes(key), noise(129)).provider).toBe('wasm');
  });

  it('is never js under strict', () => {
    setEngines(['native'], { strict: true });
    for (const mode of [gcm(aes(key), noise(129)), ecb(tea(iv)), arc4(key)]) {
      expect(errorCode(() => mode.encrypt('text'))).toBe('UNSUPPORTED');
    }
    for (const engine of ['native', 'wasm']) {
      setEngines([engine], { strict: true });
      for (const mode of [gcm(aes(key), nonce), chacha20Poly1305(key, nonce), chacha20(key, nonce)]) {
        expect([mode.provider, mode.decrypt(mode.encrypt('text')).length]).toEqual([engine, 4]);
      }
    }
  });
});
