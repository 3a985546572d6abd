import { CryptoError, readUint64BE, writeUint64BE, type Bytes, type BytesLike } from '@x/types';
import { bitLength, checkInteger, describeType } from '@x/types/engine';
import { sizedBytes } from './words.js';

/** A stamp is a count of decimals in one byte, then 56 big-endian bits of ticks since 2000. */
export const STAMP_SIZE = 8;
const TICK_LIMIT = 2n ** 56n;
const MAX_DECIMALS = 8;

/** 2000-01-01T00:00:00Z. */
const EPOCH_SECONDS = 946_684_800;
const LAST_DATE = 8.64e15;

/** Fixed-point numbers here have this many bits after the point: enough for 64 significant bits of 0.001. */
const FRACTION_BITS = 128n;
const ONE = 1n << FRACTION_BITS;

/** Rounds as the x87 `long double` in which libshare computes: to 64 significant bits, ties to even. */
function roundToLongDouble(value: bigint): bigint {
  const unit = 1n << BigInt(bitLength(value) - 64);
  const rest = value % unit;
  const roundsUp = 2n * rest > unit || (2n * rest === unit && (value & unit) !== 0n);
  return value - rest + (roundsUp ? unit : 0n);
}

function packStamp(decimals: number, ticks: bigint): Bytes {
  const stamp = new Uint8Array(STAMP_SIZE);
  writeUint64BE(stamp, 0, ticks);
  stamp[0] = decimals;
  return stamp;
}

/** Makes libshare's 8-byte time stamp of whole Unix seconds. A time up to 2000 gives the undefined stamp, all zeros. */
export function stampFromUnix(seconds: number): Bytes {
  checkInteger(seconds, 'seconds', Number.MIN_SAFE_INTEGER);
  return packStamp(0, BigInt(Math.max(0, seconds - EPOCH_SECONDS)));
}

/**
 * Makes the time stamp of `date`, by default now, to the millisecond. One instant has several stamps, and they give
 * different certificates: this is the one that libshare picks. Keep a stamp that you receive as its bytes.
 */
export function stampFromDate(date: Date = new Date()): Bytes {
  const time = timeOf(date);
  const seconds = Math.floor(time / 1000);
  if (time % 1000 === 0 || seconds < EPOCH_SECONDS) return stampFromUnix(seconds);

  const fraction = roundToLongDouble((BigInt(time % 1000) * ONE) / 1000n);
  const elapsed = roundToLongDouble(BigInt(seconds - EPOCH_SECONDS) * ONE + fraction);
  for (let decimals = 1; ; decimals++) {
    const exactTicks = elapsed * 10n ** BigInt(decimals);
    const ticks = roundToLongDouble(exactTicks);
    const isFinest = decimals === MAX_DECIMALS || 10n * exactTicks >= TICK_LIMIT * ONE;
    if (isFinest || ticks % ONE === 0n) return packStamp(decimals, ticks / ONE);
  }
}

function timeOf(date: Date): number {
  const isDate = describeType(date) === 'a Date';
  if (isDate && !Number.isNaN(date.getTime())) return date.getTime();
  const received = isDate ? 'an invalid one' : describeType(date);
  throw new CryptoError('INVALID_ARGUMENT', `date must be a valid Date; received ${received}`);
}

/** Gives `undefined` for the undefined stamp. */
function unpackStamp(stamp: BytesLike): { ticks: bigint; ticksPerSecond: bigint } | undefined {
  const value = readUint64BE(sizedBytes(stamp, 'stamp', STAMP_SIZE));
  if (value === 0n) return undefined;
  const unpacked = { ticks: value % TICK_LIMIT, ticksPerSecond: 10n ** (value / TICK_LIMIT) };
  if (unpacked.ticks / unpacked.ticksPerSecond < LAST_DATE / 1000 - EPOCH_SECONDS) return unpacked;
  throw new CryptoError('INVALID_FORMAT', 'stamp must lie before the year 275760, where dates end');
}

/** Reads a time stamp as whole Unix seconds, rounded down. The undefined stamp gives 0. */
export function stampToUnix(stamp: BytesLike): number {
  const time = unpackStamp(stamp);
  return time ? EPOCH_SECONDS + Number(time.ticks / time.ticksPerSecond) : 0;
}

/** Reads a time stamp to the nearest millisecond. The undefined stamp gives `undefined`. */
export function stampToDate(stamp: BytesLike): Date | undefined {
  const time = unpackStamp(stamp);
  if (!time) return undefined;
  const milliseconds = (1000n * time.ticks + time.ticksPerSecond / 2n) / time.ticksPerSecond;
  return new Date(1000 * EPOCH_SECONDS + Number(milliseconds));
}
