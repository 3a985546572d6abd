import { inspect } from 'node:util';
import { ShareHdKey, shec, shecdsa, signHdDigest, verifyHdDigest } from '@x/shalg';
import { ShKey } from '@x/shkey';
import { errorCode, patternBytes, toHex } from '@x-tools/testkit';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';

const DIGEST = toHex(patternBytes(32));

describe('shec', () => {
  const ec = shec('ecdsa160k');
  const privateKey = ec.generatePrivateKey();
  const publicKey = ec.publicKey(privateKey);

  it('carries both keys through an ShKey', () => {
    expect(ec.privateKeyFromShKey(ec.toShKey(privateKey))).toBe(privateKey);
    expect(ec.publicKeyFromShKey(ec.toShKey(publicKey))).toBe(publicKey);
  });

  it('answers false to any malformed signature', () => {
    const signature = ec.sign(privateKey, 'abc');
    expect(ec.verify(publicKey.toUpperCase(), signature.toUpperCase(), 'abc')).toBe(true);
    for (const bad of [` ${signature}`, `0x${signature}`, signature.slice(1)])
      expect(ec.verify(publicKey, bad, 'abc')).toBe(false);
    fc.assert(fc.property(fc.string(), (bad) => !ec.verify(publicKey, bad, 'abc')));
  });

  it.each([
    ['an algorithm with no curve', () => shec('sha256'), 'UNSUPPORTED'],
    [
      'a public key that an ShKey cannot hold',
      () => shec('ecdsa224r').publicKeyFromShKey(ShKey.fromBody(new Uint8Array(1), 0x8804)),
      'UNSUPPORTED',
    ],
    ['a key that is not hex', () => ec.sign('0x12', 'abc'), 'INVALID_FORMAT'],
    ['a signature that is not text', () => ec.verify(publicKey, null, 'abc'), 'INVALID_ARGUMENT'],
  ])('refuses %s', (_, action, code) => expect(errorCode(action)).toBe(code));
});

describe('shecdsa', () => {
  it('signs with random keys, whose last byte may start with a zero', () => {
    for (const key of [shecdsa.privateKey(), shecdsa.privateKey(`${'1'.repeat(46)}0${'2'.repeat(9)}`)]) {
      expect(shecdsa.verify(shecdsa.publicKey(key), shecdsa.sign(key, 'abc'), 'abc')).toBe(true);
    }
  });

  it('answers false to numbers that are not hex, zero or too large', () => {
    const key = shecdsa.privateKey();
    const { r, s } = shecdsa.sign(key, 'abc');
    for (const bad of ['', '0', 'xyz', `1${s}`, `ffff${s}`]) {
      expect(shecdsa.verify(shecdsa.publicKey(key), { r, s: bad }, 'abc')).toBe(false);
    }
    expect(errorCode(() => shecdsa.verify(shecdsa.publicKey(key), r + s, 'abc'))).toBe('INVALID_ARGUMENT');
  });
});

describe('ShareHdKey', () => {
  const root = ShareHdKey.fromSeed(patternBytes(16));

  it('reaches the same public keys with and without the private one', () => {
    const descend = (node) => [0, 2 ** 31, 2 ** 32 - 1].reduce((each, index) => each.child(index), node);
    const [secret, open] = [descend(root), descend(root.toPublic())];
    expect([open.publicKey, open.chainCode, open.privateKey]).toEqual([secret.publicKey, secret.chainCode, undefined]);
    expect(verifyHdDigest(open.publicKey, signHdDigest(secret.privateKey, DIGEST), DIGEST)).toBe(true);
  });

  it('takes a seed as bytes or as hex', () => {
    expect(ShareHdKey.fromSeed(toHex(patternBytes(16))).privateKey).toBe(root.privateKey);
  });

  it('shows nothing of itself', () => {
    expect([inspect(root), JSON.stringify(root)]).toEqual(['ShareHdKey {}', '{}']);
  });

  it.each([
    ['a seed of 257 bytes', () => ShareHdKey.fromSeed(new Uint8Array(257)), 'INVALID_ARGUMENT'],
    ['a short chain code', () => ShareHdKey.fromPublicKey(root.publicKey, DIGEST.slice(2)), 'INVALID_FORMAT'],
    ['a public key of 130 digits', () => ShareHdKey.fromPublicKey(`04${DIGEST}${DIGEST}`, DIGEST), 'INVALID_KEY'],
    ['a private key of zero', () => ShareHdKey.fromPrivateKey('00', DIGEST), 'INVALID_KEY'],
    ['an index of 33 bits', () => root.child(2 ** 32), 'INVALID_ARGUMENT'],
    ['a digest that is not hex', () => signHdDigest('01', 'z'.repeat(64)), 'INVALID_FORMAT'],
  ])('refuses %s', (_, action, code) => expect(errorCode(action)).toBe(code));
});
