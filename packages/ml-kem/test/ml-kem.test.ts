import { createHash } from 'node:crypto';
import { inspect } from 'node:util';
import { ml_kem768_x25519 } from '@noble/post-quantum/hybrid.js';
import { ml_kem1024, ml_kem512, ml_kem768 } from '@noble/post-quantum/ml-kem.js';
import {
  arbitraryDamage,
  byteContainers,
  describeEachEngine,
  errorCode,
  fromHex,
  NOT_BYTES,
  patternBytes,
  snapshotWasmMemories,
  toHex,
  withEngine,
} from '@x-tools/testkit';
import { mlKem1024, mlKem512, mlKem768, xWing } from '@x/ml-kem';
import { setEngines } from '@x/types';
import fc from 'fast-check';
import { describe, expect, it, onTestFinished } from 'vitest';
import { inHex, PORTABLE } from './support.js';

const bytesOf = (length) => fc.uint8Array({ minLength: length, maxLength: length });

describe.each([
  ['ML-KEM-512', mlKem512, ml_kem512, 32],
  ['ML-KEM-768', mlKem768, ml_kem768, 32],
  ['ML-KEM-1024', mlKem1024, ml_kem1024, 32],
  ['X-Wing', xWing, ml_kem768_x25519, 64],
])('%s', (_, kem, peer, randomnessSize) => {
  const seed = patternBytes(kem.seedSize);
  const theirs = peer.keygen(seed);
  const sent = peer.encapsulate(theirs.publicKey, patternBytes(randomnessSize));

  describeEachEngine(
    'beside @noble/post-quantum',
    (engine) => {
      it('makes the same keys, ciphertexts and secrets', () => {
        const property = fc.property(bytesOf(kem.seedSize), bytesOf(randomnessSize), (anySeed, randomness) => {
          const { publicKey } = peer.keygen(anySeed);
          const { cipherText, sharedSecret } = peer.encapsulate(publicKey, randomness);
          const key = kem.privateKey(anySeed);
          expect([key.provider, toHex(key.publicKey.toBytes())]).toEqual([engine, toHex(publicKey)]);
          const ours = kem.publicKey(publicKey).encapsulate({ random: () => randomness });
          expect(inHex(ours)).toEqual([toHex(cipherText), toHex(sharedSecret)]);
          expect(key.decapsulate(cipherText)).toEqual(sharedSecret);
        });
        fc.assert(property, { numRuns: 10 });
      });

      it('rejects a ciphertext that is altered at either end or in the middle with the same unrelated secret', () => {
        const key = kem.privateKey(seed);
        for (const index of [0, 7, 500, kem.ciphertextSize - 33, kem.ciphertextSize - 1]) {
          const altered = sent.cipherText.with(index, sent.cipherText[index] ^ 0x80);
          expect(key.decapsulate(altered)).toEqual(peer.decapsulate(altered, theirs.secretKey));
          expect(key.decapsulate(altered)).not.toEqual(sent.sharedSecret);
        }
      });

      it('refuses a public key whose first or last coefficient is q, and takes q − 1', () => {
        const lastPair = 384 * Math.floor(kem.publicKeySize / 384) - 3;
        for (const [offset, shift] of [
          [0, 0],
          [lastPair, 12],
        ]) {
          const codes = [3328, 3329].map((coefficient) => {
            const bytes = Buffer.from(theirs.publicKey);
            bytes.writeUIntLE(coefficient << shift, offset, 3);
            return errorCode(() => kem.publicKey(bytes));
          });
          expect(codes).toEqual([undefined, 'INVALID_KEY']);
        }
      });
    },
    PORTABLE,
  );

  it('makes a new key and a new secret each time', () => {
    const [key, other] = [kem.generateKey(), kem.generateKey()];
    const [first, second] = [key.publicKey.encapsulate(), key.publicKey.encapsulate()];
    expect(key.toBytes()).not.toEqual(other.toBytes());
    expect(first.sharedSecret).not.toEqual(second.sharedSecret);
    expect(kem.privateKey(key.toBytes()).decapsulate(first.ciphertext)).toEqual(first.sharedSecret);
  });

  it("takes the peer's stored private key, and gives it back", () => {
    const key = kem.privateKey(theirs.secretKey);
    expect([key.decapsulate(sent.cipherText), key.toBytes()]).toEqual([sent.sharedSecret, theirs.secretKey]);
  });

  it('reads any container, and shares no memory with the caller', () => {
    for (const [, container] of byteContainers(sent.cipherText)) {
      expect(kem.privateKey(seed).decapsulate(container)).toEqual(sent.sharedSecret);
    }
    const [secretKey, publicKey] = [Buffer.from(theirs.secretKey), Buffer.from(theirs.publicKey)];
    const [key, recipient] = [kem.privateKey(secretKey), kem.publicKey(publicKey)];
    for (const bytes of [secretKey, publicKey, key.toBytes(), recipient.toBytes()]) bytes.fill(0);
    const randomness = patternBytes(randomnessSize);
    expect(key.decapsulate(recipient.encapsulate({ random: () => randomness }).ciphertext)).toEqual(sent.sharedSecret);
    expect(randomness).toEqual(patternBytes(randomnessSize));
  });

  it('refuses what is not bytes, and every other length', () => {
    const key = kem.privateKey(seed);
    for (const value of [...NOT_BYTES, 'a'.repeat(kem.seedSize)]) {
      const calls = [kem.privateKey, kem.publicKey, (bytes) => key.decapsulate(bytes)];
      expect(calls.map((call) => errorCode(() => call(value)))).toEqual([
        'INVALID_KEY',
        'INVALID_KEY',
        'INVALID_ARGUMENT',
      ]);
    }
    for (const change of [-1, 1]) {
      expect(errorCode(() => kem.privateKey(new Uint8Array(kem.seedSize + change)))).toBe('INVALID_KEY');
      expect(errorCode(() => kem.publicKey(new Uint8Array(kem.publicKeySize + change)))).toBe('INVALID_KEY');
      expect(errorCode(() => key.decapsulate(new Uint8Array(kem.ciphertextSize + change)))).toBe('INVALID_FORMAT');
    }
  });

  it('throws only CryptoError on damaged input', () => {
    const key = kem.privateKey(seed);
    const damaged = [theirs.publicKey, theirs.secretKey, sent.cipherText].map(arbitraryDamage);
    const property = fc.property(...damaged, (publicKey, secretKey, ciphertext) => {
      errorCode(() => kem.publicKey(publicKey).encapsulate());
      errorCode(() => kem.privateKey(secretKey).decapsulate(sent.cipherText));
      errorCode(() => key.decapsulate(ciphertext));
    });
    fc.assert(property, { numRuns: 30 });
  });

  it('shows no secret to console.log or JSON.stringify', () => {
    const shown = (key) => inspect(key, { depth: null, showHidden: true }) + JSON.stringify(key);
    expect(shown(kem.generateKey())).toBe(shown(kem.generateKey()));
  });

  it('leaves nothing of a secret in wasm memory', () => {
    withEngine('wasm', () => {
      const after = () => {
        const key = kem.generateKey();
        const snapshots = [snapshotWasmMemories()];
        const { ciphertext } = key.publicKey.encapsulate();
        snapshots.push(snapshotWasmMemories());
        key.decapsulate(ciphertext);
        return Buffer.concat([...snapshots.flat(), ...snapshotWasmMemories()]);
      };
      after();
      expect(after().equals(after())).toBe(true);
    });
  });
});

