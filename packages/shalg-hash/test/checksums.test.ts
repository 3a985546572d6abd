import zlib from 'node:zlib';
import { adler32, adler32Combine, crc32, crc32Combine } from '@x/shalg-hash';
import {
  boundaryLengths,
  byteContainers,
  describeEachEngine,
  describeVectors,
  errorCode,
  expectNoTraceInWasm,
  fromHex,
  NOT_BYTES,
  patternBytes,
  readVectorJson,
  withEngine,
} from '@x-tools/testkit';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';

/** A zlib stream ends with the Adler-32 of its data. */
const zlibAdler32 = (data) => zlib.deflateSync(data, { level: 0 }).subarray(-4).readUint32BE();

describe.each([
  ['crc32', crc32, crc32Combine, zlib.crc32],
  ['adler32', adler32, adler32Combine, zlibAdler32],
])('%s', (name, checksum, combine, reference) => {
  function itAgreesWithZlib() {
    it('agrees with zlib at every boundary, on bytes that carry the most too', () => {
      for (const bytes of [patternBytes(200_001), new Uint8Array(200_001).fill(0xff)]) {
        for (const length of [...boundaryLengths(), 3799, 3800, 3801, 5552, 5553, 200_000]) {
          const data = bytes.subarray(1, 1 + length);
          expect(checksum(data), `${length} bytes`).toBe(reference(data));
        }
      }
    });

    it('runs on from a previous sum, and combines', () => {
      const bytes = fc.uint8Array({ maxLength: 3000, size: 'max' });
      const agrees = (first, second) => {
        const expected = reference(Buffer.concat([first, second]));
        expect(checksum(second, checksum(first))).toBe(expected);
        expect(checksum(second, checksum(first) | 0)).toBe(expected);
        expect(combine(checksum(first), checksum(second), second.length)).toBe(expected);
      };
      fc.assert(fc.property(bytes, bytes, agrees), { numRuns: 30, examples: [[patternBytes(9), new Uint8Array(0)]] });
    });

    describeVectors("libshare's results", () => {
      it('pass', () => {
        const { cases } = readVectorJson('libshare/checksums.json');
        const [sums, combined] = [cases[`shcsum_${name}`], cases[`shcsum_${name}_combine`]];
        expect([sums.length, combined.length]).toEqual([12, 7]);
        for (const { init, data, sum } of sums) expect(checksum(fromHex(data), init)).toBe(sum);
        for (const { sum1, sum2, len2, sum } of combined) expect(combine(sum1, sum2, BigInt(len2))).toBe(sum);
      });
    });
  }

  describeEachEngine(name, itAgreesWithZlib);
  describe('with every engine allowed', itAgreesWithZlib);

  it('reads any container or a string, and nothing else', () => {
    const data = patternBytes(2000);
    for (const [kind, container] of byteContainers(data)) expect(checksum(container), kind).toBe(reference(data));
    expect(checksum('é€😀')).toBe(reference('é€😀'));
    for (const value of NOT_BYTES) expect(errorCode(() => checksum(value))).toBe('INVALID_ARGUMENT');
  });

  it('refuses sums and lengths out of range', () => {
    for (const sum of [2 ** 32, -(2 ** 31) - 1, 0.5, '1', null, 1n]) {
      const calls = [() => checksum('a', sum), () => combine(sum, 1, 1), () => combine(1, sum, 1)];
      expect(calls.map(errorCode)).toEqual(Array(3).fill('INVALID_ARGUMENT'));
    }
    for (const length of [-1, -1n, 0.5, 2 ** 53, 2n ** 64n, '1', undefined]) {
      expect(errorCode(() => combine(1, 1, length))).toBe('INVALID_ARGUMENT');
    }
  });

  it('leaves nothing of its input in wasm memory', () => {
    withEngine('wasm', () => expectNoTraceInWasm(checksum, 20_001));
  });
});

it('combines lengths that only a bigint holds', () => {
  // x has order 2^32 - 1 modulo CRC-32's polynomial, and Adler-32 counts modulo 65,521.
  const [first, second] = ['abc', 'defgh'];
  expect(crc32Combine(crc32(first), crc32(second), 5n + (2n ** 32n - 1n) * 2n ** 31n)).toBe(zlib.crc32(first + second));
  expect(adler32Combine(adler32(first), adler32(second), 5n + 65_521n * 2n ** 47n)).toBe(zlibAdler32(first + second));
});
