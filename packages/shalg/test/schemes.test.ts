import { createHash, createHmac, createPrivateKey, createPublicKey, hkdfSync, sign, verify } from 'node:crypto';
import {
  algorithm,
  ALGORITHM_NUMBERS,
  base64crypt,
  fromStandardKey,
  toStandardPrivateKey,
  toStandardPublicKey,
} from '@x/shalg';
import { p256, p384, secp224k1, secp256k1 } from '@x/shalg-ecdsa';
import { exportKey } from '@x/shalg-ecdsa/keys';
import { secp128r1, secp160r1 } from '@x/shalg-ecdsa/legacy';
import { concat } from '@x/types';
import { bigIntToBytes, bytesToBigInt, utf8 } from '@x/types/engine';
import {
  arbitraryDamage,
  byteContainers,
  describeEachEngine,
  errorCode,
  NOT_BYTES,
  patternBytes,
  toHex,
} from '@x-tools/testkit';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';

const NAMES = Object.keys(ALGORITHM_NUMBERS);
const MESSAGE = 'sixteen bytes ok';

function signedBy(name) {
  const scheme = algorithm(name);
  const privateKey = scheme.privateKey('the secret');
  return { scheme, privateKey, publicKey: scheme.publicKey(privateKey), signature: scheme.sign(privateKey, MESSAGE) };
}

describe.each(NAMES)('%s', (name) => {
  it('is found by name in any case, and by number', () => {
    expect(algorithm(algorithm(name.toUpperCase()).number).name).toBe(name);
    expect(algorithm(name).isAsymmetric).toBe(/^ecdsa|^shr160/.test(name));
  });

  it('verifies its own signature, and no other message, key or length', () => {
    const { scheme, publicKey, signature } = signedBy(name);
    expect([
      scheme.verify(publicKey, signature, MESSAGE),
      scheme.verify(publicKey, signature, `S${MESSAGE.slice(1)}`),
      scheme.verify(scheme.publicKey(scheme.generatePrivateKey()), signature, MESSAGE),
      scheme.verify(publicKey, signature.subarray(1), MESSAGE),
      scheme.verify(publicKey, new Uint8Array(signature.length), MESSAGE),
    ]).toEqual([true, false, false, false, false]);
  });

  it('answers a damaged key with a verdict or INVALID_KEY', () => {
    const { scheme, publicKey, signature } = signedBy(name);
    fc.assert(
      fc.property(arbitraryDamage(publicKey), (key) =>
        [undefined, 'INVALID_KEY'].includes(errorCode(() => scheme.verify(key, signature, MESSAGE))),
      ),
      { numRuns: 8 },
    );
  });

  it('changes none of its arguments, even in a Buffer', () => {
    const { scheme, privateKey, publicKey, signature } = signedBy(name);
    const copies = [privateKey, publicKey, signature].map((bytes) => Buffer.from(bytes));
    expect(scheme.publicKey(copies[0])).toEqual(publicKey);
    expect(scheme.sign(copies[0], MESSAGE)).toEqual(signature);
    expect(scheme.verify(copies[1], copies[2], MESSAGE)).toBe(true);
    expect(copies.map((copy) => new Uint8Array(copy))).toEqual([privateKey, publicKey, signature]);
  });
});

describe('the table', () => {
  it.each([0, 0x0401, 0x0810, 0x0801, -1, 1.5, 'rsa128', 'constructor', ''])('does not support %j', (id) => {
    expect(errorCode(() => algorithm(id))).toBe('UNSUPPORTED');
  });

  it('reads any container, and nothing else', () => {
    const scheme = algorithm('sha256');
    const bytes = patternBytes(32);
    const expected = new Uint8Array(createHmac('sha256', bytes).update(bytes).digest());
    for (const [name, container] of byteContainers(bytes))
      expect(scheme.sign(container, container), name).toEqual(expected);
    for (const value of NOT_BYTES) {
      expect(errorCode(() => scheme.privateKey(value))).toBe('INVALID_ARGUMENT');
      expect(errorCode(() => scheme.sign(value, 'a'))).toBe('INVALID_KEY');
      expect(errorCode(() => scheme.verify(scheme.publicKey(bytes), value, 'a'))).toBe('INVALID_ARGUMENT');
    }
    expect(errorCode(() => scheme.sign('a key', 'a'))).toBe('INVALID_KEY');
  });
});

describeEachEngine('curves', () => {
  it.each([
    ['ecdsa224r', 'sha224'],
    ['ecdsa256r', 'sha256'],
    ['ecdsa256k', 'sha256'],
    ['shr160', 'sha256'],
    ['ecdsa384r', 'sha384'],
    ['ecdsa512r', 'sha512'],
  ])('%s exchanges keys and signatures with OpenSSL', (name, hash) => {
    const { scheme, privateKey, publicKey, signature } = signedBy(name);
    const theirPrivate = createPrivateKey(exportKey(toStandardPrivateKey(name, privateKey), 'pem'));
    const theirPublic = createPublicKey(exportKey(toStandardPublicKey(name, publicKey), 'pem'));
    const dsaEncoding = 'ieee-p1363';
    expect(verify(hash, utf8(MESSAGE), { key: theirPublic, dsaEncoding }, signature)).toBe(true);
    expect(scheme.verify(publicKey, sign(hash, utf8(MESSAGE), { key: theirPrivate, dsaEncoding }), MESSAGE)).toBe(true);
  });
});

