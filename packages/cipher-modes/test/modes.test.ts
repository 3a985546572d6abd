import { aes, cbc, cbcCts, cfb, ctr, decryptBlocks, encryptBlocks, ofb } from '@x/cipher-modes';
import {
  arbitraryCuts,
  arbitraryDamage,
  describeEachEngine,
  errorCode,
  feed,
  itKeepsTheTransformContract,
  splitAt,
} from '@x-tools/testkit';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { expectBytes, foreignAes, MODES, nodeEncrypt, noise } from './support.js';

const key = noise(32, 'key');
const iv = noise(16, 'iv');

/** Around a block, a batch, the switch to the native engine, the shortcut for counters and the wasm window. */
const LENGTHS = [
  0, 1, 15, 16, 17, 80, 81, 96, 127, 128, 129, 319, 320, 511, 512, 2064, 8191, 8208, 16_384, 16_400, 41_003,
];

/** CS3 by its definition, from CBC. */
function nodeStealing(plaintext) {
  const padded = new Uint8Array(Math.ceil(plaintext.length / 16) * 16);
  padded.set(plaintext);
  const blocks = nodeEncrypt('cbc', key, iv, padded).subarray(0, padded.length);
  return Buffer.concat([blocks.subarray(0, -32), blocks.subarray(-16), blocks.subarray(-32, -16)]).subarray(
    0,
    plaintext.length,
  );
}

function itAgreesWithNode(createCipher) {
  it.each(Object.keys(MODES))('agrees with node:crypto in %s, whole and in pieces', (name) => {
    for (const length of LENGTHS) {
      const someKey = noise([16, 24, 32][length % 3], length);
      const create = () => MODES[name](createCipher(someKey), iv);
      const plaintext = noise(length);
      const ciphertext = nodeEncrypt(name, someKey, iv, plaintext);
      const cuts = [5, 5, 21, length >> 1];
      expectBytes(create().encrypt(plaintext), ciphertext, `${length}`);
      expectBytes(create().decrypt(ciphertext), plaintext, `${length}`);
      expectBytes(feed(create().encryptor(), splitAt(plaintext, cuts)), ciphertext, `${length}`);
      expectBytes(feed(create().decryptor(), splitAt(ciphertext, cuts)), plaintext, `${length}`);
    }
  });
}

describe('the default choice of engines', () => {
  itAgreesWithNode(aes);

  it.each(Object.keys(MODES))('gives results that own their memory in %s, also past a mebibyte', (name) => {
    for (const length of [40, 4000, 1_100_003]) {
      const plaintext = noise(length);
      const mode = MODES[name](aes(key), iv);
      const ciphertext = mode.encrypt(plaintext);
      const decrypted = mode.decrypt(ciphertext);
      expect(mode.provider).toBe('native');
      expectBytes(ciphertext, nodeEncrypt(name, key, iv, plaintext));
      expectBytes(decrypted, noise(length));
      for (const result of [ciphertext, decrypted]) {
        expect([result.constructor, result.buffer.byteLength]).toEqual([Uint8Array, result.length]);
      }
    }
  });
});

describe("a user's cipher", () => {
  itAgreesWithNode(foreignAes);

  it('needs no inverse outside ECB, CBC and CBC-CTS', () => {
    const oneWay = { ...foreignAes(key), decryptInPlace: undefined };
    expectBytes(cfb(oneWay, iv).decrypt(nodeEncrypt('cfb', key, iv, noise(50))), noise(50));
    expect(errorCode(() => cbc(oneWay, iv).decrypt(noise(32)))).toBe('UNSUPPORTED');
  });

  it.each([1, 3, 20, 255])('may have blocks of %i bytes', (blockSize) => {
    const shift = (amount) => (blocks) => {
      expect(blocks.length % blockSize).toBe(0);
      blocks.set(blocks.map((byte) => byte + amount));
    };
    const cipher = { algorithm: 'Caesar', blockSize, encryptInPlace: shift(3), decryptInPlace: shift(-3) };
    const plaintext = noise(blockSize === 1 ? 256 : 17_001);
    for (const factory of [cbc, cbcCts, cfb, ofb, ctr]) {
      const mode = factory(cipher, noise(blockSize));
      const ciphertext = mode.encrypt(plaintext);
      expect(Buffer.compare(ciphertext, plaintext)).not.toBe(0);
      expectBytes(feed(mode.decryptor(), splitAt(ciphertext, [1, 100])), plaintext);
    }
  });
});

