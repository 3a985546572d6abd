import { bswap32, type Bytes, type Engine, type Hash, type Hasher } from '@x/types';
import { assembleHash, BaseHasher, BlockBuffer, fallToJs } from '@x/types/engine';
import { absorbBlocks } from './js.js';
import { DIGEST_SIZE, foldWords } from './resize.js';
import {
  BLOCK_SIZE,
  LANE_WORDS,
  resetState,
  STATE_WORDS,
  STRIPE_SIZE,
  SUM,
  SUM_OF_SUMS,
  type Absorb,
} from './state.js';
import { wasmAbsorb } from './wasm.js';

/** A shorter tail is dropped; one of this size or more is repeated to fill a block. */
const MIN_TAIL_SIZE = 4;

/** Below this, copying the state into wasm and back costs more than it saves. */
const WASM_FROM = 8 * STRIPE_SIZE;

/** SHR224 in progress. */
export interface Shr224Hasher extends Hasher {
  /** Returns the running 64-bit checksum of the whole 8-byte blocks so far, and changes nothing. */
  checksum(): bigint;
  /** Returns the digest and the final checksum, and restarts. */
  digestWithChecksum(): { digest: Bytes; checksum: bigint };
  /** Returns an independent hasher in the same state. */
  clone(): Shr224Hasher;
}

/** The type of `shr224`. */
export interface Shr224 extends Hash {
  /** Starts a message that comes in pieces. */
  create(): Shr224Hasher;
}

/** The checksum is the two sums, read with their bytes reversed. */
function checksumOf(state: Int32Array): bigint {
  return (BigInt(bswap32(state[SUM])) << 32n) | BigInt(bswap32(state[SUM_OF_SUMS]));
}

class StripeHasher extends BaseHasher implements Shr224Hasher {
  readonly provider: Engine;
  readonly #wasm: Absorb | undefined;
  readonly #state = new Int32Array(STATE_WORDS);
  /** Input short of a whole stripe, so that the engines always start at the first lane. */
  readonly #pending = new BlockBuffer(STRIPE_SIZE);

  constructor(wasm: Absorb | undefined) {
    super(DIGEST_SIZE);
    this.provider = wasm ? 'wasm' : 'js';
    this.#wasm = wasm;
    resetState(this.#state);
  }

  protected absorb(bytes: Uint8Array): void {
    this.#pending.feed(bytes, (stripes) => {
      if (this.#wasm && stripes.length >= WASM_FROM) this.#wasm(this.#state, stripes);
      else absorbBlocks(this.#state, stripes, stripes.length);
    });
  }

  protected finish(): Bytes {
    this.#absorbTail();
    return this.#foldAndRestart();
  }

  digestWithChecksum(): { digest: Bytes; checksum: bigint } {
    this.#absorbTail();
    const checksum = checksumOf(this.#state);
    return { digest: this.#foldAndRestart(), checksum };
  }

  checksum(): bigint {
    const state = this.#state.slice();
    const { padded, length } = this.#pending;
    absorbBlocks(state, padded, length - (length % BLOCK_SIZE));
    return checksumOf(state);
  }

  clone(): Shr224Hasher {
    const copy = new StripeHasher(this.#wasm);
    copy.#state.set(this.#state);
    copy.#pending.copyFrom(this.#pending);
    return copy;
  }

  reset(): this {
    resetState(this.#state);
    this.#pending.clear();
    return this;
  }

  #absorbTail(): void {
    const { padded, length } = this.#pending;
    const tailSize = length % BLOCK_SIZE;
    const end = length - tailSize + (tailSize >= MIN_TAIL_SIZE ? BLOCK_SIZE : 0);
    for (let i = length; i < end; i++) padded[i] = padded[i - tailSize];
    absorbBlocks(this.#state, padded, end);
  }

  #foldAndRestart(): Bytes {
    const state = this.#state;
    const digest = foldWords(1 + bswap32(state[SUM]) + bswap32(state[SUM_OF_SUMS]), LANE_WORDS, (i) => state[i]);
    this.reset();
    return digest;
  }
}

function defineShr224(): Shr224 {
  const engine = (): Absorb | undefined => wasmAbsorb() ?? fallToJs('SHR224', [wasmAbsorb], undefined);
  const create = (): Shr224Hasher => new StripeHasher(engine());
  // Making a hasher costs more than hashing a short message, so single calls share one for each engine.
  const shared: Partial<Record<Engine, Shr224Hasher>> = {};
  const digest = (bytes: Uint8Array): Bytes => (shared[engine() ? 'wasm' : 'js'] ??= create()).update(bytes).digest();
  const identity = {
    name: 'SHR224',
    digestSize: DIGEST_SIZE,
    blockSize: STRIPE_SIZE,
    advice: 'for a key use shr224Hmac',
  };
  return assembleHash(identity, { digest, create });
}

/**
 * libshare's own 28-byte digest. It is a checksum, made of XOR and addition alone, and it drops a tail of up to three
 * bytes: `password` and `password123` collide. For new work use `sha256`.
 */
export const shr224: Shr224 = /* @__PURE__ */ defineShr224();
