import { inspect } from 'node:util';
import { arbitraryDamage, errorCode, NOT_BYTES, snapshotWasmMemories, withEngine } from '@x-tools/testkit';
import { derInteger, derSequence, derUnsignedBytes } from '@x/encoding/der';
import { LucPrivateKey, LucPublicKey } from '@x/pubkey/luc';
import { sha256, sha512 } from '@x/sph-sha2';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { referenceLucas, seeded } from './support.js';

const [key, otherKey] = await Promise.all([1, 2].map((i) => LucPrivateKey.generate({ bits: 768, random: seeded(i) })));
const { publicKey } = key;
const { n, e, p, q, u } = key.toNumbers();
const message = 'invoice 42';
const signature = key.sign(message);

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

  it('refuse a hash that would leave a block unmasked, or sign every message alike', () => {
    const hash = Object.assign((data: Uint8Array) => sha256(data).buffer, sha256) as never;
    const calls = [
      () => key.sign(message, { hash }),
      () => key.decrypt(signature, { hash }),
      () => publicKey.encrypt(message, { hash }),
      () => publicKey.verify(signature, message, { hash }),
    ];
    expect(calls.map(errorCode)).toEqual(calls.map(() => 'INVALID_ARGUMENT'));
  });

  it('show no secret when logged or serialised', () => {
    const shown = inspect(key, { showHidden: true, getters: true, depth: 9 }) + JSON.stringify(key);
    expect(shown).toContain(String(n));
    for (const secret of [p, q, u]) for (const radix of [10, 16]) expect(shown).not.toContain(secret.toString(radix));
  });

  it('leave nothing of themselves in wasm memory', () => {
    const snapshots = [key, otherKey].map((user) =>
      withEngine('wasm', () => (user.invert(user.publicKey.n / 3n), snapshotWasmMemories())),
    );
    expect(snapshots[0].map((memory, i) => memory.equals(snapshots[1][i]))).not.toContain(false);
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