describe('keys on curves', () => {
  it.each([
    [0, 74],
    [100, 100],
    [400, 304],
  ])('ecdsa512r derives from %i bytes a key of %i, by HKDF-SHA-512 with its inputs swapped', (size, keySize) => {
    const secret = patternBytes(size);
    const expected = hkdfSync('sha512', new Uint8Array(64), secret, '', keySize);
    expect(algorithm('ecdsa512r').privateKey(secret)).toEqual(new Uint8Array(expected));
  });

  it.each([
    ['ecdsa128r', secp128r1],
    ['ecdsa160r', secp160r1],
    ['ecdsa224k', secp224k1],
    ['ecdsa256k', secp256k1],
    ['ecdsa384r', p384],
  ])('%s reduces a private key of any length', (name, { parameters: { n } }) => {
    const scalarOf = (value) => bytesToBigInt(toStandardPrivateKey(name, bigIntToBytes(value)).toBytes());
    for (const value of [1n, n - 1n, n + 1n, 2n * n - 1n, (n << 9n) + 1n, 2n ** 300n + n, 2n ** 2592n - 1n]) {
      expect(scalarOf(value)).toBe(value % n);
    }
    fc.assert(fc.property(fc.bigInt(1n, 2n ** 700n), (value) => scalarOf(value) === value % n));
    for (const value of [0n, n, n << 77n, 2n ** 2592n]) expect(errorCode(() => scalarOf(value))).toBe('INVALID_KEY');
  });

  it('takes standard keys', () => {
    const key = p256.generateKey();
    const scheme = algorithm('ecdsa256r');
    expect(scheme.publicKey(fromStandardKey(key))).toEqual(fromStandardKey(key.publicKey));
    expect(scheme.verify(fromStandardKey(key.publicKey), key.sign(MESSAGE), MESSAGE)).toBe(true);
    expect(errorCode(() => fromStandardKey(key.toBytes()))).toBe('INVALID_KEY');
    expect(errorCode(() => toStandardPrivateKey('sha256', key.toBytes()))).toBe('UNSUPPORTED');
  });

  it('refuses a point off the curve, and an uncompressed one', () => {
    const { scheme, signature } = signedBy('ecdsa256k');
    const offCurve = concat(Uint8Array.of(2), bigIntToBytes(5n, 32));
    for (const key of [offCurve, secp256k1.generateKey().publicKey.toBytes({ compressed: false })]) {
      expect(errorCode(() => scheme.verify(key, signature, MESSAGE))).toBe('INVALID_KEY');
    }
  });
});

describe('CRYPT', () => {
  const { scheme, privateKey, publicKey } = signedBy('crypt256');

  it('also accepts the signature that libshare makes of text with no zero after it', () => {
    for (const text of [MESSAGE, 'long '.repeat(10_000)]) {
      const hashed = base64crypt.encode(createHash('sha512').update(text).digest());
      expect(scheme.verify(publicKey, scheme.sign(privateKey, hashed), text)).toBe(true);
    }
  });

  it('signs and verifies text longer than a SHA-crypt password may be', () => {
    const [key, text] = [scheme.privateKey('$5$salt'), 'text '.repeat(1000)];
    const signature = scheme.sign(key, text);
    // From SHA-crypt written over Python's hashlib.
    expect(toHex(signature)).toBe('d93765d16b855b57cba2509e57b3abccca6604b1e1ba555dec5d8d3b9cf8bef5');
    expect(scheme.verify(scheme.publicKey(key), signature, text)).toBe(true);
  });

  it('refuses text past maxTextSize, but not binary data', () => {
    const signature = new Uint8Array(32);
    for (const [text, options] of [['a'.repeat(32_769)], ['a'.repeat(101), { maxTextSize: 100 }]]) {
      expect(errorCode(() => scheme.sign(privateKey, text, options))).toBe('LIMIT_EXCEEDED');
      expect(errorCode(() => scheme.verify(publicKey, signature, text, options))).toBe('LIMIT_EXCEEDED');
    }
    expect(scheme.sign(privateKey, new Uint8Array(100_000))).toHaveLength(32);
  });

  it.each([
    ['a salt of 64 characters', () => scheme.privateKey(`$5$${'a'.repeat(64)}$`)],
    ['a key that sets the rounds', () => scheme.sign(utf8('rounds=999999999$a'), MESSAGE)],
    ['a key that is not text', () => scheme.sign(Uint8Array.of(0xff), MESSAGE)],
    ['a public key of 48 bytes', () => scheme.verify(new Uint8Array(48), new Uint8Array(32), MESSAGE)],
  ])('refuses %s', (_, action) => expect(errorCode(action)).toBe('INVALID_KEY'));
});
