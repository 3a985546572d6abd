import fc from 'fast-check';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { concat, CryptoError, equal, randomBytes, wipe, xor } from '@x/types';
import { asBytes, asMessage, checkInteger, checkOptions, utf8 } from '@x/types/engine';
import { byteContainers, errorCode, fromHex, NOT_BYTES, toHex } from '@x-tools/testkit';

describe('byte arguments', () => {
  it.each(byteContainers(fromHex('01020304')))('%s gives its own bytes', (_, container) => {
    expect(toHex(asBytes(container, 'data'))).toBe('01020304');
    expect(toHex(asMessage(container, 'data'))).toBe('01020304');
  });

  it('refuse anything else, and imitations', () => {
    const imitations = [{ [Symbol.toStringTag]: 'ArrayBuffer', byteLength: 1 }, new Proxy(new Uint8Array(1), {})];
    for (const value of [...NOT_BYTES, ...imitations]) {
      expect(errorCode(() => asMessage(value, 'data'))).toBe('INVALID_ARGUMENT');
    }
  });

  it('name the argument and the type, never the value', () => {
    expect(() => asBytes('hunter2', 'key')).toThrow(/^key must be bytes .*; received a string$/);
    expect(errorCode(() => asBytes('hunter2', 'key', 'INVALID_KEY'))).toBe('INVALID_KEY');
  });

  it('refuse a transferred buffer, which would read as empty', () => {
    const bytes = new Uint8Array(4);
    const view = new DataView(bytes.buffer);
    structuredClone(bytes.buffer, { transfer: [bytes.buffer] });
    for (const value of [bytes, view, bytes.buffer])
      expect(errorCode(() => asBytes(value, 'data'))).toBe('INVALID_ARGUMENT');
  });

  it('refuse a view that its buffer has shrunk away from, which would read as empty', () => {
    const buffer = new ArrayBuffer(8, { maxByteLength: 8 });
    const views = [new Uint8Array(buffer, 0, 8), new Uint32Array(buffer, 4, 1), new DataView(buffer, 0, 8)];
    buffer.resize(4);
    for (const view of views) expect(errorCode(() => asBytes(view, 'data'))).toBe('INVALID_ARGUMENT');
    for (const view of [new Uint8Array(buffer, 4), new DataView(buffer, 4)])
      expect(asBytes(view, 'data')).toHaveLength(0);
  });

  it('encode strings as Buffer does, lone surrogates too', () => {
    const unit = fc.oneof(fc.nat(0x7f), fc.nat(0x1ff), fc.nat(0xffff)).map((code) => String.fromCharCode(code));
    fc.assert(
      fc.property(fc.string({ unit, maxLength: 80 }), (text) => toHex(utf8(text)) === toHex(Buffer.from(text))),
      { examples: [['\u0100'], ['\x80'], ['a'.repeat(65)]] },
    );
  });
});

describe('other arguments', () => {
  it('must be in range, and of their type', () => {
    expect([checkInteger(1, 'n', 1, 2), checkInteger(2, 'n', 1, 2)]).toEqual([1, 2]);
    for (const value of [0, 3, 1.5, NaN, '1', 1n])
      expect(errorCode(() => checkInteger(value, 'n', 1, 2))).toBe('INVALID_ARGUMENT');
    for (const value of ['context', new Uint8Array(1), null, []])
      expect(errorCode(() => checkOptions(value))).toBe('INVALID_ARGUMENT');
  });
});

describe('byte helpers', () => {
  it('concat copies even a single part', () => {
    const part = fromHex('0102');
    expect(concat(part).buffer).not.toBe(part.buffer);
    expect(toHex(concat(part, new Uint8Array(0), new DataView(part.buffer, 1)))).toBe('010202');
  });

  it('equal sees any one bit, and the length', () => {
    const zeros = new Uint8Array(9);
    expect([equal(zeros, zeros.slice()), equal(zeros, zeros.subarray(1))]).toEqual([true, false]);
    for (let bit = 0; bit < 72; bit++) expect(equal(zeros, zeros.with(bit >> 3, 1 << (bit % 8)))).toBe(false);
  });

  it('xor needs equal lengths', () => {
    expect(toHex(xor(fromHex('ff0f'), fromHex('0ff1')))).toBe('f0fe');
    expect(errorCode(() => xor(fromHex('ff'), fromHex('0ff1')))).toBe('INVALID_ARGUMENT');
  });

  it('wipe clears only the view', () => {
    const bytes = fromHex('01020304');
    wipe(new DataView(bytes.buffer, 1, 2));
    expect(toHex(bytes)).toBe('01000004');
  });
});

describe('randomBytes', () => {
  afterEach(() => vi.unstubAllGlobals());

  it('fills more than getRandomValues does in one call', () => {
    const bytes = Buffer.from(randomBytes(100_000));
    expect([bytes.length, bytes.includes(Buffer.alloc(12))]).toEqual([100_000, false]);
  });

  it('refuses a bad length, and a runtime without a generator', () => {
    expect(errorCode(() => randomBytes(-1))).toBe('INVALID_ARGUMENT');
    expect(errorCode(() => randomBytes(2 ** 52))).toBe('LIMIT_EXCEEDED');
    vi.stubGlobal('crypto', undefined);
    expect(errorCode(() => randomBytes(1))).toBe('UNSUPPORTED');
  });
});

describe('CryptoError', () => {
  it('is recognised by another copy of the class, but not by a subclass', async () => {
    vi.resetModules();
    const { CryptoError: Copy } = await import('../src/errors.js');
    const error = new CryptoError('WRONG_KEY', 'message');
    expect([Copy === CryptoError, error instanceof Copy, new Error() instanceof Copy]).toEqual([false, true, false]);
    expect(error instanceof class extends CryptoError {}).toBe(false);
    expect(String(error)).toBe('CryptoError: message');
  });
});
