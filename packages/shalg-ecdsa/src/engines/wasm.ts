import type { Bytes } from '@x/types';
import { wasmEngine, type EngineLoader, type WasmBinary } from '@x/types/engine';
import type { Exports } from '../generated/secp256r1.js';
import type { CurveArithmetic, Point, SigningScalars } from './arithmetic.js';

/** Every curve's module has the same exports. */
export type CurveBinary = WasmBinary<Exports>;

/** The result is written at the start of memory, and the arguments follow it. */
const OUTPUT = 0;
/** Stands for an argument that is left out. */
const NONE = 0;

/** Copies arguments in and results out, and wipes the module's workspace after every call. */
class WasmArithmetic implements CurveArithmetic {
  readonly provider = 'wasm';
  readonly #exports: Exports;
  readonly #memory: Bytes;
  readonly #fieldSize: number;
  #nextArgument: number;

  constructor(exports: Exports, memory: Bytes, fieldSize: number) {
    this.#exports = exports;
    this.#memory = memory;
    this.#fieldSize = fieldSize;
    this.#nextArgument = 2 * fieldSize;
  }

  isOnCurve(point: Point): boolean {
    return this.#call((wasm) => wasm.isOnCurve(this.#putPoint(point)) === 1);
  }

  solveForY(x: Uint8Array): Bytes | undefined {
    return this.#call((wasm) => (wasm.solveForY(OUTPUT, this.#put(x)) ? this.#take(0, x.length) : undefined));
  }

  multiplyBase(secret: Uint8Array, addend?: Point): Point | undefined {
    return this.#callForPoint((wasm) =>
      wasm.multiplyBase(OUTPUT, this.#put(secret), addend ? this.#putPoint(addend) : NONE),
    );
  }

  multiply(secret: Uint8Array, point: Point): Point | undefined {
    return this.#callForPoint((wasm) => wasm.multiply(OUTPUT, this.#put(secret), this.#putPoint(point)));
  }

  solveForS({ privateKey, nonce, digest, r }: SigningScalars): Bytes {
    return this.#call((wasm) => {
      wasm.solveForS(OUTPUT, this.#put(privateKey), this.#put(nonce), this.#put(digest), this.#put(r));
      return this.#take(0, r.length);
    });
  }

  prepare(point: Point): Point {
    if (point.tables) return point;
    return this.#call((wasm) => ({ ...point, tables: this.#take(0, wasm.prepare(OUTPUT, this.#putPoint(point))) }));
  }

  combinePublic(a: Uint8Array, b: Uint8Array, point: Point, divisor: Uint8Array): Point | undefined {
    return this.#callForPoint((wasm) =>
      wasm.combinePublic(
        OUTPUT,
        this.#put(a),
        this.#put(b),
        this.#putPoint(point),
        this.#put(divisor),
        point.tables ? this.#put(point.tables) : NONE,
      ),
    );
  }

  #call<T>(action: (wasm: Exports) => T): T {
    try {
      return action(this.#exports);
    } finally {
      this.#nextArgument = 2 * this.#fieldSize;
      this.#exports.wipe();
    }
  }

  /** `action` gives 0 if its result is the point at infinity. */
  #callForPoint(action: (wasm: Exports) => number): Point | undefined {
    const size = this.#fieldSize;
    return this.#call((wasm) => (action(wasm) ? { x: this.#take(0, size), y: this.#take(size, size) } : undefined));
  }

  #put(number: Uint8Array): number {
    const address = this.#nextArgument;
    this.#memory.set(number, address);
    this.#nextArgument += number.length;
    return address;
  }

  #putPoint({ x, y }: Point): number {
    const address = this.#put(x);
    this.#put(y);
    return address;
  }

  #take(offset: number, size: number): Bytes {
    return this.#memory.slice(OUTPUT + offset, OUTPUT + offset + size);
  }
}

export function wasmArithmetic(binary: CurveBinary, fieldSize: number): EngineLoader<CurveArithmetic> {
  return wasmEngine(binary, (exports, memory) => new WasmArithmetic(exports, memory, fieldSize));
}
