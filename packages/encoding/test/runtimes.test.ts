// What a runtime lacks or adds must not change a result.
import { feed, patternBytes, splitAt } from '@x-tools/testkit';
import { afterEach, expect, it, vi } from 'vitest';
import { savedForms } from './saved-text.js';

/** Loads the package afresh, so that it looks at the runtime again. */
async function loadWith(globals) {
  vi.resetModules();
  for (const [name, value] of Object.entries(globals)) vi.stubGlobal(name, value);
  return { ...(await import('@x/types')), ...(await import('@x/encoding')), ...(await import('@x/encoding/pem')) };
}

afterEach(async () => {
  vi.unstubAllGlobals();
  (await import('@x/types')).setEngines();
});

class PartialEncoder {
  encode = (text) => new Uint8Array(Buffer.from(text));
}

it.each([
  ['no TextEncoder or TextDecoder', { TextEncoder: undefined, TextDecoder: undefined }],
  ['a polyfill without encodeInto', { TextEncoder: PartialEncoder, TextDecoder: undefined }],
])('works with %s', async (_, globals) => {
  const { base64, decodeText, encodePem, hex, parsePem, pemDecoder, setEngines } = await loadWith(globals);
  setEngines(['js']);
  for (const length of [1, 40, 20_000]) {
    const bytes = patternBytes(length);
    for (const [name, codec] of Object.entries({ hex, base64 })) {
      const text = Buffer.from(bytes).toString(name);
      expect([codec.encode(bytes), codec.decode(text)]).toEqual([text, bytes]);
    }
  }
  // The low byte of this letter is the digit 0.
  expect(() => hex.decode(`${'0'.repeat(99)}\u0130`)).toThrow('position 99');
  const bytes = patternBytes(1000);
  const text = `é😀\n${encodePem('TEST', bytes)}`;
  for (const [name, file] of savedForms(text)) {
    expect([decodeText(file), parsePem(file)[0].bytes], name).toEqual([text, bytes]);
    expect(feed(pemDecoder('TEST'), splitAt(file, [1025, 1028])), name).toEqual(bytes);
  }
});

it('works under strict engines without WebAssembly, whatever the length', async () => {
  const { base32, setEngines } = await loadWith({ WebAssembly: undefined });
  setEngines(['wasm'], { strict: true });
  for (const groups of [1, 1000]) expect(base32.encode('fooba'.repeat(groups))).toBe('MZXW6YTB'.repeat(groups));
});

it('does not call another failure a text that is too long', async () => {
  const failure = new Error('broken');
  class BrokenDecoder extends TextDecoder {
    decode(bytes) {
      if (bytes.length > 3) throw failure;
      return super.decode(bytes);
    }
  }
  const { base32, decodeText } = await loadWith({ TextDecoder: BrokenDecoder });
  expect(() => base32.encode(patternBytes(100))).toThrow(failure);
  expect(() => decodeText(Buffer.from('some text'))).toThrow(failure);
});
