import { deriveEngine, type EngineLoader } from '@x/types/engine';
import { TABLES_SIZE } from '../generated/curve25519.js';
import { SIZE } from '../parameters.js';
import { OUTPUT, wasmModule, type WasmModule } from '../wasm-module.js';
import type { EdwardsEngine, Point } from './engine.js';

/** Stands for an argument that is left out. */
const NONE = 0;

function bind({ exports, scratch }: WasmModule): EdwardsEngine {
  function pushPoint({ encoded, x }: Point): number {
    const address = scratch.push(encoded);
    scratch.push(x);
    return address;
  }
  return {
    provider: 'wasm',
    solveForX: (encoded) =>
      scratch.use(() => (exports.solveForX(OUTPUT, scratch.push(encoded)) ? scratch.read(OUTPUT, SIZE) : undefined)),
    multiplyBase: (secret) =>
      scratch.use(() => {
        // The module reads 64 bytes, and wiped memory extends a shorter secret with zeros.
        exports.multiplyBase(OUTPUT, scratch.push(secret));
        return { encoded: scratch.read(OUTPUT, SIZE), x: scratch.read(OUTPUT + SIZE, SIZE) };
      }),
    solveForS: (nonce, challenge, secret) =>
      scratch.use(() => {
        exports.solveForS(OUTPUT, scratch.push(nonce), scratch.push(challenge), scratch.push(secret));
        return scratch.read(OUTPUT, SIZE);
      }),
    prepare(point) {
      if (point.tables) return point;
      return scratch.use(() => {
        const tables = scratch.reserve(TABLES_SIZE);
        exports.prepare(tables, pushPoint(point));
        return { ...point, tables: scratch.read(tables, TABLES_SIZE) };
      });
    },
    solveForR: (s, challenge, point) =>
      scratch.use(() => {
        const tables = point.tables ? scratch.push(point.tables) : NONE;
        exports.solveForR(OUTPUT, scratch.push(s), scratch.push(challenge), pushPoint(point), tables);
        return scratch.read(OUTPUT, SIZE);
      }),
  };
}

export const wasm: EngineLoader<EdwardsEngine> = /* @__PURE__ */ deriveEngine(wasmModule, bind);
