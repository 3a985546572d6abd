import * as nodeCrypto from 'node:crypto';
import { Worker } from 'node:worker_threads';
import { ed25519, toX25519 } from '@x/curve25519';
import {
  arbitraryCuts,
  arbitraryDamage,
  describeEachEngine,
  describeVectors,
  errorCode,
  fromHex,
  patternBytes,
  readVectorJson,
  readVectorText,
  splitAt,
  toHex,
} from '@x-tools/testkit';
import fc from 'fast-check';
import sodium from 'libsodium-wrappers';
import { expect, it } from 'vitest';
import { arbitrary32, nodeKeys } from './support.js';

await sodium.ready;

function expectVector({ secretKey, publicKey, message, signature }) {
  const key = ed25519.privateKey(fromHex(secretKey));
  expect(toHex(key.publicKey.toBytes())).toBe(publicKey);
  expect(toHex(key.sign(fromHex(message)))).toBe(signature);
  expect(ed25519.publicKey(fromHex(publicKey)).verify(fromHex(signature), fromHex(message))).toBe(true);
}

describeEachEngine(
  'Ed25519',
  (engine) => {
    const numRuns = engine === 'wasm' ? 200 : 15;

    it('gives test 2 of RFC 8032, section 7.1', () => {
      const key = ed25519.generateKey();
      expect([key.provider, key.publicKey.provider]).toEqual([engine, engine]);
      expectVector({
        secretKey: '4ccd089b28ff96da9db6c346ec114e0f5b8a319f35aba624da8cf6ed4fb8a6fb',
        publicKey: '3d4017c3e843895a92b70aa74d1b7ebc9c982ccf2ec4968cc0cd55f12af4660c',
        message: '72',
        signature:
          '92a009a9f0d4cab8720e820b5f642540a2b27b5416503f8fb3762223ebdb69da085ac1e43e15996e458f3613d0f11d8c387b2eaeb4302aeeb00d291612bb0c00',
      });
    });

    it('signs as node:crypto does, whole or in pieces', () => {
      const messages = fc.uint8Array({ maxLength: 300, size: 'max' });
      const property = fc.property(arbitrary32, messages, arbitraryCuts, (seed, message, cuts) => {
        const key = ed25519.privateKey(seed);
        const expected = new Uint8Array(nodeCrypto.sign(null, message, nodeKeys('ed25519', seed).privateKey));
        const [signer, verifier] = [key.createSigner(), key.publicKey.createVerifier()];
        for (const piece of splitAt(message, cuts).map((view) => view.slice())) {
          signer.update(piece);
          verifier.update(piece);
          piece.fill(0xee);
        }
        expect([key.sign(message), signer.sign()]).toEqual([expected, expected]);
        expect(verifier.verify(expected)).toBe(true);
        expect(verifier.verify(signer.sign())).toBe(true);
      });
      fc.assert(property, { numRuns, examples: [[patternBytes(32), patternBytes(200_000), [65_536]]] });
    });

    it('verifies alike once a key has its tables', () => {
      const key = ed25519.generateKey();
      const { privateKey } = sodium.crypto_sign_seed_keypair(key.toBytes());
      for (let i = 0; i < numRuns; i++) {
        const signature = sodium.crypto_sign_detached(`message ${i}`, privateKey);
        expect(key.publicKey.verify(signature, `message ${i}`)).toBe(true);
        expect(key.publicKey.verify(signature, `message ${i + 1}`)).toBe(false);
      }
    });

    it('answers false for a damaged signature, and false or INVALID_KEY for a damaged key', () => {
      const key = ed25519.privateKey(patternBytes(32));
      const [signature, point] = [key.sign('abc'), key.publicKey.toBytes()];
      const property = fc.property(arbitraryDamage(signature), arbitraryDamage(point), (badSignature, badPoint) => {
        expect(key.publicKey.verify(badSignature, 'abc')).toBe(toHex(badSignature) === toHex(signature));
        let verdict = false;
        const code = errorCode(() => (verdict = ed25519.publicKey(badPoint).verify(signature, 'abc')));
        expect([undefined, 'INVALID_KEY']).toContain(code);
        expect(verdict).toBe(toHex(badPoint) === toHex(point));
      });
      fc.assert(property, { numRuns });
    });

    it('converts keys to X25519 as libsodium does', () => {
      const property = fc.property(arbitrary32, (seed) => {
        const theirs = sodium.crypto_sign_seed_keypair(seed);
        const key = ed25519.privateKey(theirs.privateKey);
        expect(toX25519(key).toBytes()).toEqual(sodium.crypto_sign_ed25519_sk_to_curve25519(theirs.privateKey));
        expect(toX25519(key.publicKey).toBytes()).toEqual(
          sodium.crypto_sign_ed25519_pk_to_curve25519(theirs.publicKey),
        );
        expect(toX25519(key).publicKey.equals(toX25519(key.publicKey))).toBe(true);
        expect(key.toBytes()).toEqual(seed);
      });
      fc.assert(property, { numRuns: 15 });
    });

    describeVectors('vectors', () => {
      it.each(readVectorJson('standards/ed25519/rfc-8032-ed25519.json'))('RFC 8032, test $name', expectVector);

      it('sign.input', () => {
        const lines = readVectorText('standards/ed25519/sign.input').match(/^[0-9a-f]{128}:.*/gm);
        expect(lines).toHaveLength(186);
        for (const [secretKey, publicKey, message, signed] of lines.map((line) => line.split(':'))) {
          expectVector({ secretKey, publicKey, message, signature: signed.slice(0, 128) });
        }
      });
    });
  },
  ['wasm', 'js'],
);

it('signs one state of a message that another thread keeps changing', async () => {
  const key = ed25519.generateKey();
  const message = new Uint8Array(new SharedArrayBuffer(1 << 16));
  const states = [0, 1].map((first) => toHex(key.sign(message.slice().fill(first, 0, 1))));
  const flip = `for (const bytes = require('node:worker_threads').workerData; ; ) Atomics.xor(bytes, 0, 1)`;
  const worker = new Worker(flip, { eval: true, workerData: message });
  try {
    // Reading the message twice would pair the R of one state with the s of the other.
    const seen = new Set();
    let last;
    for (let changes = 0; changes < 30;) {
      const signature = toHex(key.sign(message));
      if (signature !== last) changes++;
      seen.add((last = signature));
    }
    expect([...seen].sort()).toEqual(states.sort());
  } finally {
    await worker.terminate();
  }
});
