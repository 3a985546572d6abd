import { allowedEngines } from './selection.js';

/**
 * Gives an engine's implementation, or `undefined` when `setEngines` rules it out or the runtime cannot run it.
 * Choosing reads `native() ?? wasm() ?? js`, with the first two swapped for inputs too short to repay a native call.
 */
export type EngineLoader<T> = () => T | undefined;

function loader<T>(engine: 'native' | 'wasm', load: () => T | undefined): EngineLoader<T> {
  let tried = false;
  let implementation: T | undefined;
  return () => {
    if (!allowedEngines()[engine]) return undefined;
    if (!tried) {
      tried = true;
      try {
        implementation = load();
      } catch {
        // A refusal (CSP, Workers, a missing cipher) is what the next engine is for.
      }
    }
    return implementation;
  };
}

/** How to reach an algorithm in one of Node's modules. */
export interface NativeBinding<Module, T> {
  module: 'node:buffer' | 'node:crypto' | 'node:zlib';
  bind(module: Module): T;
  /** Runs a known answer: runtimes list algorithms that they cannot run. */
  probe(implementation: T): boolean;
}

interface Host {
  process?: { getBuiltinModule?(name: string): unknown };
}

/** Defines a `native` engine, loaded and probed on first use. */
export function nativeEngine<Module, T>(binding: NativeBinding<Module, T>): EngineLoader<T> {
  return loader('native', () => {
    const module = (globalThis as Host).process?.getBuiltinModule?.(binding.module);
    if (!module) return undefined;
    const implementation = binding.bind(module as Module);
    return binding.probe(implementation) ? implementation : undefined;
  });
}

/** A generated WebAssembly module, in base64, tagged with the type of its exports. */
export type WasmBinary<Exports> = string & { readonly exports?: Exports };

declare const WebAssembly: {
  Module: new (bytes: Uint8Array) => object;
  Instance: new (module: object) => { exports: { memory: { buffer: ArrayBuffer } } };
};

function decodeBinary(base64: string): Uint8Array {
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  return bytes;
}

/** Defines a `wasm` engine: one instance, compiled on first use. Its memory never grows, so views of it stay valid. */
export function wasmEngine<Exports, T>(
  binary: WasmBinary<Exports>,
  bind: (exports: Exports, memory: Uint8Array<ArrayBuffer>) => T,
): EngineLoader<T> {
  return loader('wasm', () => {
    const { exports } = new WebAssembly.Instance(new WebAssembly.Module(decodeBinary(binary)));
    return bind(exports as Exports, new Uint8Array(exports.memory.buffer));
  });
}

/** Node refuses 2 GiB or more in one call. */
const MAX_NATIVE_CALL = 2 ** 30;

/** Hands `bytes` to `consume` in views of at most `size` bytes, which defaults to what a native call accepts. */
export function forEachSlice(
  bytes: Uint8Array,
  consume: (slice: Uint8Array, offset: number) => void,
  size = MAX_NATIVE_CALL,
): void {
  if (bytes.length <= size) return consume(bytes, 0);
  for (let offset = 0; offset < bytes.length; offset += size) consume(bytes.subarray(offset, offset + size), offset);
}
