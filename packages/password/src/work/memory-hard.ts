// Runs scrypt and Argon2: picks the engine, waits in the queue, provides the memory, and wipes it.
import { CryptoError, type Bytes, type TaskOptions } from '@x/types';
import {
  fallToJs,
  isJsAllowed,
  isOutOfMemory,
  runTaskAsync,
  throwIfAborted,
  type EngineLoader,
  type Task,
  type WasmInstance,
} from '@x/types/engine';
import { enqueue } from './queue.js';

/** The memory of one call. */
export interface Workspace<Exports> {
  readonly buffer: ArrayBuffer;
  /** The functions that work on `buffer`; `undefined` on the `js` engine. */
  readonly exports?: Exports;
  /** How many bytes, from the start, have been written. Wiping more would make the system provide untouched pages. */
  used: number;
}

/** One call of a memory-hard function, whose arguments have been checked. */
export interface MemoryHardJob<Exports, Native = unknown> {
  name: string;
  /** The size of its workspace, in bytes. */
  memory: number;
  native: EngineLoader<Native>;
  wasm: EngineLoader<() => WasmInstance<Exports>>;
  /** Starts it on the runtime's thread pool. */
  startNative(native: Native, callback: (error: Error | null, key: Uint8Array) => void): void;
  /** Does it on this thread, and yields the fraction done. */
  compute(workspace: Workspace<Exports>): Task<Bytes>;
}

/** How much memory to go through between looks at the clock: a tenth of a millisecond, or a turn without a JIT. */
export const BYTES_PER_STEP = 128 * 1024;

const PAGE_SIZE = 65_536;
const MAX_WASM_MEMORY = 2 ** 32;

function memoryRefused({ name, memory }: MemoryHardJob<unknown>, cause: unknown): CryptoError {
  return new CryptoError('LIMIT_EXCEEDED', `this runtime cannot give ${name} ${memory} bytes of memory`, { cause });
}

function wasmWorkspace<Exports>(job: MemoryHardJob<Exports>): Workspace<Exports> | undefined {
  const instantiate = job.wasm();
  if (!instantiate) return undefined;
  try {
    if (job.memory > MAX_WASM_MEMORY) throw new RangeError('WebAssembly has at most 4 GiB of memory');
    const { exports, memory } = instantiate();
    memory.grow(Math.ceil((job.memory - memory.buffer.byteLength) / PAGE_SIZE));
    return { buffer: memory.buffer, exports, used: 0 };
  } catch (cause) {
    if (!isOutOfMemory(cause)) throw cause;
    // An instance reserves gigabytes of address space, so a plain buffer may still be had.
    if (isJsAllowed()) return undefined;
    throw memoryRefused(job, cause);
  }
}

function jsWorkspace<Exports>(job: MemoryHardJob<Exports>): Workspace<Exports> {
  fallToJs(job.name, [job.wasm, job.native], undefined);
  try {
    return { buffer: new ArrayBuffer(job.memory), used: 0 };
  } catch (cause) {
    throw isOutOfMemory(cause) ? memoryRefused(job, cause) : cause;
  }
}

function* wipeTask({ buffer, used }: Workspace<unknown>): Task<void> {
  for (let offset = 0; offset < used; offset += 8 * BYTES_PER_STEP) {
    new Uint8Array(buffer, offset, Math.min(8 * BYTES_PER_STEP, used - offset)).fill(0);
    yield 0;
  }
}

function runOnThisThread<Exports>(job: MemoryHardJob<Exports>, options: TaskOptions): Promise<Bytes> {
  return enqueue({ memory: job.memory, onThisThread: true }, options.signal, async () => {
    const workspace = wasmWorkspace(job) ?? jsWorkspace(job);
    try {
      return await runTaskAsync(job.compute(workspace), options);
    } finally {
      await runTaskAsync(wipeTask(workspace), {});
    }
  });
}

async function runOnThreadPool(job: MemoryHardJob<unknown>, native: unknown): Promise<Bytes> {
  const key = await new Promise<Uint8Array>((resolve, reject) => {
    job.startNative(native, (error, result) => (error ? reject(error) : resolve(result)));
  });
  const copy = new Uint8Array(key);
  key.fill(0);
  return copy;
}

/** Runs `job`, and rejects with `LIMIT_EXCEEDED` if the runtime will not give its memory. */
export async function runMemoryHard<Exports, Native>(
  job: MemoryHardJob<Exports, Native>,
  options: TaskOptions,
): Promise<Bytes> {
  const { signal, onProgress } = options;
  const hasOtherEngine = (): boolean => isJsAllowed() || job.wasm() !== undefined;
  // A native job can neither report nor stop.
  const native = (signal || onProgress) && hasOtherEngine() ? undefined : job.native();
  if (!native) return runOnThisThread(job, options);
  let key: Bytes;
  try {
    key = await enqueue({ memory: job.memory, onThisThread: false }, signal, () => runOnThreadPool(job, native));
  } catch (cause) {
    throwIfAborted(signal);
    // OpenSSL's words for it are "malloc failure" and "memory limit exceeded".
    if (/alloc|memory/i.test(String(cause))) throw memoryRefused(job, cause);
    // Some runtimes cap the cost; the other engines do not.
    if (hasOtherEngine()) return runOnThisThread(job, options);
    const advice = "Add 'wasm' to setEngines";
    throw new CryptoError('UNSUPPORTED', `this runtime's own ${job.name} refused the call. ${advice}`, { cause });
  }
  throwIfAborted(signal);
  onProgress?.(1);
  return key;
}
