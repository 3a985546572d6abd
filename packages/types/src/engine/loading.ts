import { CryptoError } from '../errors.js';
import { isStackOverflow } from './arguments.js';
import { allowedEngines } from './selection.js';

/**
 * Gives an engine's implementation, or `undefined` when `setEngines` rules it out or the runtime cannot run it.
 * Choosing reads `native() ?? wasm() ?? fallToJs(…)`, with the first two swapped for inputs too short to repay a native
 * call. Ask again for each call or object: an engine that failed to load may load later.
 */
export type EngineLoader<T> = () => T | undefined;

type LoadedEngine = 'native' | 'wasm';

/** Why each loader last failed. */
let failures: WeakMap<EngineLoader<unknown>, { engine: LoadedEngine; cause: unknown }> | undefined;

/** After this many failures, each further try waits twice as long, since a failed allocation costs a full collection. */
const PROMPT_TRIES = 4;
const FIRST_WAIT_MILLISECONDS = 100;
const LONGEST_WAIT_MILLISECONDS = 60_000;

/** A refusal that trying again cannot change: a missing feature, a wrong answer, a CSP, or wasm without SIMD. */
function isLasting(error: unknown): boolean {
  return error instanceof CryptoError || /^(CompileError|EvalError)/.test(String(error));
}

function unavailable(reason: string): CryptoError {
  return new CryptoError('UNSUPPORTED', reason);
}

function loader<T>(engine: LoadedEngine, load: () => T): EngineLoader<T> {
  let implementation: T | undefined;
  let failureCount = 0;
  let failedAt = 0;
  let wait = 0;
  const get = (): T | undefined => {
    if (!allowedEngines()[engine]) return undefined;
    if (implementation !== undefined || wait === Infinity) return implementation;
    if (wait > 0 && Math.abs(Date.now() - failedAt) < wait) return undefined;
    try {
      implementation = load();
      if (implementation === undefined) wait = Infinity;
    } catch (cause) {
      (failures ??= new WeakMap()).set(get, { engine, cause });
      failedAt = Date.now();
      if (isStackOverflow(cause)) return undefined;
      if (isLasting(cause)) wait = Infinity;
      else if (++failureCount >= PROMPT_TRIES)
        wait = Math.min(2 * wait || FIRST_WAIT_MILLISECONDS, LONGEST_WAIT_MILLISECONDS);
    }
    return implementation;
  };
  return get;
}

/** Builds on another loader's engine, where several algorithms share one module. The cause of a failure carries over. */
export function deriveEngine<Source, T>(source: EngineLoader<Source>, derive: (engine: Source) => T): EngineLoader<T> {
  let derived: T | undefined;
  const get = (): T | undefined => {
    const engine = source();
    if (engine !== undefined) return (derived ??= derive(engine));
    const failure = failures?.get(source);
    if (failure) failures?.set(get, failure);
    return undefined;
  };
  return get;
}

/** Tells whether work may run on `js`, which `{ strict: true }` can forbid. */
export function isJsAllowed(): boolean {
  return !allowedEngines().refuseJs;
}

/** Returns `js`, now that the engines in `tried` gave nothing. Under `{ strict: true }`, throws and says why. */
export function fallToJs<T>(algorithm: string, tried: readonly EngineLoader<unknown>[], js: T): T {
  if (isJsAllowed()) return js;
  const failure = tried.map((load) => failures?.get(load)).find((found) => found && allowedEngines()[found.engine]);
  const cause = failure ? failure.cause : unavailable(`none of the listed engines has ${algorithm}`);
  const reason = failure ? `${failure.engine} did not load` : 'none of the listed engines has it';
  throw new CryptoError(
    'UNSUPPORTED',
    `${algorithm} would run on js, which strict forbids: ${reason} (see this error's cause). Add 'js' to setEngines to allow it`,
    { cause },
  );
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
  navigator?: { userAgent?: string };
}

/** Defines a `native` engine, loaded and probed on first use. */
export function nativeEngine<Module, T>(binding: NativeBinding<Module, T>): EngineLoader<T> {
  return loader('native', () => {
    const module = (globalThis as Host).process?.getBuiltinModule?.(binding.module);
    if (!module) throw unavailable(`this runtime has no ${binding.module}`);
    const implementation = binding.bind(module as Module);
    if (binding.probe(implementation)) return implementation;
    throw unavailable(`this runtime's ${binding.module} did not give the known answer`);
  });
}

