import type { Bytes, Engine } from '@x/types';

export type Direction = 'encrypt' | 'decrypt';

/** Writes to `output`, which is as long as `input` and is either the same bytes or apart from them. */
export type Operation = (input: Uint8Array, output: Uint8Array) => void;

/** An operation that carries on from the block in `register`, and leaves there the block for the next call. */
export type ChainedOperation = (register: Uint8Array, input: Uint8Array, output: Uint8Array) => void;

/** A mode in progress. It writes to `output` as an `Operation` does, or without one returns fresh bytes. */
export interface Stream {
  (input: Uint8Array): Bytes;
  (input: Uint8Array, output: Uint8Array): void;
}

/** One engine's form of a keyed block cipher. Every operation takes whole blocks. */
export interface Kernel extends Record<Direction, Operation> {
  readonly provider: Engine;
  /** XORs with encrypted counter blocks, where the engine can do so in one pass. The last four bytes count, and wrap. */
  readonly counter?: ChainedOperation;
  /** CBC encryption, where the engine can do so in one pass. OFB and CFB build on it too. */
  chain?: ChainedOperation;
  /** As `counter` in place, for the first short message under a key. It leaves the key of GHASH in `register`. */
  startGcm?(register: Uint8Array, blocks: Uint8Array): void;
  /** GHASH under this key, kept here once GCM has derived it. */
  ghash?: { engine: GhashEngine; absorb: Ghash };
}

/** Folds whole blocks into a 16-byte `state`. */
export type Ghash = (state: Uint8Array, blocks: Uint8Array) => void;

export interface GhashEngine {
  readonly provider: Engine;
  withKey(key: Uint8Array): Ghash;
}

/** A mode by OpenSSL's name for it. `gcm` has a 12-byte nonce and a whole tag, and `unusualGcm` any others. */
export type NativeMode = 'ecb' | 'cbc' | 'cfb' | 'cfb8' | 'ofb' | 'ctr' | 'gcm' | 'unusualGcm';

/** A cipher or decipher of `node:crypto`, as far as it is used here. */
export interface NativeCipher {
  update(input: Uint8Array): Uint8Array;
  final(): Uint8Array;
  setAutoPadding(enabled: boolean): unknown;
  setAAD(data: Uint8Array): unknown;
  getAuthTag(): Uint8Array;
  setAuthTag(tag: Uint8Array): unknown;
}

/** What the modes know of a block cipher. */
export interface Core {
  readonly algorithm: string;
  readonly blockSize: number;
  /** The kernel of the best engine that is allowed now. */
  kernel(): Kernel;
  /** Whether the runtime computes `mode` whole, and a message of `length` bytes is better off there. */
  prefersNative?(mode: NativeMode, length: number): boolean;
  /** Starts `mode` in the runtime, without padding. Gives nothing if the runtime refuses the IV or tag length. */
  openNative?(mode: NativeMode, direction: Direction, iv?: Uint8Array, tagLength?: number): NativeCipher | undefined;
}

/** The engine of the bulk work in `mode`, which is left out for a mode that no runtime has. */
export function providerOf(core: Core, mode?: NativeMode): Engine {
  return mode && core.prefersNative?.(mode, Infinity) ? 'native' : core.kernel().provider;
}
