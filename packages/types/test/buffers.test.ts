import { BlockBuffer, WasmScratch } from '@x/types/engine';
import { patternBytes } from '@x-tools/testkit';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';

it('a BlockBuffer passes on whole blocks in order, and holds the rest, for any split', () => {
  const pieces = fc.array(fc.uint8Array({ maxLength: 150, size: 'max' }));
  fc.assert(
    fc.property(fc.integer({ min: 1, max: 64 }), fc.nat(70), pieces, (blockSize, reserve, inputs) => {
      const buffer = new BlockBuffer(blockSize, reserve);
      const passed = [];
      for (const input of inputs) {
        const [start, ready] = [passed.length, buffer.ready(input.length)];
        buffer.feed(input, (blocks, offset) => {
          expect([blocks.length % blockSize, offset]).toEqual([0, passed.length - start]);
          passed.push(...blocks);
        });
        expect(passed.length - start).toBe(ready);
      }
      const all = inputs.flatMap((input) => [...input]);
      expect([...passed, ...buffer.held]).toEqual(all);
      expect(passed.length).toBe(blockSize * Math.floor(Math.max(0, all.length - reserve) / blockSize));
      expect(buffer.padded.subarray(buffer.length).some(Boolean)).toBe(false);
    }),
  );
});

describe('a WasmScratch', () => {
  const memory = new Uint8Array(64);
  const scratch = new WasmScratch(memory, () => memory.fill(0), 8);

  it('places arguments in turn, streams in slices, and wipes', () => {
    const slices = [];
    const copied = scratch.use(() => {
      expect([scratch.push(Uint8Array.of(1, 2)), scratch.push(Uint8Array.of(3))]).toEqual([8, 10]);
      scratch.stream(patternBytes(5), 32, 2, (length) => slices.push(...scratch.read(32, length)));
      return scratch.read(8, 3);
    });
    expect([[...copied], slices, memory.some(Boolean)]).toEqual([[1, 2, 3], [0, 1, 2, 3, 4], false]);
  });

  it('wipes after an error', () => {
    const fail = () => {
      scratch.push(Uint8Array.of(9));
      throw new Error('stopped');
    };
    expect(() => scratch.use(fail)).toThrow('stopped');
    expect(memory.some(Boolean)).toBe(false);
  });
});
