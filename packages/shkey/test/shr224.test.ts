import { inspect } from 'node:util';
import { shr224, shr224Expand, shr224Hmac, shr224Shrink } from '@x/shkey';
import { concat, randomBytes } from '@x/types';
import {
  arbitraryCuts,
  describeEachEngine,
  errorCode,
  itKeepsTheHashContract,
  itKeepsTheHasherContract,
  patternBytes,
  splitAt,
  wasmMemoryHolds,
  withEngine,
} from '@x-tools/testkit';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';

/** SHR224 by its definition, a block at a time. libshare's own digests of short inputs are in vectors.test.ts. */
function byDefinition(message) {
  const tail = message.subarray(message.length & ~7);
  const length = (message.length & ~7) + (tail.length >= 4 ? 8 : 0);
  const blocks = Buffer.concat([message, tail], length);
  const lanes = Buffer.alloc(96, 0x22);
  let [a, b] = [1, 0];
  for (let i = 0; i < length; i++) {
    lanes[i % 96] ^= blocks[i];
    if (i % 8 === 0) b = (b + (a = (a + blocks.readUInt32LE(i)) % 2 ** 32)) % 2 ** 32;
  }
  const sums = Buffer.alloc(8);
  sums.writeBigUInt64LE((BigInt(b) << 32n) + BigInt(a));
  return shr224Shrink(lanes, sums.readBigUInt64BE());
}

const KEY = patternBytes(28);
const padded = (pad) => KEY.map((byte) => byte ^ pad);
const tagByDefinition = (message) => byDefinition(concat(padded(0x77), byDefinition(concat(padded(0x88), message))));

describeEachEngine('SHR224', (engine) => {
  const provider = engine === 'wasm' ? 'wasm' : 'js';

  itKeepsTheHashContract(shr224, byDefinition, provider);

  describe('keyed', () => itKeepsTheHasherContract(() => shr224Hmac.create(KEY), tagByDefinition, provider));

  // wasm starts at 768 bytes, and takes 12,288 at a time.
  it.each([767, 768, 769, 12_287, 12_288, 12_384, 24_583, 300_004])('hashes %i bytes', (length) => {
    for (const message of [patternBytes(length + 1).subarray(1), new Uint8Array(length).fill(0xff)]) {
      expect(shr224(message)).toEqual(byDefinition(message));
    }
  });

  it('ignores how a long message is split', () => {
    const message = patternBytes(30_005);
    const expected = byDefinition(message);
    fc.assert(
      fc.property(arbitraryCuts, (cuts) => {
        expect(
          splitAt(message, cuts)
            .reduce((hasher, piece) => hasher.update(piece), shr224.create())
            .digest(),
        ).toEqual(expected);
      }),
    );
  });
});

it('leaves neither message nor key in wasm memory, nor shows them', () => {
  const [key, message] = [randomBytes(28), randomBytes(20_000)];
  const hasher = withEngine('wasm', () => shr224Hmac.create(key).update(message));
  const pieces = [
    key.map((byte) => byte ^ 0x88),
    message.subarray(100, 116),
    message.subarray(12_000, 12_016),
    message.subarray(19_000, 19_016),
  ];
  expect(pieces.map(wasmMemoryHolds)).toEqual([false, false, false, false]);
  expect([JSON.stringify(hasher), inspect(hasher)]).toEqual([
    '{"provider":"wasm"}',
    "KeyedHasher { provider: 'wasm' }",
  ]);
});

it('has the collisions that the manual warns of', () => {
  expect(shr224('password')).toEqual(shr224('password123'));
  expect(shr224Hmac(KEY, 'pay 1')).toEqual(shr224Hmac(KEY, 'pay 999'));
});

it('expands only a whole digest, to a length that memory holds', () => {
  expect(errorCode(() => shr224Expand(new Uint8Array(27), 8))).toBe('INVALID_ARGUMENT');
  expect(errorCode(() => shr224Expand(KEY, -1))).toBe('INVALID_ARGUMENT');
  expect(errorCode(() => shr224Expand(KEY, 2 ** 53 - 1))).toBe('LIMIT_EXCEEDED');
});
