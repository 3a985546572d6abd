import { wasmEngine, WasmScratch, type EngineLoader } from '@x/types/engine';
import { WHITESPACE } from '../alphabet.js';
import { binary, DIGITS, INPUT, OUTPUT, OVERRUN, SLICE_DIGITS, VALUES } from '../generated/digits.js';
import type { Kernel } from './kernel.js';

/** The SIMD kernel, and a line breaker that spares a `copyWithin` call for each line. */
export interface WasmKernel extends Kernel {
  /** Moves `lines` lines of `length` from `source` forward to `target`, and adds a line feed to each. */
  breakLines(text: Uint8Array, source: number, target: number, lines: number, length: number): void;
}

/** The longest line that `breakLines` takes. */
export const MAX_LINE_LENGTH = 1024;

export const wasmKernel: EngineLoader<WasmKernel> = /* @__PURE__ */ wasmEngine(binary, (exports, memory) => {
  const encoders = [exports.encode4, exports.encode5, exports.encode6];
  const packers = [exports.pack4, exports.pack5, exports.pack6];
  // No step writes more than two bytes for each that it is given.
  const scratch = new WasmScratch(memory, (streamed) => {
    const length = Math.min(2 * streamed, SLICE_DIGITS) + OVERRUN;
    memory.fill(0, INPUT, INPUT + length).fill(0, OUTPUT, OUTPUT + length);
  });
  return {
    encode({ digits, digitBits }, bytes, start, end, text, offset) {
      scratch.use(() => {
        scratch.write(DIGITS, digits);
        scratch.stream(bytes.subarray(start, end), INPUT, (SLICE_DIGITS * digitBits) / 8, (length, read) => {
          const count = (8 * length) / digitBits;
          encoders[digitBits - 4](count);
          scratch.readInto(text, OUTPUT, count, offset + (8 * read) / digitBits);
        });
      });
    },
    decode({ values, digitBits, groupDigits }, text, end, bytes, cursor) {
      const decodeSlice = (length: number): void => {
        const counts = exports.gather(length, groupDigits, WHITESPACE);
        const count = counts & 0xffff;
        packers[digitBits - 4](count);
        scratch.readInto(bytes, OUTPUT, (count * digitBits) / 8, cursor.written);
        cursor.read += counts >>> 16;
        cursor.written += (count * digitBits) / 8;
      };
      scratch.use(() => {
        scratch.write(VALUES, values);
        // Each slice starts where the whole groups of the one before it ended.
        for (let start = -1; start < cursor.read && cursor.read < end;) {
          start = cursor.read;
          scratch.stream(text.subarray(start, Math.min(start + SLICE_DIGITS, end)), INPUT, SLICE_DIGITS, decodeSlice);
        }
      });
    },
    breakLines(text, source, target, lines, lineLength) {
      const capacity = Math.floor(SLICE_DIGITS / (lineLength + 1)) * lineLength;
      scratch.use(() => {
        scratch.stream(text.subarray(source, source + lines * lineLength), INPUT, capacity, (length, read) => {
          const count = length / lineLength;
          exports.breakLines(count, lineLength);
          scratch.readInto(text, OUTPUT, length + count, target + read + read / lineLength);
        });
      });
    },
  };
});