it('X-Wing refuses an X25519 point of small order, in a key or a ciphertext', () => {
  const key = xWing.generateKey();
  const { ciphertext } = key.publicKey.encapsulate();
  expect(errorCode(() => key.decapsulate(ciphertext.fill(0, -32)))).toBe('INVALID_FORMAT');
  expect(errorCode(() => xWing.publicKey(key.publicKey.toBytes().fill(0, -32)).encapsulate())).toBe('INVALID_KEY');
});

it.each(
  Object.entries({
    'a seed for generateKey': () => mlKem768.generateKey(patternBytes(64)),
    'a seed as an option': () => mlKem768.generateKey({ seed: patternBytes(64) }),
    'd and z apart': () => mlKem768.privateKey(patternBytes(64), patternBytes(32)),
    'a message for encapsulate': (key) => key.publicKey.encapsulate(patternBytes(32)),
    'a context for encapsulate': (key) => key.publicKey.encapsulate({ info: 'session' }),
    'too little randomness': (key) => key.publicKey.encapsulate({ random: () => new Uint8Array(1) }),
    'a key for decapsulate': (key) => key.decapsulate(new Uint8Array(1088), key.toBytes()),
    'a passphrase for toBytes': (key) => key.toBytes({ passphrase: 'sesame' }),
    'an encoding for toBytes': (key) => key.publicKey.toBytes('hex'),
  }),
)('refuses %s', (_, call) => expect(errorCode(() => call(mlKem768.generateKey()))).toBe('INVALID_ARGUMENT'));

