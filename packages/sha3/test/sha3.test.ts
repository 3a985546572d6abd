import { createHash, createHmac } from 'node:crypto';
import { keccak_256 } from '@noble/hashes/sha3.js';
import {
  arbitraryCuts,
  byteContainers,
  describeEachEngine,
  errorCode,
  itKeepsTheHashContract,
  NOT_BYTES,
  patternBytes,
  snapshotWasmMemories,
  splitAt,
  toHex,
  watchWasmMemories,
  withEngine,
} from '@x-tools/testkit';
import { keccak256, sha3_224, sha3_256, sha3_384, sha3_512, shake128, shake256 } from '@x/sha3';
import { hmac } from '@x/shalg-hash';
import { setEngines } from '@x/types';
import fc from 'fast-check';
import { describe, expect, it, onTestFinished } from 'vitest';

watchWasmMemories();

const PORTABLE = ['wasm', 'js'];

for (const hash of [sha3_224, sha3_256, sha3_384, sha3_512]) {
  describeEachEngine(hash.algorithm, (engine) => {
    itKeepsTheHashContract(hash, (message) => createHash(hash.algorithm).update(message).digest(), engine);

    it('has the block size that HMAC needs', () => {
      const key = patternBytes(140);
      expect(toHex(hmac(hash, key, 'abc'))).toBe(createHmac(hash.algorithm, key).update('abc').digest('hex'));
    });
  });
}

describeEachEngine('Keccak-256', (engine) => itKeepsTheHashContract(keccak256, keccak_256, engine), PORTABLE);

describe.each([shake128, shake256].map((shake) => [shake.algorithm, shake]))('%s', (name, shake) => {
  const { blockSize } = shake;
  const reference = (message, outputLength) => createHash(name, { outputLength }).update(message).digest('hex');

  describeEachEngine(
    'reading',
    (engine) => {
      it('is right at the edges of blocks and slices, going in and coming out', () => {
        const slice = 16_384 - (16_384 % blockSize);
        const lengths = [0, 1, ...[blockSize, 2 * blockSize, slice].flatMap((edge) => [edge - 1, edge, edge + 1])];
        for (const message of lengths.map(patternBytes)) {
          for (const length of lengths.slice(0, -2)) {
            expect(toHex(shake(message, length))).toBe(reference(message, length));
          }
        }
      });

      it('gives the same output for any split of the message and of the output', () => {
        const edgeCuts = fc.array(fc.constantFrom(0, blockSize - 1, blockSize, 2 * blockSize), { maxLength: 4 });
        const cuts = fc.oneof(arbitraryCuts, edgeCuts);
        const property = fc.property(fc.nat(700), cuts, cuts, (length, inputCuts, outputCuts) => {
          const reader = shake.create();
          for (const piece of splitAt(patternBytes(length), inputCuts)) reader.update(piece);
          const pieces = splitAt(new Uint8Array(700), outputCuts).map((piece) => toHex(reader.read(piece.length)));
          expect([reader.provider, pieces.join('')]).toEqual([engine, reference(patternBytes(length), 700)]);
        });
        fc.assert(property);
      });

      it('clones while it absorbs and while it is read, and starts again on reset', () => {
        const expected = reference('abc', 300);
        const reader = shake.create().update('a');
        expect(toHex(reader.clone().update('bc').read(300))).toBe(expected);
        reader.update('bc').read(100);
        expect([reader.clone(), reader].map((each) => toHex(each.read(200)))).toEqual(
          [0, 0].map(() => expected.slice(200)),
        );
        expect(errorCode(() => reader.update('d'))).toBe('INVALID_STATE');
        expect(toHex(reader.reset().update('abc').read(300))).toBe(expected);
      });
    },
    PORTABLE,
  );

  it('reads any container, and refuses what is not bytes', () => {
    const message = patternBytes(200);
    for (const [, container] of byteContainers(message)) expect(toHex(shake(container, 9))).toBe(reference(message, 9));
    for (const value of NOT_BYTES) expect(errorCode(() => shake(value, 9))).toBe('INVALID_ARGUMENT');
  });

  it.each(
    Object.entries({
      'no length': () => shake('abc'),
      'a length as an option': () => shake('abc', { dkLen: 32 }),
      'a negative length': () => shake.create().read(-1),
      'a customization': () => shake('abc', 32, 'Email Signature'),
      'options for create': () => shake.create({ outputLength: 32 }),
      'an encoding for update': () => shake.create().update('616263', 'hex'),
      'an encoding for read': () => shake.create().read(32, 'hex'),
      'half a character': () => shake.create().update('\ud83d').clone().update('\ude00'),
      'the index that map passes, as a length': () => ['a', 'b'].map(shake),
    }),
  )('refuses %s', (_, call) => expect(errorCode(call)).toBe('INVALID_ARGUMENT'));

  it('refuses a length that no array holds, and can still be read', () => {
    const reader = shake.create();
    expect(errorCode(() => reader.read(2 ** 53 - 1))).toBe('LIMIT_EXCEEDED');
    expect(toHex(reader.read(4))).toBe(reference('', 4));
  });
});

// The first record of each ShortMsg file of NIST's CAVP, and of the Keccak team's ShortMsgKAT_256.txt.
describeEachEngine('the empty message', () => {
  it.each([
    [sha3_224, '6b4e03423667dbb73b6e15454f0eb1abd4597f9a1b078e3f5b5a6bc7'],
    [sha3_256, 'a7ffc6f8bf1ed76651c14756a061d662f580ff4de43b49fa82d80a4b80f8434a'],
    [keccak256, 'c5d2460186f7233c927e7db2dcc703c0e500b653ca82273b7bfad8045d85a470'],
    [(data) => shake128(data, 16), '7f9c2ba4e88f827d616045507605853e'],
  ])('has its published digest (%#)', (hash, digest) => expect(toHex(hash(''))).toBe(digest));
});

it('refuses to fall to js under strict', () => {
  onTestFinished(() => setEngines());
  setEngines([], { strict: true });
  for (const call of [() => sha3_256(''), () => keccak256.create(), () => shake128('', 1), () => shake256.create()]) {
    expect(errorCode(call)).toBe('UNSUPPORTED');
  }
});

it('leaves nothing of a message in wasm memory', () => {
  withEngine('wasm', () => {
    sha3_256('');
    const clean = snapshotWasmMemories();
    const uses = [
      (data) => sha3_512(data),
      (data) => sha3_256.create().update(data),
      (data) => shake256.create().update(data).read(500),
    ];
    for (const use of uses) {
      for (const length of [5, 300, 40_000]) {
        use(patternBytes(length));
        expect(Buffer.concat(snapshotWasmMemories()).equals(Buffer.concat(clean))).toBe(true);
      }
    }
  });
});
