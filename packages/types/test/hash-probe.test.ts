import { createHash } from 'node:crypto';
import { errorCode } from '@x-tools/testkit';
import { probeHash } from '@x/types/engine';
import { describe, expect, it, vi } from 'vitest';

const same = (digest) => digest;

/** Node's SHA-256 as a caller might wrap it, with a step after the call and one after the hasher. */
function wrapped(afterCall, afterHasher, digestSize = 32) {
  const digestOf = (...parts) => createHash('sha256').update(Buffer.concat(parts)).digest();
  const create = (parts = []) => ({
    update: (part) => parts.push(part),
    digest: () => afterHasher(digestOf(...parts.splice(0))),
  });
  return Object.assign((data) => afterCall(digestOf(data)), { digestSize, blockSize: 64, create }) as never;
}

describe('probeHash', () => {
  const pool = new Uint8Array(40);

  it.each(
    Object.entries({
      'an ArrayBuffer': (digest) => new Uint8Array(digest).buffer,
      'a DataView': (digest) => new DataView(new Uint8Array(digest).buffer),
      'a promise': (digest) => Promise.resolve(digest),
      hex: (digest) => digest.toString('hex'),
      nothing: () => undefined,
      'too few bytes': (digest) => digest.subarray(0, 4),
      'reused memory': (digest) => (pool.set(digest, 8), pool.subarray(8)),
    }),
  )('refuses a hash that gives %s', (_, spoil) => {
    for (const hash of [wrapped(spoil, same), wrapped(same, spoil), wrapped(spoil, spoil)]) {
      expect(errorCode(() => probeHash(hash))).toBe('INVALID_ARGUMENT');
    }
  });

  it('refuses a hasher that disagrees with the call', () => {
    expect(errorCode(() => probeHash(wrapped(same, (digest) => digest.reverse())))).toBe('INVALID_ARGUMENT');
  });

  it('takes digests of 16 bytes or more', () => {
    const cutTo = (size) => wrapped(...[0, 1].map(() => (digest) => digest.subarray(0, size)), size);
    expect([15, 16].map((size) => errorCode(() => probeHash(cutTo(size))))).toEqual(['INVALID_ARGUMENT', undefined]);
  });

  it('tries a sound hash only once', () => {
    const afterCall = vi.fn(same);
    const hash = probeHash(wrapped(afterCall, same));
    afterCall.mockClear();
    expect(probeHash(hash)).toBe(hash);
    expect(afterCall).not.toHaveBeenCalled();
  });
});
