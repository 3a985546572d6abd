// Large ciphertext is written into memory that was not zeroed. Here that memory is marked, so that any of it would show.
import { encrypt, encryptor } from '@x/memcrypt';
import { errorCode, patternBytes } from '@x-tools/testkit';
import { afterEach, beforeEach, expect, it, vi } from 'vitest';

const key = patternBytes(32);
const MARK = Buffer.alloc(8, 0xa5);
let allocations;
let onAllocation;

beforeEach(() => {
  [allocations, onAllocation] = [0, undefined];
  vi.spyOn(Buffer, 'allocUnsafeSlow').mockImplementation((length) => {
    if (length > 1) allocations++;
    if (length > 1) onAllocation?.();
    return Buffer.from(new ArrayBuffer(length)).fill(MARK);
  });
});
afterEach(() => void vi.restoreAllMocks());

it.each([-1, 0, 1])('writes every byte of three chunks and %i bytes', (extra) => {
  const plaintext = patternBytes(3 * 16_384 + extra);
  const stream = encryptor(key);
  const outputs = [encrypt(key, plaintext), stream.update(plaintext), stream.update(plaintext), stream.final()];
  expect(allocations).toBe(3);
  for (const { buffer } of outputs) expect(Buffer.from(buffer).includes(MARK)).toBe(false);
});

it.each([
  ['encrypt', (plaintext) => encrypt(key, plaintext)],
  ['encryptor', (plaintext) => encryptor(key).update(plaintext)],
])('%s returns nothing if the plaintext yields fewer bytes than it announced', (_, seal) => {
  class Short extends Uint8Array {
    subarray(start) {
      return new Uint8Array(this.buffer, start, 5);
    }
  }
  expect(errorCode(() => seal(new Short(100_000)))).toBe('INVALID_ARGUMENT');

  const shrinking = new ArrayBuffer(100_000, { maxByteLength: 100_000 });
  onAllocation = () => shrinking.resize(10);
  expect(errorCode(() => seal(new Uint8Array(shrinking)))).toBe('INVALID_ARGUMENT');
});
