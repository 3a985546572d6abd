// Argon2 on this thread (RFC 9106, section 3). The `wasm` and `js` engines differ only in the compression function.
import { blake2b } from '@x/blake';
import { wipe, writeUint32LE, type Bytes, type Hash } from '@x/types';
import { allocate, type Task } from '@x/types/engine';
import { FIRST_FREE, type Exports } from '../generated/argon2.js';
import { BYTES_PER_STEP, type Workspace } from '../work/memory-hard.js';
import { BLOCK_SIZE, compressInJs, highProduct } from './compress.js';

export type Argon2Type = 'argon2d' | 'argon2i' | 'argon2id';

/** All that a hash depends on, but the password. */
export interface Argon2Parameters {
  type: Argon2Type;
  version: 16 | 19;
  /** In KiB, which is in blocks. */
  memory: number;
  iterations: number;
  parallelism: number;
  length: number;
  salt: Bytes;
  secret: Bytes;
  aad: Bytes;
}

/** The blocks of one lane in one slice of one pass. */
interface Segment {
  pass: number;
  slice: number;
  lane: number;
}

const TYPE_NUMBERS = { argon2d: 0, argon2i: 1, argon2id: 2 };
const SLICES = 4;
const DIGEST_SIZE = 64;
const ADDRESSES_PER_BLOCK = BLOCK_SIZE / 8;
const BLOCKS_PER_STEP = BYTES_PER_STEP / BLOCK_SIZE;

// The workspace, after what the compression function keeps for itself.
const ZERO = FIRST_FREE;
const ADDRESS_INPUT = ZERO + BLOCK_SIZE;
const ADDRESSES = ADDRESS_INPUT + BLOCK_SIZE;
const BLOCKS = ADDRESSES + BLOCK_SIZE;

function segmentLengthOf({ memory, parallelism }: Argon2Parameters): number {
  return Math.floor(memory / (SLICES * parallelism));
}

/** The bytes that `derive` needs. */
export function workspaceSize(parameters: Argon2Parameters): number {
  return BLOCKS + SLICES * parameters.parallelism * segmentLengthOf(parameters) * BLOCK_SIZE;
}

function le32(...numbers: number[]): Bytes {
  const bytes = new Uint8Array(4 * numbers.length);
  numbers.forEach((number, i) => writeUint32LE(bytes, 4 * i, number));
  return bytes;
}

/** H₀ (section 3.2, step 1). */
function initialHash(password: Uint8Array, parameters: Argon2Parameters): Bytes {
  const { type, version, memory, iterations, parallelism, length, salt, secret, aad } = parameters;
  const hasher = blake2b.create().update(le32(parallelism, length, memory, iterations, version, TYPE_NUMBERS[type]));
  for (const field of [password, salt, secret, aad]) hasher.update(le32(field.length)).update(field);
  return hasher.digest();
}

/** H′ (section 3.3), which fills `output`. It yields `progress`, for the output may be long. */
function* longHash(output: Uint8Array, input: Uint8Array[], progress: number): Task<void> {
  const hashFor = (remaining: number): Hash =>
    remaining < DIGEST_SIZE ? blake2b.with({ length: remaining }) : blake2b;
  const hasher = hashFor(output.length).create().update(le32(output.length));
  for (const part of input) hasher.update(part);
  let link = hasher.digest();
  try {
    for (let offset = 0; ;) {
      // The second half of each link but the last is written over.
      output.set(link, offset);
      if (output.length - offset <= DIGEST_SIZE) return;
      offset += DIGEST_SIZE / 2;
      const next = hashFor(output.length - offset)(link);
      wipe(link);
      link = next;
      if (offset % (BLOCK_SIZE / 2) === 0) yield progress;
    }
  } finally {
    wipe(link);
  }
}

/** The blocks B[lane][column]. Segments lie in the order of their first writing, so that the used memory is one range. */
class Matrix {
  readonly segmentLength: number;
  readonly #parameters: Argon2Parameters;
  readonly #workspace: Workspace<Exports>;
  readonly #memory: DataView;
  readonly #compress: Exports['compress'];

  constructor(workspace: Workspace<Exports>, parameters: Argon2Parameters) {
    this.segmentLength = segmentLengthOf(parameters);
    this.#parameters = parameters;
    this.#workspace = workspace;
    this.#memory = new DataView(workspace.buffer);
    this.#compress = workspace.exports?.compress ?? compressInJs(this.#memory);
  }

