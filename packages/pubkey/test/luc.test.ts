import { checkPrimeSync } from 'node:crypto';
import { arbitraryCuts, byteContainers, describeEachEngine, errorCode, patternBytes, splitAt } from '@x-tools/testkit';
import { run, signFilter, verifySignatureFilter } from '@x/filters';
import { LucPrivateKey } from '@x/pubkey/luc';
import { sha512 } from '@x/sph-sha2';
import { bigIntToBytes, bytesToBigInt, mod, modInverse, modPow } from '@x/types/engine';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { failureOf, PUBKEY_ENGINES, referenceLucas, seeded } from './support.js';

// A modulus that leaves room in its top byte, so that s + n has the length of a signature.
const key = await LucPrivateKey.generate({ bits: 1010, random: seeded('key') });
const { publicKey } = key;
const { n, e, q, u } = key.toNumbers();
const message = patternBytes(40);
const signature = key.sign(message);
const plusModulus = (bytes: Uint8Array) => bigIntToBytes(bytesToBigInt(bytes) + n, bytes.length);

function primeBelow(bound: bigint) {
  while (!checkPrimeSync(--bound));
  return bound;
}

function keyOf(p: bigint, q: bigint, e: bigint) {
  return new LucPrivateKey({ n: p * q, e, p, q, u: modInverse(q, p) as bigint });
}

describeEachEngine(
  'the LUC function',
  () => {
    it.each([
      [3n, 7n, 5n],
      [23n, 5n, 7n],
      [37n, 53n, 5n],
      [3n, 1013n, 17n],
    ])('permutes every residue of %i · %i with e = %i', (p, q, e) => {
      const tiny = keyOf(p, q, e);
      const all = Array.from({ length: Number(p * q) }, (_, x) => BigInt(x));
      const images = all.map((x) => tiny.publicKey.apply(x));
      expect(images).toEqual(all.map((x) => referenceLucas(x, e, p * q)));
      expect(images.map((y) => tiny.invert(y))).toEqual(all);
    });

    it('inverts a y that is ±2, 0 or ±1 modulo either prime or both', () => {
      const residues = [2n, -2n, 0n, 1n, -1n, 12_345n];
      for (const [modP, modQ] of residues.flatMap((a) => residues.map((b) => [a, b]))) {
        const y = mod(modQ + q * u * (modP - modQ), n);
        expect(referenceLucas(key.invert(y), e, n)).toBe(y);
      }
      expect([key.invert(2n), key.invert(n - 2n)]).toEqual([2n, n - 2n]);
    });

    it('inverts a y whose symbol takes the binary algorithm the most steps', () => {
      // That is a small odd number at the top of the word. Modulo 2¹²⁷ − 1, Montgomery form only rotates it.
      const [p, e] = [2n ** 127n - 1n, 2n ** 61n - 1n];
      const mersenneKey = keyOf(p, 2n ** 89n - 1n, e);
      const squares = [3n, 5n, 7n, 11n, 13n].flatMap((odd) =>
        Array.from({ length: 127 }, (_, shift) => ((odd << BigInt(shift)) + 4n) % p),
      );
      const roots = squares.map((square) => modPow(square, (p + 1n) / 4n, p));
      for (const y of roots) expect(referenceLucas(mersenneKey.invert(y), e, mersenneKey.publicKey.n)).toBe(y);
    });

    it('inverts with primes of any two lengths, in either order, and with a long e', () => {
      const longExponent = 2n ** 61n - 1n;
      const length = fc.constantFrom(40, 57, 58, 59, 168, 169, 342, 343);
      const property = fc.property(length, length, fc.bigInt(0n, 1n << 700n), (pBits, qBits, number) => {
        const p = primeBelow(2n ** BigInt(pBits) - (number % 2n ** BigInt(pBits - 2)));
        const q = primeBelow(2n ** BigInt(qBits - 1) + 2n ** 20n + (number % 2n ** BigInt(qBits - 3)));
        const x = number % (p * q);
        expect(keyOf(p, q, longExponent).invert(referenceLucas(x, longExponent, p * q))).toBe(x);
      });
      fc.assert(property, { numRuns: 60 });
    });

    it('encrypts any message that fits, under any label', () => {
      const bytes = fc.uint8Array({ maxLength: publicKey.maxMessageLength(), size: 'max' });
      const property = fc.property(bytes, fc.string(), (plaintext, label) => {
        expect(key.decrypt(publicKey.encrypt(plaintext, { label }), { label })).toEqual(plaintext);
      });
      fc.assert(property, { numRuns: 20 });
    });

    it('takes bytes in any container', () => {
      const evenKey = keyOf(2n ** 521n - 1n, 2n ** 127n - 1n + 30n, 65_537n);
      const ciphertext = evenKey.publicKey.encrypt(message.subarray(0, 8));
      for (const [, container] of byteContainers(message)) expect(key.sign(container)).toEqual(signature);
      for (const [, container] of byteContainers(ciphertext)) {
        expect(evenKey.decrypt(container)).toEqual(message.subarray(0, 8));
      }
      for (const [, container] of byteContainers(evenKey.sign(message))) {
        expect(evenKey.publicKey.verify(container, message)).toBe(true);
      }
    });
  },
  PUBKEY_ENGINES,
);

