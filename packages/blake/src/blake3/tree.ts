// BLAKE3's tree (sections 2.1 and 2.4 to 2.6). Its leaves are chunks, and each left subtree is a complete binary one.
import type { Bytes } from '@x/types';
import { allocate, forEachSlice } from '@x/types/engine';
import { IV } from '../constants.js';
import type { Compressor } from './compressor.js';
import {
  BLOCK,
  BLOCK_SIZE,
  CHUNK_END,
  CHUNK_SIZE,
  CHUNK_START,
  INPUT,
  INPUT_SIZE,
  KEY,
  OUTPUT,
  PARENT,
  ROOT,
  ROW,
  ROW_LENGTH,
  VALUE,
  VALUE_SIZE,
} from './layout.js';

/** Hashing, keyed hashing, or a step of deriving a key (section 2.3). */
export interface Mode {
  readonly key: Uint8Array;
  readonly flags: number;
}

/** Which tree is built: a message's, or one of its subtrees. */
export interface TreeSpec extends Mode {
  /** The bytes of the root's output. A subtree has no root, and gives its chaining value. */
  readonly rootLength?: number;
  /** The place of its first chunk in the message. */
  readonly firstChunk: number;
}

let initialKey: Uint8Array | undefined;

/** The key of the modes that have none. */
export function noKey(): Uint8Array {
  return (initialKey ??= Uint8Array.from({ length: VALUE_SIZE }, (_, i) => IV[i >> 2] >>> (8 * (i & 3))));
}

const highHalf = (counter: number): number => Math.floor(counter / 2 ** 32);

/** Compresses the top node's last block, as often as the output needs. */
function outputOf(
  { compress, scratch }: Compressor,
  { rootLength }: TreeSpec,
  value: number,
  block: number,
  length: number,
  counter: number,
  flags: number,
): Bytes {
  if (rootLength === undefined) {
    compress(OUTPUT, value, block, length, counter >>> 0, highHalf(counter), flags);
    return scratch.read(OUTPUT, VALUE_SIZE);
  }
  const output = allocate(rootLength);
  for (let at = 0; at < rootLength; at += BLOCK_SIZE) {
    compress(OUTPUT, value, block, length, (at / BLOCK_SIZE) >>> 0, highHalf(at / BLOCK_SIZE), flags | ROOT);
    scratch.readInto(output, OUTPUT, Math.min(BLOCK_SIZE, rootLength - at), at);
  }
  return output;
}

/** Hashes a tree of one chunk, which may be short or empty. */
export function hashChunk(compressor: Compressor, spec: TreeSpec, chunk: Uint8Array): Bytes {
  const { key, flags, firstChunk } = spec;
  return compressor.scratch.use((scratch) => {
    scratch.write(VALUE, key);
    let at = 0;
    let start = CHUNK_START;
    scratch.stream(chunk, INPUT, CHUNK_SIZE, (length) => {
      for (; length - at > BLOCK_SIZE; at += BLOCK_SIZE, start = 0) {
        compressor.compress(
          VALUE,
          VALUE,
          INPUT + at,
          BLOCK_SIZE,
          firstChunk >>> 0,
          highHalf(firstChunk),
          flags | start,
        );
      }
    });
    return outputOf(compressor, spec, VALUE, INPUT + at, chunk.length - at, firstChunk, flags | start | CHUNK_END);
  });
}

/** A tree that grows by whole chunks. Two subtrees of a size are joined at once, so at most one of each size waits. */
export class Tree {
  readonly #compressor: Compressor;
  readonly #spec: TreeSpec;
  #chunkCount = 0;
  /** The chaining value of the waiting subtree of each height. */
  #waiting: (Bytes | undefined)[] = [];
  /** What the highest of them was made from: a chunk, or two values. If nothing follows, that node is the root after all. */
  #topInput: Bytes | undefined;

  constructor(compressor: Compressor, spec: TreeSpec) {
    this.#compressor = compressor;
    this.#spec = spec;
  }

