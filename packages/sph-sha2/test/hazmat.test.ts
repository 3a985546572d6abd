import { createHash } from 'node:crypto';
import * as hazmat from '@x/sph-sha2/hazmat';
import { describeEachEngine, errorCode, NOT_BYTES } from '@x-tools/testkit';
import { expect, it } from 'vitest';

const { sha256Compress, sha256InitialState, sha512Compress, sha512InitialState } = hazmat;

const hexOf = (words) =>
  Array.from(words, (word) => word.toString(16).padStart(2 * words.BYTES_PER_ELEMENT, '0')).join('');

/** The padded block of `abc`. */
const ABC_32 = [0x61626380, ...Array(14).fill(0), 24];
const ABC_64 = [0x6162638000000000n, ...Array(14).fill(0n), 24n];

describeEachEngine(
  'the bare compression functions',
  () => {
    it.each([
      ['sha224', sha256Compress, ABC_32],
      ['sha256', sha256Compress, Uint32Array.from(ABC_32)],
      ['sha384', sha512Compress, ABC_64],
      ['sha512', sha512Compress, BigUint64Array.from(ABC_64)],
      ['sha512_224', sha512Compress, ABC_64],
      ['sha512_256', sha512Compress, ABC_64],
    ])('give %s of a padded block, and change no argument', (name, compress, block) => {
      const initialState = hazmat[`${name}InitialState`];
      initialState().reverse();
      const [state, blockBefore] = [initialState(), block.slice()];
      const expected = createHash(name.replace('_', '-')).update('abc').digest('hex');
      expect(hexOf(compress(state, block)).slice(0, expected.length)).toBe(expected);
      expect([state, block]).toEqual([initialState(), blockBefore]);
    });

    it('chain through words of all ones', () => {
      const first = sha512Compress(sha512InitialState(), Array(16).fill(2n ** 64n - 1n));
      const last = sha512Compress(first, [1n << 63n, ...Array(14).fill(0n), 1024n]);
      expect(hexOf(last)).toBe(createHash('sha512').update(Buffer.alloc(128, 0xff)).digest('hex'));
    });
  },
  ['wasm', 'js'],
);

it('refuses what is not the right number of words', () => {
  const blocks = [
    ...NOT_BYTES,
    new Uint8Array(64),
    'a'.repeat(16),
    ABC_64,
    ABC_32.with(3, -1),
    ABC_32.with(3, 2 ** 32),
  ];
  for (const block of blocks)
    expect(errorCode(() => sha256Compress(sha256InitialState(), block))).toBe('INVALID_ARGUMENT');
  for (const state of [sha256InitialState(), Array(8).fill(2n ** 64n), Array(7).fill(0n)]) {
    expect(errorCode(() => sha512Compress(state, ABC_64))).toBe('INVALID_ARGUMENT');
  }
});
