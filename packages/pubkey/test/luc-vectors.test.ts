import { describeEachEngine, describeVectors, errorCode, fromHex, toHex } from '@x-tools/testkit';
import { LucPrivateKey, LucPublicKey } from '@x/pubkey/luc';
import { sha1 } from '@x/shalg-hash/legacy';
import { sha256 } from '@x/sph-sha2';
import { bytesToBigInt } from '@x/types/engine';
import { expect, it } from 'vitest';
import { Modulus, toExponent } from '../src/arithmetic/modulus.js';
import { jacobi } from '../src/arithmetic/number-theory.js';
import { arithmeticFor } from '../src/arithmetic/select.js';
import { big, failureOf, PUBKEY_ENGINES, readCases, readSamples, scripted, type Case } from './support.js';

const LEVELS = [0, 1, 2, 3] as const;
const optionsOf = ({ hash, label = '' }: Case) => ({ hash: hash === 'SHA-1' ? sha1 : sha256, label: fromHex(label) });

describeVectors('LUC vectors', () => {
  const { cases, counts } = readCases('luc');
  const keys = Object.fromEntries(cases.keys.map((key) => [key.id, LucPrivateKey.fromDer(fromHex(key.privateDer))]));

  it('has every case', () => {
    const expected = { lucas: 16, keys: 4, function: 36, oaep: 24, oaepRejected: 16, signatures: 20 };
    expect(counts).toEqual({ ...expected, signaturesRejected: 12, validate: 11 });
  });

  it.each(cases.keys)('reads and writes the key $id', ({ id, bits, publicDer, privateDer, n, e, p, q, u }) => {
    const numbers = { n: big(n), e: big(e), p: big(p), q: big(q), u: big(u) };
    expect(keys[id].toNumbers()).toEqual(numbers);
    expect(LucPublicKey.fromDer(fromHex(publicDer))).toMatchObject({ n: numbers.n, e: numbers.e, bits });
    expect(toHex(new LucPrivateKey(numbers).toDer())).toBe(privateDer);
    expect(toHex(new LucPublicKey(numbers).toDer())).toBe(publicDer);
  });

  describeEachEngine(
    'LUC',
    (engine) => {
      it('names its engine', () => {
        expect([keys.n2048e17.provider, keys.n2048e17.publicKey.provider]).toEqual([engine, engine]);
      });

      it('computes Lucas sequences', () => {
        for (const { e, x, n, result } of cases.lucas) {
          const modulus = new Modulus(big(n));
          const [term] = arithmeticFor(modulus.bits).lucas(modulus.encode(big(x)), toExponent(big(e)), modulus);
          expect(bytesToBigInt(term)).toBe(big(result));
        }
      });

      it('applies and inverts the function', () => {
        for (const { key, x, y, legendre } of cases.function) {
          const { p, q } = keys[key].toNumbers();
          expect([p, q].map((r) => jacobi(big(y) ** 2n - 4n, r))).toEqual(legendre);
          expect(keys[key].publicKey.apply(big(x))).toBe(big(y));
          expect(keys[key].invert(big(y))).toBe(big(x));
        }
      });

      it('encrypts and decrypts', () => {
        for (const vector of cases.oaep) {
          const [key, options] = [keys[vector.key], optionsOf(vector)];
          const random = scripted(fromHex(vector.seed));
          expect(toHex(key.publicKey.encrypt(fromHex(vector.plaintext), { ...options, random }))).toBe(
            vector.ciphertext,
          );
          expect(toHex(key.decrypt(fromHex(vector.ciphertext), options))).toBe(vector.plaintext);
        }
      });

      it('refuses each key’s bad ciphertexts with one and the same error', () => {
        for (const vector of cases.oaepRejected) {
          const failure = failureOf(() => keys[vector.key].decrypt(fromHex(vector.ciphertext), optionsOf(vector)));
          expect(failure).toMatch(/^CryptoError AUTHENTICATION_FAILED/);
          expect(failure).toBe(failureOf(() => keys[vector.key].decrypt(new Uint8Array(0))));
        }
      });

      it('signs and verifies', () => {
        for (const vector of cases.signatures) {
          const [key, message] = [keys[vector.key], fromHex(vector.message)];
          expect(toHex(key.sign(message, optionsOf(vector)))).toBe(vector.signature);
          expect(key.publicKey.verify(fromHex(vector.signature), message, optionsOf(vector))).toBe(true);
        }
      });

      it.each(cases.signaturesRejected)('refuses a signature by $key with $hash: $why', (vector) => {
        const { publicKey } = keys[vector.key];
        expect(publicKey.verify(fromHex(vector.signature), fromHex(vector.message), optionsOf(vector))).toBe(false);
      });

      it.each(cases.validate)('validates: $why', ({ privateDer, privateLevels, publicLevels }) => {
        const key = LucPrivateKey.fromDer(fromHex(privateDer));
        expect(LEVELS.map((level) => key.validate(level))).toEqual(privateLevels);
        expect(LEVELS.map((level) => key.publicKey.validate(level))).toEqual(publicLevels);
        expect(errorCode(() => key.assertValid())).toBe(privateLevels[2] ? undefined : 'INVALID_KEY');
        // A composite prime passes level 1, and is then caught by the check of the result.
        expect(errorCode(() => key.sign('message'))).toBe(privateLevels[2] ? undefined : 'INVALID_KEY');
        expect(errorCode(() => key.publicKey.encrypt('message'))).toBe(publicLevels[0] ? undefined : 'INVALID_KEY');
      });

      it.each(readSamples('luc'))('uses the key of $file', ({ file, der }) => {
        const key = LucPrivateKey.fromDer(der);
        expect(file).toContain(`luc${key.publicKey.bits}`);
        expect(key.validate(3)).toBe(true);
        expect(key.toDer()).toEqual(der);
        expect(key.decrypt(key.publicKey.encrypt(fromHex('00ff')))).toEqual(fromHex('00ff'));
        expect(key.publicKey.verify(key.sign('message'), 'message')).toBe(true);
      });
    },
    PUBKEY_ENGINES,
  );
});
