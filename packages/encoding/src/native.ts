import type { Bytes } from '@x/types';
import { allocate, nativeEngine, type EngineLoader } from '@x/types/engine';

/** The encodings that Node's `Buffer` does faster than WebAssembly can. */
export type NativeEncoding = 'base64' | 'base64url';

export interface NativeText {
  toText(bytes: Uint8Array, encoding: NativeEncoding | 'latin1'): string;
  /** Returns `undefined` unless `text` is just what `toText` writes: `Buffer` passes over faults in silence. */
  toBytes(text: string, encoding: NativeEncoding): Bytes | undefined;
}

/** A multiple of 4, and short enough for the strings that check it to be cheap. */
const SLICE_LENGTH = 65_536;

export const nativeText: EngineLoader<NativeText> = /* @__PURE__ */ nativeEngine({
  module: 'node:buffer',
  bind: ({ Buffer }: typeof import('node:buffer')): NativeText => ({
    toText: (bytes, encoding) => Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString(encoding),
    toBytes(text, encoding) {
      const digits = text.length - (text.endsWith('==') ? 2 : text.endsWith('=') ? 1 : 0);
      const bytes = allocate(Math.floor((3 * digits) / 4));
      const target = Buffer.from(bytes.buffer);
      for (let start = 0; start < text.length; start += SLICE_LENGTH) {
        const slice = text.slice(start, start + SLICE_LENGTH);
        const offset = (3 * start) / 4;
        if (offset < bytes.length) target.write(slice, offset, encoding);
        if (target.toString(encoding, offset, offset + (3 * SLICE_LENGTH) / 4) !== slice)
          return void bytes.fill(0, 0, offset + SLICE_LENGTH);
      }
      return bytes;
    },
  }),
  probe: (native) => native.toText(native.toBytes('-_8', 'base64url') ?? new Uint8Array(0), 'base64') === '+/8=',
});
