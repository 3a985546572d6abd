import { inspect } from 'node:util';
import { checkShKey, decodeShr56, encodeShr56, formatShcrc, parseShcrc, shcrc, ShKey } from '@x/shkey';
import { arbitraryDamage, byteContainers, errorCode, NOT_BYTES, patternBytes, toHex } from '@x-tools/testkit';
import fc from 'fast-check';
import { describe, expect, it, vi } from 'vitest';

const arbitraryBody = fc.uint8Array({ minLength: 28, maxLength: 28 });
const damagedText = (text) => arbitraryDamage(Buffer.from(text)).map((bytes) => Buffer.from(bytes).toString('latin1'));

describe('ShKey', () => {
  it('survives both text forms', () => {
    fc.assert(
      fc.property(arbitraryBody, (body) => {
        const key = ShKey.fromBody(body);
        return ShKey.parse(key.toText()).equals(key) && ShKey.fromHex(key.toHex().toUpperCase()).equals(key);
      }),
    );
  });

  it('shares no memory with its caller', () => {
    const bytes = Buffer.from(patternBytes(32));
    const key = ShKey.fromBytes(bytes);
    for (const leaked of [bytes, key.toBytes(), key.toBody()]) leaked.fill(0);
    key.withAlgorithm(7);
    expect(key.toBytes()).toEqual(patternBytes(32));
    expect([key.algorithm, key.checkValue]).toEqual([0x0001, 0x0302]);
  });

  it('shows nothing of itself', () => {
    const key = ShKey.random();
    expect([inspect(key, { showHidden: true }).replace(/\D/g, ''), JSON.stringify(key), `${key}`]).toEqual([
      '',
      '{}',
      '[object ShKey]',
    ]);
  });

  it('makes plain random keys', () => {
    const [first, second] = [ShKey.random(), ShKey.random()];
    expect([first.algorithm, first.checkValue, first.isBlank, first.equals(second)]).toEqual([0, 0, false, false]);
  });

  it('takes a key from another copy of the package', async () => {
    vi.resetModules();
    const other = await import('@x/shkey');
    expect(other.ShKey).not.toBe(ShKey);
    expect(ShKey.fromData('abc').equals(other.ShKey.fromData('abc'))).toBe(true);
  });

  it('reads any container', () => {
    for (const [name, container] of byteContainers(patternBytes(32))) {
      expect(ShKey.fromBytes(container).toBytes(), name).toEqual(patternBytes(32));
      expect(ShKey.fromData(container).toHex(), name).toBe(ShKey.fromData(patternBytes(32)).toHex());
    }
  });

  it('never makes the blank key of what is not data', () => {
    for (const value of NOT_BYTES) {
      for (const make of [ShKey.fromData, ShKey.shr160, ShKey.shr224, ShKey.parse, ShKey.fromShr224Hasher]) {
        expect(errorCode(() => make(value))).toBe('INVALID_ARGUMENT');
      }
      expect(errorCode(() => ShKey.blank().equals(value))).toBe('INVALID_KEY');
    }
  });

  it('takes numbers of 64 bits, signed or not, and no others', () => {
    expect(ShKey.fromNumber(-1).equals(ShKey.fromNumber(2n ** 64n - 1n))).toBe(true);
    for (const value of [2n ** 64n, -(2n ** 63n) - 1n, 2 ** 53, 1.5, NaN, '1', null]) {
      expect(errorCode(() => ShKey.fromNumber(value))).toBe('INVALID_ARGUMENT');
    }
  });

  it.each([
    ['31 bytes', () => ShKey.fromBytes(new Uint8Array(31)), 'INVALID_KEY'],
    ['a body of 29 bytes', () => ShKey.fromBody(new Uint8Array(29)), 'INVALID_KEY'],
    ['a tag of 17 bits', () => ShKey.blank().withAlgorithm(0x10000), 'INVALID_ARGUMENT'],
    ['a short SHR160 digest', () => ShKey.fromShr160Digest(new Uint8Array(19)), 'INVALID_ARGUMENT'],
    ['the SHR160 digest of a plain key', () => ShKey.fromData('abc').toShr160Digest(), 'INVALID_KEY'],
    ['a stamp of 4 bytes', () => ShKey.blank().certify(0, new Uint8Array(4)), 'INVALID_ARGUMENT'],
    ['hex with a prefix', () => ShKey.fromHex(`0x${'0'.repeat(54)}`), 'INVALID_FORMAT'],
    ['hex with spaces', () => ShKey.fromHex(`  ${'0'.repeat(54)}`), 'INVALID_FORMAT'],
    ["a key's bytes as the key", () => checkShKey(new Uint8Array(32)), 'INVALID_KEY'],
  ])('refuses %s', (_, action, code) => expect(errorCode(action)).toBe(code));

  it('answers damaged text with a key or INVALID_FORMAT', () => {
    const key = ShKey.shr160('abc');
    for (const [text, parse] of [
      [key.toText(), ShKey.parse],
      [key.toHex(), ShKey.fromHex],
      [key.toShr160Text(), ShKey.parseShr160],
      [formatShcrc(key.checksum()), parseShcrc],
      [encodeShr56(patternBytes(13)), decodeShr56],
    ]) {
      fc.assert(
        fc.property(damagedText(text), (each) => [undefined, 'INVALID_FORMAT'].includes(errorCode(() => parse(each)))),
      );
    }
  });

  it('has the collision that the manual warns of', () => {
    expect(ShKey.fromData('018654').equals(ShKey.fromData('044731'))).toBe(true);
  });
});

describe('shcrc', () => {
  /** The definition, in integers that cannot overflow. */
  function byDefinition(bytes) {
    const padded = Buffer.concat([bytes], Math.ceil(bytes.length / 4) * 4);
    let [a, b, c, d] = [1n, 0n, 1n, 0n];
    for (let i = 0; i < padded.length; i += 4) {
      b += a += BigInt(padded.readUInt32LE(i));
      d += c += BigInt(padded[i]);
    }
    const sum = Buffer.alloc(8);
    sum.writeBigUInt64LE(BigInt.asUintN(64, (b << 32n) + (a % 2n ** 32n) + ((d % 65521n) << 16n) + (c % 65521n)));
    return sum.readBigUInt64BE();
  }

  it.each([8191, 8192, 8193, 16_387, 300_001])('carries and reduces rightly over %i bytes', (length) => {
    for (const bytes of [new Uint8Array(length).fill(0xff), patternBytes(length + 1).subarray(1)]) {
      expect(shcrc(bytes)).toBe(byDefinition(bytes));
    }
  });

  it('survives its text form', () => {
    fc.assert(fc.property(fc.bigInt(0n, 2n ** 64n - 1n), (value) => parseShcrc(formatShcrc(value)) === value));
  });
});

describe('shr56', () => {
  it('survives a round trip at any length', () => {
    fc.assert(fc.property(fc.uint8Array(), (bytes) => toHex(decodeShr56(encodeShr56(bytes))) === toHex(bytes)));
  });

  it('completes a lone short group with zeros', () => {
    expect(encodeShr56(Uint8Array.of(1))).toBe('.....A...');
  });

  it.each(['.', '.....A....', '..A.AA', '.....é', '.....A..x'])('refuses %j', (text) => {
    expect(errorCode(() => decodeShr56(text))).toBe('INVALID_FORMAT');
  });

  it('gives the position of a stray character', () => {
    expect(() => decodeShr56('.....A..B!CD')).toThrow('position 9');
  });
});
