import { wasmEngine, type EngineLoader } from '@x/types/engine';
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
  const wipe = (used: number): void => {
    const length = Math.min(used, SLICE_DIGITS) + OVERRUN;
    memory.fill(0, INPUT, INPUT + length).fill(0, OUTPUT, OUTPUT + length);
  };
  return {
    encode({ digits, digitBits }, bytes, start, end, text, offset) {
      memory.set(digits, DIGITS);
      const sliceBytes = (SLICE_DIGITS * digitBits) / 8;
      for (let read = start; read < end; read += sliceBytes, offset += SLICE_DIGITS) {
        const slice = bytes.subarray(read, Math.min(read + sliceBytes, end));
        const count = (8 * slice.length) / digitBits;
        memory.set(slice, INPUT);
        encoders[digitBits - 4](count);
        text.set(memory.subarray(OUTPUT, OUTPUT + count), offset);
      }
      wipe(2 * (end - start));
    },
    decode({ values, digitBits, groupDigits }, text, end, bytes, cursor) {
      memory.set(values, VALUES);
      const start = cursor.read;
      for (let read = 1; read > 0 && cursor.read < end; cursor.read += read) {
        const slice = text.subarray(cursor.read, Math.min(cursor.read + SLICE_DIGITS, end));
        memory.set(slice, INPUT);
        const counts = exports.gather(slice.length, groupDigits, WHITESPACE);
        const count = counts & 0xffff;
        read = counts >>> 16;
        packers[digitBits - 4](count);
        const output = memory.subarray(OUTPUT, OUTPUT + (count * digitBits) / 8);
        bytes.set(output, cursor.written);
        cursor.written += output.length;
      }
      wipe(end - start);
    },
    breakLines(text, source, target, lines, length) {
      const sliceLines = Math.floor(SLICE_DIGITS / (length + 1));
      for (let done = 0; done < lines; done += sliceLines) {
        const count = Math.min(sliceLines, lines - done);
        memory.set(text.subarray(source, (source += count * length)), INPUT);
        exports.breakLines(count, length);
        text.set(memory.subarray(OUTPUT, OUTPUT + count * (length + 1)), target);
        target += count * (length + 1);
      }
      wipe(lines * (length + 1));
    },
  };
});
