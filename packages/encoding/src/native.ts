import type { Bytes } from '@x/types';
import { allocate, builtInEngine, nativeEngine, type EngineLoader } from '@x/types/engine';

/** The encodings that a runtime may have of its own. */
export type NativeEncoding = 'hex' | 'base64' | 'base64url';

export interface NativeText {
  /** Node 22 and later write hex three times as fast as WebAssembly, and Node 20 half as fast. */
  readonly isHexFast: boolean;
  toText(bytes: Uint8Array, encoding: NativeEncoding | 'latin1'): string;
  /** Returns `undefined` unless `text` is just what `toText` writes: `Buffer` passes over faults in silence. */
  toBytes(text: string, encoding: Exclude<NativeEncoding, 'hex'>): Bytes | undefined;
  /** As `encodeInto`, which on Node 24 takes twenty times as long. Returns how many bytes it wrote. */
  writeUtf8(text: string, target: Uint8Array): number;
}

interface Host {
  navigator?: { userAgent?: string };
}

/** A multiple of 4, and short enough for the strings that check it to be cheap. */
const SLICE_LENGTH = 65_536;

/** Node's `Buffer`. */
export const nativeText: EngineLoader<NativeText> = /* @__PURE__ */ nativeEngine({
  module: 'node:buffer',
  bind: ({ Buffer }: typeof import('node:buffer')): NativeText => ({
    // Node 20 has no `navigator`.
    isHexFast: /^Node\.js\//.test((globalThis as Host).navigator?.userAgent ?? ''),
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
    writeUtf8: (text, target) => Buffer.from(target.buffer, target.byteOffset, target.length).write(text),
  }),
  probe: (native) =>
    native.toText(native.toBytes('-_8', 'base64url') ?? new Uint8Array(0), 'base64') === '+/8=' &&
    native.writeUtf8('a\xe9', new Uint8Array(4)) === 3,
});

/** The methods of `Uint8Array` in Node 26 and in recent browsers. */
interface Methods {
  fromHex(text: string): Bytes;
  fromBase64(text: string, options?: object): Bytes;
  prototype: { toHex(this: Uint8Array): string; toBase64(this: Uint8Array, options?: object): string };
}

interface BuiltInCodec {
  toText(bytes: Uint8Array): string;
  /** Whatever text it takes, our own reader takes too, and gives the same bytes. Any other is a `SyntaxError`. */
  toBytes(text: string): Bytes;
}

type BuiltInCodecs = Record<NativeEncoding, BuiltInCodec>;

function findBuiltInCodecs(): BuiltInCodecs | undefined {
  const methods = Uint8Array as unknown as Methods;
  const url = { alphabet: 'base64url', omitPadding: true };
  // The bytes may be of another realm, which lacks the methods.
  const codecs: BuiltInCodecs = {
    hex: { toText: (bytes) => methods.prototype.toHex.call(bytes), toBytes: (text) => methods.fromHex(text) },
    base64: { toText: (bytes) => methods.prototype.toBase64.call(bytes), toBytes: (text) => methods.fromBase64(text) },
    base64url: {
      toText: (bytes) => methods.prototype.toBase64.call(bytes, url),
      toBytes: (text) => methods.fromBase64(text, url),
    },
  };
  const { hex, base64, base64url } = codecs;
  const answers = [base64url.toText(hex.toBytes('FBff')), hex.toText(base64url.toBytes('-_8'))];
  return [...answers, base64.toText(base64.toBytes('+/8'))].join() === '-_8,fbff,+/8=' ? codecs : undefined;
}

const loadBuiltInCodecs = /* @__PURE__ */ builtInEngine(findBuiltInCodecs);
let hasMethods: boolean | undefined;

/** Asking the loader adds a tenth to the time of a short text, so a runtime without the methods is spared it. */
function builtInCodecs(): BuiltInCodecs | undefined {
  hasMethods ??= 'fromHex' in Uint8Array && 'fromBase64' in Uint8Array;
  return hasMethods ? loadBuiltInCodecs() : undefined;
}

/** Less does not repay the calls of `Buffer`. */
const MIN_BUFFER_LENGTH = 512;
/** Less does not repay the buffer that a built-in decoder allocates. The built-in encoders always win. */
const MIN_BUILT_IN_TEXT = 128;

/** Writes the default form, or gives `undefined` where WebAssembly is faster or the only choice. */
export function encodeNatively(bytes: Uint8Array, encoding: NativeEncoding): string | undefined {
  const builtIn = builtInCodecs();
  if (builtIn) return builtIn[encoding].toText(bytes);
  const buffer = bytes.length >= MIN_BUFFER_LENGTH ? nativeText() : undefined;
  return encoding !== 'hex' || buffer?.isHexFast ? buffer?.toText(bytes, encoding) : undefined;
}

/** Gives `undefined` also for a text that is unusual or faulty, which our own reader then reads or explains. */
export function decodeNatively(text: string, encoding: NativeEncoding): Bytes | undefined {
  const builtIn = text.length >= MIN_BUILT_IN_TEXT && builtInCodecs();
  if (!builtIn) {
    return encoding !== 'hex' && text.length >= MIN_BUFFER_LENGTH ? nativeText()?.toBytes(text, encoding) : undefined;
  }
  try {
    return builtIn[encoding].toBytes(text);
  } catch (error) {
    if ((error as Error).name === 'SyntaxError') return undefined;
    throw error;
  }
}
