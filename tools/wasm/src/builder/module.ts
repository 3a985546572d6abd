import binaryen from 'binaryen';
import { FunctionBuilder, type Callee } from './function.js';
import type { Local, Value, ValueType } from './values.js';

const PAGE_SIZE = 65_536;
/** The 4 GiB that 32-bit addresses reach. */
const MAX_PAGES = 65_536;
const ALIGNMENT = 16;

/** These only tidy locals and constants. None adds a branch, so code that is written constant-time stays so. */
const TIDYING_PASSES = [
  'precompute',
  'simplify-locals-nostructure',
  'vacuum',
  'reorder-locals',
  'coalesce-locals',
  'reorder-locals',
  'vacuum',
  'remove-unused-module-elements',
];

export interface Signature<Param extends string> {
  params: Record<Param, ValueType>;
  result?: ValueType;
}

/** Writes a function's statements, and returns its result if it has one. */
// eslint-disable-next-line @typescript-eslint/no-invalid-void-type -- `undefined` would refuse `() => f.store(…)`
export type Body<Param extends string> = (f: FunctionBuilder, params: Record<Param, Local>) => Value | void;

/** A WebAssembly module with one memory, laid out by `reserve` and `data`. Its size is fixed unless it is `growable`. */
export class WasmModule {
  /** The name of the generated file. */
  readonly name: string;
  /** The addresses and sizes that the generated file exports. */
  readonly constants = new Map<string, number>();
  /** The tables that the generated file exports, in base64. */
  readonly tables = new Map<string, Uint8Array>();
  readonly exports = new Map<string, Signature<string>>();
  /** The binaryen passes to run. */
  passes = TIDYING_PASSES;
  /** Lets the TypeScript side grow the memory past what was reserved. */
  growable = false;
  readonly #module = new binaryen.Module();
  readonly #segments: { address: number; bytes: Uint8Array }[] = [];
  #memorySize = 0;

  constructor(name: string) {
    this.name = name;
    const { MVP, SIMD128, BulkMemory, BulkMemoryOpt, SignExt } = binaryen.Features;
    this.#module.setFeatures(MVP | SIMD128 | BulkMemory | BulkMemoryOpt | SignExt);
    // Loads and stores need a memory to refer to; `compile` gives it its real size.
    this.#module.setMemory(1, 1);
  }

  /** Exports a number to the TypeScript side. */
  constant(name: string, value: number): number {
    this.constants.set(name, value);
    return value;
  }

  /** Sets aside `size` zeroed bytes and returns their address, which is exported if it has a name. */
  reserve(size: number, name?: string): number {
    const address = this.#memorySize;
    this.#memorySize += Math.ceil(size / ALIGNMENT) * ALIGNMENT;
    return name ? this.constant(name, address) : address;
  }

  /** Places constant `bytes` in memory and returns their address. */
  data(bytes: Uint8Array, name?: string): number {
    const address = this.reserve(bytes.length, name);
    this.#segments.push({ address, bytes });
    return address;
  }

  /** Adds a function for other functions to call. It is dropped if none does. */
  func<Param extends string>(name: string, signature: Signature<Param>, body: Body<Param>): Callee {
    const f = new FunctionBuilder(this.#module);
    const params = Object.entries<ValueType>(signature.params);
    const locals = Object.fromEntries(params.map(([param, type]) => [param, f.declare(type)]));
    const block = f.block(() => {
      const result = body(f, locals as Record<Param, Local>);
      if (result) f.return(result);
    });
    const types = f.localTypes.map((type) => binaryen[type]);
    const resultType = signature.result ? binaryen[signature.result] : binaryen.none;
    const paramTypes = binaryen.createType(types.slice(0, params.length));
    this.#module.addFunction(name, paramTypes, resultType, types.slice(params.length), block);
    return { name, params: params.map(([, type]) => type), result: signature.result };
  }

  /** Adds a function for TypeScript to call too. */
  export<Param extends string>(name: string, signature: Signature<Param>, body: Body<Param>): Callee {
    const callee = this.func(name, signature, body);
    this.#module.addFunctionExport(name, name);
    this.exports.set(name, signature);
    return callee;
  }

  /** Validates, tidies and emits the binary. Call it once. */
  compile(): Uint8Array<ArrayBuffer> {
    const module = this.#module;
    const pages = Math.max(1, Math.ceil(this.#memorySize / PAGE_SIZE));
    const segments = this.#segments.map(({ address, bytes }, i) => ({
      name: `data${i}`,
      offset: module.i32.const(address),
      data: bytes,
      passive: false,
    }));
    module.setMemory(pages, this.growable ? MAX_PAGES : pages, 'memory', segments);
    if (!module.validate()) throw new Error(`module ${this.name} is not valid WebAssembly`);
    module.runPasses(this.passes);
    return new Uint8Array(module.emitBinary());
  }
}
