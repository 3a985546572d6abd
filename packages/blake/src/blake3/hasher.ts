import type { Bytes, Engine } from '@x/types';
import { BaseHasher, BlockBuffer } from '@x/types/engine';
import type { Compressor } from './compressor.js';
import { CHUNK_SIZE, VALUE_SIZE } from './layout.js';
import { Tree, type TreeSpec } from './tree.js';

/** Refuses a total length that a subtree cannot have, so far or at its end. */
export type LengthCheck = (length: number, isEnd: boolean) => void;

export class Blake3Hasher extends BaseHasher {
  readonly provider: Engine;
  readonly #compressor: Compressor;
  readonly #spec: TreeSpec;
  readonly #checkLength: LengthCheck | undefined;
  readonly #tree: Tree;
  readonly #buffer = new BlockBuffer(CHUNK_SIZE);
  #length = 0;

  constructor(compressor: Compressor, spec: TreeSpec, checkLength?: LengthCheck) {
    super(spec.rootLength ?? VALUE_SIZE);
    this.provider = compressor.provider;
    this.#compressor = compressor;
    this.#spec = spec;
    this.#checkLength = checkLength;
    this.#tree = new Tree(compressor, spec);
  }

  clone(): Blake3Hasher {
    const copy = new Blake3Hasher(this.#compressor, this.#spec, this.#checkLength);
    copy.#tree.copyFrom(this.#tree);
    copy.#buffer.copyFrom(this.#buffer);
    copy.#length = this.#length;
    return copy;
  }

  reset(): this {
    this.#tree.clear();
    this.#buffer.clear();
    this.#length = 0;
    return this;
  }

  protected absorb(bytes: Uint8Array): void {
    this.#checkLength?.(this.#length + bytes.length, false);
    this.#buffer.feed(bytes, (chunks) => this.#tree.addChunks(chunks));
    this.#length += bytes.length;
  }

  protected finish(): Bytes {
    this.#checkLength?.(this.#length, true);
    const digest = this.#tree.finish(this.#buffer.held);
    this.reset();
    return digest;
  }
}
