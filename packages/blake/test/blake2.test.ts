import { createHash, createHmac } from 'node:crypto';
import * as noble from '@noble/hashes/blake2.js';
import { blake2b, blake2s } from '@x/blake';
import { hmac } from '@x/shalg-hash';
import {
  describeEachEngine,
  describeVectors,
  errorCode,
  expectNoTraceInWasm,
  fromHex,
  itKeepsTheHashContract,
  itKeepsTheHasherContract,
  patternBytes,
  readVectorJson,
  toHex,
  withEngine,
} from '@x-tools/testkit';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';

const VARIANTS = [
  {
    name: 'blake2b',
    hash: blake2b,
    nodeName: 'blake2b512',
    // RFC 7693, appendices A and B.
    abc:
      'ba80a53f981c4d0d6a2797b69f12f6e94c212f14685ac4b74b12bb6fdbffa2d1' +
      '7d87c5392aab792dc252d5de4533cc9518d38aa8dbf1925ab92386edd4009923',
  },
  {
    name: 'blake2s',
    hash: blake2s,
    nodeName: 'blake2s256',
    abc: '508c5e8c327c14e2e1a72ba34eeb452f37458b209ed63a294d999b4c86675982',
  },
];

describe.each(VARIANTS)('$name', ({ name, hash, nodeName, abc }) => {
  const size = hash.digestSize;

  describeEachEngine('plain', (engine) => {
    it("gives the RFC's digest", () => expect(toHex(hash('abc'))).toBe(abc));
    itKeepsTheHashContract(hash, (message) => createHash(nodeName).update(message).digest(), engine);

    it('serves in HMAC', () => {
      const [key, message] = [patternBytes(200), patternBytes(300)];
      expect(toHex(hmac(hash, key, message))).toBe(createHmac(nodeName, key).update(message).digest('hex'));
    });
  });

  describeEachEngine(
    'with parameters',
    (engine) => {
      const key = patternBytes(size - 1);
      const keyed = hash.with({ key, length: 20 });
      itKeepsTheHasherContract(keyed.create, (message) => noble[name](message, { key, dkLen: 20 }), engine);

      it('agrees with @noble/hashes on any of them', () => {
        const field = fc.option(fc.uint8Array({ minLength: size / 4, maxLength: size / 4 }), { nil: undefined });
        const parameters = fc.record({
          length: fc.integer({ min: 1, max: size }),
          key: fc.option(fc.uint8Array({ minLength: 1, maxLength: size, size: 'max' }), { nil: undefined }),
          salt: field,
          personalization: field,
        });
        const lengths = fc.oneof(fc.constantFrom(0, hash.blockSize, 16_384), fc.nat(400));
        fc.assert(
          fc.property(parameters, lengths, ({ length, ...others }, messageLength) => {
            const message = patternBytes(messageLength);
            const expected = toHex(noble[name](message, { dkLen: length, ...others }));
            const ours = hash.with({ length, ...others });
            expect([ours(message), ours.create().update(message).digest()].map(toHex)).toEqual([expected, expected]);
          }),
        );
      });
    },
    ['wasm', 'js'],
  );

  describeVectors('published vectors', () => {
    describeEachEngine('known answers', () => {
      it('pass', () => {
        const cases = readVectorJson(`standards/blake2/${name}.json`);
        expect(cases).toHaveLength(148);
        for (const each of cases) {
          const ours = each.key ? hash.with({ key: fromHex(each.key) }) : hash;
          expect(toHex(ours(fromHex(each.in)))).toBe(each.out);
        }
      });
    });
  });

  it('fills a short salt with zeros, and keeps a copy of the key', () => {
    const key = Uint8Array.of(1, 2, 3);
    const salt = new Uint8Array(size / 4).fill(0x61, 0, 1);
    const expected = toHex(noble[name](new Uint8Array(0), { key, salt }));
    const keyed = hash.with({ key, salt: 'a' });
    key.fill(0);
    expect(toHex(keyed(''))).toBe(expected);
  });

  it('refuses parameters that do not fit, and those of other libraries', () => {
    const tooLong = new Uint8Array(size / 4 + 1);
    for (const options of [{ length: 0 }, { length: size + 1 }, { salt: tooLong }, { personalization: tooLong }]) {
      expect(errorCode(() => hash.with(options))).toBe('INVALID_ARGUMENT');
    }
    for (const key of [new Uint8Array(size + 1), null, 5]) {
      expect(errorCode(() => hash.with({ key }))).toBe('INVALID_KEY');
    }
    expect(() => hash.with({ dkLen: 16 })).toThrow('write length instead');
    expect(() => hash('abc', { key: 'secret' })).toThrow(`${name}.with({ key, length })`);
    expect(() => hash.create({ dkLen: 16 })).toThrow(`${name}.with({ key, length })`);
  });

  it('leaves nothing of a key or a message in wasm memory', () => {
    const action = (secret) =>
      hash
        .with({ key: secret.subarray(0, size) })
        .create()
        .update(secret)
        .digest();
    for (const length of [32, 200, 20_000]) withEngine('wasm', () => expectNoTraceInWasm(action, length));
  });
});
