import type { Bytes } from '@x/types';
import { bitLength, wasmEngine, WasmScratch, type EngineLoader, type WasmBinary } from '@x/types/engine';
import type { Exports } from '../generated/secp256r1.js';
import type { CurveArithmetic, Point, SigningScalars } from './arithmetic.js';

/** Every curve's module has the same exports. */
export type CurveBinary = WasmBinary<Exports>;

/** The result is written at the start of memory, and the arguments follow it. */
const OUTPUT = 0;
/** Stands for an argument that is left out. */
const NONE = 0;

/** Copies a point in as x ‖ y, and returns its address. */
function pushPoint(scratch: WasmScratch, { x, y }: Point): number {
  const address = scratch.push(x);
  scratch.push(y);
  return address;
}

class WasmArithmetic implements CurveArithmetic {
  readonly provider = 'wasm';
  readonly #wasm: Exports;
  readonly #scratch: WasmScratch;
  readonly #fieldSize: number;

  constructor(wasm: Exports, memory: Bytes, fieldSize: number) {
    this.#wasm = wasm;
    this.#scratch = new WasmScratch(memory, () => wasm.wipe(), OUTPUT + 2 * fieldSize);
    this.#fieldSize = fieldSize;
  }

  isOnCurve(point: Point): boolean {
    return this.#scratch.use((scratch) => this.#wasm.isOnCurve(pushPoint(scratch, point)) === 1);
  }

  solveForY(x: Uint8Array): Bytes | undefined {
    return this.#scratch.use((scratch) =>
      this.#wasm.solveForY(OUTPUT, scratch.push(x)) ? scratch.read(OUTPUT, x.length) : undefined,
    );
  }

  multiplyBase(secret: Uint8Array, addend?: Point): Point | undefined {
    return this.#computePoint((scratch) =>
      this.#wasm.multiplyBase(OUTPUT, scratch.push(secret), addend ? pushPoint(scratch, addend) : NONE),
    );
  }

  multiply(secret: Uint8Array, point: Point): Point | undefined {
    return this.#computePoint((scratch) =>
      this.#wasm.multiply(OUTPUT, scratch.push(secret), pushPoint(scratch, point)),
    );
  }

  solveForS({ privateKey, nonce, digest, r }: SigningScalars): Bytes {
    return this.#scratch.use((scratch) => {
      this.#wasm.solveForS(
        OUTPUT,
        scratch.push(privateKey),
        scratch.push(nonce),
        scratch.push(digest),
        scratch.push(r),
      );
      return scratch.read(OUTPUT, r.length);
    });
  }

  multiplyAdd(a: Uint8Array, b: Uint8Array, addend: Uint8Array): Bytes {
    return this.#scratch.use((scratch) => {
      this.#wasm.multiplyAdd(OUTPUT, scratch.push(a), scratch.push(b), scratch.push(addend));
      return scratch.read(OUTPUT, a.length);
    });
  }

  prepare(point: Point): Point {
    if (point.tables) return point;
    return this.#scratch.use((scratch) => {
      const size = this.#wasm.prepare(OUTPUT, pushPoint(scratch, point));
      return { ...point, tables: scratch.read(OUTPUT, size) };
    });
  }

  combinePublic(a: Uint8Array, b: Uint8Array, point: Point, divisor?: Uint8Array): Point | undefined {
    return this.#computePoint((scratch) =>
      this.#wasm.combinePublic(
        OUTPUT,
        scratch.push(a),
        scratch.push(b),
        pushPoint(scratch, point),
        divisor ? scratch.push(divisor) : NONE,
        point.tables ? scratch.push(point.tables) : NONE,
      ),
    );
  }

  /** `compute` gives 0 if its result is the point at infinity. */
  #computePoint(compute: (scratch: WasmScratch) => number): Point | undefined {
    const size = this.#fieldSize;
    return this.#scratch.use((scratch) =>
      compute(scratch) ? { x: scratch.read(OUTPUT, size), y: scratch.read(OUTPUT + size, size) } : undefined,
    );
  }
}

/** Call it while the curve's module loads, for workerd compiles only then. `p` is the prime of the field. */
export function wasmArithmetic(binary: CurveBinary, p: bigint): EngineLoader<CurveArithmetic> {
  return wasmEngine(binary, (exports, memory) => new WasmArithmetic(exports, memory, Math.ceil(bitLength(p) / 8)));
}
