import { CryptoError, type CryptoErrorCode } from '../errors.js';
import type { Bytes, BytesLike, Hash, Message } from '../interfaces.js';
import { utf8 } from './utf8.js';

function tagOf(value: unknown): string {
  return Object.prototype.toString.call(value).slice('[object '.length, -1);
}

/** Names a value's type for an error message, without showing the value. */
export function describeType(value: unknown): string {
  if (value === null || value === undefined) return String(value);
  const type = typeof value === 'object' ? tagOf(value) : typeof value;
  return `${/^[aeio]/i.test(type) ? 'an' : 'a'} ${type}`;
}

function isBuffer(value: unknown): value is ArrayBufferLike {
  try {
    // Unlike `instanceof`, this holds across realms; unlike the string tag, it cannot be imitated.
    new DataView(value as ArrayBufferLike);
    return true;
  } catch {
    return false;
  }
}

/** Tells whether `value` is a buffer or a view of one, from any realm. */
export function isBytesLike(value: unknown): value is BytesLike {
  return ArrayBuffer.isView(value) || (tagOf(value).endsWith('ArrayBuffer') && isBuffer(value));
}

function viewOf(value: unknown, name: string, accepted: string, code: CryptoErrorCode): Uint8Array {
  if (!isBytesLike(value)) throw new CryptoError(code, `${name} must be ${accepted}; received ${describeType(value)}`);
  try {
    if (!ArrayBuffer.isView(value)) return new Uint8Array(value);
    // An array that its buffer has shrunk away from claims to be empty, but refuses to be read.
    if (value.byteLength === 0) (value as Partial<Uint8Array>).at?.(0);
    return new Uint8Array(value.buffer, value.byteOffset, value.byteLength);
  } catch (cause) {
    if (isStackOverflow(cause)) throw cause;
    throw new CryptoError(code, `${name} must be ${accepted}; its buffer has been transferred away or shrunk`, {
      cause,
    });
  }
}

/** An empty array takes the slow path, because a detached one looks empty too. */
function isReadyBytes(value: unknown): value is Uint8Array {
  return ArrayBuffer.isView(value) && value instanceof Uint8Array && value.length > 0;
}

/**
 * Views `value` as bytes without copying. The result may be the caller's `Buffer`, whose `slice` does not copy:
 * to keep the bytes, use `new Uint8Array(view)`.
 */
export function asBytes(value: BytesLike, name: string, code: CryptoErrorCode = 'INVALID_ARGUMENT'): Uint8Array {
  return isReadyBytes(value) ? value : viewOf(value, name, 'bytes (a typed array, DataView or ArrayBuffer)', code);
}

/** As `asBytes`, and a string stands for its UTF-8. */
export function asMessage(value: Message, name: string): Uint8Array {
  if (isReadyBytes(value)) return value;
  return typeof value === 'string' ? utf8(value) : viewOf(value, name, 'bytes or a string', 'INVALID_ARGUMENT');
}

/** As `asMessage`, and returns a copy, which the caller cannot change while the work waits, and which is ours to wipe. */
export function copyMessage(value: Message, name: string): Bytes {
  const view = asMessage(value, name);
  return typeof value === 'string' ? (view as Bytes) : new Uint8Array(view);
}

/** Returns `value` if it is a string. */
export function checkString(value: unknown, name: string): string {
  if (typeof value === 'string') return value;
  throw new CryptoError('INVALID_ARGUMENT', `${name} must be a string; received ${describeType(value)}`);
}

/** Returns `value` if it is a whole number from `min` to `max`. The error shows the number, so it is not for secrets. */
export function checkInteger(value: unknown, name: string, min = 0, max = Number.MAX_SAFE_INTEGER): number {
  if (typeof value === 'number' && Number.isInteger(value) && value >= min && value <= max) return value;
  const range = max === Number.MAX_SAFE_INTEGER ? `of at least ${min}` : `from ${min} to ${max}`;
  const received = typeof value === 'number' ? value : describeType(value);
  throw new CryptoError('INVALID_ARGUMENT', `${name} must be an integer ${range}; received ${received}`);
}