/** Defines a `native` engine on what the language itself has. `find` gives it only after a known answer. */
export function builtInEngine<T>(find: () => T | undefined): EngineLoader<T> {
  return loader<T | undefined>('native', find) as EngineLoader<T>;
}

/**
 * Defines a `native` engine on WebCrypto, for asynchronous calls. `probe` runs a known answer on first use.
 * `Subtle` is `SubtleCrypto`, which these types do not name because a Node project may not have it.
 */
export function webCryptoEngine<Subtle>(
  probe: (subtle: Subtle) => Promise<boolean>,
): () => Promise<Subtle | undefined> {
  let works: Promise<boolean> | undefined;
  return async () => {
    // Pages that are not served securely have none.
    const subtle = (globalThis.crypto as { subtle?: unknown } | undefined)?.subtle as Subtle | undefined;
    if (!subtle || !allowedEngines().native) return undefined;
    try {
      return (await (works ??= probe(subtle))) ? subtle : undefined;
    } catch {
      // The error may pass, so the next call probes again.
      return (works = undefined);
    }
  };
}

/** A generated WebAssembly module, in base64, tagged with the type of its exports. */
export type WasmBinary<Exports> = string & { readonly exports?: Exports };

/** An instance of a module, and its memory. */
export interface WasmInstance<Exports> {
  readonly exports: Exports;
  readonly memory: { readonly buffer: ArrayBuffer; grow(pages: number): number };
}

declare const WebAssembly: {
  Module: new (bytes: Uint8Array) => object;
  Instance: new (module: object) => { exports: Pick<WasmInstance<unknown>, 'memory'> };
  validate(bytes: Uint8Array): boolean;
};

function decodeBinary(base64: string): Uint8Array {
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  return bytes;
}

/** The header of a module, and a type section (1) that declares one function type (0x60) with a v128 (0x7b) result. */
const SIMD_PROBE = 'AGFzbQEAAAABBQFgAAF7';

function compile(binary: string): object {
  if (typeof WebAssembly === 'undefined') throw unavailable('this runtime has no WebAssembly');
  try {
    return new WebAssembly.Module(decodeBinary(binary));
  } catch (cause) {
    if (!isLasting(cause) || WebAssembly.validate(decodeBinary(SIMD_PROBE))) throw cause;
    throw new CryptoError('UNSUPPORTED', "this runtime's WebAssembly has no SIMD", { cause });
  }
}

/** Tells whether this is the runtime of Cloudflare Workers. */
export function isWorkerd(): boolean {
  return (globalThis as Host).navigator?.userAgent === 'Cloudflare-Workers';
}

/** Returns a function that compiles `binary` once. workerd compiles only while a Worker loads, so there it runs now. */
function compiler(binary: string): () => object {
  let module: object | undefined;
  const compileOnce = (): object => (module ??= compile(binary));
  try {
    if (isWorkerd()) compileOnce();
  } catch {
    // The first use meets the same refusal, and keeps it as the cause.
  }
  return compileOnce;
}

function instantiate<Exports>(module: object): WasmInstance<Exports> {
  const { exports } = new WebAssembly.Instance(module);
  return { exports: exports as Exports, memory: exports.memory };
}

/**
 * Defines a `wasm` engine: one instance, compiled on first use. Its memory never grows, so views of it stay valid.
 * Call it while the package's module loads, or workerd will refuse to compile it.
 */
export function wasmEngine<Exports, T>(
  binary: WasmBinary<Exports>,
  bind: (exports: Exports, memory: Uint8Array<ArrayBuffer>) => T,
): EngineLoader<T> {
  const module = compiler(binary);
  return loader('wasm', () => {
    const { exports, memory } = instantiate<Exports>(module());
    return bind(exports, new Uint8Array(memory.buffer));
  });
}

/** Defines a `wasm` engine that gives each call an instance of its own, as a memory-hard function needs. */
export function wasmFactory<Exports>(binary: WasmBinary<Exports>): EngineLoader<() => WasmInstance<Exports>> {
  const compileOnce = compiler(binary);
  return loader('wasm', () => {
    const module = compileOnce();
    return () => instantiate<Exports>(module);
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
