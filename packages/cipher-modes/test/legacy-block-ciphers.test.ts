import { ctr, decryptBlocks, encryptBlocks } from '@x/cipher-modes';
import { ecb, saferK, saferSK, tea, xtea } from '@x/cipher-modes/legacy';
import {
  describeEachEngine,
  describeVectors,
  errorCode,
  fromHex,
  readVectorJson,
  readVectorText,
  toHex,
  withEngine,
} from '@x-tools/testkit';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { CIPHERS, expectBothWays, expectBytes, noise } from './support.js';

/** Once alone, and then in enough copies to reach the code for many blocks at once. */
function expectBlock(cipher, plaintext, ciphertext) {
  for (const copies of [1, 19]) {
    expectBothWays(ecb(cipher, { padding: 'none' }), plaintext.repeat(copies), ciphertext.repeat(copies));
  }
}

const cipherOf = ({ cipher, key, rounds = null }) => CIPHERS[cipher](fromHex(key), { rounds: rounds ?? undefined });

describeVectors('the legacy block ciphers', () => {
  const { cases } = readVectorJson('cryptopp/block-ciphers.json');

  describeEachEngine('known answers', (engine) => {
    it("passes Crypto++'s blocks", () => {
      const vectors = [...cases.safer, ...cases.tea, ...cases.xtea];
      expect(vectors).toHaveLength(228);
      for (const vector of vectors) {
        expect(cipherOf(vector)).toMatchObject({
          algorithm: vector.cipher,
          provider: engine === 'wasm' ? 'wasm' : 'js',
        });
        expectBlock(cipherOf(vector), vector.plaintext, vector.ciphertext);
      }
    });

    it('passes the published TEA and XTEA vectors', () => {
      const records = readVectorText('standards/tea/tea.txt')
        .split(/^Test:.*$/m)
        .slice(0, -1);
      expect(records).toHaveLength(128);
      records.forEach((record, i) => {
        const field = (name) => new RegExp(`^${name}:(.*)$`, 'm').exec(record)?.[1].replaceAll(' ', '');
        const cipher = (i < 64 ? tea : xtea)(fromHex(field('Key')), { rounds: Number(field('Rounds') ?? 32) });
        expectBlock(cipher, field('Plaintext'), field('Ciphertext'));
      });
    });

    it('passes the published SAFER vectors', () => {
      const lines = readVectorText('standards/safer/saferval.dat').trim().split(/\n+/);
      expect(lines).toHaveLength(16);
      lines.forEach((line, i) => {
        const [key, plaintext, ciphertext] = line.trim().split(/\s+/);
        expectBlock(
          (i < 8 ? saferK : saferSK)(fromHex(key), { rounds: [6, 12, 6, 10][i >> 2] }),
          plaintext,
          ciphertext,
        );
      });
    });

    it('does what AdvancedProcessBlocks does', () => {
      expect(cases.advancedProcessBlocks).toHaveLength(34);
      for (const { flags, length, returned, ...vector } of cases.advancedProcessBlocks) {
        const process = vector.encrypt ? encryptBlocks : decryptBlocks;
        const end = length - returned;
        // With flag 2 and separate buffers, each step overwrites the one before, so only the last shows.
        const xor = vector.xor ? fromHex(vector.xor).subarray(flags & 2 ? end - 8 : 0, end) : undefined;
        const options = {
          [flags & 4 ? 'xorInput' : 'xorOutput']: xor,
          ...(flags & 1 && { counterSize: 1, count: end / 8 }),
        };
        expect(toHex(process(cipherOf(vector), fromHex(vector.input).subarray(0, end), options))).toBe(vector.output);
      }
    });
  });

  it('refuses the keys and rounds that Crypto++ refuses, or should', () => {
    const vectors = [...cases.rejected, ...cases.saferRoundsOutOfRange];
    expect(vectors).toHaveLength(36);
    for (const vector of vectors) {
      expect(errorCode(() => cipherOf(vector))).toBe(
        vector.error === 'InvalidKeyLength' ? 'INVALID_KEY' : 'INVALID_ARGUMENT',
      );
    }
  });
});

describe.each(['TEA', 'XTEA', 'SAFER-K', 'SAFER-SK'])('%s', (name) => {
  it('gives the same on wasm as on js', () => {
    const lengths = fc.oneof(fc.nat(40), fc.integer({ min: 2040, max: 2070 }));
    fc.assert(
      fc.property(fc.nat(), lengths, fc.integer({ min: 1, max: 13 }), (seed, blocks, rounds) => {
        const cipher = CIPHERS[name](noise(16, seed), { rounds });
        const [data, iv] = [noise(8 * blocks, seed), noise(8, seed).fill(255, 1 + (seed % 7), 7)];
        for (const run of [
          () => encryptBlocks(cipher, data),
          () => decryptBlocks(cipher, data),
          () => ctr(cipher, iv).encrypt(data),
        ]) {
          expectBytes(withEngine('wasm', run), withEngine('js', run));
        }
      }),
      { numRuns: 30 },
    );
  });
});

describeEachEngine('little-endian words', () => {
  const swapped = (bytes) => new Uint8Array(Buffer.from(bytes).swap32());

  it.each(
    [tea, xtea].flatMap((cipher) => [
      [cipher, 8],
      [cipher, 200],
    ]),
  )('are the big-endian ones, swapped (%#)', (cipher, length) => {
    const [key, data] = [noise(16), noise(length)];
    const little = cipher(key, { littleEndian: true });
    const expected = swapped(encryptBlocks(cipher(swapped(key)), swapped(data)));
    expect(encryptBlocks(little, data)).toEqual(expected);
    expect(decryptBlocks(little, expected)).toEqual(data);
    const [iv, zeros] = [noise(8), new Uint8Array(length)];
    expect(ctr(little, iv).encrypt(zeros)).toEqual(encryptBlocks(little, iv, { counterSize: 8, count: length / 8 }));
  });
});
