import type { Bytes, Engine } from '@x/types';
import { BaseHasher, BlockBuffer, WasmScratch, type HashEngine } from '@x/types/engine';
import { INPUT, INPUT_SIZE, STATE, STATE_SIZE, type Compress } from './layout.js';

/** An engine's compression function, with the memory that it works on. */
export class Blake2Compressor {
  readonly provider: Engine;
  readonly #compress: Compress;
  readonly #scratch: WasmScratch;

  constructor(provider: Engine, compress: Compress, memory: Bytes) {
    this.provider = provider;
    this.#compress = compress;
    this.#scratch = new WasmScratch(memory, (streamed) => memory.fill(0, 0, INPUT + streamed));
  }

  /** Folds `bytes` into `state`, and writes the start of the new state to `output`. Only the last bytes may end within a block. */
  run(state: Uint8Array, bytes: Uint8Array, isLast: boolean, output: Bytes): Bytes {
    return this.#scratch.use((scratch) => {
      scratch.write(STATE, state);
      if (bytes.length === 0) this.#compress(0, 1);
      scratch.stream(bytes, INPUT, INPUT_SIZE, (length, offset) =>
        this.#compress(length, isLast && offset + length === bytes.length ? 1 : 0),
      );
      scratch.readInto(output, STATE);
      return output;
    });
  }
}

/** One choice of BLAKE2's parameters. */
export interface Blake2Parameters {
  readonly digestSize: number;
  readonly blockSize: number;
  /** The initial state XORed with the parameter block, and a counter of zero. */
  readonly initialState: Bytes;
  /** The key filled up to a block, which comes before the message. */
  readonly keyBlock: Bytes | undefined;
}

/** BLAKE2 with one choice of parameters, on one engine. */
export class Blake2Engine implements HashEngine {
  readonly compressor: Blake2Compressor;
  readonly parameters: Blake2Parameters;
  #keyedState: Bytes | undefined;

  constructor(compressor: Blake2Compressor, parameters: Blake2Parameters) {
    this.compressor = compressor;
    this.parameters = parameters;
  }

  /** The state before a message that is not empty. */
  get startingState(): Bytes {
    const { initialState, keyBlock } = this.parameters;
    if (!keyBlock) return initialState;
    return (this.#keyedState ??= this.compressor.run(initialState, keyBlock, false, new Uint8Array(STATE_SIZE)));
  }

  digest(bytes: Uint8Array): Bytes {
    return this.finish(this.startingState, bytes);
  }

  create(): Blake2Hasher {
    return new Blake2Hasher(this);
  }

  /** Ends on `bytes`, which are empty only if the whole message is. Then the key's block is the last. */
  finish(state: Uint8Array, bytes: Uint8Array): Bytes {
    const { digestSize, initialState, keyBlock = bytes } = this.parameters;
    const digest = new Uint8Array(digestSize);
    if (bytes.length === 0) return this.compressor.run(initialState, keyBlock, true, digest);
    return this.compressor.run(state, bytes, true, digest);
  }
}

class Blake2Hasher extends BaseHasher {
  readonly provider: Engine;
  readonly #engine: Blake2Engine;
  readonly #state: Bytes;
  /** Holds a whole block back too, since the last one is compressed differently. */
  readonly #buffer: BlockBuffer;

  constructor(engine: Blake2Engine) {
    super(engine.parameters.digestSize);
    this.provider = engine.compressor.provider;
    this.#engine = engine;
    this.#state = engine.startingState.slice();
    this.#buffer = new BlockBuffer(engine.parameters.blockSize, 1);
  }

  clone(): Blake2Hasher {
    const copy = new Blake2Hasher(this.#engine);
    copy.#state.set(this.#state);
    copy.#buffer.copyFrom(this.#buffer);
    return copy;
  }

  reset(): this {
    this.#state.set(this.#engine.startingState);
    this.#buffer.clear();
    return this;
  }

  protected absorb(bytes: Uint8Array): void {
    this.#buffer.feed(bytes, (blocks) => this.#engine.compressor.run(this.#state, blocks, false, this.#state));
  }

  protected finish(): Bytes {
    const digest = this.#engine.finish(this.#state, this.#buffer.held);
    this.reset();
    return digest;
  }
}
