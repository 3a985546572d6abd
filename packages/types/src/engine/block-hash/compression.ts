import { fallToJs, wasmEngine, type EngineLoader, type WasmBinary } from '../loading.js';
import type { BlockLayout } from './interfaces.js';
import { Workspace } from './workspace.js';

/** Folds the first `length` bytes of `input` into `state`: the `js` engine of a compression function. */
export type CompressBlocks = (state: DataView, input: DataView, length: number) => void;

/** What the generator writes for a compression function. */
export interface CompressionModule {
  readonly binary: WasmBinary<{ readonly compress: (length: number) => void }>;
  readonly STATE: number;
  readonly INPUT: number;
  readonly INPUT_SIZE: number;
}

/** Describes a compression function to `defineCompression`. */
export interface CompressionSpec extends BlockLayout {
  /** The length of message from which a native call pays for itself. */
  readonly nativeFrom: number;
  readonly wasm: CompressionModule;
  /** Builds its tables. */
  readonly js: () => CompressBlocks;
}

/** A compression function on the engines whose state is open. */
export interface Compression extends BlockLayout {
  readonly nativeFrom: number;
  readonly wasm: EngineLoader<Workspace>;
  /** Returns `wasm` if it may run, and otherwise `js`. The arguments serve the error of `{ strict: true }`. */
  readonly portable: (name?: string, native?: EngineLoader<unknown>) => Workspace;
}

const JS_INPUT_SIZE = 8192;

function jsWorkspace(layout: BlockLayout, compressBlocks: CompressBlocks): Workspace {
  const state = new Uint8Array(layout.stateSize);
  const input = new Uint8Array(JS_INPUT_SIZE);
  const stateWords = new DataView(state.buffer);
  const inputWords = new DataView(input.buffer);
  const compress = (length: number): void => {
    compressBlocks(stateWords, inputWords, length);
    input.fill(0, 0, length);
  };
  return new Workspace(layout, { provider: 'js', state, input, compress });
}

/** Defines a compression function, which several hashes may share. Its engines load on first use. */
export function defineCompression(spec: CompressionSpec): Compression {
  const { blockSize, stateSize, littleEndian, nativeFrom } = spec;
  const layout = { blockSize, stateSize, littleEndian };
  const { binary, STATE, INPUT, INPUT_SIZE } = spec.wasm;
  const wasm = wasmEngine(binary, ({ compress }, memory) => {
    const state = memory.subarray(STATE, STATE + stateSize);
    const input = memory.subarray(INPUT, INPUT + INPUT_SIZE);
    return new Workspace(layout, { provider: 'wasm', state, input, compress });
  });
  let js: Workspace | undefined;
  const portable = (name = 'this hash', native: EngineLoader<unknown> = wasm): Workspace =>
    wasm() ?? fallToJs(name, [wasm, native], (js ??= jsWorkspace(layout, spec.js())));
  return { ...layout, nativeFrom, wasm, portable };
}
