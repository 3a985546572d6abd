import {
  libshareForm,
  shdecode,
  shdecodeBase64,
  shdecodeInPlace,
  shdecodeText,
  shdecrypt,
  shencode,
  shencodeBase64,
  shencodeInPlace,
  shencodeText,
  shencrypt,
  ShKey,
} from '@x/memcrypt/libshare';
import { concat } from '@x/types';
import {
  arbitraryDamage,
  byteContainers,
  describeEachEngine,
  errorCode,
  fromHex,
  NOT_BYTES,
  patternBytes,
  toHex,
  withEngine,
} from '@x-tools/testkit';
import fc from 'fast-check';
import { expect, it } from 'vitest';

const KEY = ShKey.fromData('a key for the tests');

describeEachEngine('shencode', () => {
  it('round-trips any data, copying and in place, at any offset', () => {
    fc.assert(
      fc.property(fc.uint8Array({ maxLength: 300, size: 'max' }), fc.nat(7), (data, offset) => {
        const encoded = shencode(data, KEY);
        expect(shdecode(encoded, KEY)).toEqual(data);
        const buffer = concat(new Uint8Array(offset), data, new Uint8Array(9).fill(0xaa)).subarray(offset);
        const inPlace = shencodeInPlace(buffer, data.length, KEY);
        expect(inPlace).toEqual(encoded);
        const decoded = shdecodeInPlace(inPlace, KEY);
        expect(decoded).toEqual(data);
        expect([decoded.buffer === buffer.buffer, decoded.byteOffset, buffer.at(-1)]).toEqual([true, offset, 0xaa]);
      }),
    );
  });
});

it('gives the same bytes on wasm and js for a long input', () => {
  const data = patternBytes(200_003);
  const [wasm, js] = ['wasm', 'js'].map((engine) => withEngine(engine, () => toHex(shencode(data, KEY))));
  expect(wasm).toBe(js);
});

it('reads any container, and returns bytes that own their memory', () => {
  for (const data of [patternBytes(4), patternBytes(22)]) {
    const encoded = shencode(data, KEY);
    for (const [name, container] of byteContainers(data)) expect(shencode(container, KEY), name).toEqual(encoded);
    for (const [name, container] of byteContainers(encoded)) {
      const decoded = shdecode(container, KEY);
      expect([decoded, decoded.buffer.byteLength], name).toEqual([data, data.length]);
    }
    expect(shdecode(encoded, KEY).buffer).not.toBe(encoded.buffer);
  }
});

it('refuses what is not data or not a key, even when the data would stay in clear', () => {
  for (const value of NOT_BYTES) expect(errorCode(() => shencode(value, KEY))).toBe('INVALID_ARGUMENT');
  for (const key of [undefined, 'text', KEY.toBytes()])
    expect(errorCode(() => shencode('abc', key))).toBe('INVALID_KEY');
});

it('leaves a buffer untouched when it refuses', () => {
  const tight = patternBytes(23);
  expect(errorCode(() => shencodeInPlace(tight, 16, KEY))).toBe('INVALID_ARGUMENT');
  expect(errorCode(() => shencodeInPlace(tight, 24, KEY))).toBe('INVALID_ARGUMENT');
  expect(errorCode(() => shdecodeInPlace(tight, KEY))).toBe('INVALID_FORMAT');
  expect(tight).toEqual(patternBytes(23));
});

it('answers damaged data with bytes or INVALID_FORMAT', () => {
  fc.assert(
    fc.property(arbitraryDamage(shencode(patternBytes(21), KEY)), (damaged) => {
      const text = Buffer.from(damaged).toString('latin1');
      for (const open of [shdecode, shdecrypt, shdecodeText, () => shdecodeBase64(text, KEY), shdecodeInPlace]) {
        expect([undefined, 'INVALID_FORMAT']).toContain(errorCode(() => open(damaged, KEY)));
      }
    }),
    { numRuns: 300 },
  );
  expect(errorCode(() => shdecode(fromHex('22888822ffffffff00'), KEY))).toBe('INVALID_FORMAT');
});

it('writes base64 of 0 and 1 bytes, on which libshare crashes', () => {
  expect([shencodeBase64('', KEY), shencodeBase64('a', KEY)]).toEqual(['', 'YQ==']);
});

it('keeps a byte order mark in text, and refuses a zero', () => {
  const { key, encoded } = shencodeText('\ufeffcafé au lait');
  expect(shdecodeText(encoded, key)).toBe('\ufeffcafé au lait');
  expect(errorCode(() => shencodeText('a\0b'))).toBe('INVALID_ARGUMENT');
});

it('is the short form of an envelope, and is told from the signed form', () => {
  const encoded = shencode(patternBytes(20), KEY);
  const signed = shencrypt('sha256', patternBytes(20), KEY);
  expect(shencrypt(0, patternBytes(20), KEY)).toEqual(encoded);
  const starts = [encoded, signed, patternBytes(8), encoded.subarray(0, 7)].map((bytes) => bytes.subarray(0, 8));
  expect(starts.map(libshareForm)).toEqual(['short', 'signed', undefined, undefined]);
  expect(() => shdecode(signed, KEY)).toThrow('open it with shdecrypt');
});

it('knows the short form whose length spells the magic', () => {
  // The pages past the first are never touched, so they take no memory.
  const container = new Uint8Array(8 + 0x22888822);
  container.set(fromHex('2288882222888822'));
  expect(libshareForm(container)).toBe('short');
});
