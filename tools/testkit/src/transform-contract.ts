import type { BytesLike, ByteTransform } from '@x/types';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { arbitraryCuts, byteContainers, feed, NOT_BYTES, splitAt, toHex } from './bytes.js';
import { errorCode } from './errors.js';

/** What every `ByteTransform` owes. `expected`, the output for `input`, comes from outside the code under test. */
export function itKeepsTheTransformContract(
  create: () => ByteTransform,
  input: Uint8Array,
  expected: Uint8Array,
): void {
  const outputOf = (pieces: Uint8Array[]): string => toHex(feed(create(), pieces));

  it('gives the same bytes for any split of the input', () => {
    expect(outputOf(Array.from(input, (byte) => Uint8Array.of(byte)))).toBe(toHex(expected));
    fc.assert(
      fc.property(arbitraryCuts, (cuts) => outputOf(splitAt(input, cuts)) === toHex(expected)),
      { numRuns: 40 },
    );
  });

  it('reads any container, and returns bytes that own their memory', () => {
    const even = input.length & ~1;
    for (const [name, container] of byteContainers(input.subarray(0, even))) {
      const transform = create();
      const outputs = [transform.update(container), transform.update(input.subarray(even)), transform.final()];
      expect(outputs.map(toHex).join(''), name).toBe(toHex(expected));
      for (const output of outputs) {
        expect([output.constructor, output.buffer.byteLength]).toEqual([Uint8Array, output.length]);
      }
    }
  });

  it('is closed by final()', () => {
    const transform = create();
    feed(transform, [input]);
    expect(errorCode(() => transform.update(input))).toBe('INVALID_STATE');
    expect(errorCode(() => transform.final())).toBe('INVALID_STATE');
  });

  it('refuses what is not bytes, and is closed by the error', () => {
    for (const value of NOT_BYTES) {
      const transform = create();
      expect(errorCode(() => transform.update(value as BytesLike))).toBe('INVALID_ARGUMENT');
      expect(errorCode(() => transform.final())).toBe('INVALID_STATE');
    }
  });
}
