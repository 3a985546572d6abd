import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import * as types from '@x/types';
import { errorCode, toHex } from '@x-tools/testkit';

const uint32 = fc.nat(0xffffffff);
const uint64 = fc.bigInt(0n, 2n ** 64n - 1n);

function rotateDigitsLeft(word, bits, count) {
  const digits = word.toString(2).padStart(bits, '0');
  const cut = ((count % bits) + bits) % bits;
  return BigInt(`0b${digits.slice(cut)}${digits.slice(0, cut)}`);
}

describe('words', () => {
  it('rotate as their binary digits do, by any count', () => {
    fc.assert(
      fc.property(uint32, uint64, fc.integer({ min: -130, max: 130 }), (short, long, count) => {
        expect(BigInt(types.rotl32(short, count))).toBe(rotateDigitsLeft(short, 32, count));
        expect(BigInt(types.rotr32(short, count))).toBe(rotateDigitsLeft(short, 32, -count));
        expect(types.rotl64(long, count)).toBe(rotateDigitsLeft(long, 64, count));
        expect(types.rotr64(long, BigInt(count))).toBe(rotateDigitsLeft(long, 64, -count));
      }),
      {
        examples: [
          [0x80000001, 2n ** 63n + 1n, 0],
          [0xffffffff, 1n, 32],
          [1, 1n, 64],
        ],
      },
    );
  });

  it('swap their bytes and stay unsigned', () => {
    expect(types.bswap32(0x123456f8)).toBe(0xf8563412);
    expect(types.bswap64(0x01234567_89abcdefn)).toBe(0xefcdab89_67452301n);
  });

  it('truncate', () => {
    expect([types.toUint32(-1), types.toUint32(2 ** 32 + 5)]).toEqual([0xffffffff, 5]);
    expect([types.toUint64(-1n), types.toUint64(2n ** 64n + 5n)]).toEqual([2n ** 64n - 1n, 5n]);
  });

  it('refuse a number where 64 bits are meant, and a broken count', () => {
    for (const name of ['rotl64', 'rotr64', 'bswap64', 'toUint64']) {
      for (const word of [1, '1', undefined]) expect(errorCode(() => types[name](word, 1))).toBe('INVALID_ARGUMENT');
    }
    for (const rotate of [types.rotl64, types.rotr64]) {
      for (const count of [1.5, '1', undefined]) expect(errorCode(() => rotate(1n, count))).toBe('INVALID_ARGUMENT');
    }
  });

  it("report this machine's byte order", async () => {
    expect(types.isLittleEndian()).toBe((await import('node:os')).endianness() === 'LE');
  });
});

describe.each([
  [16, 'BE', 'UInt16BE', fc.nat(0xffff)],
  [16, 'LE', 'UInt16LE', fc.nat(0xffff)],
  [32, 'BE', 'UInt32BE', uint32],
  [32, 'LE', 'UInt32LE', uint32],
  [64, 'BE', 'BigUInt64BE', uint64],
  [64, 'LE', 'BigUInt64LE', uint64],
])('%i-bit %s words', (bits, order, bufferName, word) => {
  const read = types[`readUint${bits}${order}`];
  const write = types[`writeUint${bits}${order}`];
  const one = bits === 64 ? 1n : 1;

  it('agree with Buffer at any offset', () => {
    fc.assert(
      fc.property(word, fc.nat(8), (value, offset) => {
        const expected = Buffer.alloc(16);
        expected[`write${bufferName}`](value, offset);
        const actual = new Uint8Array(17).subarray(1);
        write(actual, offset, value);
        expect(toHex(actual)).toBe(toHex(expected));
        expect(read(expected, offset)).toBe(value);
      }),
    );
  });

  it('write a negative value in two’s complement', () => {
    const bytes = new Uint8Array(bits / 8);
    write(bytes, 0, -one);
    expect(toHex(bytes)).toBe('ff'.repeat(bits / 8));
  });

  it('refuse a bad offset or value and write nothing', () => {
    const bytes = new Uint8Array(bits / 8);
    for (const offset of [1, -1, 0.5, NaN, '0']) {
      expect(errorCode(() => read(bytes, offset))).toBe('INVALID_ARGUMENT');
      expect(errorCode(() => write(bytes, offset, -one))).toBe('INVALID_ARGUMENT');
    }
    for (const value of [bits === 64 ? 1 : 1n, 1.5, '1', undefined]) {
      expect(errorCode(() => write(bytes, 0, value))).toBe('INVALID_ARGUMENT');
    }
    expect(bytes.every((byte) => byte === 0)).toBe(true);
  });
});
