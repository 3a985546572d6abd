import { inspect } from 'node:util';
import { schnorr as noble } from '@noble/curves/secp256k1.js';
import { secp256k1 } from '@x/shalg-ecdsa';
import { schnorr } from '@x/shalg-ecdsa/schnorr';
import { arbitraryDamage, describeVectors, errorCode, fromHex, readVectorText, toHex } from '@x-tools/testkit';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { arbitraryScalar, bytesOf, describeCurveEngines } from './support.js';

const { n, p } = secp256k1.parameters;
const ZEROS = new Uint8Array(32);

describeCurveEngines('Schnorr', (engine) => {
  const numRuns = engine === 'wasm' ? 30 : 6;

  it('gives the first vector of BIP 340', () => {
    const key = schnorr.privateKey(bytesOf(3n, 32));
    expect([key.provider, key.publicKey.provider]).toEqual([engine, engine]);
    expect(toHex(key.publicKey.toBytes())).toBe('f9308a019258c31049344f85f89d5229b531c845836f99b08601f113bce036f9');
    expect(toHex(key.sign(ZEROS, { auxiliary: ZEROS }))).toBe(
      'e907831f80848d1069a5371b402410364bdf1c5f8307b0084c55f1ce2dca821525f66a4a85ea8b71e482a74f382d2ce5ebeee8fdb2172f477df4900d310536c0',
    );
  });

  it('signs as @noble/curves does, and verifies that with a new key or a used one', () => {
    const auxiliaries = fc.uint8Array({ minLength: 32, maxLength: 32 });
    const messages = fc.uint8Array({ maxLength: 200, size: 'max' });
    const property = fc.property(arbitraryScalar(secp256k1), messages, auxiliaries, (number, message, auxiliary) => {
      const secret = bytesOf(number, 32);
      const key = schnorr.privateKey(secret);
      const expected = noble.sign(message, secret, auxiliary);
      expect([key.sign(message, { auxiliary }), key.toBytes()]).toEqual([expected, secret]);
      expect(schnorr.publicKey(noble.getPublicKey(secret)).equals(key.publicKey)).toBe(true);
      for (let use = 0; use < (engine === 'wasm' ? 4 : 1); use++)
        expect(key.publicKey.verify(expected, message)).toBe(true);
    });
    fc.assert(property, { numRuns, examples: [1n, n - 1n].map((number) => [number, ZEROS, ZEROS]) });
  });

  it('answers false for a damaged signature', () => {
    const key = schnorr.privateKey(bytesOf(7n, 32));
    const signature = key.sign('abc', { auxiliary: ZEROS });
    const property = fc.property(arbitraryDamage(signature), (damaged) => {
      expect(key.publicKey.verify(damaged, 'abc')).toBe(toHex(damaged) === toHex(signature));
    });
    fc.assert(property, { numRuns, examples: [[new Uint8Array(64)], [new Uint8Array(64).fill(255)]] });
  });

  describeVectors('BIP 340', () => {
    const lines = readVectorText('standards/bip340/test-vectors.csv').trim().split(/\r?\n/).slice(1);
    it.each(lines.map((line) => line.split(',')))('vector %s', (...fields) => {
      const [secret, x, auxiliary, message, signature] = fields.slice(1, 6).map(fromHex);
      const [valid, comment] = fields.slice(6);
      if (/^public key (not on the curve|is not a valid)/.test(comment)) {
        return expect(errorCode(() => schnorr.publicKey(x))).toBe('INVALID_KEY');
      }
      const publicKey = schnorr.publicKey(x);
      for (let use = 0; use < 3; use++) expect(publicKey.verify(signature, message)).toBe(valid === 'TRUE');
      if (secret.length === 0) return;
      const key = schnorr.privateKey(secret);
      expect([key.publicKey.toBytes(), key.sign(message, { auxiliary })]).toEqual([x, signature]);
    });
  });
});

it('mixes random bytes into each signature by default', () => {
  const key = schnorr.generateKey();
  const signatures = [key.sign('abc'), key.sign('abc')];
  expect(signatures[0]).not.toEqual(signatures[1]);
  for (const signature of signatures)
    expect(noble.verify(signature, Buffer.from('abc'), key.publicKey.toBytes())).toBe(true);
});

it('refuses bad keys and habits from elsewhere, and shows no secret', () => {
  const key = schnorr.generateKey();
  for (const bad of [ZEROS, bytesOf(n, 32), ZEROS.subarray(1), 'ab'.repeat(32)]) {
    expect(errorCode(() => schnorr.privateKey(bad))).toBe('INVALID_KEY');
  }
  // 1 is the x of a point, and p + 1 is not its encoding.
  expect([1n, p + 1n].map((x) => errorCode(() => schnorr.publicKey(bytesOf(x, 32))))).toEqual([
    undefined,
    'INVALID_KEY',
  ]);
  expect(() => schnorr.publicKey(secp256k1.generateKey().publicKey.toBytes())).toThrow('leave out the first byte');
  expect(errorCode(() => key.publicKey.equals(key))).toBe('INVALID_KEY');
  const calls = [
    () => key.sign('abc', ZEROS),
    () => key.sign('abc', { auxRand: ZEROS }),
    () => key.sign('abc', { auxiliary: ZEROS.subarray(1) }),
    () => key.sign('abc', { prehash: true }),
    () => key.publicKey.verify(key.sign('abc'), 'abc', ZEROS),
  ];
  for (const call of calls) expect(errorCode(call), String(call)).toBe('INVALID_ARGUMENT');
  expect(inspect(key, { showHidden: true })).toBe(inspect(schnorr.generateKey(), { showHidden: true }));
});
