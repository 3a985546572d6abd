import { bswap32, type Bytes, type Engine, type Hash, type Hasher, type Message } from '@x/types';
import { BaseHasher } from '@x/types/engine';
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
  readonly #pending = new Uint8Array(STRIPE_SIZE);
  #pendingLength = 0;

  constructor(wasm: Absorb | undefined) {
    super(DIGEST_SIZE);
    this.provider = wasm ? 'wasm' : 'js';
    this.#wasm = wasm;
    resetState(this.#state);
  }

  protected absorb(bytes: Uint8Array): void {
    let start = 0;
    if (this.#pendingLength > 0) {
      start = Math.min(STRIPE_SIZE - this.#pendingLength, bytes.length);
      this.#keep(bytes, 0, start);
      if (this.#pendingLength < STRIPE_SIZE) return;
      absorbBlocks(this.#state, this.#pending, 0, STRIPE_SIZE);
      this.#pendingLength = 0;
    }
    const end = bytes.length - ((bytes.length - start) % STRIPE_SIZE);
    if (this.#wasm && end - start >= WASM_FROM) this.#wasm(this.#state, bytes, start, end);
    else if (end > start) absorbBlocks(this.#state, bytes, start, end);
    this.#keep(bytes, end, bytes.length);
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
    absorbBlocks(state, this.#pending, 0, this.#pendingLength - (this.#pendingLength % BLOCK_SIZE));
    return checksumOf(state);
  }

  clone(): Shr224Hasher {
    const copy = new StripeHasher(this.#wasm);
    copy.#state.set(this.#state);
    copy.#keep(this.#pending, 0, this.#pendingLength);
    return copy;
  }

  reset(): this {
    resetState(this.#state);
    this.#pending.fill(0);
    this.#pendingLength = 0;
    return this;
  }

  #keep(bytes: Uint8Array, start: number, end: number): void {
    const pending = this.#pending;
    let length = this.#pendingLength;
    for (let i = start; i < end; i++) pending[length++] = bytes[i];
    this.#pendingLength = length;
  }

  #absorbTail(): void {
    const tailSize = this.#pendingLength % BLOCK_SIZE;
    const tailStart = this.#pendingLength - tailSize;
    if (tailSize >= MIN_TAIL_SIZE) this.#keep(this.#pending, tailStart, tailStart + BLOCK_SIZE - tailSize);
    absorbBlocks(this.#state, this.#pending, 0, tailSize >= MIN_TAIL_SIZE ? this.#pendingLength : tailStart);
  }

  #foldAndRestart(): Bytes {
    const state = this.#state;
    const digest = foldWords(1 + bswap32(state[SUM]) + bswap32(state[SUM_OF_SUMS]), LANE_WORDS, (i) => state[i]);
    this.reset();
    return digest;
  }
}

function defineShr224(): Shr224 {
  const create = (): Shr224Hasher => new StripeHasher(wasmAbsorb());
  // Making a hasher costs more than hashing a short message, so single calls share one for each engine.
  const shared: Partial<Record<Engine, Shr224Hasher>> = {};
  const digestOf = (data: Message): Bytes => (shared[wasmAbsorb() ? 'wasm' : 'js'] ??= create()).update(data).digest();
  return Object.assign(digestOf, { algorithm: 'SHR224', digestSize: DIGEST_SIZE, blockSize: STRIPE_SIZE, create });
}

/**
 * libshare's own 28-byte digest. It is a checksum, made of XOR and addition alone, and it drops a tail of up to three
 * bytes: `password` and `password123` collide. For new work use `sha256`.
 */
export const shr224: Shr224 = /* @__PURE__ */ defineShr224();
