import { CryptoError, type Bytes } from '@x/types';
import {
  asMessage,
  checkBoolean,
  checkChoice,
  checkString,
  GuardedTransform,
  refuseSurplus,
  type OptionRules,
} from '@x/types/engine';
import { buildAlphabet, checkDefinition, DEFINITION_FIELDS, requireCanonical, type Alphabet } from './alphabet.js';
import { asciiToString, stringFailure } from './ascii.js';
import type { CodecDefinition, EncodeOptions, StreamingCodec } from './codec.js';
import { DigitReader } from './digit-reader.js';
import { DigitWriter, writeWhole } from './digit-writer.js';
import { decodeNatively, encodeNatively, type NativeEncoding } from './native.js';
import { DECODE_ADVICE, ENCODE_ADVICE, isStrict, refuseOptions } from './options.js';

const CODEC_FIELDS: OptionRules = {
  also: [DEFINITION_FIELDS],
  takes: { padding: 'pad', ignoreWhitespace: '', bitOrder: '' },
};

const STREAM_ADVICE = "give the data to the transform's update";
const STRICT_DECODER: OptionRules = { lacks: { strict: 'only decode has it, for a whole text' } };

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

function encodeWhole(alphabet: Alphabet, bytes: Uint8Array, options?: EncodeOptions, native?: NativeEncoding): string {
  try {
    const text = native && options === undefined ? encodeNatively(bytes, native) : undefined;
    if (text !== undefined) return text;
  } catch (cause) {
    throw stringFailure(cause, (8 * bytes.length) / alphabet.digitBits);
  }
  return asciiToString(writeWhole(alphabet, bytes, options));
}

/** With `native`, texts in the default form may go through the runtime's encoding of that name. */
export function codecOf(alphabet: () => Alphabet, native?: NativeEncoding): StreamingCodec {
  const codec: StreamingCodec = {
    encode(data, options) {
      if (arguments.length > 2) refuseSurplus(arguments, 2, ENCODE_ADVICE);
      return encodeWhole(alphabet(), asMessage(data, 'data'), options, native);
    },
    decode(text, options) {
      if (arguments.length > 2) refuseSurplus(arguments, 2, DECODE_ADVICE);
      const strict = options !== undefined && isStrict(options, alphabet().name);
      checkString(text, 'text');
      const bytes = (native && decodeNatively(text, native)) ?? new DigitReader(alphabet()).readAll(text);
      if (strict) requireCanonical(alphabet().name, text, codec.encode(bytes));
      return bytes;
    },
    encoder(options) {
      refuseSurplus(arguments, 1, STREAM_ADVICE);
      const writer = new DigitWriter(alphabet(), options);
      return new DigitTransform((chunk, last) => writer.write(chunk, last));
    },
    decoder() {
      refuseSurplus(arguments, 0, STREAM_ADVICE);
      refuseOptions(arguments, 0, STRICT_DECODER);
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
  const common = checkDefinition(definition, CODEC_FIELDS);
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
