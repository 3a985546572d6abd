import { createHash } from 'node:crypto';
import zlib from 'node:zlib';
import { adler32Combine, crc32, crc32Combine, pbkdf2, ripemd160 } from '@x/shalg-hash';
import { sha1 } from '@x/shalg-hash/legacy';
import { toHex, withEngine } from '@x-tools/testkit';
import { expect, it } from 'vitest';

it("counts past 2^32 bits in RIPEMD-160's byte order", () => {
  const piece = new Uint8Array(2 ** 20 + 1);
  const [context, reference] = [ripemd160.context(), createHash('ripemd160')];
  for (let i = 0; i < 512; i++) for (const hasher of [context, reference]) hasher.update(piece);
  expect(toHex(context.digest())).toBe(reference.digest('hex'));
});

it('combines past 2^32 bytes', () => {
  const length = 2 ** 32 + 2;
  const pieces = [...Array(4096).fill(new Uint8Array(2 ** 20)), new Uint8Array(2)];
  const crcAfterZeros = (start) => pieces.reduce((sum, piece) => zlib.crc32(piece, sum), start);
  expect(crc32Combine(crc32('abc'), crcAfterZeros(0), length)).toBe(crcAfterZeros(zlib.crc32('abc')));

  // Zeros leave the low sum as it is, and add it to the high sum each time.
  const afterZeros = (sum, count) => (((sum >>> 16) + count * (sum & 0xffff)) % 65_521) * 2 ** 16 + (sum & 0xffff);
  const first = zlib.deflateSync('abc').subarray(-4).readUint32BE();
  expect(adler32Combine(first, afterZeros(1, length), length)).toBe(afterZeros(first, length));
});

// RFC 6070, case 4. It runs once: on wasm, whose loop js shares.
it('derives a key in 2^24 iterations of PBKDF2', () => {
  const key = withEngine('wasm', () => pbkdf2(sha1, 'password', 'salt', { iterations: 2 ** 24, length: 20 }));
  expect(toHex(key)).toBe('eefe3d61cd4da4e4e9945b3d6ba2158c2634e984');
});
