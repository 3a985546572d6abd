import { createCipheriv, createDecipheriv, createHash } from 'node:crypto';
import { aes, cbc, cbcCts, cfb, ctr, gcm, ofb } from '@x/cipher-modes';
import { ecb, saferK, saferSK, tea, xtea } from '@x/cipher-modes/legacy';
import { fromHex, toHex } from '@x-tools/testkit';
import { expect } from 'vitest';

/** The block ciphers by their names in Crypto++. */
export const CIPHERS = { AES: aes, TEA: tea, XTEA: xtea, 'SAFER-K': saferK, 'SAFER-SK': saferSK };

/** The modes by their names in OpenSSL, with its defaults. */
export const MODES = {
  ecb: (cipher, _iv, options?) => ecb(cipher, options),
  cbc,
  cfb,
  cfb8: (cipher, iv) => cfb(cipher, iv, { segmentSize: 1 }),
  ofb,
  ctr,
  gcm,
};

export const CRYPTOPP_MODES = { ECB: MODES.ecb, CBC: cbc, 'CBC-CTS': cbcCts, CFB: cfb, OFB: ofb, CTR: ctr };

/** Bytes that look random, and are the same on every run. */
export function noise(length: number, seed: unknown = length) {
  return new Uint8Array(createHash('shake128', { outputLength: length }).update(String(seed)).digest());
}

/** What `node:crypto` makes of `plaintext`, with the tag last in GCM. */
export function nodeEncrypt(mode: string, key, iv, plaintext, aad?) {
  const cipher = createCipheriv(`aes-${8 * key.length}-${mode}`, key, mode === 'ecb' ? null : iv);
  if (aad) cipher.setAAD(aad);
  const parts = [cipher.update(plaintext), cipher.final()];
  return new Uint8Array(Buffer.concat(mode === 'gcm' ? [...parts, cipher.getAuthTag()] : parts));
}

/** AES as a user would bring it, so that the modes take none of their shortcuts. */
export function foreignAes(key) {
  const name = `aes-${8 * key.length}-ecb`;
  const encryptor = createCipheriv(name, key, null).setAutoPadding(false);
  const decryptor = createDecipheriv(name, key, null).setAutoPadding(false);
  return {
    algorithm: 'AES',
    blockSize: 16,
    encryptInPlace: (blocks) => blocks.set(encryptor.update(blocks)),
    decryptInPlace: (blocks) => blocks.set(decryptor.update(blocks)),
  };
}

/** Checks a known answer, given in hex, in both directions. */
export function expectBothWays(mode, plaintext: string, ciphertext: string) {
  expect(toHex(mode.encrypt(fromHex(plaintext)))).toBe(ciphertext.toLowerCase());
  expect(toHex(mode.decrypt(fromHex(ciphertext)))).toBe(plaintext.toLowerCase());
}

/** As `toEqual`, and quick on long arrays. */
export function expectBytes(actual: Uint8Array, expected: Uint8Array, label = '') {
  expect(Buffer.compare(actual, expected), label).toBe(0);
}

/** Bytes that claim a length which no test could allocate. */
export function pretendLength(length: number) {
  return Object.defineProperty(new Uint8Array(16), 'length', { value: length });
}
