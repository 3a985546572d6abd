import { createHmac } from 'node:crypto';
import { inspect } from 'node:util';
import { hkdf, hmac, pbkdf2, ripemd160 } from '@x/shalg-hash';
import { md5, sha1 } from '@x/shalg-hash/legacy';
import { sha224, sha256, sha384, sha512, sha512_224, sha512_256 } from '@x/sph-sha2';
import {
  byteContainers,
  describeEachEngine,
  describeVectors,
  errorCode,
  expectNoTraceInWasm,
  fromHex,
  itKeepsTheHasherContract,
  nodeNameOf,
  NOT_BYTES,
  patternBytes,
  readVectorJson,
  readVectorRecords,
  toHex,
  withEngine,
} from '@x-tools/testkit';
import { describe, expect, it } from 'vitest';
import { HASH_ROWS, NOT_HASHES, wrappedSha3 } from './hashes.js';

const reference = (hash, key) => (message) => createHmac(nodeNameOf(hash), key).update(message).digest();

function itAgreesWithNode() {
  it.each(HASH_ROWS)('agrees with node:crypto on %s, for keys and messages around the block size', (_, hash) => {
    const size = hash.blockSize;
    for (const keyLength of [0, 1, size - 1, size, size + 1, 20_000]) {
      for (const length of [0, size - 17, size - 16, size - 9, size - 8, size, 735, 736, 16_321, 40_000]) {
        const [key, message] = [patternBytes(keyLength).reverse(), patternBytes(length)];
        const tags = [hmac(hash, key, message), hmac.create(hash, key).update(message).digest()];
        expect(tags.map(toHex)).toEqual(Array(2).fill(toHex(reference(hash, key)(message))));
        expect(toHex(key)).toBe(toHex(patternBytes(keyLength).reverse()));
      }
    }
  });
}

describeEachEngine('HMAC', (engine) => {
  itAgreesWithNode();
  describe.each([sha256, sha512_224, ripemd160].map((hash) => [hash.algorithm, hash]))('over %s', (_, hash) => {
    itKeepsTheHasherContract(() => hmac.create(hash, 'key'), reference(hash, 'key'), engine);
  });
});

describe('HMAC with every engine allowed', itAgreesWithNode);

describe("HMAC over a user's hash that returns Buffers", () => {
  const expected = (message) => createHmac('sha3-256', 'key').update(message).digest();
  itKeepsTheHasherContract(() => hmac.create(wrappedSha3(), 'key'), expected, 'native');

  it('truncates to the tag, and takes no zeros for it', () => {
    const hasher = hmac.create(wrappedSha3(), 'key');
    expect(toHex(hasher.update('abc').digest(16))).toBe(toHex(expected('abc').subarray(0, 16)));
    expect(hasher.update('abc').verify(new Uint8Array(16), 16)).toBe(false);
    expect(hmac(wrappedSha3(), 'key', 'abc')).toStrictEqual(new Uint8Array(expected('abc')));
  });

  it.each([{ digestSize: 256 }, { digestSize: 64 }, { digestSize: 16 }, { blockSize: 16 }, { blockSize: '136' }])(
    'refuses one that claims %j',
    (sizes) => {
      const hash = wrappedSha3(sizes);
      for (const key of ['key', patternBytes(200)]) {
        const calls = [
          () => hmac(hash, key, ''),
          () => hkdf(hash, key),
          () => pbkdf2(hash, key, '', { iterations: 1 }),
        ];
        expect(calls.map(errorCode)).toEqual(Array(3).fill('INVALID_ARGUMENT'));
      }
    },
  );
});

function publishedCases() {
  const rfc = Object.entries({
    '2202-md5': md5,
    '2202-sha1': sha1,
    '2286-ripemd160': ripemd160,
    '4231-sha224': sha224,
    '4231-sha256': sha256,
    '4231-sha384': sha384,
    '4231-sha512': sha512,
  }).flatMap(([name, hash]) =>
    readVectorRecords(`standards/${hash === md5 ? 'md5' : 'hmac'}/rfc-${name}.txt`, 'Len').map(({ Key, Msg, MD }) => [
      hash,
      Key,
      Msg,
      MD,
    ]),
  );
  const bySize = { 20: sha1, 28: sha224, 32: sha256, 48: sha384, 64: sha512 };
  const cavp = readVectorRecords('standards/hmac/HMAC.rsp', 'Count').map(({ L, Key, Msg, Mac }) => [
    bySize[L],
    Key,
    Msg,
    Mac,
  ]);
  const acvp = Object.entries({ 224: sha512_224, 256: sha512_256 }).flatMap(([bits, hash]) =>
    readVectorJson(`standards/hmac/acvp-HMAC-SHA2-512-${bits}.json`)
      .testGroups.flatMap(({ tests }) => tests)
      .map(({ key, msg, mac }) => [hash, key, msg, mac]),
  );
  return [...rfc, ...cavp, ...acvp].map(([hash, ...fields]) => [hash, ...fields.map(fromHex)]);
}

describeVectors('published vectors', () => {
  describeEachEngine('HMAC', () => {
    it('passes them all', () => {
      const cases = publishedCases();
      expect(cases).toHaveLength(305);
      for (const [hash, key, message, tag] of cases) {
        expect(toHex(hmac(hash, key, message).subarray(0, tag.length))).toBe(toHex(tag));
        expect(toHex(hmac.create(hash, key).update(message).digest(tag.length))).toBe(toHex(tag));
      }
    });
  });
});

it('takes a key in any container, and keeps no hold on it', () => {
  const expected = toHex(reference(sha256, patternBytes(32))('abc'));
  for (const [name, key] of byteContainers(patternBytes(32)))
    expect(toHex(hmac(sha256, key, 'abc')), name).toBe(expected);
  const key = Buffer.from(patternBytes(32));
  const hasher = hmac.create(sha256, key);
  key.fill(0);
  expect(toHex(hasher.reset().update('abc').digest())).toBe(expected);
});

it('refuses wrong arguments', () => {
  for (const hash of NOT_HASHES) {
    expect(errorCode(() => hmac(hash, 'key', 'abc'))).toBe('INVALID_ARGUMENT');
    expect(errorCode(() => hmac.create(hash, 'key'))).toBe('INVALID_ARGUMENT');
  }
  for (const value of NOT_BYTES) {
    expect(() => hmac(sha256, value, 'abc')).toThrow(/^key must be/);
    expect(() => hmac.create(sha256, value)).toThrow(/^key must be/);
    expect(() => hmac(sha256, 'key', value)).toThrow(/^message must be/);
  }
});

it('shows no key, and leaves none in wasm memory', () => {
  const show = (key) => inspect(hmac.create(sha256, key), { depth: null, showHidden: true });
  expect(show('one key')).toBe(show('another'));
  for (const action of [(key) => hmac(sha384, key, 'abc'), (key) => hmac.create(sha256, key).update('abc')]) {
    for (const length of [32, 200]) withEngine('wasm', () => expectNoTraceInWasm(action, length));
  }
});
