import { base58, base64, base64url, createCodec, decodeText, hex } from '@x/encoding';
import { derOctetString } from '@x/encoding/der';
import { decodePem, encodePem } from '@x/encoding/pem';
import {
  arbitraryCuts,
  byteContainers,
  errorCode,
  feed,
  fromHex,
  NOT_BYTES,
  patternBytes,
  splitAt,
  wasmMemoryHolds,
} from '@x-tools/testkit';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { ascii } from './codecs.js';

describe('arguments', () => {
  it('takes any container, and a string as UTF-8', () => {
    for (const [name, bytes] of byteContainers(fromHex('01fe02fd'))) expect(hex.encode(bytes), name).toBe('01fe02fd');
    expect(hex.encode('é')).toBe('c3a9');
  });

  it('refuses other types and bad options', () => {
    const calls = [
      ...NOT_BYTES.flatMap((value) => [() => hex.encode(value as never), () => hex.decode(value as never)]),
      () => hex.encode('', { padding: true }),
      () => base64.encoder({ lineLength: -1 }),
      () => base64.decode('', { strict: 'no' as never }),
    ];
    for (const call of calls) expect(errorCode(call)).toBe('INVALID_ARGUMENT');
  });

  it('uses WebAssembly for long input, and leaves only the alphabet there', () => {
    const codec = createCodec({ name: 'test', alphabet: 'qwertyuiopasdfgh' });
    const secret = patternBytes(20_001);
    const text = codec.encode(secret, { lineLength: 64 });
    expect(wasmMemoryHolds(ascii('qwertyuiopasdfgh'))).toBe(true);
    expect(wasmMemoryHolds(ascii(text.slice(200, 216)))).toBe(false);
    codec.decode(text);
    expect(wasmMemoryHolds(ascii(text.slice(200, 216)))).toBe(false);
    expect(wasmMemoryHolds(secret.subarray(200, 216))).toBe(false);
  });
});

describe('habits from other libraries', () => {
  const bytes = fromHex('fbff');

  it.each([
    [() => base64.encode(bytes, { alphabet: 'base64url' }), 'base64url'],
    [() => base64.encode(bytes, { urlSafe: true }), 'base64url'],
    [() => base64.encode(bytes, { omitPadding: true }), 'padding: false'],
    [() => base64.encoder({ wrap: 76 }), 'write lineLength'],
    [() => hex.encode(bytes, { uppercase: true }), 'toUpperCase'],
    [() => base64.decode('+/9', { lastChunkHandling: 'strict' }), 'strict: true'],
    [() => base64.decoder({ strict: true }), 'only decode'],
    [() => base64.decoder('+/8='), 'update'],
    [() => hex.encode(bytes, undefined, bytes), 'one piece'],
    [() => base58.encode('fbff', 'hex'), 'no encoding'],
    [() => base58.encode(bytes, { lineLength: 2 }), 'one line'],
    [() => decodeText(bytes, { encoding: 'latin1' }), 'another encoding'],
    [() => encodePem('KEY', bytes, { passphrase: 'sesame' }), 'encrypt the bytes first'],
    [() => decodePem('KEY', '', 'sesame'), 'no passphrase'],
    [() => derOctetString(bytes, bytes), 'concat'],
  ])('%s is refused', (call, advice) => {
    expect(errorCode(call)).toBe('INVALID_ARGUMENT');
    expect(call).toThrow(advice);
  });

  it('pass where the result is right', () => {
    expect(base64url.encode(bytes, { alphabet: 'base64url', omitPadding: true, urlSafe: true, wrap: 0 })).toBe('-_8');
    expect(hex.encode(bytes, { lowercase: true, pad: false })).toBe('fbff');
    expect(base64.decode('+/8', { lastChunkHandling: 'loose' })).toEqual(bytes);
    expect(decodeText(ascii('a'), { fatal: true, encoding: 'utf8' })).toBe('a');
    expect([bytes].map(base58.encode)).toEqual([base58.encode(bytes)]);
    expect([bytes].map(derOctetString)).toEqual([fromHex('0402fbff')]);
  });
});

describe('createCodec', () => {
  it('cuts the bits as a string of them would be cut, for every width and order', () => {
    const arbitraryBytes = fc.uint8Array({ maxLength: 400, size: 'max' });
    fc.assert(
      fc.property(
        fc.integer({ min: 1, max: 6 }),
        fc.boolean(),
        arbitraryBytes,
        arbitraryCuts,
        (bits, low, bytes, cuts) => {
          const alphabet = String.fromCharCode(...Array.from({ length: 2 ** bits }, (_, i) => (i ? 127 - i : 33)));
          const codec = createCodec({ name: 'test', alphabet, bitOrder: low ? 'low-first' : 'high-first' });
          const order = (text: string) => (low ? [...text].reverse().join('') : text);
          const stream = Array.from(bytes, (byte) => order(byte.toString(2).padStart(8, '0'))).join('');
          const text = stream.replace(
            RegExp(`.{1,${bits}}`, 'g'),
            (digit) => alphabet[parseInt(order(digit.padEnd(bits, '0')), 2)],
          );
          expect(codec.encode(bytes)).toBe(text);
          expect(feed(codec.encoder(), splitAt(bytes, cuts))).toEqual(ascii(text));
          expect(codec.decode(text)).toEqual(bytes);
        },
      ),
      { numRuns: 200 },
    );
  });

  it.each([
    { alphabet: 'abc' },
    { alphabet: 'abca' },
    { alphabet: 'ab c' },
    { alphabet: 'abcé' },
    { alphabet: 'abAB', ignoreCase: true },
    { alphabet: 'abc=', padding: true },
    { alphabet: 'abcd', bitOrder: 'little' },
    { alphabet: 'abcd', name: undefined },
  ])('refuses %o', (definition) => {
    expect(errorCode(() => createCodec({ name: 'test', ...definition } as never))).toBe('INVALID_ARGUMENT');
  });
});
