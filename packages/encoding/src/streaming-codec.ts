import { CryptoError, type Bytes } from '@x/types';
import { asMessage, checkBoolean, checkChoice, checkString, GuardedTransform, utf8 } from '@x/types/engine';
import { buildAlphabet, checkDefinition, isStrict, requireCanonical, type Alphabet } from './alphabet.js';
import { asciiToString } from './ascii.js';
import type { CodecDefinition, StreamingCodec } from './codec.js';
import { DigitReader } from './digit-reader.js';
import { DigitWriter } from './digit-writer.js';

class Encoder extends GuardedTransform {
  readonly #writer: DigitWriter;

  constructor(writer: DigitWriter) {
    super();
    this.#writer = writer;
  }

  protected process(chunk: Uint8Array): Bytes {
    return this.#writer.write(chunk, false);
  }

  protected finish(): Bytes {
    return this.#writer.write(new Uint8Array(0), true);
  }
}

class Decoder extends GuardedTransform {
  readonly #reader: DigitReader;

  constructor(reader: DigitReader) {
    super();
    this.#reader = reader;
  }

  protected process(chunk: Uint8Array): Bytes {
    return this.#reader.read(chunk);
  }

  protected finish(): Bytes {
    this.#reader.end();
    return new Uint8Array(0);
  }
}

/** Returns a function that builds the tables of `definition` on its first call. */
export function lazyAlphabet(definition: CodecDefinition, hexPrefix = false): () => Alphabet {
  let alphabet: Alphabet | undefined;
  return () => (alphabet ??= buildAlphabet(definition, hexPrefix));
}

/** Decodes a whole text, which begins at `position` of what the user gave. */
export function decodeWhole(alphabet: Alphabet, text: string, position = 0): Bytes {
  const reader = new DigitReader(alphabet);
  reader.position = position;
  // The first character outside ASCII is an error, so up to there offsets in UTF-8 are positions in the string.
  const bytes = reader.read(utf8(text));
  reader.end();
  return bytes;
}

export function codecOf(alphabet: () => Alphabet): StreamingCodec {
  const codec: StreamingCodec = {
    encode: (data, options) => asciiToString(new DigitWriter(alphabet(), options).write(asMessage(data, 'data'), true)),
    decode(text, options) {
      const bytes = decodeWhole(alphabet(), checkString(text, 'text'));
      if (isStrict(options)) requireCanonical(alphabet().name, text, codec.encode(bytes));
      return bytes;
    },
    encoder: (options) => new Encoder(new DigitWriter(alphabet(), options)),
    decoder: () => new Decoder(new DigitReader(alphabet())),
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
