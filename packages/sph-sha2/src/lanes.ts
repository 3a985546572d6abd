import type { Bytes } from '@x/types';
import { padMessage, wasmEngine, type BlockAlgorithm, type EngineLoader, type LaneEngine } from '@x/types/engine';
import { binary, INPUT_SIZE, INPUTS, STATES, type Exports } from './generated/sha256-lanes.js';

const STATE_SIZE = 32;
/** Two blocks of a lane's input stay free for padding. */
const SLICE_SIZE = INPUT_SIZE - 128;
/** With fewer lanes at work, one message at a time is faster. */
const FEWEST_BUSY = 3;

/** One of the four lanes. Its input is zero but for the blocks that wait. */
class Lane {
  readonly state: Uint8Array;
  readonly #input: Uint8Array;
  readonly #inputWords: DataView;
  readonly #home: number;
  /** Where its next block lies. */
  address: number;
  /** The bytes of blocks that wait. */
  waiting = 0;
  /** The position in the list of its message, or -1 when it is idle. */
  job = -1;
  /** How much of the message has been staged. */
  taken = 0;
  isPadded = false;

  constructor(memory: Uint8Array, index: number) {
    this.address = this.#home = INPUTS + index * INPUT_SIZE;
    this.state = new Uint8Array(memory.buffer, STATES + index * STATE_SIZE, STATE_SIZE);
    this.#input = new Uint8Array(memory.buffer, this.address, INPUT_SIZE);
    this.#inputWords = new DataView(memory.buffer, this.address, INPUT_SIZE);
  }

  start(job: number, state: Uint8Array): void {
    this.job = job;
    this.taken = 0;
    this.isPadded = false;
    this.state.set(state);
  }

  /** Copies in the next slice of `message`, and pads the last. */
  stage(algorithm: BlockAlgorithm, message: Uint8Array): void {
    const size = Math.min(SLICE_SIZE, message.length - this.taken);
    this.#input.set(size === message.length ? message : message.subarray(this.taken, this.taken + size));
    this.taken += size;
    this.isPadded = this.taken === message.length;
    this.waiting = this.isPadded ? padMessage(algorithm.compression, this.#inputWords, size, message.length) : size;
    this.address = this.#home;
  }

  /** Returns the digest, after hashing on its own whatever has not been staged, and falls idle. */
  finish(algorithm: BlockAlgorithm, message: Uint8Array): Bytes {
    const digest = this.state.slice(0, algorithm.digestSize);
    if (!this.isPadded) {
      algorithm.compression
        .portable()
        .begin(this.state, this.taken)
        .absorb(message.subarray(this.taken))
        .finish(digest);
    }
    this.#idle();
    return digest;
  }

  /** Wipes the lane, whatever it was doing. */
  clear(): void {
    if (this.job >= 0) this.#input.fill(0);
    this.state.fill(0);
    this.#idle();
  }

  /** An idle lane hashes its zeros along with the others. */
  #idle(): void {
    this.job = -1;
    this.waiting = 0;
    this.address = this.#home;
  }
}

/** Runs the lanes until the first of them has no block left. */
function advance(lanes: Lane[], compress: Exports['compress']): void {
  let length = INPUT_SIZE;
  for (const lane of lanes) if (lane.job >= 0) length = Math.min(length, lane.waiting);
  compress(lanes[0].address, lanes[1].address, lanes[2].address, lanes[3].address, length);
  for (const lane of lanes) {
    if (lane.job < 0) continue;
    lane.address += length;
    lane.waiting -= length;
  }
}

/** A lane takes the next message as soon as its own ends, so unequal lengths leave none idle before the list does. */
function digestAll(
  lanes: Lane[],
  compress: Exports['compress'],
  algorithm: BlockAlgorithm,
  messages: readonly Uint8Array[],
): Bytes[] {
  const digests = new Array<Bytes>(messages.length);
  let started = 0;
  let unfinished = messages.length;

  function refill(lane: Lane): void {
    while (lane.waiting === 0) {
      if (lane.job < 0) {
        if (started === messages.length) return;
        lane.start(started++, algorithm.initialState);
      }
      const { job } = lane;
      if (!lane.isPadded && unfinished >= FEWEST_BUSY) return lane.stage(algorithm, messages[job]);
      digests[job] = lane.finish(algorithm, messages[job]);
      unfinished--;
    }
  }

  try {
    for (lanes.forEach(refill); unfinished > 0; lanes.forEach(refill)) advance(lanes, compress);
    return digests;
  } finally {
    for (const lane of lanes) lane.clear();
  }
}

/** SHA-224 and SHA-256 on four messages at once. */
export const lanes: EngineLoader<LaneEngine> = /* @__PURE__ */ wasmEngine(
  binary,
  ({ compress }, memory): LaneEngine => {
    const all = [0, 1, 2, 3].map((index) => new Lane(memory, index));
    return { nativeFrom: 384, digestAll: (algorithm, messages) => digestAll(all, compress, algorithm, messages) };
  },
);
