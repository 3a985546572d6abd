import { deriveEngine, type EngineLoader } from '@x/types/engine';
import { SIZE } from '../parameters.js';
import { OUTPUT, wasmModule } from '../wasm-module.js';
import type { X25519Engine } from './engine.js';

export const wasm: EngineLoader<X25519Engine> = /* @__PURE__ */ deriveEngine(wasmModule, ({ exports, scratch }) => ({
  provider: 'wasm',
  multiplyBase: (secret) =>
    scratch.use(() => {
      exports.x25519Base(OUTPUT, scratch.push(secret));
      return scratch.read(OUTPUT, SIZE);
    }),
  multiply: (secret, u) =>
    scratch.use(() => {
      exports.x25519(OUTPUT, scratch.push(secret), scratch.push(u));
      return scratch.read(OUTPUT, SIZE);
    }),
}));
