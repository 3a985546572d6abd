import { checkInteger, forEachSlice, wasmEngine, type EngineLoader, type WasmBinary } from '@x/types/engine';

/** Carries a running checksum on over `bytes`. The result is unsigned. */
export type Update = (sum: number, bytes: Uint8Array) => number;

/** What the generator writes for a checksum. `update` zeroes the input that it has read. */
interface ChecksumModule {
  readonly binary: WasmBinary<{ readonly update: (sum: number, length: number) => number }>;
  readonly INPUT: number;
  readonly INPUT_SIZE: number;
}

/** Defines the `wasm` engine of a checksum. `prepare` may write tables into its memory. */
export function wasmChecksum(module: ChecksumModule, prepare?: (memory: DataView) => void): EngineLoader<Update> {
  return wasmEngine(module.binary, ({ update }, memory) => {
    prepare?.(new DataView(memory.buffer));
    return (sum, bytes) => {
      const consume = (slice: Uint8Array): void => {
        memory.set(slice, module.INPUT);
        sum = update(sum, slice.length);
      };
      forEachSlice(bytes, consume, module.INPUT_SIZE);
      return sum >>> 0;
    };
  });
}

/** Returns a 32-bit checksum unsigned. Signed ones are accepted, since other libraries return them. */
export function checkSum(value: number, name: string): number {
  return checkInteger(value, name, -0x80000000, 0xffffffff) >>> 0;
}

export const SURPLUS_ADVICE = 'for a second piece, pass the sum of the first as previous';
