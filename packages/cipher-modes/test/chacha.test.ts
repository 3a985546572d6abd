import { createCipheriv } from 'node:crypto';
import { poly1305 as noblePoly1305 } from '@noble/ciphers/_poly1305.js';
import * as noble from '@noble/ciphers/chacha.js';
import {
  chacha20,
  chacha20Poly1305,
  chacha20Poly1305Aead,
  xchacha20Poly1305,
  xchacha20Poly1305Aead,
} from '@x/cipher-modes';
import {
  arbitraryCuts,
  describeEachEngine,
  describeVectors,
  errorCode,
  feed,
  fromHex,
  itKeepsTheTransformContract,
  readVectorJson,
  splitAt,
  toHex,
} from '@x-tools/testkit';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { shortenNonce } from '../src/chacha/keystream.js';
import { poly1305Engine } from '../src/chacha/poly1305.js';
import { expectBothWays, expectBytes, noise, pretendLength } from './support.js';

const [key, nonce, aad, plaintext] = [noise(32, 'key'), noise(12, 'nonce'), noise(45, 'aad'), noise(150)];

function nodeSeal(text, someAad, someKey = key) {
  const cipher = createCipheriv('chacha20-poly1305', someKey, nonce, { authTagLength: 16 }).setAAD(someAad);
  return new Uint8Array(Buffer.concat([cipher.update(text), cipher.final(), cipher.getAuthTag()]));
}

const sealed = nodeSeal(plaintext, aad);
const poly1305 = (oneTimeKey, blocks) => toHex(poly1305Engine().start(oneTimeKey.slice()).finish(blocks));
const anyLength = fc.oneof(fc.nat(70), fc.nat(2200), fc.nat(40_000));

describeVectors('the ChaCha20 vectors', () => {
  const rfc = readVectorJson('standards/chacha20/rfc-8439.json');
  const extended = readVectorJson('standards/chacha20/xchacha20.json');

  describeEachEngine('known answers', () => {
    it('gives the keystreams and ciphertexts', () => {
      const cases = [...rfc.block, ...rfc.poly1305KeyGen, ...rfc.encrypt, ...extended.encrypt];
      expect(cases).toHaveLength(16);
      for (const {
        key,
        nonce,
        counter,
        plaintext,
        keystream,
        oneTimeKey,
        ciphertext = keystream ?? oneTimeKey,
      } of cases) {
        const mode = chacha20(fromHex(key), fromHex(nonce), { counter });
        expectBothWays(mode, plaintext ?? '0'.repeat(ciphertext.length), ciphertext);
      }
    });

    it("gives HChaCha20's subkey", () => {
      const [{ key, nonce, subkey }] = extended.hchacha20;
      expect(toHex(shortenNonce(fromHex(key), fromHex(nonce + '00'.repeat(8))).key)).toBe(subkey);
    });

    it('seals and opens', () => {
      const cases = [...rfc.aead, ...extended.aead];
      expect(cases).toHaveLength(3);
      for (const { key, nonce, aad, plaintext, ciphertext, tag } of cases) {
        const create = nonce.length === 24 ? chacha20Poly1305 : xchacha20Poly1305;
        expectBothWays(create(fromHex(key), fromHex(nonce), { aad: fromHex(aad) }), plaintext, ciphertext + tag);
      }
    });

    it("gives Poly1305's tags of whole blocks, the only messages that it takes", () => {
      const cases = rfc.poly1305.filter(({ message }) => message.length % 32 === 0);
      expect(cases).toHaveLength(8);
      for (const { key, message, tag } of cases) expect(poly1305(fromHex(key), fromHex(message))).toBe(tag);
    });
  });
});

describeEachEngine(
  'Poly1305',
  (engine) => {
    it('agrees with noble where carries run furthest', () => {
      expect(poly1305Engine().provider).toBe(engine);
      const word = fc.oneof(
        fc.constantFrom(0, 1, 2, 0xffffffff, 0xfffffffe, 0xfffffffb, 0xfffffffa),
        fc.nat(0xffffffff),
      );
      const words = (count) =>
        fc
          .array(word, { minLength: count, maxLength: count })
          .map((list) => new Uint8Array(Uint32Array.from(list).buffer));
      const smallR = fc.tuple(fc.nat(5), words(4)).map(([r, s]) => Uint8Array.of(r, ...new Uint8Array(15), ...s));
      fc.assert(
        fc.property(
          fc.oneof(words(8), smallR),
          fc.integer({ min: 1, max: 6 }).chain((blocks) => words(4 * blocks)),
          (oneTimeKey, blocks) => poly1305(oneTimeKey, blocks) === toHex(noblePoly1305(blocks, oneTimeKey)),
        ),
        { numRuns: 3000 },
      );
      const ones = new Uint8Array(40_000).fill(255);
      expect(poly1305(ones.slice(0, 32), ones)).toBe(toHex(noblePoly1305(ones, ones.slice(0, 32))));
    });
  },
  ['wasm', 'js'],
);