it('refuses to fall to js under strict', () => {
  onTestFinished(() => setEngines());
  setEngines(['native'], { strict: true });
  expect(errorCode(() => mlKem768.generateKey())).toBe('UNSUPPORTED');
});

describeEachEngine('published values', () => {
  // The first case of each size in NIST's ACVP file ML-KEM-keyGen-FIPS203: d, z, and the SHA-256 of its ek.
  it.each([
    [
      mlKem512,
      '47b893474672ba92e4b12ee44fb32953af8e8503b5fb471d1614fb8a021a660a',
      '1f8cb39e9e30bc458a0dc5408884b1187fb217018df760fa57317703b844a0a9',
      '7e4a2b716a684c1ad33c43c808782da9e1a72f14ccda82723f712d49f53a9f28',
    ],
    [
      mlKem768,
      'e582b7d75e6c80b05ae392a1fc9f7153b12390fd99930368cc67a768baebc8a0',
      '1cdacb8740c0b87c4a379575f187b367cbfa3b300bf591b109f79816e9cbe8f0',
      '4158f6afb5e516c99f1da07da8c651348422b17c1f4e9a08ad73fb1f91249b3e',
    ],
    [
      mlKem1024,
      'f3a706faf090c03db506863ab0b20bd8a1627956318e88c67eb875e8e7266009',
      '35d2bc43dd1cc879f765bf2a0c5e297889dde910e57e2bb0eae417b90ab7a275',
      'b78619e4fceeeb86dee3fedb945eca6da61dae312771ef8fa871951d391bd7b6',
    ],
  ])('ML-KEM makes the public key (%#)', (kem, d, z, digest) => {
    const publicKey = kem.privateKey(fromHex(d + z)).publicKey.toBytes();
    expect(createHash('sha256').update(publicKey).digest('hex')).toBe(digest);
  });

  // The first case of draft-connolly-cfrg-xwing-kem, appendix C.
  it('X-Wing makes the secret', () => {
    const key = xWing.privateKey(fromHex('7f9c2ba4e88f827d616045507605853ed73b8093f6efbc88eb1a6eacfa66ef26'));
    const randomness = fromHex(
      '3cb1eea988004b93103cfb0aeefd2a686e01fa4a58e8a3639ca8a1e3f9ae57e235b8cc873c23dc62b8d260169afa2f75ab916a58d974918835d25e6a435085b2',
    );
    const { ciphertext, sharedSecret } = key.publicKey.encapsulate({ random: () => randomness });
    expect(toHex(sharedSecret)).toBe('d2df0522128f09dd8e2c92b1e905c793d8f57a54c3da25861f10bf4ca613e384');
    expect(key.decapsulate(ciphertext)).toEqual(sharedSecret);
  });
});
