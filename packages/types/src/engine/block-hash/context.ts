import type { Bytes, Engine } from '../../interfaces.js';
import { checkInteger } from '../arguments.js';
import { BaseHasher } from '../hasher.js';
import type { BlockAlgorithm } from './algorithm.js';
import type { HashContext } from './interfaces.js';
import { END_MARK } from './padding.js';
import { checkMessageLength, saveState, type OpenState } from './saved-state.js';
import type { Workspace } from './workspace.js';

/** A hasher on `wasm` or `js`. It owns its state, and borrows the workspace only when a block is complete. */
export class BlockContext extends BaseHasher implements HashContext {
  readonly provider: Engine;
  readonly #algorithm: BlockAlgorithm;
  readonly #workspace: Workspace;
  readonly #open: OpenState;

  constructor(algorithm: BlockAlgorithm, workspace: Workspace, open?: OpenState) {
    super(algorithm.digestSize);
    this.provider = workspace.provider;
    this.#algorithm = algorithm;
    this.#workspace = workspace;
    this.#open = open ?? {
      length: 0,
      state: new Uint8Array(algorithm.initialState),
      pending: new Uint8Array(algorithm.compression.blockSize),
    };
  }

  save(): Bytes {
    return saveState(this.#algorithm, this.#open);
  }

  digestBits(lastByte: number, bitCount: number): Bytes {
    checkInteger(lastByte, 'lastByte', 0, 255);
    const oneBit = END_MARK >> checkInteger(bitCount, 'bitCount', 0, 7);
    return this.#finishWith((lastByte & -oneBit) | oneBit, bitCount);
  }

  clone(): BlockContext {
    const { length, state, pending } = this.#open;
    const open = { length, state: new Uint8Array(state), pending: new Uint8Array(pending) };
    return new BlockContext(this.#algorithm, this.#workspace, open);
  }

  reset(): this {
    const open = this.#open;
    open.length = 0;
    open.state.set(this.#algorithm.initialState);
    open.pending.fill(0);
    return this;
  }

  protected absorb(bytes: Uint8Array): void {
    const { length, state, pending } = this.#open;
    const newLength = checkMessageLength(length + bytes.length);
    const pendingLength = length & (pending.length - 1);
    if (pendingLength + bytes.length < pending.length) pending.set(bytes, pendingLength);
    else this.#workspace.begin(state, length, pending).absorb(bytes).suspend(state, pending);
    this.#open.length = newLength;
  }

  protected finish(): Bytes {
    return this.#finishWith(END_MARK, 0);
  }

  #finishWith(mark: number, extraBits: number): Bytes {
    const { length, state, pending } = this.#open;
    const digest = new Uint8Array(this.#algorithm.digestSize);
    this.#workspace.begin(state, length, pending).finish(digest, digest.length, 0, mark, extraBits);
    this.reset();
    return digest;
  }
}
