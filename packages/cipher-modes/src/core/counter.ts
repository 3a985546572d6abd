import { CryptoError } from '@x/types';
import { allocate, bigIntToBytes, bytesToBigInt } from '@x/types/engine';
import type { ChainedOperation, Kernel, Stream } from './kernel.js';
import { discardKeystream, keystream } from './keystream.js';
import { inSlices, part } from './stream.js';
import { xorInto } from './words.js';

/** The engines count in this many bytes, at most. `Counter` carries into the others. */
const ENGINE_COUNTER_SIZE = 4;

/** Adds `amount` to the big-endian number in the last `size` bytes of `block`, which wraps. */
function addToCounter(block: Uint8Array, size: number, amount: number): void {
  for (let i = block.length - 1, carry = amount; carry > 0 && i >= block.length - size; i--) {
    carry += block[i];
    block[i] = carry;
    carry = Math.floor(carry / 256);
  }
}

/** Fills `blocks` with successive values of `counter`, whose last `size` bytes count, and leaves it on the next. */
export function writeCounters(blocks: Uint8Array, counter: Uint8Array, size: number): void {
  const blockSize = counter.length;
  const last = blockSize - 1;
  for (let start = 0, end; start < blocks.length; start = end) {
    // Until the last byte wraps, the blocks differ in nothing else, so they are copied by doubling.
    end = Math.min(blocks.length, start + (256 - counter[last]) * blockSize);
    blocks.set(counter, start);
    for (let done = blockSize; start + done < end; done *= 2)
      blocks.copyWithin(start + done, start, Math.min(start + done, end - done));
    for (let i = start + last, low = counter[last]; i < end; i += blockSize) blocks[i] = low++;
    addToCounter(counter, size, (end - start) / blockSize);
  }
}

function counterOverBlocks(kernel: Kernel): ChainedOperation {
  let scratch = new Uint8Array(0);
  return (counter, input, output) =>
    inSlices(counter.length, input, output, (slice, target) => {
      if (scratch.length < slice.length) scratch = new Uint8Array(slice.length);
      const masks = part(scratch, 0, slice.length);
      writeCounters(masks, counter, Math.min(counter.length, ENGINE_COUNTER_SIZE));
      kernel.encrypt(masks, masks);
      xorInto(target, slice, masks);
    });
}

/** The keystream from the block `start` on, whose last four bytes count and wrap. */
export function openCounterRun(kernel: Kernel, start: Uint8Array): Stream {
  const counter = new Uint8Array(start);
  const xorCounters = kernel.counter ?? counterOverBlocks(kernel);
  return keystream(counter.length, (input, output) => xorCounters(counter, input, output));
}

export function counterLimitError(size: number): CryptoError {
  return new CryptoError(
    'LIMIT_EXCEEDED',
    `a ${size}-byte counter covers at most 2^${8 * size} blocks; past them the keystream would repeat`,
  );
}

/** The keystream of SP 800-38A section 6.5, as runs that each end where the engine's part of the counter wraps. */
export class Counter {
  readonly #iv: Uint8Array;
  readonly #size: number;
  readonly #openRun: (start: Uint8Array) => Stream;
  /** The bytes before the first counter block comes round again. Rounded only when it is beyond reach. */
  #left: number;
  #run!: Stream;
  #leftInRun = 0;
  /** The block that the next run starts on. */
  readonly #next: Uint8Array;

  /** The last `size` bytes of `iv` count. */
  constructor(iv: Uint8Array, size: number, openRun: (start: Uint8Array) => Stream) {
    this.#iv = iv;
    this.#size = size;
    this.#openRun = openRun;
    this.#left = iv.length * 256 ** size;
    this.#next = new Uint8Array(iv);
  }

  readonly stream = ((input: Uint8Array, output?: Uint8Array) => {
    const { length } = input;
    if (length > this.#left) throw counterLimitError(this.#size);
    this.#left -= length;
    if (this.#leftInRun === 0) this.#startRun();
    if (length <= this.#leftInRun) {
      this.#leftInRun -= length;
      return output ? this.#run(input, output) : this.#run(input);
    }
    const target = output ?? allocate(length);
    for (let start = 0, end; start < length; start = end) {
      if (this.#leftInRun === 0) this.#startRun();
      end = Math.min(length, start + this.#leftInRun);
      this.#leftInRun -= end - start;
      this.#run(input.subarray(start, end), target.subarray(start, end));
    }
    return target;
  }) as Stream;

  /** Moves to the byte `offset` of the keystream. */
  seek(offset: bigint): void {
    const blockSize = BigInt(this.#iv.length);
    const period = 1n << BigInt(8 * this.#size);
    if (offset > period * blockSize) throw counterLimitError(this.#size);
    const fixed = this.#iv.length - this.#size;
    const count = (bytesToBigInt(this.#iv.subarray(fixed)) + offset / blockSize) % period;
    this.#next.set(bigIntToBytes(count, this.#size), fixed);
    this.#left = Number(period * blockSize - offset);
    this.#startRun();
    const intoBlock = Number(offset % blockSize);
    this.#leftInRun -= intoBlock;
    discardKeystream(this.#run, intoBlock);
  }

  #startRun(): void {
    const start = this.#next;
    let blocks = 0;
    for (let i = start.length - Math.min(this.#size, ENGINE_COUNTER_SIZE); i < start.length; i++) {
      blocks = 256 * blocks + 255 - start[i];
    }
    this.#run = this.#openRun(start);
    this.#leftInRun = (blocks + 1) * start.length;
    addToCounter(start, this.#size, blocks + 1);
  }
}
