import { inspect } from 'node:util';
import { ed25519, toX25519, x25519 } from '@x/curve25519';
import { concat, setEngines } from '@x/types';
import { byteContainers, errorCode, NOT_BYTES, patternBytes, snapshotWasmMemories } from '@x-tools/testkit';
import { afterEach, describe, expect, it } from 'vitest';

const SEED = patternBytes(32);

afterEach(() => setEngines());

describe.each([ed25519, x25519])('$name', (curve) => {
  const key = curve.privateKey(SEED);
  const point = key.publicKey.toBytes();

  it('takes keys in any container, and keeps its own copy', () => {
    for (const [, secret] of byteContainers(SEED)) expect(curve.privateKey(secret).publicKey.toBytes()).toEqual(point);
    for (const [, bytes] of byteContainers(point)) expect(curve.publicKey(bytes).equals(key.publicKey)).toBe(true);
    const given = [Buffer.from(SEED), Buffer.from(point)];
    const made = [curve.privateKey(given[0]), curve.publicKey(given[1])];
    for (const bytes of [...given, ...made.map((each) => each.toBytes())]) bytes.fill(0);
    expect(made.map((each) => each.toBytes())).toEqual([SEED, point]);
  });

  it('refuses anything but 32 bytes as a key', () => {
    for (const bad of [...NOT_BYTES, 'a'.repeat(32), ...[0, 31, 33, 48, 64].map(patternBytes)]) {
      expect([() => curve.privateKey(bad), () => curve.publicKey(bad)].map(errorCode)).toEqual([
        'INVALID_KEY',
        'INVALID_KEY',
      ]);
    }
  });

  it('makes a new key each time, and shows nothing of it', () => {
    const [one, other] = [curve.generateKey(), curve.generateKey()];
    expect(one.publicKey.equals(other.publicKey)).toBe(false);
    expect(JSON.stringify(one)).toBe(JSON.stringify(other));
    expect(inspect(one, { depth: 9, showHidden: true })).toBe(inspect(other, { depth: 9, showHidden: true }));
  });

  it('refuses an argument that it would drop', () => {
    const calls = [
      () => curve.generateKey(SEED),
      () => curve.generateKey({ seed: SEED }),
      () => curve.privateKey(SEED, 'passphrase'),
      () => curve.publicKey(point, point),
      () => key.toBytes('hex'),
      () => key.toBytes({ passphrase: 'secret' }),
      () => key.publicKey.toBytes({ format: 'pem' }),
    ];
    for (const call of calls) expect(errorCode(call), String(call)).toBe('INVALID_ARGUMENT');
    expect([SEED].map(curve.privateKey)[0].publicKey.toBytes({ compressed: false })).toEqual(point);
  });
});

describe('with both kinds of key', () => {
  const [signing, agreeing] = [ed25519.privateKey(SEED), x25519.privateKey(SEED)];
  const signature = signing.sign('abc');

  it('does not take one for the other', () => {
    expect(() => agreeing.agree(signing.publicKey)).toThrow('convert it with toX25519');
    expect(() => agreeing.agree(agreeing)).toThrow('pass its publicKey');
    for (const bad of [agreeing, SEED, undefined]) expect(errorCode(() => toX25519(bad))).toBe('INVALID_KEY');
    expect(x25519.publicKey(signing.publicKey.toBytes()).equals(signing.publicKey)).toBe(false);
  });

  it('refuses 64 bytes whose public half is that of another key', () => {
    const mismatched = concat(SEED, ed25519.generateKey().publicKey.toBytes());
    expect(errorCode(() => ed25519.privateKey(mismatched))).toBe('INVALID_KEY');
  });

  it('refuses what other libraries take, and a message that is not one', () => {
    const calls = [
      () => signing.sign('abc', SEED),
      () => signing.sign('abc', { context: 'login' }),
      () => signing.sign('616263', 'hex'),
      () => signing.createSigner({ prehash: true }),
      () => signing.createSigner().sign('abc'),
      () => signing.createSigner().update('616263', 'hex'),
      () => signing.publicKey.verify(signature, 'abc', SEED),
      () => signing.publicKey.verify(signature, 'abc', { zip215: true }),
      () => signing.publicKey.verify('abc', signature),
      () => signing.publicKey.createVerifier().verify(signature, 'abc'),
      () => agreeing.agree(agreeing.publicKey, { info: 'session' }),
      ...NOT_BYTES.flatMap((bad) => [() => signing.sign(bad), () => signing.publicKey.verify(signature, bad)]),
    ];
    for (const call of calls) expect(errorCode(call), String(call)).toBe('INVALID_ARGUMENT');
    expect(['abc'].map(signing.sign, signing)).toEqual([signature]);
  });

  it('refuses a character that is split between two pieces of one message', () => {
    const [first, second] = '😀'.split('');
    const [signer, verifier] = [signing.createSigner(), signing.publicKey.createVerifier()];
    for (const each of [signer, verifier]) {
      expect(errorCode(() => each.update(first).update('').update(second))).toBe('INVALID_ARGUMENT');
    }
    expect(verifier.verify(signer.sign())).toBe(true);
    expect(signer.update(second).sign()).toEqual(signing.sign(second));
  });

  it('takes the options of ECDSA where they ask for what it does anyway', () => {
    expect(signing.sign('abc', { format: 'raw', extraEntropy: false, prehash: false })).toEqual(signature);
    expect(signing.publicKey.verify(signature, 'abc', { zip215: false, requestId: 17 })).toBe(true);
    expect(errorCode(() => signing.sign('abc', { format: 'der' }))).toBe('INVALID_ARGUMENT');
  });

  it('does not fall to js under strict', () => {
    setEngines([], { strict: true });
    const calls = [
      () => signing.sign('abc'),
      () => agreeing.agree(SEED),
      () => signing.publicKey.verify(signature, 'abc'),
    ];
    for (const call of calls) expect(errorCode(call)).toBe('UNSUPPORTED');
  });

  it.each([
    ['signing', () => ed25519.generateKey().sign('abc')],
    ['making a public key', () => x25519.generateKey().publicKey],
    ['agreeing', () => x25519.generateKey().agree(SEED)],
  ])('leaves nothing in wasm memory after %s', (_, use) => {
    const [first, second] = [0, 1].map(() => (use(), Buffer.concat(snapshotWasmMemories())));
    expect(first.equals(second)).toBe(true);
  });
});
