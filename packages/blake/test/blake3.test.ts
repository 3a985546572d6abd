import { blake3 as noble } from '@noble/hashes/blake3.js';
import { blake3 } from '@x/blake';
import { blake3Join, blake3Subtree } from '@x/blake/hazmat';
import { concat } from '@x/types';
import {
  arbitraryCuts,
  describeEachEngine,
  describeVectors,
  errorCode,
  expectNoTraceInWasm,
  itKeepsTheHashContract,
  patternBytes,
  readVectorJson,
  splitAt,
  toHex,
  withEngine,
} from '@x-tools/testkit';
import fc from 'fast-check';
import { expect, it } from 'vitest';

const PORTABLE = ['wasm', 'js'];
const CHUNK = 1024;
/** The input of the official vectors. */
const counting = (length) => Uint8Array.from({ length }, (_, i) => i % 251);
const DATA = patternBytes(300 * CHUNK);

describeEachEngine(
  'BLAKE3',
  (engine) => {
    itKeepsTheHashContract(blake3, noble, engine);

    // From test_vectors.json of BLAKE3-team/BLAKE3.
    it('gives the published digests of nothing, in each mode', () => {
      const keyed = blake3.with({ key: 'whats the Elvish word for friend' });
      const derive = blake3.with({ context: 'BLAKE3 2019-12-27 16:29:52 test vectors context' });
      expect([blake3, keyed, derive].map((hash) => toHex(hash('')))).toEqual([
        'af1349b9f5f9a1a6a0404dea36dcc9499bcb25c9adc112b7cc9a93cae41f3262',
        '92b2b75604ed3c761f9d6f62392c8a9227ad0ea3f09573e783f1498a4ed60d26',
        '2cc39783c223154fea8dfb7c1b1660f2ac2dcbd1c1de8277b0b0dd39b7e50d7d',
      ]);
    });

    it('builds the right tree after any number of chunks, as a clone shows', () => {
      const [ours, theirs] = [blake3.create(), noble.create()];
      for (let at = 0; at < DATA.length; at += CHUNK / 2) {
        for (const hasher of [ours, theirs]) hasher.update(DATA.subarray(at, at + CHUNK / 2));
        expect(toHex(ours.clone().digest()), `after ${at}`).toBe(toHex(theirs.clone().digest()));
      }
    });

    it('builds the right tree from any pieces, in any mode', () => {
      const chunks = fc.oneof(fc.nat(9), fc.constantFrom(16, 17, 127, 128, 129, 256, 257), fc.nat(299));
      const modes = fc.constantFrom({}, { key: patternBytes(32) }, { context: patternBytes(1500) });
      const lengths = fc.constantFrom(1, 32, 64, 65, 200);
      const agrees = (count, rest, cuts, mode, length) => {
        const message = DATA.subarray(0, count * CHUNK + rest);
        const hash = blake3.with({ ...mode, length });
        const hasher = hash.create();
        for (const piece of splitAt(message, cuts)) hasher.update(piece);
        const expected = toHex(noble(message, { ...mode, dkLen: length }));
        expect([hash(message), hasher.digest()].map(toHex)).toEqual([expected, expected]);
      };
      fc.assert(fc.property(chunks, fc.constantFrom(0, 0, 1, 1023), arbitraryCuts, modes, lengths, agrees), {
        numRuns: 80,
      });
    });

    it('joins subtrees into the digest of the whole', () => {
      const lengths = [4097, 8192, 130 * CHUNK, 256 * CHUNK, DATA.length - 1];
      for (const [size, length] of [CHUNK, 4 * CHUNK].flatMap((size) => lengths.map((length) => [size, length]))) {
        const message = DATA.subarray(0, length);
        const offsets = Array.from({ length: Math.ceil(length / size) }, (_, i) => i * size);
        const values = offsets.map((at) => blake3Subtree(message.subarray(at, at + size), at));
        expect(toHex(blake3Join(concat(...values))), `${length} by ${size}`).toBe(toHex(noble(message)));
      }
    });

    it.each([2 ** 32 - 4, 2 ** 32, 2 ** 40])('counts chunks in 64 bits, from %i', (chunk) => {
      // A hasher of @noble/hashes that has come this far keeps the first subtree's value on its stack.
      const theirs = Object.assign(noble.create(), { chunksDone: chunk });
      const piece = DATA.subarray(0, 2 * CHUNK);
      theirs.update(DATA.subarray(0, 2 * CHUNK + 65));
      expect(toHex(blake3Subtree(piece, chunk * CHUNK))).toBe(toHex(new Uint8Array(theirs.stack[0].buffer, 0, 32)));
    });
  },
  PORTABLE,
);

describeVectors('published vectors', () => {
  describeEachEngine('BLAKE3', () => {
    it('passes in each mode', () => {
      const { key, context_string: context, cases } = readVectorJson('standards/blake3/test_vectors.json');
      expect(cases).toHaveLength(35);
      const hashes = [{}, { key }, { context }].map((mode) => blake3.with({ ...mode, length: 131 }));
      for (const each of cases) {
        const message = counting(each.input_len);
        expect(hashes.map((hash) => toHex(hash(message)))).toEqual([each.hash, each.keyed_hash, each.derive_key]);
        expect(toHex(blake3(message))).toBe(each.hash.slice(0, 64));
      }
    });
  });
});

it('refuses wrong modes, and the options of other libraries', () => {
  for (const key of ['', new Uint8Array(31), null]) expect(errorCode(() => blake3.with({ key }))).toBe('INVALID_KEY');
  for (const options of [{ length: 0 }, { key: patternBytes(32), context: 'a' }, { salt: 'a' }, { dkLen: 64 }]) {
    expect(errorCode(() => blake3.with(options))).toBe('INVALID_ARGUMENT');
  }
  expect(() => blake3('abc', { context: 'a' })).toThrow('blake3.with(');
  expect(errorCode(() => blake3.with({ length: 2 ** 53 - 1 })(''))).toBe('LIMIT_EXCEEDED');
});

it('refuses pieces that are no subtree', () => {
  for (const action of [
    () => blake3Subtree(patternBytes(10), 1000),
    () => blake3Subtree(patternBytes(0), CHUNK),
    () => blake3Subtree(patternBytes(2 * CHUNK + 1), 6 * CHUNK),
    () => blake3Join(patternBytes(32)),
    () => blake3Join(patternBytes(65)),
  ]) {
    expect(errorCode(action)).toBe('INVALID_ARGUMENT');
  }
});

it('leaves nothing of a key or a message in wasm memory', () => {
  const action = (secret) =>
    blake3
      .with({ key: secret.subarray(0, 32) })
      .create()
      .update(secret)
      .digest();
  for (const length of [32, 1024, 3000, 200_000]) withEngine('wasm', () => expectNoTraceInWasm(action, length));
});
