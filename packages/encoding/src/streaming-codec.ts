import { CryptoError, type Bytes } from '@x/types';
import { asMessage, checkBoolean, checkChoice, checkString, GuardedTransform } from '@x/types/engine';
import { buildAlphabet, checkDefinition, isStrict, requireCanonical, type Alphabet } from './alphabet.js';
import { asciiToString, nativeString } from './ascii.js';
import type { CodecDefinition, StreamingCodec } from './codec.js';
import { DigitReader } from './digit-reader.js';
import { DigitWriter } from './digit-writer.js';
import { nativeText, type NativeEncoding } from './native.js';

/** Less does not repay the native calls. */
const MIN_NATIVE_LENGTH = 512;

/** Converts the next piece of a stream. The last piece is empty. */
type Step = (chunk: Uint8Array, last: boolean) => Bytes;

class DigitTransform extends GuardedTransform {
  readonly #step: Step;

  constructor(step: Step) {
    super();
    this.#step = step;
  }

  protected process(chunk: Uint8Array): Bytes {
    return this.#step(chunk, false);
  }

  protected finish(): Bytes {
    return this.#step(new Uint8Array(0), true);
  }
}

/** Returns a function that builds the tables of `definition` on its first call. */
export function lazyAlphabet(definition: CodecDefinition, hexPrefix = false): () => Alphabet {
  let alphabet: Alphabet | undefined;
  return () => (alphabet ??= buildAlphabet(definition, hexPrefix));
}

/** With `native`, long texts in the default form go through `Buffer`'s encoding of that name. */
export function codecOf(alphabet: () => Alphabet, native?: NativeEncoding): StreamingCodec {
  const codec: StreamingCodec = {
    encode(data, options) {
      const bytes = asMessage(data, 'data');
      const text = native && options === undefined && bytes.length >= MIN_NATIVE_LENGTH && nativeString(bytes, native);
      return text || asciiToString(new DigitWriter(alphabet(), options).write(bytes, true));
    },
    decode(text, options) {
      const strict = isStrict(options);
      const { length } = checkString(text, 'text');
      const canonical = native && length >= MIN_NATIVE_LENGTH && nativeText()?.toBytes(text, native);
      if (canonical) return canonical;
      const bytes = new DigitReader(alphabet()).readAll(text);
      if (strict) requireCanonical(alphabet().name, text, codec.encode(bytes));
      return bytes;
    },
    encoder(options) {
      const writer = new DigitWriter(alphabet(), options);
      return new DigitTransform((chunk, last) => writer.write(chunk, last));
    },
    decoder() {
      const reader = new DigitReader(alphabet());
      return new DigitTransform((chunk, last) => {
        if (last) reader.end();
        return reader.read(chunk);
      });
    },
  };
  return Object.freeze(codec);
}

/**
 * Makes a codec in the manner of RFC 4648 from another alphabet of 2, 4, 8, 16, 32 or 64 digits.
 *
 * @example
 * const zBase32 = createCodec({ name: 'z-base-32', alphabet: 'ybndrfg8ejkmcpqxot1uwisza345h769' });
 */
export function createCodec(definition: CodecDefinition): StreamingCodec {
  const common = checkDefinition(definition);
  const { padding, ignoreWhitespace = true, bitOrder = 'high-first' } = definition;
  checkChoice(common.alphabet.length, 'the length of alphabet', [2, 4, 8, 16, 32, 64]);
  if (padding !== undefined && common.alphabet.includes('=')) {
    throw new CryptoError('INVALID_ARGUMENT', 'alphabet must not hold "=" in an encoding that has padding');
  }
  return codecOf(
    lazyAlphabet({
      ...common,
      padding: padding === undefined ? undefined : checkBoolean(padding, 'padding'),
      ignoreWhitespace: checkBoolean(ignoreWhitespace, 'ignoreWhitespace'),
      bitOrder: checkChoice(bitOrder, 'bitOrder', ['high-first', 'low-first']),
    }),
  );
}
