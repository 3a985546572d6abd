import { CryptoError, readUint32LE, type Bytes, type BytesLike, type Engine, type Message } from '@x/types';
import { allocate, asMessage, bitLength, bytesToBigInt, checkInteger, describeType } from '@x/types/engine';
import type { Stream } from '../core/kernel.js';
import { copyKey } from '../core/key-sizes.js';
import { discardKeystream } from '../core/keystream.js';
import { arc4Provider, checkDiscard, openArc4, type Arc4Options } from './arc4-stream.js';
import { arc4 } from './arc4.js';

/** A list whose items can be exchanged: an array or a typed array. */
export interface Shufflable {
  readonly length: number;
  [index: number]: unknown;
}

/** Repeatable random values. Every method draws on one keystream, in the order of the calls, as Crypto++ does. */
export interface Arc4Random {
  /** The engine that does the bulk work. */
  readonly provider: Engine;
  bytes(length: number): Bytes;
  byte(): number;
  /** The lowest bit of the next byte. */
  bit(): number;
  /** An integer from `min` to `max`, both included: by default 0 to 2³² − 1. Each attempt takes four bytes. */
  uint32(min?: number, max?: number): number;
  /** An integer of any size from `min` to `max`, both included. */
  bigint(min: bigint, max: bigint): bigint;
  /** Returns the items in a random order. */
  shuffle<T>(items: Iterable<T>): T[];
  /** As `shuffle`, and moves the items where they lie. */
  shuffleInPlace(items: Shufflable): void;
  /** Drops the next `length` bytes. */
  discard(length: number): void;
  /** Returns `data` XOR the next bytes. */
  xor(data: Message): Bytes;
}

const MAX_UINT32 = 0xffff_ffff;

function invalid(name: string, accepted: string, value: unknown): CryptoError {
  return new CryptoError('INVALID_ARGUMENT', `${name} must be ${accepted}; received ${describeType(value)}`);
}

function isChangeableList(value: unknown): boolean {
  return Array.isArray(value) ? !Object.isFrozen(value) : ArrayBuffer.isView(value) && 'length' in value;
}

class KeystreamRandom implements Arc4Random {
  readonly provider = arc4Provider();
  readonly #stream: Stream;

  constructor(stream: Stream) {
    this.#stream = stream;
  }

  bytes(length: number): Bytes {
    const bytes = allocate(checkInteger(length, 'length'));
    this.#stream(bytes, bytes);
    return bytes;
  }

  byte(): number {
    return this.bytes(1)[0];
  }

  bit(): number {
    return this.byte() & 1;
  }

  uint32(min = 0, max = MAX_UINT32): number {
    checkInteger(min, 'min', 0, MAX_UINT32);
    const width = checkInteger(max, 'max', min, MAX_UINT32) - min;
    const modulus = 2 ** (32 - Math.clz32(width));
    for (;;) {
      const value = readUint32LE(this.bytes(4)) % modulus;
      if (value <= width) return min + value;
    }
  }

  bigint(min: bigint, max: bigint): bigint {
    if (typeof min !== 'bigint') throw invalid('min', 'a bigint', min);
    if (typeof max !== 'bigint') throw invalid('max', 'a bigint', max);
    if (max < min) throw new CryptoError('INVALID_ARGUMENT', 'max must be at least min');
    const bits = bitLength(max - min);
    for (;;) {
      // Crypto++ takes a byte more than it needs when the bits fill whole bytes.
      const value = BigInt.asUintN(bits, bytesToBigInt(this.bytes(Math.floor(bits / 8) + 1)));
      if (value <= max - min) return min + value;
    }
  }

  shuffle<T>(items: Iterable<T>): T[] {
    if (typeof items?.[Symbol.iterator] !== 'function') throw invalid('items', 'iterable', items);
    const shuffled = [...items];
    this.shuffleInPlace(shuffled);
    return shuffled;
  }

  shuffleInPlace(items: Shufflable): void {
    if (!isChangeableList(items)) throw invalid('items', 'a typed array or an array that is not frozen', items);
    // The last step moves nothing, but takes its bytes.
    for (let i = 0; i < items.length; i++) {
      const other = this.uint32(i, items.length - 1);
      [items[i], items[other]] = [items[other], items[i]];
    }
  }

  discard(length: number): void {
    discardKeystream(this.#stream, checkInteger(length, 'length'));
  }

  xor(data: Message): Bytes {
    return this.#stream(asMessage(data, 'data'));
  }
}

/**
 * ARC4 as a generator, for repeating what a Crypto++ program drew. For MARC4, pass `{ discard: 256 }`.
 * Weak: its output is biased, and only as secret as its key. For keys and IVs, use `randomBytes` of `@x/types`.
 */
export function arc4Random(key: BytesLike, options?: Arc4Options): Arc4Random {
  return new KeystreamRandom(openArc4(copyKey(key, arc4), checkDiscard(options, 0)));
}
