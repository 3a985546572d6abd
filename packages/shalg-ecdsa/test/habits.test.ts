// What people bring from other libraries: taken where its meaning is plain, and else refused with advice.
import { secp256k1 as noble } from '@noble/curves/secp256k1.js';
import { p256, p384, secp256k1 } from '@x/shalg-ecdsa';
import { HARDENED, HdKey, MAINNET, TESTNET } from '@x/shalg-ecdsa/hd';
import { sha256, sha512 } from '@x/sph-sha2';
import { setEngines } from '@x/types';
import { errorCode, toHex } from '@x-tools/testkit';
import { afterEach, describe, expect, it } from 'vitest';
import { CURVES, UNCOMPRESSED } from './support.js';

const SECRET = new Uint8Array(32).fill(1);
const DIGEST = sha256('abc');
const key = p256.privateKey(SECRET);
const signature = key.sign('abc');
const master = HdKey.fromSeed(SECRET);

afterEach(() => setEngines());

describe("Ethereum's forms", () => {
  it('reads 27 and 28 as the recovery ids 0 and 1, and no other number', () => {
    const seen = new Set();
    for (let i = 0; i < 8; i++) {
      const digest = sha256(`message ${i}`);
      const [id, ...raw] = noble.sign(digest, SECRET, { prehash: false, format: 'recovered' });
      const ending = (last) => Uint8Array.of(...raw, last);
      const signer = secp256k1.recover(ending(27 + id), digest);
      expect(toHex(signer.toBytes())).toBe('031b84c5567b126440995d3ed5aaba0565d71e1834604819ff9c17f5e9d5dd078f');
      const verifies = (last) => signer.verifyDigest(ending(last), digest, { format: 'recoverable' });
      expect([26, 27, 28, 29, 30, 31, 37, 38].filter(verifies)).toEqual([27 + id]);
      seen.add(id);
    }
    expect(seen.size).toBe(2);
  });

  it.each(CURVES)('reads a $name key without its 04, and checks it', (curve) => {
    const [own, other] = [curve.generateKey(), curve.generateKey()];
    const bare = other.publicKey.toBytes(UNCOMPRESSED).subarray(1);
    expect(curve.publicKey(bare).equals(other.publicKey)).toBe(true);
    expect(own.agree(bare)).toEqual(other.agree(own.publicKey));
    expect(errorCode(() => curve.publicKey(bare.with(-1, bare.at(-1) ^ 1)))).toBe('INVALID_KEY');
  });
});

it.each([
  [() => key.sign('abc', { dsaEncoding: 'der' }), 'write format instead'],
  [() => key.sign('abc', { recovered: true }), 'write format instead'],
  [() => key.sign('abc', { algorithm: 'SHA512' }), 'write hash instead'],
  [() => key.sign('abc', { algorithm: sha512 }), 'write hash instead'],
  [() => key.sign('abc', { alg: 'ES384' }), 'write hash instead'],
  [() => p384.generateKey().sign('abc', { algorithm: { name: 'ECDSA', hash: 'SHA-256' } }), 'write hash instead'],
  [() => key.sign('abc', { canonical: true }), 'write lowS instead'],
  [() => key.sign('abc', { k: SECRET }), 'write extraEntropy'],
  [() => key.sign('abc', { context: 'login' }), 'start of the message'],
  [() => key.sign(DIGEST, { prehash: false }), 'use signDigest'],
  [() => key.createSigner({ prehashed: true }), 'use signDigest'],
  [() => key.signDigest(DIGEST, { prehash: true }), 'use sign and verify'],
  [() => key.sign('abc', undefined, SECRET), 'one too many'],
  [() => key.publicKey.verify(signature, 'abc', { strict: true }), 'write lowS instead'],
  [() => key.publicKey.verify(signature, 'abc', {}, SECRET), 'one too many'],
  [() => key.publicKey.toBytes({ uncompressed: true }), 'write compressed instead'],
  [() => key.publicKey.toBytes({ format: 'uncompressed' }), 'compressed: false'],
  [() => key.publicKey.toBytes({ format: 'der', type: 'spki' }), 'exportKey'],
  [() => key.toBytes('hex'), 'one too many'],
  [() => key.toBytes({ passphrase: 'secret' }), 'in the clear'],
  [() => key.agree(key.publicKey, { info: 'session' }), 'hkdf'],
  [() => key.addTweak(SECRET, SECRET), 'one tweak'],
  [() => p256.generateKey(SECRET), 'privateKey(bytes)'],
  [() => p256.privateKey(SECRET, 'passphrase'), 'importKey'],
  [() => p256.recover(key.sign('abc', { format: 'recoverable' }), DIGEST, { prehash: true }), 'digest of the message'],
  [() => HdKey.fromSeed(SECRET, TESTNET), 'write versions instead'],
  [() => HdKey.fromSeed(SECRET, { bip32: TESTNET }), 'write versions instead'],
  [() => HdKey.fromSeed(SECRET, { passphrase: 'secret' }), 'mnemonicToSeed'],
  [() => HdKey.fromSeed(SECRET, { curve: 'ed25519' }), 'secp256k1'],
  [() => master.child(0, true), 'HARDENED'],
  [() => master.derive('m/0', '1'), 'one string'],
  [() => master.toXpub({ versions: TESTNET }), 'HdKey.fromSeed'],
  [() => master.toXprv('passphrase'), 'never encrypted'],
])('refuses %s', (call, advice) => {
  expect(errorCode(call)).toBe('INVALID_ARGUMENT');
  expect(call).toThrow(advice);
});

it('takes what gives the right result anyway', () => {
  const harmless = [
    { dsaEncoding: 'ieee-p1363', der: false, canonical: false, prehash: true },
    { algorithm: 'SHA256', alg: 'ES256', digest: 'ecdsa-with-SHA256' },
    { algorithm: { name: 'ECDSA', hash: { name: 'SHA-256' } }, digest: DIGEST },
    { algorithm: 'SHA512', hash: sha256 },
  ];
  for (const options of harmless) expect(key.sign('abc', options)).toEqual(signature);
  expect(key.signDigest(DIGEST, { prehash: false })).toEqual(signature);

  const shared = { format: 'der', extraEntropy: true, compressed: false, versions: TESTNET };
  expect(key.publicKey.verify(key.sign('abc', shared), 'abc', shared)).toBe(true);
  expect([key.publicKey.toBytes(shared).length, key.toBytes(shared).length]).toEqual([65, 32]);
  expect(HdKey.fromSeed(SECRET, shared).toXpub(shared)).toMatch(/^tpub/);
  for (const options of [MAINNET, { bip32: MAINNET }, { network: 'mainnet', curve: secp256k1, version: 2 }]) {
    expect(HdKey.fromSeed(SECRET, options).toXprv()).toBe(master.toXprv());
  }
  expect(master.child(HARDENED, true).index).toBe(HARDENED);
  expect([0, 1].map(master.child, master).map(({ index }) => index)).toEqual([0, 1]);
});

it('does not fall to js under strict, nor take that refusal for a child to skip', () => {
  const watcher = master.toPublic();
  setEngines(['native'], { strict: true });
  for (const call of [() => key.sign('abc'), () => key.publicKey.verify(signature, 'abc'), () => watcher.child(0)]) {
    expect(errorCode(call)).toBe('UNSUPPORTED');
  }
});
