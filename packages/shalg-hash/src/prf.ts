import type { Hash } from '@x/types';
import { blockAlgorithmOf, isJsAllowed, type BlockAlgorithm, type Workspace } from '@x/types/engine';
import { HmacHasher, INNER_MASK, OUTER_MASK, startHmac, withBlockKey } from './hmac.js';

/** HMAC under one key, for the many short messages of a key derivation. */
export interface Prf {
  /** Writes the tag of `message` over `tag`, which has the size of a digest and may be `message` itself. */
  compute(message: Uint8Array, tag: Uint8Array): void;
  /** Wipes the key. */
  destroy(): void;
}

/** Keeps the states that follow the two key blocks, which halves the work (RFC 2104, section 4). Allocates nothing. */
class BlockPrf implements Prf {
  readonly #workspace: Workspace;
  readonly #blockSize: number;
  readonly #inner: Uint8Array;
  readonly #outer: Uint8Array;

  constructor({ compression, initialState }: BlockAlgorithm, blockKey: Uint8Array) {
    const workspace = compression.portable();
    this.#workspace = workspace;
    this.#blockSize = compression.blockSize;
    this.#inner = new Uint8Array(compression.stateSize);
    this.#outer = new Uint8Array(compression.stateSize);
    workspace.begin(initialState).absorbMaskedKey(blockKey, INNER_MASK).suspend(this.#inner);
    workspace.begin(initialState).absorbMaskedKey(blockKey, OUTER_MASK).suspend(this.#outer);
  }

  compute(message: Uint8Array, tag: Uint8Array): void {
    this.#workspace.begin(this.#inner, this.#blockSize).absorb(message).finish(tag);
    this.#workspace.begin(this.#outer, this.#blockSize).absorb(tag).finish(tag);
  }

  destroy(): void {
    this.#inner.fill(0);
    this.#outer.fill(0);
  }
}

/** Keys a `Prf`. The arguments have been checked. */
export function createPrf(hash: Hash, key: Uint8Array): Prf {
  const algorithm = blockAlgorithmOf(hash);
  // `native` has no open state, so where it is all that may run, the hash's own interface serves.
  if (algorithm && (algorithm.compression.wasm() || isJsAllowed())) {
    return withBlockKey(hash, key, (blockKey) => new BlockPrf(algorithm, blockKey));
  }
  const hasher = startHmac(hash, key);
  return {
    compute(message, tag) {
      const digest = hasher.update(message).digest();
      tag.set(digest);
      digest.fill(0);
    },
    destroy: () => HmacHasher.destroy(hasher),
  };
}
