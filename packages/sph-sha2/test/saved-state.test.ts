import { createHash } from 'node:crypto';
import { sha224, sha256, sha512, sha512_256 } from '@x/sph-sha2';
import { arbitraryDamage, byteContainers, errorCode, fromHex, NOT_BYTES, patternBytes, toHex } from '@x-tools/testkit';
import fc from 'fast-check';
import { expect, it } from 'vitest';

const SHA256_START = '6a09e667bb67ae853c6ef372a54ff53a510e527f9b05688c1f83d9ab5be0cd19';

/** Writes a SHA-256 state as docs/formats/hash-state.md says. */
function writeState(length, pending = '') {
  const body = Buffer.concat([
    Buffer.from('xhash\x01\x07SHA-256'),
    fromHex(length.toString(16).padStart(16, '0') + SHA256_START),
    Buffer.from(pending),
  ]);
  return Buffer.concat([body, createHash('sha256').update(body).digest().subarray(0, 8)]);
}

it('writes and reads the documented bytes', () => {
  expect(toHex(sha256.context().update('abc').save())).toBe(toHex(writeState(3n, 'abc')));
  expect(toHex(sha256.context(writeState(2n, 'ab')).update('c').digest())).toBe(
    createHash('sha256').update('abc').digest('hex'),
  );
});

it('carries on after save(), and keeps no hold on the saved bytes', () => {
  const context = sha256.context().update('ab');
  context.save().fill(0);
  const saved = Buffer.from(context.save());
  const resumed = sha256.context(saved);
  saved.fill(0);
  expect([context.update('c').digest(), resumed.update('c').digest()]).toEqual([sha256('abc'), sha256('abc')]);
});

it('reads a state from any container, and from nothing else', () => {
  for (const [name, container] of byteContainers(writeState(2n, 'ab'))) {
    expect(sha256.context(container).digest(), name).toEqual(sha256('ab'));
  }
  for (const value of [...NOT_BYTES.filter((value) => value !== undefined), 'xhash']) {
    expect(errorCode(() => sha256.context(value))).toBe('INVALID_ARGUMENT');
  }
});

it.each([
  [sha224, sha256],
  [sha512, sha512_256],
  [sha512_256, sha256],
])("refuses and names another algorithm's state (%#)", (writer, reader) => {
  const resume = () => reader.context(writer.context().update('abc').save());
  expect(errorCode(resume)).toBe('INVALID_FORMAT');
  expect(resume).toThrow(`it is a ${writer.algorithm} state`);
});

it('refuses every flipped bit, cut and extension, without showing the state', () => {
  const saved = sha256.context().update('SECRET-1').save();
  for (const at of saved.keys()) {
    for (let bit = 1; bit < 256; bit <<= 1) {
      const resume = () => sha256.context(saved.with(at, saved[at] ^ bit));
      expect(errorCode(resume)).toBe(at === 5 ? 'UNSUPPORTED' : 'INVALID_FORMAT');
      expect(resume).toThrow(/^[ -~]{1,90}$/);
    }
    expect(errorCode(() => sha256.context(saved.subarray(0, at)))).toBe('INVALID_FORMAT');
  }
  expect(errorCode(() => sha256.context(Uint8Array.of(...saved, 0)))).toBe('INVALID_FORMAT');
});

it('refuses any other damage', () => {
  const saved = sha512.context().update(patternBytes(200)).save();
  const isRefused = (damaged) => errorCode(() => sha512.context(damaged)) !== undefined;
  fc.assert(fc.property(arbitraryDamage(saved), (damaged) => isRefused(damaged) === (toHex(damaged) !== toHex(saved))));
});

it('refuses a state whose length and unfinished block disagree', () => {
  expect(errorCode(() => sha256.context(writeState(2n, 'abc')))).toBe('INVALID_FORMAT');
});

it('counts up to 2^53 - 1 bytes and no further', () => {
  const context = sha256.context(writeState(2n ** 53n - 64n)).update('a'.repeat(63));
  expect(errorCode(() => context.update('a'))).toBe('LIMIT_EXCEEDED');
  expect(toHex(context.save())).toBe(toHex(writeState(2n ** 53n - 1n, 'a'.repeat(63))));
  expect(errorCode(() => sha256.context(writeState(2n ** 53n)))).toBe('LIMIT_EXCEEDED');
});

it('refuses a partial byte out of range and carries on; restarts after one in range', () => {
  const context = sha256.context().update('abc');
  for (const [lastByte, bitCount] of [
    [256, 1],
    [-1, 1],
    [0, 8],
    [0, -1],
    [0, undefined],
    ['0', 1],
  ]) {
    expect(errorCode(() => context.digestBits(lastByte, bitCount))).toBe('INVALID_ARGUMENT');
  }
  expect([context.digestBits(0xff, 0), context.digest()]).toEqual([sha256('abc'), sha256('')]);
});
