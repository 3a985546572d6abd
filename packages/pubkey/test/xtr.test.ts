import { format, inspect } from 'node:util';
import { arbitraryDamage, byteContainers, describeEachEngine, errorCode, NOT_BYTES, toHex } from '@x-tools/testkit';
import { derInteger, derSequence } from '@x/encoding/der';
import { XtrDomain } from '@x/pubkey/xtr';
import { bigIntToBytes, bytesToBigInt } from '@x/types/engine';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { PUBKEY_ENGINES, scripted, seeded } from './support.js';

const domain = await XtrDomain.generate({ pBits: 171, qBits: 160, random: seeded('domain') });
const alice = domain.generateKeyPair({ random: seeded('alice') });
const bob = domain.generateKeyPair({ random: seeded('bob') });
const agreed = domain.agree(alice.privateKey, bob.publicKey);
const scalar = (value: bigint) => bigIntToBytes(value, domain.privateKeyLength);

describeEachEngine(
  'XTR agreement',
  () => {
    it('gives both parties the public key of the product of their keys', () => {
      const key = fc.bigInt(1n, domain.q - 1n);
      const property = fc.property(key, key, (a, b) => {
        const expected = domain.publicKey(scalar((a * b) % domain.q));
        expect(domain.agree(scalar(a), domain.publicKey(scalar(b)))).toEqual(expected);
        expect(domain.agree(scalar(b), domain.publicKey(scalar(a)))).toEqual(expected);
      });
      fc.assert(property, { numRuns: 25 });
    });

    it('maps the keys 1 and q − 1 to g and its conjugate', () => {
      const [g1, g2] = domain.g.map((coordinate) => toHex(bigIntToBytes(coordinate, 22)));
      expect(toHex(domain.publicKey(scalar(1n)))).toBe(g1 + g2);
      expect(toHex(domain.publicKey(scalar(domain.q - 1n)))).toBe(g2 + g1);
    });

    it('accepts exactly the subgroup’s traces among all elements of a tiny field', () => {
      // 59² − 59 + 1 = 3 · 7 · 163, and each trace stands for three conjugates.
      const elements = Array.from({ length: 59 * 59 }, (_, i) => Uint8Array.of(Math.floor(i / 59), i % 59));
      const probe = new XtrDomain({ p: 59n, q: 163n, g: [0n, 0n] });
      const accepted = elements.filter((element) => probe.validatePublicKey(element));
      const tiny = new XtrDomain({ p: 59n, q: 163n, g: [BigInt(accepted[0][0]), BigInt(accepted[0][1])] });
      const publicKeys = Array.from({ length: 162 }, (_, i) => toHex(tiny.publicKey(Uint8Array.of(i + 1))));
      expect(tiny.validate(3)).toBe(true);
      expect(accepted).toHaveLength(162 / 3);
      expect(new Set(accepted.map(toHex))).toEqual(new Set(publicKeys));
    });

    it('takes keys in any container, and changes none', () => {
      const publicKeys = byteContainers(bob.publicKey);
      for (const [i, [, privateKey]] of byteContainers(alice.privateKey).entries()) {
        expect(domain.agree(privateKey, publicKeys[i][1])).toEqual(agreed);
        expect(domain.agree(privateKey, publicKeys[i][1])).toEqual(agreed);
      }
    });
  },
  PUBKEY_ENGINES,
);

describe('XTR keys', () => {
  it.each([
    ['zero', scalar(0n)],
    ['q', scalar(domain.q)],
    ['all ones', new Uint8Array(20).fill(0xff)],
    ['too short', alice.privateKey.subarray(1)],
    ['too long', Uint8Array.of(0, ...alice.privateKey)],
  ])('refuses a private key that is %s', (_, privateKey) => {
    expect(errorCode(() => domain.publicKey(privateKey))).toBe('INVALID_KEY');
    expect(errorCode(() => domain.agree(privateKey, bob.publicKey))).toBe('INVALID_KEY');
  });

  it.each([
    ['empty', new Uint8Array(0)],
    ['half', bob.publicKey.subarray(0, 22)],
    ['too long', Uint8Array.of(...bob.publicKey, 0)],
    ['out of range', Uint8Array.of(...bigIntToBytes(domain.p), ...bob.publicKey.subarray(22))],
  ])('refuses a public key that is %s, even without validation', (_, publicKey) => {
    expect(domain.validatePublicKey(publicKey)).toBe(false);
    expect(errorCode(() => domain.agree(alice.privateKey, publicKey, { validate: false }))).toBe('INVALID_KEY');
  });

  it('refuses what is not bytes, and a switch that is not a boolean', () => {
    for (const value of [...NOT_BYTES, 'text']) {
      expect(errorCode(() => domain.agree(value as never, bob.publicKey))).toBe('INVALID_KEY');
      expect(errorCode(() => domain.agree(alice.privateKey, value as never))).toBe('INVALID_KEY');
      expect(errorCode(() => domain.validatePublicKey(value as never))).toBe('INVALID_KEY');
      expect(errorCode(() => XtrDomain.fromDer(value as never))).toBe('INVALID_ARGUMENT');
    }
    for (const options of [{ validate: 0 }, { validate: null }, false]) {
      expect(errorCode(() => domain.agree(alice.privateKey, bob.publicKey, options as never))).toBe('INVALID_ARGUMENT');
    }
  });

  it('draws again after zero or too much, and keeps leading zeros', () => {
    const random = scripted(new Uint8Array(21), [0, ...scalar(domain.q)], [0xff, ...scalar(5n)]);
    expect(domain.generatePrivateKey({ random })).toEqual(scalar(5n));
  });

  it.each([
    ['only zeros', (length: number) => new Uint8Array(length)],
    ['only ones', (length: number) => new Uint8Array(length).fill(0xff)],
    ['too few bytes', () => new Uint8Array(3)],
    ['a promise', async (length: number) => new Uint8Array(length)],
    ['nothing, not being a function', new Uint8Array(21)],
  ])('refuses a generator that gives %s', (_, random) => {
    expect(errorCode(() => domain.generateKeyPair({ random: random as never }))).toBe('INVALID_ARGUMENT');
  });

  it('neither changes nor keeps the generator’s buffer', () => {
    const pool = Buffer.alloc(21, 0x11);
    const privateKey = domain.generatePrivateKey({ random: () => pool });
    expect(pool).toEqual(Buffer.alloc(21, 0x11));
    pool.fill(0);
    expect(privateKey).toEqual(new Uint8Array(20).fill(0x11));
  });

  it('draws from the system by default', () => {
    const keys = Array.from({ length: 50 }, () => bytesToBigInt(domain.generatePrivateKey()));
    expect(new Set(keys).size).toBe(50);
  });

  it('shows no private key when a pair is logged', () => {
    expect(inspect(alice)).toBe(inspect({ publicKey: alice.publicKey }));
    expect(format('%o', alice)).toContain('[privateKey]: [Getter]');
    expect(JSON.stringify(alice)).toBe(JSON.stringify({ publicKey: alice.publicKey }));
  });
});

