import { generatePrimeSync } from 'node:crypto';
import { inspect } from 'node:util';
import {
  arbitraryCuts,
  arbitraryDamage,
  byteContainers,
  describeEachEngine,
  errorCode,
  NOT_BYTES,
  patternBytes,
  snapshotWasmMemories,
  splitAt,
  withEngine,
} from '@x-tools/testkit';
import { derInteger, derSequence, derUnsignedBytes } from '@x/encoding/der';
import { run, signFilter, verifySignatureFilter } from '@x/filters';
import { LucPrivateKey, LucPublicKey } from '@x/pubkey/luc';
import { sha512 } from '@x/sph-sha2';
import { bigIntToBytes, bytesToBigInt, mod, modInverse } from '@x/types/engine';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { failureOf, PUBKEY_ENGINES, referenceLucas, seeded } from './support.js';

// A modulus that leaves room in its top byte, so that s + n has the length of a signature.
const key = await LucPrivateKey.generate({ bits: 1010, random: seeded('key') });
const { publicKey } = key;
const { n, e, p, q, u } = key.toNumbers();
const message = patternBytes(40);
const signature = key.sign(message);
const plusModulus = (bytes: Uint8Array) => bigIntToBytes(bytesToBigInt(bytes) + n, bytes.length);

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

    it('inverts with primes of any two lengths, in either order, and with a long e', () => {
      const longExponent = 2n ** 61n - 1n;
      const length = fc.constantFrom(40, 57, 58, 59, 168, 169, 342, 343);
      const property = fc.property(length, length, fc.bigInt(0n, 1n << 700n), (pBits, qBits, number) => {
        const [p, q] = [pBits, qBits].map((bits) => generatePrimeSync(bits, { bigint: true }));
        const x = number % (p * q);
        expect(keyOf(p, q, longExponent).invert(referenceLucas(x, longExponent, p * q)), `${p} ${q}`).toBe(x);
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

  it('leave nothing of the key in wasm memory', () => {
    const snapshots = [key, keyOf(q, p, e)].map((signer) =>
      withEngine('wasm', () => (signer.invert(bytesToBigInt(signer.toDer()) % n), snapshotWasmMemories())),
    );
    expect(snapshots[0].every((memory, i) => memory.equals(snapshots[1][i]))).toBe(true);
  });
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

describe('LUC keys', () => {
  it.each([-1n, n, n + 1n, 5, '5', undefined])('refuse a value that is no residue (%#)', (value) => {
    expect(errorCode(() => publicKey.apply(value as never))).toBe('INVALID_ARGUMENT');
    expect(errorCode(() => key.invert(value as never))).toBe('INVALID_ARGUMENT');
  });

  it.each(NOT_BYTES.map((value) => [value]))('refuse what is not bytes (%#)', (value) => {
    const bad = value as never;
    const calls = [
      () => key.sign(bad),
      () => key.decrypt(bad),
      () => publicKey.encrypt(bad),
      () => publicKey.verify(bad, message),
      () => publicKey.verify(signature, bad),
      () => LucPrivateKey.fromDer(bad),
      () => new LucPrivateKey(bad),
      () => new LucPublicKey(bad),
    ];
    expect(calls.map(errorCode)).toEqual(calls.map(() => 'INVALID_ARGUMENT'));
  });

  it('refuse a hash that is given in place of the options, or by name', () => {
    expect(errorCode(() => key.sign(message, sha512 as never))).toBe('INVALID_ARGUMENT');
    expect(errorCode(() => key.sign(message, { hash: 'SHA-1' as never }))).toBe('INVALID_ARGUMENT');
  });

  it('show no secret when logged or serialised', () => {
    const shown = inspect(key, { showHidden: true, getters: true, depth: 9 }) + JSON.stringify(key);
    expect(shown).toContain(String(n));
    for (const secret of [p, q, u]) for (const radix of [10, 16]) expect(shown).not.toContain(secret.toString(radix));
  });

  it('cannot be changed through their numbers', () => {
    Object.assign(key.toNumbers(), { p: 5n });
    expect(key.toNumbers().p).toBe(p);
    expect(() => Object.assign(publicKey, { n: 5n })).toThrow(TypeError);
  });

  it('hold every number to 16,384 bits, unless maxBits says otherwise', () => {
    for (const name of ['n', 'e', 'p', 'q', 'u']) {
      const der = new LucPrivateKey({ n, e, p, q, u, [name]: 2n ** 16_384n }, { maxBits: 16_385 }).toDer();
      expect(errorCode(() => LucPrivateKey.fromDer(der))).toBe('LIMIT_EXCEEDED');
      expect(errorCode(() => LucPrivateKey.fromDer(der, { maxBits: 16_385 }))).toBeUndefined();
    }
    const huge = derSequence(derUnsignedBytes(new Uint8Array(2 ** 24).fill(1)), derInteger(17));
    expect(errorCode(() => LucPublicKey.fromDer(huge))).toBe('LIMIT_EXCEEDED');
  });

  it.each([
    [16_384n, 'wasm'],
    [16_400n, 'js'],
  ])('work with %i bits, on %s', (bits, engine) => {
    const long = new LucPublicKey({ n: 2n ** bits - 5n, e }, { maxBits: 20_000 });
    expect(long.provider).toBe(engine);
    expect(long.apply(long.n / 7n)).toBe(referenceLucas(long.n / 7n, e, long.n));
  });

  it('refuse DER of another kind or version', () => {
    const laterVersion = derSequence(...[1n, n, e, p, q, u].map((number) => derInteger(number)));
    expect(errorCode(() => LucPrivateKey.fromDer(laterVersion))).toBe('INVALID_FORMAT');
    expect(() => LucPrivateKey.fromDer(publicKey.toDer())).toThrow('must be a LUC private key');
    expect(() => LucPublicKey.fromDer(key.toDer())).toThrow('must be a LUC public key');
  });

  it('throw only CryptoError for damaged DER, and never release a wrong signature', () => {
    const property = fc.property(arbitraryDamage(key.toDer()), (damaged) => {
      errorCode(() => {
        const read = LucPrivateKey.fromDer(damaged);
        expect(read.publicKey.verify(read.sign(message), message)).toBe(true);
      });
    });
    fc.assert(property, { numRuns: 1000 });
  });
});
