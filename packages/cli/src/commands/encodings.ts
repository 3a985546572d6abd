import { base32, base58, base64, base64url, decodeText, detectTextEncoding, hex } from '@x/encoding';
import { concat, CryptoError, type Bytes, type ByteTransform } from '@x/types';
import { GuardedTransform, utf8 } from '@x/types/engine';
import { Failure } from '../failure.js';
import { Input } from '../io/input.js';
import { STANDARD_STREAM } from '../io/names.js';
import { withOutput, type OutputOptions, type Write } from '../io/output.js';
import { wholeNumber } from '../options.js';

const STREAMING_CODECS = { hex, base32, base64, base64url };
type Format = keyof typeof STREAMING_CODECS | 'base58';

/** Base58 is one large number, so it is read whole. The codec has a lower limit of its own. */
const BASE58_FILE_LIMIT = 2 ** 20;
/** Enough for `detectTextEncoding`. */
const SAMPLE_SIZE = 1024;
const LINE_FEED = 0x0a;

const OTHER_ALPHABET: Partial<Record<Format, string>> = {
  base64: 'for text with - or _, use base64url',
  base64url: 'for text with + or /, use base64',
};

/** Ends the last line, if there is one and it is open. */
class LineEnder extends GuardedTransform {
  #last = LINE_FEED;

  protected process(chunk: Uint8Array): Bytes {
    this.#last = chunk.at(-1) ?? this.#last;
    return concat(chunk);
  }

  protected finish(): Bytes {
    return utf8(this.#last === LINE_FEED ? '' : '\n');
  }
}

/** Drops a byte order mark, and turns UTF-16 into UTF-8. Plain text needs no stage. */
function transcoders(sample: Uint8Array): ByteTransform[] {
  const encoding = detectTextEncoding(sample);
  if (encoding === 'utf-8' && !(sample[0] > 0x7f)) return [];
  const decoder = new TextDecoder(encoding);
  return [{ update: (chunk) => utf8(decoder.decode(chunk, { stream: true })), final: () => utf8(decoder.decode()) }];
}

/** Opens both ends, and blames the input for what the codec refuses. */
async function convert(
  format: Format,
  file: string,
  options: OutputOptions,
  produce: (input: Input, write: Write) => Promise<void>,
): Promise<void> {
  const input = new Input(file);
  try {
    await withOutput(options, { inputs: [file] }, (write) => produce(input, write));
  } catch (error) {
    if (!(error instanceof CryptoError)) throw error;
    const advice = error.message.includes('is not one of') ? OTHER_ALPHABET[format] : undefined;
    throw new Failure(`${input.label}: ${error.message}${advice ? `; ${advice}` : ''}`);
  }
}

export async function encode(
  format: Format,
  file = STANDARD_STREAM,
  options: OutputOptions & { wrap: string },
): Promise<void> {
  const lineLength = wholeNumber(options.wrap, '--wrap');
  await convert(format, file, options, async (input, write) => {
    if (format !== 'base58') return write(input, STREAMING_CODECS[format].encoder({ lineLength }), new LineEnder());
    const text = base58.encode(await input.readAll(BASE58_FILE_LIMIT));
    return write(lineLength ? text.replace(new RegExp(`.{${lineLength}}`, 'g'), '$&\n') : text, new LineEnder());
  });
}

export async function decode(format: Format, file = STANDARD_STREAM, options: OutputOptions): Promise<void> {
  await convert(format, file, options, async (input, write) => {
    if (format === 'base58')
      return write(base58.decode(decodeText(await input.readAll(BASE58_FILE_LIMIT)).replace(/\s/g, '')));
    return write(input, ...transcoders(await input.peek(SAMPLE_SIZE)), STREAMING_CODECS[format].decoder());
  });
}