describe('LUC signatures', () => {
  it('are the same for a message in pieces, again and again', () => {
    const [signer, verifier] = [key.createSigner(), publicKey.createVerifier()];
    const property = fc.property(arbitraryCuts, (cuts) => {
      for (const piece of splitAt(message, cuts)) [signer, verifier].forEach((stream) => stream.update(piece));
      expect(signer.sign()).toEqual(signature);
      expect(verifier.verify(signature)).toBe(true);
    });
    fc.assert(property, { numRuns: 20 });
  });

  it('plug into the sign and verify filters', () => {
    const keyOptions = { hash: sha512 };
    const signed = run(message, signFilter(key, { keyOptions, putMessage: true }));
    const check = () => verifySignatureFilter(publicKey, { keyOptions, tagLength: publicKey.signatureLength });
    expect(signed.subarray(message.length)).toEqual(key.sign(message, keyOptions));
    expect(run(signed, check())).toEqual(message);
    expect(errorCode(() => run(signed.subarray(1), check()))).toBe('AUTHENTICATION_FAILED');
  });

  it.each([
    ['n added', plusModulus(signature)],
    ['a zero in front', Uint8Array.of(0, ...signature)],
    ['a byte after', Uint8Array.of(...signature, 0)],
    ['a byte missing', signature.subarray(1)],
    ['no bytes', new Uint8Array(0)],
    ['only zeros', new Uint8Array(signature.length)],
  ])('are false with %s', (_, bad) => expect(publicKey.verify(bad, message)).toBe(false));

  it('are false under another hash', () => expect(publicKey.verify(signature, message, { hash: sha512 })).toBe(false));
});

describe('LUC encryption', () => {
  it('takes text as UTF-8, and never repeats itself', () => {
    const [first, second] = [publicKey.encrypt('é'), publicKey.encrypt('é')];
    expect(first).not.toEqual(second);
    expect(key.decrypt(first)).toEqual(Uint8Array.of(0xc3, 0xa9));
  });

  it('refuses a message that is one byte too long, and a hash that leaves no room', () => {
    expect(publicKey.maxMessageLength()).toBe(127 - 66);
    expect(errorCode(() => publicKey.encrypt(new Uint8Array(62)))).toBe('INVALID_ARGUMENT');
    expect(errorCode(() => publicKey.encrypt('', { hash: sha512 }))).toBe('INVALID_KEY');
    expect(errorCode(() => key.decrypt(signature, { hash: sha512 }))).toBe('INVALID_KEY');
  });

  it('gives one error for every bad ciphertext', () => {
    const ciphertext = publicKey.encrypt(message);
    const bad = [plusModulus(ciphertext), ciphertext.subarray(1), Uint8Array.of(0, ...ciphertext), signature];
    const failures = bad.map((bytes) => failureOf(() => key.decrypt(bytes)));
    failures.push(failureOf(() => key.decrypt(ciphertext, { label: 'another' })));
    expect([...new Set(failures)]).toEqual([expect.stringMatching(/^CryptoError AUTHENTICATION_FAILED/)]);
  });
});
