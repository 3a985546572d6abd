import { createHmac } from 'node:crypto';
import { describeVectors, errorCode, fromHex, patternBytes, readVectorJson, toHex } from '@x-tools/testkit';
import { base58check } from '@x/encoding';
import { secp256k1 } from '@x/shalg-ecdsa';
import { HARDENED, HdKey, MAINNET, TESTNET } from '@x/shalg-ecdsa/hd';
import { hmac } from '@x/shalg-hash';
import { sha256 } from '@x/sph-sha2';
import fc from 'fast-check';
import { describe, expect, it, vi } from 'vitest';
import { bytesOf, describeCurveEngines, numberOf } from './support.js';

vi.mock('@x/shalg-hash', async (importOriginal) => {
  const original = await importOriginal();
  return { ...original, hmac: vi.fn(original.hmac) };
});

const SEED = patternBytes(16);
const master = HdKey.fromSeed(SEED);

/** Rewrites the bytes of an extended key, with a checksum to match. */
function edit(text, change) {
  const bytes = base58check(sha256).decode(text);
  return base58check(sha256).encode(change(bytes));
}

describeCurveEngines('BIP 32', () => {
  describeVectors('vectors', () => {
    it('derives, writes and reads every chain', () => {
      const chains = readVectorJson('standards/bip32/bip32.json').valid.flatMap(({ seed, chains }) =>
        chains.map((chain, i) => ({ ...chain, seed, parent: chains[i - 1] })),
      );
      for (const { seed, path, xprv, xpub, parent } of chains) {
        const key = HdKey.fromSeed(fromHex(seed)).derive(path);
        expect([key.toXprv(), key.toXpub()]).toEqual([xprv, xpub]);
        expect([HdKey.parse(xprv).toXprv(), HdKey.parse(xprv).toXpub(), HdKey.parse(xpub).toXpub()]).toEqual([
          xprv,
          xpub,
          xpub,
        ]);
        const step = path.split('/').at(-1);
        if (parent && !step.endsWith("'")) expect(HdKey.parse(parent.xpub).derive(step).toXpub()).toBe(xpub);
      }
      expect(chains).toHaveLength(17);
    });

    it('refuses every invalid key', () => {
      const { invalid } = readVectorJson('standards/bip32/bip32.json');
      for (const { key, reason } of invalid) {
        const expected = /checksum/.test(reason)
          ? 'INVALID_FORMAT'
          : /unknown/.test(reason)
            ? 'UNSUPPORTED'
            : 'INVALID_KEY';
        expect(
          errorCode(() => HdKey.parse(key)),
          reason,
        ).toBe(expected);
      }
      expect(invalid).toHaveLength(16);
    });
  });

  it('derives the same public keys with and without the private key', () => {
    const property = fc.property(fc.array(fc.nat(HARDENED - 1), { minLength: 1, maxLength: 3 }), (indices) => {
      const path = indices.join('/');
      expect(master.toPublic().derive(path).toXpub()).toBe(master.derive(path).toXpub());
    });
    fc.assert(property, { numRuns: 8 });
  });
});

