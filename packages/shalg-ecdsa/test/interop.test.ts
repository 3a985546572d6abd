import * as node from 'node:crypto';
import { p256 as nobleP256, p384 as nobleP384, p521 as nobleP521 } from '@noble/curves/nist.js';
import { secp256k1 as nobleSecp256k1 } from '@noble/curves/secp256k1.js';
import { p256, p384, p521, secp256k1 } from '@x/shalg-ecdsa';
import { exportKey, importKey } from '@x/shalg-ecdsa/keys';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  arbitraryScalar,
  CURVES,
  describeCurveEngines,
  HASHES,
  opensslName,
  privateKeyOf,
  UNCOMPRESSED,
} from './support.js';

const ENCODINGS = { raw: 'ieee-p1363', der: 'der' };

describeCurveEngines('agreement with peers', (engine) => {
  const runs = { numRuns: engine === 'wasm' ? 30 : 3 };

  describe.each(CURVES)('node:crypto on $name', (curve) => {
    it('signs and verifies both ways', () => {
      const settings = fc.record({
        hash: fc.constantFrom(...Object.values(HASHES)),
        format: fc.constantFrom('raw', 'der'),
      });
      const property = fc.property(
        arbitraryScalar(curve),
        fc.uint8Array(),
        settings,
        (d, message, { hash, format }) => {
          const key = privateKeyOf(curve, d);
          const theirs = { key: node.createPrivateKey(exportKey(key, 'pem')), dsaEncoding: ENCODINGS[format] };
          expect(node.verify(hash.algorithm, message, theirs, key.sign(message, { hash, format }))).toBe(true);
          const signature = node.sign(hash.algorithm, message, theirs);
          expect(key.publicKey.verify(signature, message, { hash, format })).toBe(true);
          expect(key.publicKey.verify(signature, Uint8Array.of(...message, 0), { hash, format })).toBe(false);
          // By now the key has its tables.
          expect(key.publicKey.verify(signature, message, { hash, format })).toBe(true);
        },
      );
      fc.assert(property, runs);
    });

    it('finds the same public keys, in both forms, and the same shared secrets', () => {
      const property = fc.property(arbitraryScalar(curve), arbitraryScalar(curve), (ours, theirs) => {
        const [key, other] = [privateKeyOf(curve, ours), privateKeyOf(curve, theirs)];
        const ecdh = node.createECDH(opensslName(curve));
        ecdh.setPrivateKey(other.toBytes());
        const [full, compressed] = ['uncompressed', 'compressed'].map(
          (f) => new Uint8Array(ecdh.getPublicKey(null, f)),
        );
        expect(other.publicKey.toBytes()).toEqual(compressed);
        expect(curve.publicKey(compressed).toBytes(UNCOMPRESSED)).toEqual(full);
        expect(key.agree(other.publicKey)).toEqual(new Uint8Array(ecdh.computeSecret(key.publicKey.toBytes())));
      });
      fc.assert(property, runs);
    });

    it('recovers the signer, with a low s or not', () => {
      const property = fc.property(arbitraryScalar(curve), fc.uint8Array(), fc.boolean(), (d, message, lowS) => {
        const key = privateKeyOf(curve, d);
        const signature = key.sign(message, { format: 'recoverable', lowS });
        expect(curve.recover(signature, curve.hash(message)).equals(key.publicKey)).toBe(true);
        expect(key.publicKey.verify(signature, message, { format: 'recoverable', lowS })).toBe(true);
        const otherY = signature.with(-1, signature.at(-1) ^ 1);
        expect(key.publicKey.verify(otherY, message, { format: 'recoverable' })).toBe(false);
      });
      fc.assert(property, runs);
    });
  });

  it.each([
    [p256.name, p256, nobleP256],
    [p384.name, p384, nobleP384],
    [p521.name, p521, nobleP521],
    [secp256k1.name, secp256k1, nobleSecp256k1],
  ])('@noble/curves gives the same bytes on %s, with extra entropy too', (_, curve, noble) => {
    const settings = fc.record({ lowS: fc.boolean(), extraEntropy: fc.oneof(fc.constant(false), fc.uint8Array()) });
    const property = fc.property(arbitraryScalar(curve), fc.uint8Array(), settings, (d, message, options) => {
      const key = privateKeyOf(curve, d);
      const [id, ...rs] = noble.sign(message, key.toBytes(), { ...options, format: 'recovered' });
      expect([...key.sign(message, { ...options, format: 'recoverable' })]).toEqual([...rs, id]);
    });
    fc.assert(property, runs);
  });

  it.each([
    ['P-256', p256],
    ['P-384', p384],
    ['P-521', p521],
  ])('WebCrypto on %s', async (namedCurve, curve) => {
    const { subtle } = crypto;
    const ecdsa = { name: 'ECDSA', namedCurve, hash: curve.hash.algorithm };
    const message = Uint8Array.of(1, 2, 3);

    const theirs = await subtle.generateKey(ecdsa, true, ['sign', 'verify']);
    const imported = importKey(await subtle.exportKey('pkcs8', theirs.privateKey));
    expect(importKey(await subtle.exportKey('jwk', theirs.privateKey)).toBytes()).toEqual(imported.toBytes());
    expect(await subtle.verify(ecdsa, theirs.publicKey, imported.sign(message), message)).toBe(true);

    const ours = curve.generateKey();
    const signingKey = await subtle.importKey('jwk', exportKey(ours, 'jwk'), ecdsa, false, ['sign']);
    expect(ours.publicKey.verify(await subtle.sign(ecdsa, signingKey, message), message)).toBe(true);

    const ecdh = { name: 'ECDH', namedCurve };
    const privateKey = await subtle.importKey('pkcs8', exportKey(ours, 'der'), ecdh, false, ['deriveBits']);
    const publicKey = await subtle.importKey('spki', exportKey(imported.publicKey, 'der'), ecdh, false, []);
    const shared = await subtle.deriveBits({ name: 'ECDH', public: publicKey }, privateKey, 8 * curve.fieldSize);
    expect(imported.agree(ours.publicKey)).toEqual(new Uint8Array(shared));
  });
});
