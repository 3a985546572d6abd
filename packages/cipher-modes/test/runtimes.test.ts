import * as crypto from 'node:crypto';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { expectBytes, nodeEncrypt, noise } from './support.js';

const key = noise(32, 'key');
const iv = noise(16, 'iv');
const plaintext = noise(2000);

/** A fresh copy of the package, in a runtime whose `node:crypto` makes ciphers with the given functions. */
async function loadWith(createCipheriv, createDecipheriv = crypto.createDecipheriv) {
  vi.resetModules();
  vi.spyOn(process, 'getBuiltinModule').mockReturnValue({ ...crypto, createCipheriv, createDecipheriv });
  return import('@x/cipher-modes');
}

function refuse() {
  throw new Error('refused');
}

afterEach(() => {
  vi.restoreAllMocks();
  vi.unstubAllGlobals();
});

describe('another runtime', () => {
  it('may lack a mode, or compute it wrongly', async () => {
    const { aes, cfb, ctr, ofb } = await loadWith((name, ...rest) =>
      name.endsWith('ofb') ? refuse() : crypto.createCipheriv(name.replace('cfb', 'ctr'), ...rest),
    );
    for (const [name, factory, provider] of [
      ['ofb', ofb, 'wasm'],
      ['cfb', cfb, 'wasm'],
      ['ctr', ctr, 'native'],
    ]) {
      const mode = factory(aes(key), iv);
      expect(mode.provider).toBe(provider);
      expectBytes(mode.encrypt(plaintext), nodeEncrypt(name, key, iv, plaintext));
    }
  });

  it('may take only 12-byte nonces', async () => {
    const { aes, gcm } = await loadWith((...args) =>
      args[2].length === 12 ? crypto.createCipheriv(...args) : refuse(),
    );
    expectBytes(gcm(aes(key), iv).encrypt(plaintext), nodeEncrypt('gcm', key, iv, plaintext));
  });

  it('may ignore the length of tag that it is asked for', async () => {
    const { aes, gcm } = await loadWith((name, someKey, nonce) => crypto.createCipheriv(name, someKey, nonce));
    const mode = gcm(aes(key), iv, { tagLength: 8 });
    expect(mode.provider).toBe('native');
    expectBytes(mode.encrypt(plaintext), nodeEncrypt('gcm', key, iv, plaintext).subarray(0, -8));
  });

  it('may refuse short tags only when it checks them, or accept any tag', async () => {
    const deciphering =
      (change) =>
      (...args) =>
        change(crypto.createDecipheriv(...args), args[3].authTagLength);
    const picky = await loadWith(
      crypto.createCipheriv,
      deciphering((decipher, tagLength) =>
        tagLength < 16 ? Object.assign(decipher, { setAuthTag: refuse }) : decipher,
      ),
    );
    const providers = ({ aes, gcmAead }) => [16, 12].map((tagLength) => gcmAead(aes(key), { tagLength }).provider);
    expect(providers(picky)).toEqual(['native', 'wasm']);
    const lax = await loadWith(
      crypto.createCipheriv,
      deciphering((decipher) => Object.assign(decipher, { final() {} })),
    );
    expect(providers(lax)).toEqual(['wasm', 'wasm']);
  });

  it('may return pooled buffers', async () => {
    const { aes, ctr } = await loadWith((...args) => {
      const cipher = crypto.createCipheriv(...args);
      return { update: (input) => Buffer.concat([Buffer.from('pool'), cipher.update(input)]).subarray(4) };
    });
    const mode = ctr(aes(key), iv);
    expect(mode.provider).toBe('native');
    expectBytes(new Uint8Array(mode.encrypt(plaintext).buffer), nodeEncrypt('ctr', key, iv, plaintext));
  });

  it('is left with no copy of what decryptInto wrote', async () => {
    const outputs = [];
    const { aes, gcmAead } = await loadWith(crypto.createCipheriv, (...args) => {
      const decipher = crypto.createDecipheriv(...args);
      const update = decipher.update.bind(decipher);
      return Object.assign(decipher, { update: (input) => outputs[outputs.push(update(input)) - 1] });
    });
    const target = new Uint8Array(plaintext.length);
    gcmAead(aes(key)).decryptInto(target, iv, nodeEncrypt('gcm', key, iv, plaintext));
    expectBytes(target, plaintext);
    expectBytes(outputs.at(-1), new Uint8Array(plaintext.length));
  });

  it('compiles no WebAssembly for a short record after a long one', async () => {
    const { aes, gcmAead } = await loadWith(crypto.createCipheriv);
    const compile = vi.fn(refuse);
    vi.stubGlobal('WebAssembly', { Module: compile });
    const aead = gcmAead(aes(key));
    for (const record of [plaintext, noise(5)])
      expectBytes(aead.encrypt(iv, record), nodeEncrypt('gcm', key, iv, record));
    expect(compile).not.toHaveBeenCalled();
    gcmAead(aes(key)).encrypt(iv, noise(5));
    expect(compile).toHaveBeenCalled();
  });

  it('may have neither node:crypto nor WebAssembly', async () => {
    const { aes, gcm } = await loadWith(refuse);
    vi.stubGlobal('WebAssembly', { Module: refuse });
    const mode = gcm(aes(key), iv);
    expect(mode.provider).toBe('js');
    expectBytes(mode.encrypt(plaintext), nodeEncrypt('gcm', key, iv, plaintext));
  });
});
