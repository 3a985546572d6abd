import { describeEachEngine, fromHex, readRecorded, toHex } from '@x-tools/testkit';
import { LucPrivateKey, XtrDomain } from '@x/pubkey';
import { sha1 } from '@x/shalg-hash/legacy';
import { expect, it } from 'vitest';
import { PUBKEY_ENGINES } from './support.js';

const { xtr, luc } = readRecorded('cryptopp');

describeEachEngine(
  'what Crypto++ made',
  (engine) => {
    it('XTR-DH', () => {
      const domain = XtrDomain.fromDer(fromHex(xtr.domains[0].der));
      const [{ privateA, publicA, publicB, agreed }] = xtr.agree;
      expect([domain.provider, toHex(domain.publicKey(fromHex(privateA)))]).toEqual([engine, publicA]);
      expect(toHex(domain.agree(fromHex(privateA), fromHex(publicB)))).toBe(agreed);
    });

    it('LUC', () => {
      const key = LucPrivateKey.fromDer(fromHex(luc.keys[0].privateDer));
      const [{ label, seed, plaintext, ciphertext }] = luc.oaep;
      const options = { hash: sha1, label: fromHex(label), random: () => fromHex(seed) };
      expect(toHex(key.publicKey.encrypt(fromHex(plaintext), options))).toBe(ciphertext);
      expect(toHex(key.decrypt(fromHex(ciphertext), options))).toBe(plaintext);
      const [{ message, signature }] = luc.signatures;
      expect(toHex(key.sign(fromHex(message), { hash: sha1 }))).toBe(signature);
    });
  },
  PUBKEY_ENGINES,
);
