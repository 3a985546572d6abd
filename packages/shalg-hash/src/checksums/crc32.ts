import type { Message } from '@x/types';
import {
  asMessage,
  checkUint64,
  fallToJs,
  forEachSlice,
  isJsAllowed,
  nativeEngine,
  refuseSurplus,
  utf8,
} from '@x/types/engine';
import { binary, INPUT, INPUT_SIZE, TABLE_COUNT, TABLES } from '../generated/crc32.js';
import { checkSum, SURPLUS_ADVICE, wasmChecksum, type Update } from './running.js';

// Polynomials are written as the CRC writes them: the top bit is the constant term (RFC 1952, section 8).
const POLYNOMIAL = 0xedb88320;
const ONE = 0x80000000;
const X_TO_THE_8 = 0x00800000;

/** From these lengths on, a call into each engine pays for itself. */
const WASM_FROM = 64;
const NATIVE_FROM = 1024;

function timesX(value: number): number {
  return (value >>> 1) ^ (POLYNOMIAL & -(value & 1));
}

function multiply(left: number, right: number): number {
  let product = 0;
  for (; left !== 0; left <<= 1, right = timesX(right)) product ^= right & (left >> 31);
  return product;
}

/** Makes `count` tables of 256 entries. Table n holds what a byte adds to the CRC when n more bytes follow it. */
function makeTables(count: number): Int32Array {
  const tables = new Int32Array(256 * count);
  for (let i = 0; i < 256; i++) tables[i] = multiply(X_TO_THE_8, i);
  for (let i = 256; i < tables.length; i++) tables[i] = (tables[i - 256] >>> 8) ^ tables[tables[i - 256] & 255];
  return tables;
}

let jsTables: Int32Array | undefined;

/** Takes eight bytes a step. */
function updateInJs(sum: number, bytes: Uint8Array): number {
  const tables = (jsTables ??= makeTables(8));
  let crc = ~sum;
  let i = 0;
  for (; i + 8 <= bytes.length; i += 8) {
    const later =
      tables[0x300 + bytes[i + 4]] ^ tables[0x200 + bytes[i + 5]] ^ tables[0x100 + bytes[i + 6]] ^ tables[bytes[i + 7]];
    crc =
      later ^
      tables[0x700 + ((crc & 255) ^ bytes[i])] ^
      tables[0x600 + (((crc >>> 8) & 255) ^ bytes[i + 1])] ^
      tables[0x500 + (((crc >>> 16) & 255) ^ bytes[i + 2])] ^
      tables[0x400 + ((crc >>> 24) ^ bytes[i + 3])];
  }
  for (; i < bytes.length; i++) crc = (crc >>> 8) ^ tables[(crc & 255) ^ bytes[i]];
  return ~crc >>> 0;
}

const wasm = /* @__PURE__ */ wasmChecksum({ binary, INPUT, INPUT_SIZE }, (memory) => {
  makeTables(TABLE_COUNT).forEach((entry, i) => memory.setInt32(TABLES + 4 * i, entry, true));
});

const native = /* @__PURE__ */ nativeEngine<{ crc32(bytes: Uint8Array, sum: number): number }, Update>({
  module: 'node:zlib',
  bind: (zlib) => (sum, bytes) => {
    forEachSlice(bytes, (slice) => (sum = zlib.crc32(slice, sum)));
    return sum;
  },
  probe: (update) => update(update(0, utf8('1234')), utf8('56789')) === 0xcbf43926,
});

function engineFor(length: number): Update {
  if (length < WASM_FROM && isJsAllowed()) return updateInJs;
  const engine = length < NATIVE_FROM ? (wasm() ?? native()) : (native() ?? wasm());
  return engine ?? fallToJs('CRC-32', [wasm, native], updateInJs);
}

/**
 * Returns the CRC-32 of zlib, gzip, ZIP and PNG, unsigned. It detects accidents, not tampering, and is not constant-time.
 *
 * @param previous - The CRC-32 of what came before `data`.
 */
export function crc32(data: Message, previous = 0): number {
  if (arguments.length > 2) refuseSurplus(arguments, 2, SURPLUS_ADVICE);
  const bytes = asMessage(data, 'data');
  return engineFor(bytes.length)(checkSum(previous, 'previous'), bytes);
}

/** Returns the CRC-32 of two messages joined, from their own, in a time logarithmic in `secondLength`. */
export function crc32Combine(first: number, second: number, secondLength: number | bigint): number {
  // Each byte that follows the first message multiplies its CRC by x^8.
  let shift = ONE;
  for (const bit of checkUint64(secondLength, 'secondLength').toString(2)) {
    shift = multiply(shift, shift);
    if (bit === '1') shift = multiply(X_TO_THE_8, shift);
  }
  return (multiply(shift, checkSum(first, 'first')) ^ checkSum(second, 'second')) >>> 0;
}