describe('HdKey', () => {
  it('describes itself', () => {
    const child = master.derive("m/0'");
    const halves = createHmac('sha512', 'Bitcoin seed').update(SEED).digest('hex');
    master.chainCode.fill(0);
    expect(toHex(master.privateKey.toBytes()) + toHex(master.chainCode)).toBe(halves);
    expect(toHex(master.identifier)).toBe('3442193e1bb70916e914552172cd4e2dbc9df811');
    expect([master.depth, master.index, master.parentFingerprint, master.fingerprint]).toEqual([0, 0, 0, 0x3442193e]);
    expect([child.depth, child.index, child.parentFingerprint]).toEqual([1, HARDENED, 0x3442193e]);
  });

  it('reads every way to write a path', () => {
    const expected = master
      .child(HARDENED + 44)
      .child(7)
      .toXprv();
    for (const path of ["m/44'/7", 'm/44h/7', 'm/44H/7', "44'/7"]) expect(master.derive(path).toXprv()).toBe(expected);
    expect(master.derive("m/44'").derive('7').toXprv()).toBe(expected);
  });

  it.each([
    '',
    '/',
    'm/',
    '/0',
    'm//0',
    'm/-1',
    'm/1.5',
    'm/0x1',
    "m/1''",
    'm/2147483648',
    'm/ 1',
    'm/1\n',
    'M/0',
    '0/m',
    5,
  ])('refuses the path %j', (path) => expect(errorCode(() => master.derive(path))).toBe('INVALID_ARGUMENT'));

  it('needs a master key for m, and a private key for hardened steps', () => {
    const watcher = HdKey.parse(` ${master.toXpub()}\r\n`);
    expect(errorCode(() => master.child(0).derive('m/0'))).toBe('INVALID_ARGUMENT');
    expect(watcher.privateKey).toBeUndefined();
    expect(errorCode(() => watcher.derive("m/0'"))).toBe('INVALID_KEY');
    expect(errorCode(() => watcher.toXprv())).toBe('INVALID_KEY');
  });

  it('keeps to its limits', () => {
    for (const seed of [patternBytes(15), patternBytes(65), 'a seed phrase of many words']) {
      expect(errorCode(() => HdKey.fromSeed(seed))).toBe('INVALID_ARGUMENT');
    }
    for (const index of [-1, 2 ** 32, 0.5, '1']) expect(errorCode(() => master.child(index))).toBe('INVALID_ARGUMENT');
    const deepest = master.derive(`m${'/0'.repeat(255)}`);
    expect(HdKey.parse(deepest.toXprv()).depth).toBe(255);
    expect(errorCode(() => deepest.child(0))).toBe('LIMIT_EXCEEDED');
    expect(errorCode(() => master.derive(`m${'/0'.repeat(1e6)}`))).toBe('LIMIT_EXCEEDED');
    for (const text of ['', 'x'.repeat(1e6), edit(master.toXprv(), (bytes) => bytes.subarray(1))]) {
      expect(errorCode(() => HdKey.parse(text))).toBe('INVALID_FORMAT');
    }
  });

  it.each([
    ['tprv', 'tpub', TESTNET],
    ['zprv', 'zpub', { private: 0x04b2430c, public: 0x04b24746 }],
  ])('writes and reads %s and %s only when asked to', (privatePrefix, publicPrefix, versions) => {
    const key = HdKey.fromSeed(SEED, { versions }).derive('m/1');
    expect([key.toXprv().slice(0, 4), key.toXpub().slice(0, 4)]).toEqual([privatePrefix, publicPrefix]);
    expect(HdKey.parse(key.toXprv(), { versions }).privateKey.toBytes()).toEqual(master.child(1).privateKey.toBytes());
    expect(HdKey.parse(key.toXpub(), { versions }).versions).toEqual(versions);
    expect(errorCode(() => HdKey.parse(key.toXpub()))).toBe('UNSUPPORTED');
  });

  it.each([{}, { private: 1, public: 1 }, { ...MAINNET, public: 2 ** 32 }, 'testnet'])(
    'refuses the versions %j',
    (versions) => {
      expect(errorCode(() => HdKey.fromSeed(SEED, { versions }))).toBe('INVALID_ARGUMENT');
    },
  );

  it.each([
    ['is n', secp256k1.parameters.n],
    ['cancels the key', secp256k1.parameters.n - numberOf(master.privateKey.toBytes())],
  ])('goes on to the next index when the tweak %s', (_, tweak) => {
    for (const parent of [master, master.toPublic()]) {
      hmac.mockReturnValueOnce(Uint8Array.of(...bytesOf(tweak, 32), ...patternBytes(32)));
      expect(parent.child(4).toXpub()).toBe(master.child(5).toXpub());
    }
  });

  it('reads an altered key faithfully or refuses it', () => {
    const property = fc.property(fc.boolean(), fc.nat(77), fc.nat(255), (isPrivate, position, byte) => {
      const text = edit(isPrivate ? master.toXprv() : master.toXpub(), (bytes) => bytes.with(position, byte));
      errorCode(() => expect(HdKey.parse(text)[isPrivate ? 'toXprv' : 'toXpub']()).toBe(text));
    });
    fc.assert(property);
  });
});
