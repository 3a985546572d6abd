import { createHash } from 'node:crypto';
import { base58, base58check, createRadixCodec } from '@x/encoding';
import type { Hash } from '@x/types';
import { describeVectors, errorCode, fromHex, patternBytes, readVectorJson, toHex } from '@x-tools/testkit';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';

const LIMIT = 65_536;
const base36 = createRadixCodec({ name: 'base36', alphabet: '0123456789abcdefghijklmnopqrstuvwxyz', ignoreCase: true });
const sha256 = Object.assign((data: Uint8Array) => createHash('sha256').update(data).digest(), {
  digestSize: 32,
  blockSize: 64,
  create() {},
}) as unknown as Hash;

describeVectors('base58 vectors', () => {
  it('bs58', () => {
    const { valid, invalid } = readVectorJson('standards/base-n/base58.json') as Record<
      string,
      Record<string, string>[]
    >;
    expect([valid.length, invalid.length]).toEqual([14, 5]);
    for (const { hex, string } of valid) {
      expect(base58.encode(fromHex(hex))).toBe(string);
      expect(toHex(base58.decode(string))).toBe(hex);
    }
    for (const { string } of invalid) expect(errorCode(() => base58.decode(string))).toBe('INVALID_FORMAT');
  });
});

describe('radix codecs', () => {
  it("agree with BigInt's own printing in every radix", () => {
    const byte = fc.oneof(fc.constantFrom(0, 255), fc.nat(255));
    fc.assert(
      fc.property(
        fc.integer({ min: 2, max: 36 }),
        fc.nat(3),
        fc.array(byte, { maxLength: 200, size: 'max' }),
        (radix, zeros, rest) => {
          const codec = createRadixCodec({
            name: 'test',
            alphabet: '0123456789abcdefghijklmnopqrstuvwxyz'.slice(0, radix),
          });
          const bytes = Uint8Array.from([...Array(zeros).fill(0), rest[0] || 1, ...rest]);
          const text = '0'.repeat(zeros) + BigInt(`0x${toHex(bytes)}`).toString(radix);
          expect(codec.encode(bytes)).toBe(text);
          expect(codec.decode(text)).toEqual(bytes);
        },
      ),
      { numRuns: 400 },
    );
  });

  it('carry through powers of the radix, in the largest alphabet too', () => {
    const alphabet = String.fromCharCode(...Array.from({ length: 94 }, (_, i) => 33 + i));
    const codec = createRadixCodec({ name: 'base94', alphabet });
    for (let length = 1; length < 300; length++) {
      for (const [text, value] of [
        [`"${'!'.repeat(length)}`, 94n ** BigInt(length)],
        ['~'.repeat(length), 94n ** BigInt(length) - 1n],
      ] as const) {
        expect(BigInt(`0x${toHex(codec.decode(text))}`)).toBe(value);
        expect(codec.encode(codec.decode(text))).toBe(text);
      }
    }
  });

  it('work up to 64 KiB and no further', () => {
    const pattern = patternBytes(LIMIT + 1).subarray(1);
    expect(base36.encode(pattern) === BigInt(`0x${toHex(pattern)}`).toString(36)).toBe(true);
    for (const bytes of [pattern, new Uint8Array(LIMIT), new Uint8Array(LIMIT).fill(255)]) {
      expect(Buffer.compare(base58.decode(base58.encode(bytes)), bytes)).toBe(0);
    }
    expect(errorCode(() => base58.encode(new Uint8Array(LIMIT + 1)))).toBe('LIMIT_EXCEEDED');
    for (const text of ['1'.repeat(LIMIT + 1), 'z'.repeat(89_501), 'z'.repeat(1e7)]) {
      expect(errorCode(() => base58.decode(text))).toBe('LIMIT_EXCEEDED');
    }
  });

  it('give the position of a stray character', () => {
    for (const stray of ['0', 'O', 'I', 'l', ' ', 'ı', '😀']) {
      expect(() => base58.decode(`abc${stray}`)).toThrow('position 3 is not one of 1-9 A-H J-N P-Z a-k m-z');
    }
  });

  it('read either case on request, unless strict', () => {
    expect(base36.decode('Z')).toEqual(Uint8Array.of(35));
    expect(errorCode(() => base36.decode('Z', { strict: true }))).toBe('INVALID_FORMAT');
  });
});

describe('base58check', () => {
  // The address of Bitcoin's first block.
  const address = '1A1zP1eP5QGefi2DMPTfTL5SLmv7DivfNa';
  const payload = fromHex('0062e907b15cbf27d5425399ebf6f0fb50ebb88f18');
  const codec = base58check(sha256);

  it('reads and writes an address', () => {
    expect(codec.encode(payload)).toBe(address);
    expect(codec.decode(address)).toEqual(payload);
    expect(codec.decode(codec.encode(''))).toEqual(new Uint8Array(0));
  });

  it('notices any changed character or cut', () => {
    for (let i = 0; i < address.length; i++) {
      expect(errorCode(() => codec.decode(`${address.slice(0, i)}x${address.slice(i + 1)}`))).toBe('INVALID_FORMAT');
      expect(errorCode(() => codec.decode(address.slice(0, i)))).toBe('INVALID_FORMAT');
    }
  });

  it('needs a hash, and counts the checksum toward the limit', () => {
    expect(errorCode(() => base58check(undefined as never))).toBe('INVALID_ARGUMENT');
    expect(errorCode(() => codec.encode(new Uint8Array(LIMIT - 3)))).toBe('LIMIT_EXCEEDED');
  });
});