  /** Appends one or more whole chunks. */
  addChunks(chunks: Uint8Array): void {
    const { scratch, hashChunks } = this.#compressor;
    const { key, flags, firstChunk } = this.#spec;
    if (chunks.length === CHUNK_SIZE) {
      if (this.#chunkCount === 0) this.#topInput = new Uint8Array(chunks);
      return this.#addChunk(chunks);
    }
    const addRow = (row: Uint8Array): void => {
      scratch.stream(row, INPUT, INPUT_SIZE, (length, offset) => {
        const index = offset / CHUNK_SIZE;
        const counter = firstChunk + this.#chunkCount + index;
        hashChunks(ROW + index * VALUE_SIZE, length / CHUNK_SIZE, counter >>> 0, highHalf(counter), flags);
      });
      this.#joinRow(row.length / CHUNK_SIZE);
    };
    scratch.use(() => {
      scratch.write(KEY, key);
      forEachSlice(chunks, addRow, ROW_LENGTH * CHUNK_SIZE);
    });
  }

  /** Appends leaves by their chaining values. */
  addValues(values: Uint8Array): void {
    this.#compressor.scratch.use((scratch) => {
      scratch.write(KEY, this.#spec.key);
      const addRow = (row: Uint8Array): void => {
        scratch.write(ROW, row);
        this.#joinRow(row.length / VALUE_SIZE);
      };
      forEachSlice(values, addRow, ROW_LENGTH * VALUE_SIZE);
    });
  }

  /** Ends on `rest`, which is shorter than a chunk, returns the output and empties the tree. */
  finish(rest: Uint8Array): Bytes {
    if (this.#chunkCount === 0) return hashChunk(this.#compressor, this.#spec, rest);
    if (rest.length > 0) this.#addChunk(rest);
    const topInput = this.#topInput as Bytes;
    const output = this.#chunkCount === 1 ? hashChunk(this.#compressor, this.#spec, topInput) : this.#joinAll(topInput);
    this.clear();
    return output;
  }

  /** Takes on the content of `other`. */
  copyFrom(other: Tree): void {
    this.#chunkCount = other.#chunkCount;
    this.#waiting = other.#waiting.map((value) => value?.slice());
    this.#topInput = other.#topInput?.slice();
  }

  clear(): void {
    for (const value of this.#waiting) value?.fill(0);
    this.#topInput?.fill(0);
    this.#chunkCount = 0;
    this.#waiting = [];
    this.#topInput = undefined;
  }

  /** For a single chunk, lanes would be slower. */
  #addChunk(chunk: Uint8Array): void {
    const { key, flags, firstChunk } = this.#spec;
    const value = hashChunk(this.#compressor, { key, flags, firstChunk: firstChunk + this.#chunkCount }, chunk);
    this.addValues(value);
    value.fill(0);
  }

  /** Takes the `leafCount` values of the row up the tree, a level at a time, so that parents are hashed in lanes too. */
  #joinRow(leafCount: number): void {
    const { scratch, hashParents } = this.#compressor;
    const waiting = this.#waiting;
    for (let height = 0, count = leafCount; count > 0; height++) {
      const left = waiting[height];
      const start = left ? ROW - VALUE_SIZE : ROW;
      if (left) {
        scratch.write(start, left);
        left.fill(0);
        count++;
      }
      waiting[height] = count % 2 === 1 ? scratch.read(start + (count - 1) * VALUE_SIZE, VALUE_SIZE) : undefined;
      if (count === 2 && height === waiting.length - 1) {
        this.#topInput?.fill(0);
        this.#topInput = scratch.read(start, BLOCK_SIZE);
      }
      count >>= 1;
      if (count > 0) hashParents(ROW, start, count, this.#spec.flags);
    }
    this.#chunkCount += leafCount;
  }

  /** Joins the waiting subtrees, from the smallest to the largest. */
  #joinAll(topInput: Bytes): Bytes {
    const compressor = this.#compressor;
    const flags = this.#spec.flags | PARENT;
    const [smallest, ...larger] = this.#waiting.filter((value) => value !== undefined);
    return compressor.scratch.use((scratch) => {
      scratch.write(KEY, this.#spec.key);
      if (larger.length === 0) scratch.write(BLOCK, topInput);
      else scratch.write(BLOCK + VALUE_SIZE, smallest);
      larger.forEach((left, i) => {
        if (i > 0) compressor.compress(BLOCK + VALUE_SIZE, KEY, BLOCK, BLOCK_SIZE, 0, 0, flags);
        scratch.write(BLOCK, left);
      });
      return outputOf(compressor, this.#spec, KEY, BLOCK, BLOCK_SIZE, 0, flags);
    });
  }
}

/** Hashes a whole message, or a whole subtree. */
export function hashTree(compressor: Compressor, spec: TreeSpec, bytes: Uint8Array): Bytes {
  if (bytes.length <= CHUNK_SIZE) return hashChunk(compressor, spec, bytes);
  const whole = bytes.length - (bytes.length % CHUNK_SIZE);
  const tree = new Tree(compressor, spec);
  tree.addChunks(bytes.subarray(0, whole));
  return tree.finish(bytes.subarray(whole));
}
