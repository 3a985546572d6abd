import { arbitraryDamage, describeVectors, errorCode, fromHex, readVectorJson, toHex } from '@x-tools/testkit';
import { bech32, bech32m } from '@x/encoding';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';

const BITCOIN = { maxLength: 90 };

/** Reads a segwit address by the rules of BIP 350, and gives its script, or `undefined` if it breaks one. */
function scriptOf(address) {
  const codec = /^(bc|tb)1q/i.test(address) ? bech32 : bech32m;
  let script;
  errorCode(() => {
    const { prefix, words } = codec.decodeWords(address, BITCOIN);
    const program = codec.fromWords(words.subarray(1));
    const fits = words[0] === 0 ? [20, 32].includes(program.length) : program.length >= 2 && program.length <= 40;
    if (!['bc', 'tb'].includes(prefix) || words[0] > 16 || !fits) return;
    expect(codec.encodeWords(prefix, [words[0], ...codec.toWords(program)])).toBe(address.toLowerCase());
    script = toHex(Uint8Array.of(words[0] && 0x50 + words[0], program.length, ...program));
  });
  return script;
}

describeVectors('the vectors of', () => {
  it.each([
    ['bip-173', bech32, bech32m],
    ['bip-350', bech32m, bech32],
  ])('%s', (name, codec, other) => {
    const { valid, invalid, validAddresses, invalidAddresses } = readVectorJson(`standards/bech32/${name}.json`);
    for (const text of valid) {
      const { prefix, words } = codec.decodeWords(text, BITCOIN);
      expect(codec.encodeWords(prefix, words, BITCOIN)).toBe(text.toLowerCase());
      expect(() => other.decodeWords(text)).toThrow('so read it with');
    }
    for (const { string, fault } of invalid) {
      expect(
        errorCode(() => codec.decodeWords(string, BITCOIN)),
        fault,
      ).toBe('INVALID_FORMAT');
      expect(errorCode(() => codec.decodeWords(string))).toBe(fault === 'too-long' ? undefined : 'INVALID_FORMAT');
    }
    for (const { string, scriptPubKey } of validAddresses) {
      // BIP 350 withdrew the addresses of BIP 173 whose version is not 0.
      expect(scriptOf(string)).toBe(codec === bech32m || scriptPubKey.startsWith('00') ? scriptPubKey : undefined);
    }
    for (const { string, fault } of invalidAddresses) expect(scriptOf(string), fault).toBeUndefined();
    expect([valid, invalid, validAddresses, invalidAddresses].flat()).toHaveLength(codec === bech32 ? 35 : 44);
  });
});

describe('Bech32', () => {
  it('reads an address of BIP 173 and one of BIP 350', () => {
    expect(scriptOf('BC1QW508D6QEJXTDG4Y5R3ZARVARY0C5XW7KV8F3T4')).toBe('0014751e76e8199196d454941c45d1b3a323f1433bd6');
    expect(scriptOf('bc1p0xlxvlhemja6c4dqv22uapctqupfhlxm9h8z3k2e72q4k9hcz7vqzk5jj0')).toBe(
      '512079be667ef9dcbbac55a06295ce870b07029bfcdb2dce28d959f2815b16f81798',
    );
  });

  it("writes in the prefix's case, as for the identity in age's specification", () => {
    const identity = 'AGE-SECRET-KEY-1GFPYYSJZGFPYYSJZGFPYYSJZGFPYYSJZGFPYYSJZGFPYYSJZGFPQ4EGAEX';
    const bytes = fromHex('42'.repeat(32));
    expect(bech32.encode('AGE-SECRET-KEY-', bytes)).toBe(identity);
    expect(bech32.decode(identity)).toEqual({ prefix: 'age-secret-key-', bytes });
  });

  it('carries any bytes, past 90 characters too', () => {
    const property = fc.property(fc.uint8Array({ maxLength: 1300, size: 'max' }), (bytes) => {
      for (const codec of [bech32, bech32m]) {
        expect(codec.decode(codec.encode('a1b', bytes))).toEqual({ prefix: 'a1b', bytes });
      }
    });
    fc.assert(property, { numRuns: 50 });
  });

  it('refuses damaged text', () => {
    const text = bech32m.encode('test', 'some payload');
    const property = fc.property(arbitraryDamage(Buffer.from(text)), (bytes) => {
      const damaged = Buffer.from(bytes).toString('latin1');
      expect(errorCode(() => bech32m.decode(damaged))).toBe(damaged === text ? undefined : 'INVALID_FORMAT');
    });
    fc.assert(property, { numRuns: 300 });
  });

  it('refuses spare bits, and a letter that only folds to a digit', () => {
    for (const words of [[0], [0, 1], [0, 0, 0]]) {
      expect(errorCode(() => bech32.decode(bech32.encodeWords('a', words)))).toBe('INVALID_FORMAT');
    }
    expect(() => bech32.decode(bech32.encode('K', '').replace('K', '\u212a'))).toThrow('position 0');
  });

  it('refuses bad arguments', () => {
    expect(errorCode(() => bech32.encode('a', new Uint8Array(52), BITCOIN))).toBe('LIMIT_EXCEEDED');
    expect(bech32.encode('a', new Uint8Array(51), BITCOIN)).toHaveLength(90);
    for (const call of [
      ...['', 'aB', 'a b', 'é', 5].map((prefix) => () => bech32.encode(prefix, '')),
      ...[[32], [-1], [0.5], ['1'], 'abc', null].map((words) => () => bech32.encodeWords('a', words)),
      () => bech32.encode('a', [1, 2]),
      () => bech32.encode('a', '', 90),
      () => bech32.encode('a', '', { limit: 90 }),
      () => bech32.encode('a', '', { encoding: 'bech32m' }),
    ]) {
      expect(errorCode(call), String(call)).toBe('INVALID_ARGUMENT');
    }
  });
});
