import type { Bytes, Engine } from '@x/types';
import { fallToJs, wasmEngine, WasmScratch, type EngineLoader } from '@x/types/engine';
import { binary } from '../generated/blake3.js';
import { jsCompressions } from './js.js';
import { INPUT, MEMORY_SIZE, type Compressions } from './layout.js';

/** An engine's compression function, with the memory that it works on. */
export interface Compressor extends Compressions {
  readonly provider: Engine;
  readonly scratch: WasmScratch;
}

function compressorOf(
  provider: Engine,
  { compress, hashChunks, hashParents }: Compressions,
  memory: Bytes,
): Compressor {
  const scratch = new WasmScratch(memory, (streamed) => memory.fill(0, 0, INPUT + streamed));
  return { provider, scratch, compress, hashChunks, hashParents };
}

const wasm: EngineLoader<Compressor> = /* @__PURE__ */ wasmEngine(binary, (exports, memory) =>
  compressorOf('wasm', exports, memory),
);

let js: Compressor | undefined;

function loadJs(): Compressor {
  const memory = new Uint8Array(MEMORY_SIZE);
  return compressorOf('js', jsCompressions(memory), memory);
}

/** No runtime has BLAKE3 of its own. */
export function chooseCompressor(): Compressor {
  return wasm() ?? fallToJs('BLAKE3', [wasm], (js ??= loadJs()));
}
