import { sha224, sha256, sha384, sha512, sha512_224, sha512_256 } from '@x/sph-sha2';
import { describeEachEngine, toHex } from '@x-tools/testkit';
import { expect, it } from 'vitest';

/** NIST's examples for FIPS 180-4, which need no folder of vectors. */
const DIGESTS_OF_ABC = [
  [sha224, '23097d223405d8228642a477bda255b32aadbce4bda0b3f7e36c9da7'],
  [sha256, 'ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad'],
  [sha384, 'cb00753f45a35e8bb5a03d699ac65007272c32ab0eded1631a8b605a43ff5bed8086072ba1e7cc2358baeca134c825a7'],
  [
    sha512,
    'ddaf35a193617abacc417349ae20413112e6fa4e89a97ea20a9eeee64b55d39a' +
      '2192992a274fc1a836ba3c23a3feebbd454d4423643ce80e2a9ac94fa54ca49f',
  ],
  [sha512_224, '4634270f707b6a54daae7530460842e20e37ed265ceee9a43e8924aa'],
  [sha512_256, '53048e2681941ef99b2e29b76b4c7dabe4c2d0c634fc6d46e0e2f13107e7af23'],
];

describeEachEngine("NIST's examples", () => {
  it('pass for one block', () => {
    for (const [hash, digest] of DIGESTS_OF_ABC) expect(toHex(hash('abc')), hash.algorithm).toBe(digest);
  });

  it('pass for two blocks', () => {
    const digest = sha256('abcdbcdecdefdefgefghfghighijhijkijkljklmklmnlmnomnopnopq');
    expect(toHex(digest)).toBe('248d6a61d20638b8e5c026930c3e6039a33ce45964ff2167f6ecedd419db06c1');
  });
});