/** Returns a limit or a count, for which `Infinity` means no bound. */
export function checkLimit(value: unknown, name: string): number {
  return value === Infinity ? value : checkInteger(value, name);
}

/** Returns a count that may pass what a number holds: a whole number, or an unsigned 64-bit bigint. */
export function checkUint64(value: unknown, name: string): bigint {
  const isUint64 = typeof value === 'bigint' && BigInt.asUintN(64, value) === value;
  return isUint64 ? value : BigInt(checkInteger(value, `${name}, unless it is an unsigned 64-bit bigint,`));
}

/** Returns `value` if it is a bigint. */
export function checkBigInt(value: unknown, name: string): bigint {
  if (typeof value === 'bigint') return value;
  throw new CryptoError('INVALID_ARGUMENT', `${name} must be a bigint; received ${describeType(value)}`);
}

/** Returns `value` if it is `true` or `false`: the string `'false'` must not switch a risky option on. */
export function checkBoolean(value: unknown, name: string): boolean {
  if (typeof value === 'boolean') return value;
  throw new CryptoError('INVALID_ARGUMENT', `${name} must be true or false; received ${describeType(value)}`);
}

/** Returns `value` if it is one of `choices`. */
export function checkChoice<const T extends string | number>(value: unknown, name: string, choices: readonly T[]): T {
  if (choices.includes(value as T)) return value as T;
  const received = typeof value === 'number' ? `; received ${value}` : '';
  throw new CryptoError('INVALID_ARGUMENT', `${name} must be one of ${choices.join(', ')}${received}`);
}

/** Returns an object, empty if it was left out. For a call's options use `readOptions`, which checks the names too. */
export function checkOptions<T extends object>(options: T | undefined, name = 'options'): Partial<T> {
  if (options === undefined) return {};
  if (tagOf(options) === 'Object') return options;
  throw new CryptoError('INVALID_ARGUMENT', `${name} must be an object; received ${describeType(options)}`);
}

function isSize(value: number): boolean {
  return Number.isInteger(value) && value > 0;
}

/** Returns `hash` if it has the shape of a `Hash`. */
export function checkHash(hash: Hash, name = 'hash'): Hash {
  if (typeof hash !== 'function' || typeof hash.create !== 'function') {
    throw new CryptoError('INVALID_ARGUMENT', `${name} must be a Hash such as sha256; received ${describeType(hash)}`);
  }
  if (isSize(hash.digestSize) && isSize(hash.blockSize)) return hash;
  throw new CryptoError('INVALID_ARGUMENT', `${name} must be a Hash, whose digestSize and blockSize count bytes`);
}

/** Tells whether `error` is a stack overflow, which no runtime gives a class of its own. */
export function isStackOverflow(error: unknown): boolean {
  return /call stack|stack overflow|recursion/i.test(String(error));
}

/** Tells whether `error`, thrown by an allocation, means that the runtime would not give the memory. */
export function isOutOfMemory(error: unknown): boolean {
  return /^RangeError|out of memory|allocat/i.test(String(error)) && !isStackOverflow(error);
}

/** Allocates zeroed bytes for a result whose size the caller's input decides. */
export function allocate(length: number): Bytes {
  try {
    return new Uint8Array(length);
  } catch (cause) {
    if (!isOutOfMemory(cause)) throw cause;
    throw new CryptoError('LIMIT_EXCEEDED', `this runtime cannot hold ${length} bytes in one array`, { cause });
  }
}

/** Returns what `read` gives, or `undefined` if its input is not of the format that it reads. */
export function unlessMalformed<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof CryptoError && error.code === 'INVALID_FORMAT') return undefined;
    throw error;
  }
}
