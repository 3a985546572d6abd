import { x25519 } from '@x/curve25519';
import { describeEachEngine, describeVectors, errorCode, fromHex, readVectorJson, toHex } from '@x-tools/testkit';
import fc from 'fast-check';
import sodium from 'libsodium-wrappers';
import { expect, it } from 'vitest';
import { arbitrary32, P, toBytes } from './support.js';

await sodium.ready;

const agree = (secret, u) => x25519.privateKey(secret).agree(u);

/** The u of every point of order 2, 4 or 8 on the curve and its twist, and the other ways to write them. */
const SMALL_ORDER = [
  0n,
  1n,
  325606250916557431795983626356110631294008115727848805560023387167927233504n,
  39382357235489614581723060781553021112529911719440698176882885853963445705823n,
  P - 1n,
  P,
  P + 1n,
].flatMap((u) => [u, u + 2n ** 255n]);

describeEachEngine('X25519', (engine) => {
  it('gives the agreement of RFC 7748, section 6.1', () => {
    const alice = x25519.privateKey(fromHex('77076d0a7318a57d3c16c17251b26645df4c2f87ebc0992ab177fba51db92c2a'));
    const bob = x25519.publicKey(fromHex('de9edb7d7b7dc1b4d35b61c2ece435373f8343c85b78674dadfc7e146f882b4f'));
    expect([alice.provider, bob.provider]).toEqual([engine, engine]);
    expect(toHex(alice.publicKey.toBytes())).toBe('8520f0098930a754748b7ddcb43ef75a0dbf3a0d26381af4eba4a98eaa9b4e6a');
    expect(toHex(alice.agree(bob))).toBe('4a5d9d5ba4ce2de1728e3bf480350f25e07e21c947d19e3376f09b3c1e161742');
  });

  it('agrees with libsodium on any secret and any u: on the twist, above p, or with the top bit set', () => {
    const ends = [new Uint8Array(32), new Uint8Array(32).fill(255)];
    const examples = [2n, P - 2n, P + 2n, P + 9n, 2n ** 255n - 1n, 2n ** 256n - 1n].flatMap((u) =>
      ends.map((secret) => [secret, toBytes(u)]),
    );
    const property = fc.property(arbitrary32, arbitrary32, (secret, u) => {
      fc.pre(!SMALL_ORDER.some((small) => toHex(toBytes(small)) === toHex(u)));
      expect(agree(secret, u)).toEqual(sodium.crypto_scalarmult(secret, u));
      expect(x25519.privateKey(secret).publicKey.toBytes()).toEqual(sodium.crypto_scalarmult_base(secret));
    });
    fc.assert(property, { examples, numRuns: engine === 'wasm' ? 500 : 40 });
  });

  it('refuses each key of small order, as libsodium does, and goes on working', () => {
    const key = x25519.generateKey();
    for (const u of SMALL_ORDER.map(toBytes)) {
      expect(() => sodium.crypto_scalarmult(key.toBytes(), u)).toThrow();
      expect(errorCode(() => key.agree(u))).toBe('INVALID_KEY');
    }
    expect(key.agree(toBytes(9n))).toEqual(sodium.crypto_scalarmult_base(key.toBytes()));
  });

  describeVectors('RFC 7748', () => {
    const { scalarMult, iterated, diffieHellman } = readVectorJson('standards/x25519/rfc-7748.json');

    it.each(scalarMult)('multiplies $u', ({ scalar, u, output }) => {
      expect(toHex(agree(fromHex(scalar), fromHex(u)))).toBe(output);
    });

    // The million steps take minutes.
    it.each(iterated.filter(({ iterations }) => iterations <= 1000))('iterates $iterations times', (vector) => {
      let [k, u] = [fromHex(vector.start), fromHex(vector.start)];
      for (let i = 0; i < vector.iterations; i++) [k, u] = [agree(k, u), k];
      expect(toHex(k)).toBe(vector.output);
    });

    it.each(diffieHellman)('agrees from both sides', (vector) => {
      const [alice, bob] = [vector.alicePrivate, vector.bobPrivate].map((hex) => x25519.privateKey(fromHex(hex)));
      expect([alice, bob].map((key) => toHex(key.publicKey.toBytes()))).toEqual([vector.alicePublic, vector.bobPublic]);
      expect([alice.agree(bob.publicKey), bob.agree(alice.publicKey)].map(toHex)).toEqual([
        vector.shared,
        vector.shared,
      ]);
    });
  });
});

it('moves a key in steady use from wasm to native, with the same results', () => {
  const key = x25519.generateKey();
  const reused = new Uint8Array(32);
  expect(key.provider).toBe('wasm');
  for (let i = 0; i < 20; i++) {
    reused.set(x25519.generateKey().publicKey.toBytes());
    expect(key.agree(reused)).toEqual(sodium.crypto_scalarmult(key.toBytes(), reused));
  }
  expect(key.provider).toBe('native');
});