describeEachEngine('the modes', (engine) => {
  itAgreesWithNode(aes);

  describe.each([...Object.keys(MODES), 'cts'])('%s', (name) => {
    const create = () => (MODES[name] ?? cbcCts)(aes(key), iv);
    const plaintext = noise(75);
    const ciphertext = name === 'cts' ? nodeStealing(plaintext) : nodeEncrypt(name, key, iv, plaintext);
    describe('encryptor', () => itKeepsTheTransformContract(() => create().encryptor(), plaintext, ciphertext));
    describe('decryptor', () => itKeepsTheTransformContract(() => create().decryptor(), ciphertext, plaintext));

    it('names its engine', () => {
      expect([create().provider, create().encryptor().provider, create().decryptor().provider]).toEqual(
        Array(3).fill(engine),
      );
    });

    it('throws only CryptoError on damaged ciphertext', () => {
      fc.assert(
        fc.property(arbitraryDamage(ciphertext), (damaged) => {
          expect([undefined, 'INVALID_FORMAT', 'AUTHENTICATION_FAILED']).toContain(
            errorCode(() => create().decrypt(damaged)),
          );
        }),
        { numRuns: 30 },
      );
    });
  });

  it.each(['ecb', 'cbc', 'cfb', 'cfb8', 'ofb', 'ctr'])('works in place in %s, at an odd address', (name) => {
    const plaintext = noise(20_000);
    const memory = new Uint8Array(20_002);
    const buffer = memory.subarray(1, -1);
    buffer.set(plaintext);
    const mode = MODES[name](aes(key), iv, { padding: 'none' });
    mode.encryptInPlace(buffer);
    expectBytes(buffer, nodeEncrypt(name, key, iv, plaintext).subarray(0, 20_000));
    mode.decryptInPlace(buffer);
    expectBytes(memory, Uint8Array.from([0, ...plaintext, 0]));
  });

  it('runs CFB with any segment size as its definition says, for any split', () => {
    const blockwise = foreignAes(key);
    fc.assert(
      fc.property(fc.integer({ min: 1, max: 16 }), fc.nat(200), arbitraryCuts, (segmentSize, length, cuts) => {
        const plaintext = noise(length);
        const history = [...iv];
        for (let start = 0; start < length; start += segmentSize) {
          const mask = Uint8Array.from(history.slice(-16));
          blockwise.encryptInPlace(mask);
          history.push(...plaintext.subarray(start, start + segmentSize).map((byte, i) => byte ^ mask[i]));
        }
        const ciphertext = Uint8Array.from(history.slice(16));
        const mode = cfb(aes(key), iv, { segmentSize });
        expectBytes(feed(mode.encryptor(), splitAt(plaintext, cuts)), ciphertext);
        expectBytes(feed(mode.decryptor(), splitAt(ciphertext, cuts)), plaintext);
      }),
    );
  });

  it.each(['ctr', 'ofb'])('draws bare keystream, updates and updates in place from one stream in %s', (name) => {
    const encryptor = MODES[name](aes(key), iv).encryptor();
    const middle = new Uint8Array(30);
    const head = encryptor.keystream(7);
    encryptor.updateInPlace(middle);
    expectBytes(
      Buffer.concat([head, middle, encryptor.update(new Uint8Array(3))]),
      nodeEncrypt(name, key, iv, new Uint8Array(40)),
    );
  });

  it('chains bare blocks', () => {
    const cipher = aes(key);
    const message = noise(20_000);
    const mac = nodeEncrypt('cbc', key, iv, message).slice(19_984, 20_000);
    expect(encryptBlocks(cipher, iv, { chain: true, xorInput: message })).toEqual(mac);
    const fifth = nodeEncrypt('ofb', key, iv, new Uint8Array(80)).slice(64);
    expect(encryptBlocks(cipher, iv, { chain: true, count: 5 })).toEqual(fifth);
    expect(decryptBlocks(cipher, fifth, { chain: true, count: 5 })).toEqual(iv);
    const last = nodeEncrypt('cfb', key, iv, message).slice(-16);
    expect(encryptBlocks(cipher, iv, { chain: true, xorOutput: message })).toEqual(last);
  });
});

describe('unpadding', () => {
  const identity = { algorithm: 'identity', blockSize: 4, encryptInPlace() {}, decryptInPlace() {} };
  const SIZES = {
    pkcs7: (block) => (block[3] <= 4 && block.slice(-block[3]).every((byte) => byte === block[3]) ? block[3] : 0),
    w3c: (block) => (block[3] <= 4 ? block[3] : 0),
    iso7816: (block) => (block.findLast(Boolean) === 0x80 ? 4 - block.lastIndexOf(0x80) : 0),
  };

  it.each(Object.keys(SIZES))('agrees with the plain reading of %s on every block of telling bytes', (padding) => {
    const bytes = [0, 1, 2, 3, 4, 5, 0x80, 0xff];
    const mode = MODES.ecb(identity, undefined, { padding });
    for (let n = 0; n < 8 ** 4; n++) {
      const block = Uint8Array.from([0, 3, 6, 9], (shift) => bytes[(n >> shift) & 7]);
      const size = SIZES[padding](block);
      if (size) expectBytes(mode.decrypt(block), block.subarray(0, 4 - size));
      else expect(errorCode(() => mode.decrypt(block))).toBe('INVALID_FORMAT');
    }
  });
});