describe('XTR domains', () => {
  it('cannot be changed, by the caller’s array either', () => {
    const g: [bigint, bigint] = [...domain.g];
    const copy = new XtrDomain({ ...domain, g });
    g[0] = 0n;
    expect(copy.g).toEqual(domain.g);
    expect(() => Object.assign(copy, { p: 5n })).toThrow(TypeError);
    expect(() => Object.assign(copy.g, [5n])).toThrow(TypeError);
  });

  it.each([[undefined], [null], [{ ...domain, p: 5 }], [{ ...domain, g: 5n }], [{ ...domain, g: [1n, '2'] }]])(
    'refuses numbers of the wrong type (%#)',
    (numbers) => expect(errorCode(() => new XtrDomain(numbers as never))).toBe('INVALID_ARGUMENT'),
  );

  it('refuses a level that does not exist', () => {
    for (const level of [4, -1, 1.5, '2', null]) {
      expect(errorCode(() => domain.validate(level as never))).toBe('INVALID_ARGUMENT');
    }
  });

  it('can be logged as JSON', () => {
    const tiny = new XtrDomain({ p: 59n, q: 163n, g: [1n, 2n] });
    expect(JSON.stringify(tiny)).toBe('{"algorithm":"XTR-DH","p":"59","q":"163","g":["1","2"]}');
  });

  it('says what is wrong', () => {
    expect(() => new XtrDomain({ ...domain, q: domain.q + 2n }).assertValid()).toThrow('q must divide p² − p + 1');
    expect(() => new XtrDomain({ ...domain, g: [1n, 2n] }).assertValid()).toThrow('g must have order q');
  });

  it('holds every number to 4,096 bits, unless maxBits says otherwise', () => {
    const [longest, tooLong] = [2n ** 4096n - 1n, 2n ** 4096n];
    expect(errorCode(() => new XtrDomain({ p: longest, q: longest, g: [longest, longest] }))).toBeUndefined();
    for (const change of [{ p: tooLong }, { q: tooLong }, { g: [1n, -tooLong] as const }]) {
      const der = new XtrDomain({ ...domain, ...change }, { maxBits: 4097 }).toDer();
      expect(errorCode(() => XtrDomain.fromDer(der))).toBe('LIMIT_EXCEEDED');
      expect(XtrDomain.fromDer(der, { maxBits: 4097 })).toMatchObject(change);
    }
    expect(errorCode(() => XtrDomain.fromDer(domain.toDer(), { maxBits: 170 }))).toBe('LIMIT_EXCEEDED');
  });

  it('refuses DER of another shape', () => {
    const integers = (count: number) => derSequence(...Array.from({ length: count }, () => derInteger(5)));
    for (const der of [integers(3), integers(5), derInteger(5), Uint8Array.of(...domain.toDer(), 0), Buffer.of()]) {
      expect(errorCode(() => XtrDomain.fromDer(der))).toBe('INVALID_FORMAT');
    }
  });

  it('throws only CryptoError for damaged DER, and finds it invalid otherwise', () => {
    const der = domain.toDer();
    const property = fc.property(arbitraryDamage(der), (damaged) => {
      if (errorCode(() => XtrDomain.fromDer(damaged))) return;
      const read = XtrDomain.fromDer(damaged);
      errorCode(() => read.agree(alice.privateKey, bob.publicKey));
      expect(read.validate()).toBe(toHex(damaged) === toHex(der));
    });
    fc.assert(property, { numRuns: 1000 });
  });
});
