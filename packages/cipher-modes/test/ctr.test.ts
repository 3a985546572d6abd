import { aes, ctr, encryptBlocks } from '@x/cipher-modes';
import { describeEachEngine, errorCode, feed, splitAt, toHex } from '@x-tools/testkit';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { expectBytes, foreignAes, nodeEncrypt, noise } from './support.js';

const key = noise(16, 'key');

/** The keystream by its definition, with BigInt for the counter. */
function referenceKeystream(iv, counterSize, offset: bigint, length) {
  const period = 256n ** BigInt(counterSize);
  const first = BigInt(`0x${toHex(iv)}`);
  const skipped = Number(offset % 16n);
  const counters = Array.from({ length: Math.ceil((skipped + length) / 16) }, (_, i) =>
    (first - (first % period) + ((first + offset / 16n + BigInt(i)) % period)).toString(16).padStart(32, '0'),
  );
  const blocks = Buffer.from(counters.join(''), 'hex');
  foreignAes(key).encryptInPlace(blocks);
  return blocks.subarray(skipped, skipped + length);
}

describeEachEngine('CTR', () => {
  it.each([
    [4, '72535b7fe0f0f777cedcd55cd77e2ddf'],
    [8, '788bcd111ecf73d4e78d2e21bef55460'],
    [16, '66e94bd4ef8a2c3b884cfa59ca342b2e'],
  ])('carries out of %i bytes of ones', (ones, second) => {
    const mode = ctr(aes(new Uint8Array(16)), new Uint8Array(16).fill(255, 16 - ones));
    expect(toHex(mode.encrypt(new Uint8Array(32)).subarray(16))).toBe(second);
  });

  it('carries out of the last byte wherever that falls in a long message', () => {
    const zeros = new Uint8Array(16_384);
    for (let last = 0; last < 256; last++) {
      const iv = noise(16, last)
        .fill(255, 12 + (last % 4))
        .fill(last, 15);
      iv[12] &= 0x7f;
      expectBytes(ctr(aes(key), iv).encrypt(zeros), nodeEncrypt('ctr', key, iv, zeros), `${last}`);
    }
  });

  it('wraps a counter of any size, in encrypting and after a seek', () => {
    const upTo = (max) => fc.integer({ min: 1, max });
    fc.assert(
      fc.property(
        upTo(16),
        upTo(16),
        fc.nat(),
        fc.nat(3000),
        fc.bigInt(0n, 2n ** 70n),
        (counterSize, ones, seed, length, far) => {
          const iv = noise(16, seed).fill(255, 16 - ones, 15);
          const zeros = new Uint8Array(length);
          const mode = ctr(aes(key), iv, { counterSize });
          expectBytes(feed(mode.encryptor(), splitAt(zeros, [seed])), referenceKeystream(iv, counterSize, 0n, length));
          const decryptor = mode.decryptor();
          for (const offset of [far % (16n * 256n ** BigInt(counterSize) - BigInt(length)), 3n]) {
            expectBytes(decryptor.seek(offset).update(zeros), referenceKeystream(iv, counterSize, offset, length));
          }
        },
      ),
    );
  });

  it('stops before the first counter block comes round', () => {
    const create = (counterSize = 1) => ctr(aes(key), noise(16), { counterSize });
    expectBytes(create().encrypt(new Uint8Array(4096)), referenceKeystream(noise(16), 1, 0n, 4096));
    const buffer = new Uint8Array(4097);
    expect(errorCode(() => create().encryptInPlace(buffer))).toBe('LIMIT_EXCEEDED');
    expect(buffer.some(Boolean)).toBe(false);
    expect(errorCode(() => feed(create().encryptor(), splitAt(buffer, [4096])))).toBe('LIMIT_EXCEEDED');
    expect(errorCode(() => encryptBlocks(aes(key), noise(16), { counterSize: 1, count: 257 }))).toBe('LIMIT_EXCEEDED');
    for (const size of [1, 4, 16]) {
      const end = 16n * 256n ** BigInt(size);
      const decryptor = create(size)
        .decryptor()
        .seek(end - 1n);
      expectBytes(decryptor.keystream(1), referenceKeystream(noise(16), size, end - 1n, 1));
      expect(errorCode(() => decryptor.keystream(1))).toBe('LIMIT_EXCEEDED');
      expect(
        errorCode(() =>
          create(size)
            .decryptor()
            .seek(end + 1n),
        ),
      ).toBe('LIMIT_EXCEEDED');
    }
  });

  it('seeks only in a decryptor, and only to a whole offset', () => {
    const mode = ctr(aes(key), noise(16));
    expect('seek' in mode.encryptor()).toBe(false);
    for (const offset of [-1, -1n, 1.5, NaN, 2 ** 53, '1', undefined]) {
      expect(errorCode(() => mode.decryptor().seek(offset))).toBe('INVALID_ARGUMENT');
    }
  });
});
