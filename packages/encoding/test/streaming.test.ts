import { execFileSync } from 'node:child_process';
import { base64, base64url, hex } from '@x/encoding';
import {
  describeEachEngine,
  describeWithProgram,
  feed,
  itKeepsTheTransformContract,
  patternBytes,
  splitAt,
  toHex,
} from '@x-tools/testkit';
import { describe, expect, it } from 'vitest';
import { ascii, CODECS, streamed } from './codecs.js';

describeEachEngine('streaming', () => {
  describeWithProgram('basenc', 'beside coreutils', () => {
    it.each(Object.entries(CODECS))('%s wraps lines the same way', (name, codec) => {
      const input = patternBytes(41_003);
      for (const lineLength of [0, 1, 17, 64, 76, 1024, 1025]) {
        const printed = execFileSync('basenc', [`--${name}`, `-w${lineLength}`], { input, encoding: 'latin1' });
        const expected = codec === hex ? printed.toLowerCase() : printed;
        const options = { lineLength, padding: codec !== hex };
        expect(codec.encode(input, options) === expected).toBe(true);
        expect(toHex(feed(codec.encoder(options), splitAt(input, [1, 50, 20_000])))).toBe(toHex(ascii(expected)));
        expect(toHex(codec.decode(printed.replaceAll('\n', '\r\n  ')))).toBe(toHex(input));
        expect(toHex(streamed(codec, printed, [3, 30_001]))).toBe(toHex(input));
      }
    });
  });

  describe.each(['hex', 'base64', 'base64url'] as const)('%s', (name) => {
    const codec = { hex, base64, base64url }[name];
    const bytes = patternBytes(700);
    const text = ascii(Buffer.from(bytes).toString(name));
    describe('encoder', () => itKeepsTheTransformContract(() => codec.encoder(), bytes, text));
    describe('decoder', () => itKeepsTheTransformContract(() => codec.decoder(), text, bytes));
  });
});
