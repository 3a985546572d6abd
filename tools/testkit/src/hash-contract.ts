import { inspect } from 'node:util';
import type { BytesLike, Engine, Hash, Hasher, Message } from '@x/types';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { arbitraryCuts, byteContainers, NOT_BYTES, patternBytes, splitAt, toHex } from './bytes.js';
import { errorCode } from './errors.js';

/** Gives the right digest, from outside the code under test. */
export type ReferenceDigest = (message: Uint8Array) => Uint8Array;

/** Every length around the first blocks, and those around the sizes at which engines slice or take over. */
export function boundaryLengths(): number[] {
  const edges = [384, 512, 736, 1024, 4096, 8064, 8192, 16_384, 32_768];
  return [...Array(272).keys(), ...edges.flatMap((edge) => [edge - 9, edge - 1, edge, edge + 1, edge + 64])];
}

function expectOwnMemory(bytes: Uint8Array): void {
  expect([bytes.constructor, bytes.buffer.byteLength]).toEqual([Uint8Array, bytes.length]);
}

/** What every `Hasher` owes, a MAC's too. */
export function itKeepsTheHasherContract(create: () => Hasher, reference: ReferenceDigest, provider: Engine): void {
  const message = patternBytes(700);
  const expected = (length = message.length): string => toHex(reference(message.subarray(0, length)));

  it(`runs on ${provider}, as its clones do`, () => {
    expect([create().provider, create().clone().provider]).toEqual([provider, provider]);
  });

  it('gives the same digest for any split, whatever happens to a piece afterwards', () => {
    const digestOf = (pieces: Uint8Array[]): string => {
      const hasher = create();
      for (const piece of pieces) {
        const scratch = Buffer.from(piece);
        hasher.update(scratch);
        expect(scratch.equals(piece)).toBe(true);
        scratch.fill(0xee);
      }
      return toHex(hasher.digest());
    };
    expect(digestOf(Array.from(message, (byte) => Uint8Array.of(byte)))).toBe(expected());
    const lengths = fc.oneof(fc.nat(600), fc.integer({ min: 8000, max: 40_000 }));
    const agrees = (length: number, cuts: number[]): boolean =>
      digestOf(splitAt(patternBytes(length), cuts)) === toHex(reference(patternBytes(length)));
    fc.assert(fc.property(lengths, arbitraryCuts, agrees), { numRuns: 30 });
  });

  it('restarts after a digest and after reset()', () => {
    const hasher = create();
    for (const length of [700, 3, 0, 130]) {
      expect(toHex(hasher.update(message.subarray(0, length)).digest())).toBe(expected(length));
      expect(toHex(hasher.update(message.subarray(0, length)).reset().digest())).toBe(expected(0));
    }
  });

  it.each([0, 5, 64, 300])('clones after %i bytes into an independent hasher', (cut) => {
    const original = create().update(message.subarray(0, cut));
    const copy = original.clone();
    expect(toHex(original.update(message.subarray(cut, cut + 1)).digest())).toBe(expected(cut + 1));
    expect(toHex(copy.update(message.subarray(cut)).digest())).toBe(expected());
    expect(toHex(copy.digest())).toBe(expected(0));
  });

  it('truncates, and keeps its input when a length is refused', () => {
    const size = expected().length / 2;
    const hasher = create();
    for (const length of [0, 1, size - 1, size]) {
      hasher.update(message);
      for (const wrong of [-1, 1.5, size + 1, NaN, '8', null]) {
        expect(errorCode(() => hasher.digest(wrong as number))).toBe('INVALID_ARGUMENT');
      }
      const digest = hasher.digest(length);
      expect(toHex(digest)).toBe(expected().slice(0, 2 * length));
      expectOwnMemory(digest);
    }
  });

  it('verifies the whole digest, or exactly the length asked for, and restarts', () => {
    const digest = Uint8Array.from(reference(message));
    const hasher = create();
    const verify = (claimed: Uint8Array, length?: number): boolean => hasher.update(message).verify(claimed, length);
    for (const at of digest.keys()) expect(verify(digest.with(at, digest[at] ^ 1))).toBe(false);
    for (const length of [0, 10, digest.length - 1]) expect(verify(digest.subarray(0, length))).toBe(false);
    expect(verify(Uint8Array.of(...digest, 0))).toBe(false);
    expect([verify(digest), verify(digest.subarray(0, 10), 10)]).toEqual([true, true]);
    expect([verify(digest.subarray(0, 9), 10), verify(digest.subarray(0, 11), 10)]).toEqual([false, false]);
    for (const length of [0, 9, digest.length + 1]) {
      expect(errorCode(() => hasher.verify(digest.subarray(0, length), length))).toBe('INVALID_ARGUMENT');
    }
  });

  it('reads any container, and a string as UTF-8', () => {
    for (const [name, container] of byteContainers(message)) {
      const digest = create().update(container).digest();
      expect(toHex(digest), name).toBe(expected());
      expectOwnMemory(digest);
    }
    expect(toHex(create().update('é€😀').digest())).toBe(toHex(reference(Buffer.from('é€😀'))));
  });

  it('refuses what is not bytes, and carries on', () => {
    const hasher = create().update(message);
    for (const value of NOT_BYTES) {
      expect(errorCode(() => hasher.update(value as Message))).toBe('INVALID_ARGUMENT');
      expect(errorCode(() => hasher.verify(value as BytesLike))).toBe('INVALID_ARGUMENT');
    }
    expect(toHex(hasher.digest())).toBe(expected());
  });

  it('shows nothing of its state', () => {
    const show = (hasher: Hasher): string => inspect(hasher, { depth: null }) + JSON.stringify(hasher);
    expect(show(create().update(message))).toBe(show(create()));
  });
}

/** What every `Hash` owes. */
export function itKeepsTheHashContract(hash: Hash, reference: ReferenceDigest, provider: Engine): void {
  it('hashes every boundary length in one call', () => {
    const bytes = patternBytes(33_000);
    for (const length of boundaryLengths()) {
      const message = bytes.subarray(1, 1 + length);
      expect(toHex(hash(message)), `${length} bytes`).toBe(toHex(reference(message)));
    }
  });

  it('takes any container or a string in one call, and nothing else', () => {
    for (const length of [32, 2000]) {
      const message = patternBytes(length);
      for (const [name, container] of byteContainers(message)) {
        expect(toHex(hash(container)), name).toBe(toHex(reference(message)));
      }
      expectOwnMemory(hash(message));
    }
    expect(toHex(hash('é€😀'))).toBe(toHex(reference(Buffer.from('é€😀'))));
    expect(hash('')).toHaveLength(hash.digestSize);
    for (const value of NOT_BYTES) expect(errorCode(() => hash(value as Message))).toBe('INVALID_ARGUMENT');
  });

  itKeepsTheHasherContract(() => hash.create(), reference, provider);
}
