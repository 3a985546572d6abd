import type { Bytes } from '../../interfaces.js';
import type { EngineLoader } from '../loading.js';
import type { Compression } from './compression.js';
import { nativeHash, type NativeHash } from '../native-hash.js';
import type { Workspace } from './workspace.js';

/** Hashes several messages at once. */
export interface LaneEngine {
  /** The length of message from which `native` is faster still. */
  readonly nativeFrom: number;
  digestAll(algorithm: BlockAlgorithm, messages: readonly Uint8Array[]): Bytes[];
}

/** Describes a hash to `defineBlockHash`. */
export interface BlockHashSpec {
  /** The standard name. Saved states carry it, so it never changes. */
  readonly name: string;
  readonly digestSize: number;
  /** In hex, in the byte order of the digest. */
  readonly initialState: string;
  readonly compression: Compression;
  readonly lanes?: EngineLoader<LaneEngine>;
  /** What OpenSSL calls it. */
  readonly nativeName: string;
  /** The first four bytes of the digest of `abc`, with which `native` is probed. */
  readonly knownWord: number;
}

/** The inside of a `BlockHash`, for constructions such as HMAC that work on its state. It checks no argument. */
export class BlockAlgorithm {
  readonly name: string;
  readonly nativeName: string;
  readonly digestSize: number;
  readonly compression: Compression;
  readonly native: EngineLoader<NativeHash>;
  readonly #initialHex: string;
  #initialState: Uint8Array | undefined;

  constructor(spec: BlockHashSpec) {
    this.name = spec.name;
    this.nativeName = spec.nativeName;
    this.digestSize = spec.digestSize;
    this.compression = spec.compression;
    this.native = nativeHash(spec.nativeName, spec.knownWord);
    this.#initialHex = spec.initialState;
  }

  /** Shared by every message, so not to be changed. */
  get initialState(): Uint8Array {
    return (this.#initialState ??= this.#parseInitialState());
  }

  /** Chooses the engine for one message of `length` bytes: a workspace, or `undefined` when it is `native`. */
  workspaceFor(length: number): Workspace | undefined {
    const { compression } = this;
    const workspace = length < compression.nativeFrom ? compression.wasm() : undefined;
    return workspace ?? (this.native() ? undefined : compression.portable(this.name, this.native));
  }

  digest(bytes: Uint8Array): Bytes {
    const workspace = this.workspaceFor(bytes.length);
    if (!workspace) return (this.native() as NativeHash).digest(bytes);
    const digest = new Uint8Array(this.digestSize);
    workspace.begin(this.initialState).absorb(bytes).finish(digest);
    return digest;
  }

  digestInto(bytes: Uint8Array, target: Uint8Array, offset: number): void {
    const workspace = this.workspaceFor(bytes.length);
    if (workspace) workspace.begin(this.initialState).absorb(bytes).finish(target, this.digestSize, offset);
    else target.set(this.digest(bytes), offset);
  }

  #parseInitialState(): Uint8Array {
    return Uint8Array.from(this.#initialHex.match(/\w\w/g) ?? [], (pair) => parseInt(pair, 16));
  }
}
