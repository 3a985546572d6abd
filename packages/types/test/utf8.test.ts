import fc from 'fast-check';
import { afterAll, beforeAll, describe, expect, it, vi } from 'vitest';

const [encoder, lossy, strict] = [
  new TextEncoder(),
  new TextDecoder('utf-8', { ignoreBOM: true }),
  new TextDecoder('utf-8', { ignoreBOM: true, fatal: true }),
];

function decodeStrictly(bytes) {
  try {
    return strict.decode(bytes);
  } catch {
    return undefined;
  }
}

class PartialEncoder {
  encode = (text) => Buffer.from(text);
}

class PartialDecoder {
  decode = (bytes) => Buffer.from(bytes).toString();
}

describe.each([
  ["the runtime's own classes", { TextEncoder, TextDecoder }],
  ['no TextEncoder or TextDecoder', { TextEncoder: undefined, TextDecoder: undefined }],
  ['partial polyfills', { TextEncoder: PartialEncoder, TextDecoder: PartialDecoder }],
])('with %s', (_, globals) => {
  let utf8;
  beforeAll(async () => {
    vi.resetModules();
    utf8 = await import('../src/engine/utf8.js');
    for (const [name, value] of Object.entries(globals)) vi.stubGlobal(name, value);
  });
  afterAll(() => vi.unstubAllGlobals());

  it('text is encoded as the platform encodes it', () => {
    const edges = fc.constantFrom(...'a\x7f\x80\u07ff\u0800\uffff', '\ud800', '\udbff', '\udc00', '\udfff');
    fc.assert(
      fc.property(fc.string({ unit: edges, maxLength: 100, size: 'max' }), (text) => {
        expect(utf8.utf8(text)).toStrictEqual(encoder.encode(text));
      }),
    );
  });

  it('bytes are decoded as the platform decodes them, faults too', () => {
    const edges = fc.constantFrom(
      0x41,
      0x80,
      0x8f,
      0x90,
      0x9f,
      0xa0,
      0xbb,
      0xbf,
      0xc1,
      0xc2,
      0xe0,
      0xed,
      0xef,
      0xf0,
      0xf4,
      0xf5,
    );
    const inputs = fc.array(edges, { maxLength: 8 }).map((bytes) => Uint8Array.from(bytes));
    const property = fc.property(inputs, (bytes) => {
      expect([utf8.decodeUtf8(bytes), utf8.decodeUtf8Lossy(bytes)]).toEqual([
        decodeStrictly(bytes),
        lossy.decode(bytes),
      ]);
    });
    fc.assert(property, { numRuns: 2000, examples: [[encoder.encode('\ufeffé€😀'.repeat(2000))]] });
  });
});