describeEachEngine('ChaCha20', (engine) => {
  it('agrees with noble for any split and counter, under either size of nonce', () => {
    fc.assert(
      fc.property(
        anyLength,
        fc.nat(2 ** 32 - 1000),
        fc.boolean(),
        arbitraryCuts,
        (length, counter, isExtended, cuts) => {
          const [text, someNonce] = [noise(length), noise(isExtended ? 24 : 12)];
          const expected = (isExtended ? noble.xchacha20 : noble.chacha20)(key, someNonce, text, undefined, counter);
          const mode = chacha20(key, someNonce, { counter });
          expect(mode.provider).toBe(engine);
          expectBytes(feed(mode.encryptor(), splitAt(text, cuts)), expected);
          mode.decryptInPlace(expected);
          expectBytes(expected, text);
        },
      ),
      { numRuns: 40 },
    );
  });

  it('uses the last block of the counter, and no more', () => {
    const last = () => chacha20(key, nonce, { counter: 2 ** 32 - 1 });
    const expected = createCipheriv('chacha20', key, Uint8Array.of(255, 255, 255, 255, ...nonce)).update(noise(64));
    expectBytes(last().encrypt(noise(64)), expected);
    expect(errorCode(() => last().encrypt(noise(65)))).toBe('LIMIT_EXCEEDED');
    expect(errorCode(() => feed(last().encryptor(), [noise(60), noise(5)]))).toBe('LIMIT_EXCEEDED');
  });
});

describeEachEngine('ChaCha20-Poly1305', (engine) => {
  const create = () => chacha20Poly1305(key, nonce, { aad });

  it('agrees with node:crypto, and as XChaCha20-Poly1305 with noble, on any lengths', () => {
    expect([create().provider, create().encryptor().provider, chacha20Poly1305Aead(key).provider]).toEqual([
      engine,
      engine,
      engine,
    ]);
    fc.assert(
      fc.property(anyLength, anyLength, fc.nat(), (aadLength, length, seed) => {
        const [someKey, someAad, text, long] = [32, aadLength, length, 24].map((size, i) => noise(size, [seed, i]));
        const expected = nodeSeal(text, someAad, someKey);
        expectBytes(chacha20Poly1305(someKey, nonce, { aad: someAad }).encrypt(text), expected);
        expectBytes(chacha20Poly1305Aead(someKey).decrypt(nonce, expected, someAad), text);
        const target = new Uint8Array(length + 16);
        xchacha20Poly1305Aead(someKey).encryptInto(target, long, text, someAad);
        expectBytes(target, noble.xchacha20poly1305(someKey, long, someAad).encrypt(text));
        expectBytes(xchacha20Poly1305(someKey, long, { aad: someAad }).decrypt(target), text);
      }),
      { numRuns: 50 },
    );
  });

  describe('an encryptor', () => {
    const inPieces = () =>
      chacha20Poly1305(key, nonce).encryptor().updateAad(aad.subarray(0, 7)).updateAad(aad.subarray(7));
    itKeepsTheTransformContract(inPieces, plaintext, sealed);
  });
  describe('a decryptor', () => itKeepsTheTransformContract(() => create().decryptor(), sealed, plaintext));

  it('refuses every flipped bit, cut and extension, and releases nothing first', () => {
    const flips = Array.from(sealed, (_, i) => sealed.with(i, sealed[i] ^ (1 << (i % 8))));
    const cuts = Array.from(sealed, (_, i) => sealed.subarray(0, i));
    for (const damaged of [...flips, ...cuts, Uint8Array.of(...sealed, 0)]) {
      expect(errorCode(() => create().decrypt(damaged))).toBe('AUTHENTICATION_FAILED');
      const decryptor = create().decryptor();
      expect(decryptor.update(damaged)).toHaveLength(0);
      expect(errorCode(() => decryptor.final())).toBe('AUTHENTICATION_FAILED');
    }
  });

  it('encrypts one message, of at most 2^38 - 64 bytes, under a key and nonce of the right sizes', () => {
    const mode = create();
    expect(errorCode(() => mode.encrypt(pretendLength(2 ** 38 - 63)))).toBe('LIMIT_EXCEEDED');
    mode.encrypt('');
    expect(errorCode(() => mode.encryptor())).toBe('INVALID_STATE');
    for (const call of [chacha20, chacha20Poly1305, xchacha20Poly1305]) {
      expect(errorCode(() => call(noise(16), nonce))).toBe('INVALID_KEY');
      expect(errorCode(() => call(key, noise(8)))).toBe('INVALID_IV');
    }
  });
});