  /** Views a block, which counts as used from now on. */
  block(lane: number, column: number): Uint8Array {
    const address = this.#addressOf(lane, column);
    this.#workspace.used = Math.max(this.#workspace.used, address + BLOCK_SIZE);
    return new Uint8Array(this.#workspace.buffer, address, BLOCK_SIZE);
  }

  /** Computes the blocks of `segment` from `start` up to `end` (section 3.2, steps 5 and 6). */
  fill(segment: Segment, start: number, end: number): void {
    const { pass, slice, lane } = segment;
    const { type, version } = this.#parameters;
    const isIndependent = type === 'argon2i' || (type === 'argon2id' && pass === 0 && slice < SLICES / 2);
    const addsOldBlock = pass > 0 && version === 19;
    const column = slice * this.segmentLength + start;
    this.block(lane, column + end - start - 1);
    let previous = this.#addressOf(lane, (column || SLICES * this.segmentLength) - 1);
    let target = this.#addressOf(lane, column);
    for (let index = start; index < end; index++, previous = target, target += BLOCK_SIZE) {
      const slot = index % ADDRESSES_PER_BLOCK;
      if (isIndependent && (slot === 0 || index === start)) this.#makeAddresses(segment, index);
      const reference = this.#reference(segment, index, isIndependent ? ADDRESSES + 8 * slot : previous);
      this.#compress(target, previous, reference, addsOldBlock ? target : ZERO);
    }
  }

  #addressOf(lane: number, column: number): number {
    const { segmentLength } = this;
    const slice = Math.floor(column / segmentLength);
    const segment = slice * this.#parameters.parallelism + lane;
    return BLOCKS + ((segment - slice) * segmentLength + column) * BLOCK_SIZE;
  }

  /** Section 3.4.1.2: the next 128 pairs J₁, J₂, which depend on no secret. */
  #makeAddresses({ pass, slice, lane }: Segment, index: number): void {
    const { type, iterations, parallelism } = this.#parameters;
    const blockCount = SLICES * parallelism * this.segmentLength;
    const counter = Math.floor(index / ADDRESSES_PER_BLOCK) + 1;
    [pass, lane, slice, blockCount, iterations, TYPE_NUMBERS[type], counter].forEach((word, i) =>
      this.#memory.setUint32(ADDRESS_INPUT + 8 * i, word, true),
    );
    this.#compress(ADDRESSES, ZERO, ADDRESS_INPUT, ZERO);
    this.#compress(ADDRESSES, ZERO, ADDRESSES, ZERO);
  }

  /** Section 3.4.2: the address of the block that J₁ and J₂, which stand at `source`, choose. */
  #reference({ pass, slice, lane }: Segment, index: number, source: number): number {
    const { segmentLength } = this;
    const j1 = this.#memory.getUint32(source, true);
    const j2 = this.#memory.getUint32(source + 4, true);
    const chosenLane = pass === 0 && slice === 0 ? lane : j2 % this.#parameters.parallelism;
    const finished = (pass === 0 ? slice : SLICES - 1) * segmentLength;
    const candidates = chosenLane === lane ? finished + index - 1 : finished - (index === 0 ? 1 : 0);
    const position = candidates - 1 - highProduct(candidates, highProduct(j1, j1));
    const first = pass === 0 ? 0 : (slice + 1) * segmentLength;
    return this.#addressOf(chosenLane, (first + position) % (SLICES * segmentLength));
  }
}

/** Section 3.2. The lanes take turns. It yields the fraction done. */
export function* derive(workspace: Workspace<Exports>, password: Bytes, parameters: Argon2Parameters): Task<Bytes> {
  const { iterations, parallelism, length } = parameters;
  const matrix = new Matrix(workspace, parameters);
  const { segmentLength } = matrix;
  const segmentCount = iterations * SLICES * parallelism;
  const tag = allocate(length);
  const lastColumn = new Uint8Array(BLOCK_SIZE);
  const seed = initialHash(password, parameters);
  try {
    for (let n = 0; n < segmentCount; n++) {
      const lane = n % parallelism;
      const slices = Math.floor(n / parallelism);
      const segment = { pass: Math.floor(slices / SLICES), slice: slices % SLICES, lane };
      let start = 0;
      for (; slices === 0 && start < 2; start++) {
        yield* longHash(matrix.block(lane, start), [seed, le32(start, lane)], n / segmentCount);
      }
      for (let end; start < segmentLength; start = end) {
        end = Math.min(start - (start % BLOCKS_PER_STEP) + BLOCKS_PER_STEP, segmentLength);
        matrix.fill(segment, start, end);
        yield (n + end / segmentLength) / segmentCount;
      }
    }
    for (let lane = 0; lane < parallelism; lane++) {
      const block = matrix.block(lane, SLICES * segmentLength - 1);
      for (let i = 0; i < BLOCK_SIZE; i++) lastColumn[i] ^= block[i];
      yield 1;
    }
    yield* longHash(tag, [lastColumn], 1);
    return tag.slice();
  } finally {
    wipe(seed, lastColumn, tag);
  }
}
