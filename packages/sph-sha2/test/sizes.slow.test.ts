import zlib from 'node:zlib';
import { adler32, crc32 } from '@x/shalg-hash';
import { sha256, sha512 } from '@x/sph-sha2';
import { nodeDigest, toHex, withEngine } from '@x-tools/testkit';
import { expect, it } from 'vitest';

const OF_2_TO_THE_29 = '9acca8e8c22201155389f65abbf6bc9723edc7384ead80503839f49dcc56d767';
const OF_2_TO_THE_32_PLUS_1 = 'fbb82f7b353676bb562eb82157fcf0ea42c36492ca13ee56dbf82c08b6802c5c';
/** From coreutils: head -c 2147483649 /dev/zero | sha256sum */
const OF_2_TO_THE_31_PLUS_1 = 'b8030a8ab89280935633d8d991da3d9907c0f12e8b6fc3bfc515f4d440872b6e';

/** Mapping this in takes longer than hashing it, so every test that needs it stands in this file. */
const ZEROS = new Uint8Array(2 ** 31 + 1);
const zeros = (length) => ZEROS.subarray(0, length);

it('hashes 2^29 zero bytes, and more than 2 GiB, in one call', () => {
  expect([sha256(zeros(2 ** 29)), sha256(ZEROS)].map(toHex)).toEqual([OF_2_TO_THE_29, OF_2_TO_THE_31_PLUS_1]);
});

it('hashes 2^32 + 1 zero bytes on native, with one update over 2 GiB', () => {
  const hasher = sha256
    .create()
    .update(ZEROS)
    .update(zeros(2 ** 31));
  expect([hasher.provider, toHex(hasher.digest())]).toEqual(['native', OF_2_TO_THE_32_PLUS_1]);
});

// All of the way would take js half a minute, so it takes over wasm's state shortly before each boundary.
it('hashes them on wasm, with one update over 2 GiB, and crosses each boundary on js too', () => {
  const lastStretch = zeros(100_000);
  const context = sha256.context();
  const expectAfterLastStretch = (expected) => {
    const onJs = withEngine('js', () => sha256.context(context.save())).update(lastStretch);
    const onWasm = context.update(lastStretch).clone();
    expect([onWasm.provider, toHex(onWasm.digest())]).toEqual(['wasm', expected]);
    expect([onJs.provider, toHex(onJs.digest())]).toEqual(['js', expected]);
  };
  context.update(zeros(2 ** 29 - lastStretch.length));
  expectAfterLastStretch(OF_2_TO_THE_29);
  context.update(ZEROS).update(zeros(2 ** 31 - 2 ** 29 - lastStretch.length));
  expectAfterLastStretch(OF_2_TO_THE_32_PLUS_1);
});

it('takes a checksum of more than 2 GiB in one call', () => {
  expect(crc32(ZEROS)).toBe(zlib.crc32(zeros(2 ** 30 + 1), zlib.crc32(zeros(2 ** 30))));
  expect(adler32(ZEROS)).toBe((ZEROS.length % 65_521) * 2 ** 16 + 1);
});

it('counts past 2^32 bits in the longer blocks of SHA-512', () => {
  const message = zeros(2 ** 29 + 1);
  expect(toHex(withEngine('wasm', () => sha512(message)))).toBe(toHex(nodeDigest(sha512)(message)));
});
