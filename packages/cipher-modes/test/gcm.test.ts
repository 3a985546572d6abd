import { gcm as nobleGcm } from '@noble/ciphers/aes.js';
import { aes, gcm, gcmAead } from '@x/cipher-modes';
import {
  describeEachEngine,
  errorCode,
  feed,
  itKeepsTheTransformContract,
  splitAt,
  withEngine,
} from '@x-tools/testkit';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { expectBytes, nodeEncrypt, noise, pretendLength } from './support.js';

const key = noise(32, 'key');
const nonce = noise(12, 'nonce');
const aad = noise(45, 'aad');
const plaintext = noise(100);
const sealed = nodeEncrypt('gcm', key, nonce, plaintext, aad);

const inNines = (bytes) =>
  Array.from({ length: Math.ceil(bytes.length / 9) }, (_, i) => [
    bytes.subarray(9 * i, 9 * i + 9),
    new Uint8Array(0),
  ]).flat();

describeEachEngine('GCM', (engine) => {
  const create = (options = {}) => gcm(aes(key), nonce, { aad, ...options });

  it('takes associated data and message nine bytes at a time, between empty chunks', () => {
    const mode = create({ aad: aad.subarray(0, 5) });
    for (const [transform, input, output] of [
      [mode.encryptor(), plaintext, sealed],
      [mode.decryptor(), sealed, plaintext],
    ]) {
      transform.update(new Uint8Array(0));
      for (const piece of inNines(aad.subarray(5))) transform.updateAad(piece);
      expect(feed(transform, inNines(input))).toEqual(output);
    }
  });

  it('agrees with node:crypto on any lengths of nonce, associated data and message', () => {
    const length = fc.oneof(fc.nat(40), fc.nat(700), fc.nat(40_000));
    fc.assert(
      fc.property(
        fc.integer({ min: 1, max: 128 }),
        length,
        length,
        fc.nat(),
        (nonceLength, aadLength, textLength, seed) => {
          const [someKey, someNonce, someAad, text] = [16, nonceLength, aadLength, textLength].map((size, i) =>
            noise(size, [seed, i]),
          );
          const expected = nodeEncrypt('gcm', someKey, someNonce, text, someAad);
          expectBytes(gcm(aes(someKey), someNonce, { aad: someAad }).encrypt(text), expected);
          expectBytes(gcmAead(aes(someKey)).decrypt(someNonce, expected, someAad), text);
        },
      ),
      { numRuns: 60 },
    );
  });

  it('takes nonces that are too long for OpenSSL', () => {
    const long = noise(1000);
    expect(gcm(aes(key), long, { aad }).encrypt(plaintext)).toEqual(nobleGcm(key, long, aad).encrypt(plaintext));
  });

  it('refuses every flipped bit, cut and extension', () => {
    const mode = create();
    const flips = Array.from(sealed, (_, i) => sealed.with(i, sealed[i] ^ (1 << (i % 8))));
    const cuts = Array.from(sealed, (_, i) => sealed.subarray(0, i));
    for (const damaged of [...flips, ...cuts, Uint8Array.of(...sealed, 0)]) {
      expect(errorCode(() => mode.decrypt(damaged))).toBe('AUTHENTICATION_FAILED');
      expect(errorCode(() => feed(mode.decryptor(), splitAt(damaged, [50])))).toBe('AUTHENTICATION_FAILED');
    }
    expect(errorCode(() => create({ aad: undefined }).decrypt(sealed))).toBe('AUTHENTICATION_FAILED');
  });

  it('does not take a short tag for a whole one', () => {
    const tag = create().encrypt('');
    for (const length of [4, 8, 12]) {
      expect(errorCode(() => feed(create().decryptor(), [tag.subarray(0, length)]))).toBe('AUTHENTICATION_FAILED');
      expect(feed(create({ tagLength: length }).decryptor(), [tag.subarray(0, length)])).toHaveLength(0);
    }
  });

  it('holds plaintext until the tag is checked, unless asked', () => {
    expect(create().decryptor().update(sealed)).toHaveLength(0);
    const eager = create().decryptor({ releaseUnverified: true });
    expect(eager.update(sealed.with(-1, sealed.at(-1) ^ 1))).toEqual(plaintext);
    expect(errorCode(() => eager.final())).toBe('AUTHENTICATION_FAILED');
    expect(errorCode(() => create().decryptor({ releaseUnverified: 'false' }))).toBe('INVALID_ARGUMENT');
  });

  describe('a decryptor that releases', () => {
    itKeepsTheTransformContract(() => create().decryptor({ releaseUnverified: true }), sealed, plaintext);
  });

  it('refuses associated data after the message has begun', () => {
    for (const transform of [create().encryptor(), create().decryptor()]) {
      transform.update(Uint8Array.of(1));
      expect(errorCode(() => transform.updateAad('late'))).toBe('INVALID_STATE');
      expect(errorCode(() => transform.final())).toBe('INVALID_STATE');
    }
  });

  it('refuses more than 2^36 - 32 bytes', () => {
    const limit = 2 ** 36 - 32;
    const encryptor = create().encryptor();
    encryptor.update(Uint8Array.of(1));
    for (const action of [
      () => create().encrypt(pretendLength(limit + 1)),
      () => create().decrypt(pretendLength(limit + 17)),
      () => encryptor.update(pretendLength(limit)),
      () =>
        create()
          .decryptor()
          .update(pretendLength(limit + 17)),
    ]) {
      expect(action).toThrow(
        expect.objectContaining({ code: 'LIMIT_EXCEEDED', message: expect.stringContaining('2^36') }),
      );
    }
  });

  describe('gcmAead', () => {
    it('seals many messages under one key', () => {
      const aead = gcmAead(aes(key), { tagLength: 12 });
      expect([aead.provider, aead.tagLength]).toEqual([engine, 12]);
      for (const someNonce of [nonce, noise(12), nonce]) {
        expect(aead.encrypt(someNonce, 'é', 'ü')).toEqual(
          nodeEncrypt('gcm', key, someNonce, Buffer.from('é'), Buffer.from('ü')).slice(0, -4),
        );
      }
    });

    it.each([-5000, -16, 0, 1, 16, 5000])('writes into a target that overlaps the input by a shift of %i', (shift) => {
      const aead = gcmAead(aes(key));
      const text = noise(70_000);
      const memory = new Uint8Array(90_000);
      const [here, there] = [memory.subarray(6000), memory.subarray(6000 + shift)];
      here.set(text);
      expect(aead.encryptInto(there, nonce, here.subarray(0, 70_000), aad)).toBe(70_016);
      expectBytes(there.subarray(0, 70_016), nodeEncrypt('gcm', key, nonce, text, aad));
      expect(aead.decryptInto(here, nonce, there.subarray(0, 70_016), aad)).toBe(70_000);
      expectBytes(here.subarray(0, 70_000), text);
    });

    it('leaves the target as it was on any failure', () => {
      const aead = gcmAead(aes(key));
      const buffer = sealed.slice();
      expect(errorCode(() => aead.decryptInto(buffer, nonce, buffer))).toBe('AUTHENTICATION_FAILED');
      expect(errorCode(() => aead.decryptInto(buffer, nonce, buffer.subarray(0, 3)))).toBe('AUTHENTICATION_FAILED');
      expect(errorCode(() => aead.decryptInto(buffer.subarray(17), nonce, buffer, aad))).toBe('INVALID_ARGUMENT');
      expect(errorCode(() => aead.encryptInto(buffer.subarray(1), nonce, plaintext))).toBe('INVALID_ARGUMENT');
      expect(buffer).toEqual(sealed);
    });
  });
});

it('agrees with node:crypto on every short length, under a fresh key and a used one', () => {
  withEngine('wasm', () => {
    for (const length of [...Array(130).keys(), 2002, 2003, 2004, 2047, 2048, 2049]) {
      const [someKey, text, someAad] = [noise(16 + 8 * (length % 3)), noise(length), length % 2 ? aad : undefined];
      const expected = nodeEncrypt('gcm', someKey, nonce, text, someAad);
      const aead = gcmAead(aes(someKey));
      for (let use = 0; use < 2; use++) expectBytes(aead.encrypt(nonce, text, someAad), expected, `${length}`);
      expectBytes(gcmAead(aes(someKey)).decrypt(nonce, expected, someAad), text, `${length}`);
    }
  });
});
