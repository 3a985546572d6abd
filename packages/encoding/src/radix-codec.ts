import { concat, CryptoError, equal, type Bytes, type Hash } from '@x/types';
import { asMessage, checkHash, checkString, refuseSurplus, utf8, type OptionRules } from '@x/types/engine';
import {
  checkDefinition,
  DEFINITION_FIELDS,
  malformed,
  requireCanonical,
  STRAY,
  strayCharacter,
  valueTable,
} from './alphabet.js';
import { asciiToString } from './ascii.js';
import type { Codec, RadixCodecDefinition } from './codec.js';
import { DECODE_ADVICE, ENCODE_ADVICE, isStrict, refuseOptions } from './options.js';
import { bytesToDigits, convertedLength, digitsToBytes } from './radix-conversion.js';

/** Changing the radix of a number takes more than linear time. */
const MAX_BYTES = 65_536;
const CHECKSUM_SIZE = 4;

const NO_OPTIONS: OptionRules = {
  lacks: {
    'lineLength wrap': 'this codec writes one line',
    alphabet: 'make a codec of another alphabet with createRadixCodec',
  },
};

/** Other libraries' Base58Check takes a version or a prefix beside the payload. */
function checkEncodeArguments(given: ArrayLike<unknown>): void {
  refuseSurplus(given, 1, `${ENCODE_ADVICE}. A version or prefix goes at the start of the data`);
  refuseOptions(given, 1, NO_OPTIONS, { lineLength: 0 });
}

function countLeadingZeros(digits: Uint8Array): number {
  let count = 0;
  while (count < digits.length && digits[count] === 0) count++;
  return count;
}

/** Returns the `converted` number after as many zeros as `source` begins with, and wipes `converted`. */
function withZerosOf(source: Uint8Array, converted: Uint8Array): Bytes {
  const start = countLeadingZeros(converted);
  const zeros = countLeadingZeros(source);
  const result = new Uint8Array(zeros + converted.length - start);
  for (let i = start, offset = zeros; i < converted.length; i++) {
    result[offset++] = converted[i];
    converted[i] = 0;
  }
  return result;
}

function tooLong(name: string, received: string): CryptoError {
  const message = `${name} holds at most ${MAX_BYTES} bytes; received ${received}. Use base64 for more`;
  return new CryptoError('LIMIT_EXCEEDED', message);
}

function radixCodecOf(definition: RadixCodecDefinition): Codec {
  const { name, alphabet } = definition;
  const radix = alphabet.length;
  let values: Uint8Array | undefined;
  const codec: Codec = {
    encode(data) {
      if (arguments.length > 1) checkEncodeArguments(arguments);
      const bytes = asMessage(data, 'data');
      if (bytes.length > MAX_BYTES) throw tooLong(name, `${bytes.length}`);
      const text = withZerosOf(bytes, bytesToDigits(bytes, radix));
      for (let i = 0; i < text.length; i++) text[i] = alphabet.charCodeAt(text[i]);
      return asciiToString(text);
    },
    decode(text, options) {
      if (arguments.length > 2) refuseSurplus(arguments, 2, DECODE_ADVICE);
      const { length } = checkString(text, 'text');
      if (length > MAX_BYTES && length > convertedLength(MAX_BYTES, 256, radix))
        throw tooLong(name, `${length} digits`);
      values ??= valueTable(definition);
      const digits = new Uint8Array(length);
      for (let i = 0; i < length; i++) {
        digits[i] = values[text.charCodeAt(i)] ?? STRAY;
        if (digits[i] === STRAY) throw strayCharacter(name, utf8(alphabet), i);
      }
      const bytes = withZerosOf(digits, digitsToBytes(digits, radix));
      if (bytes.length > MAX_BYTES) throw tooLong(name, `the text of ${bytes.length}`);
      if (isStrict(options, name)) requireCanonical(name, text, codec.encode(bytes));
      return bytes;
    },
  };
  return Object.freeze(codec);
}

/**
 * Makes a codec in the manner of base58 from an alphabet of any size: the bytes are one big-endian number, and each
 * leading zero byte is a leading zero digit. It takes at most 64 KiB.
 *
 * @example
 * const base36 = createRadixCodec({ name: 'base36', alphabet: '0123456789abcdefghijklmnopqrstuvwxyz' });
 */
export function createRadixCodec(definition: RadixCodecDefinition): Codec {
  return radixCodecOf(checkDefinition(definition, DEFINITION_FIELDS));
}

/** Base58 in Bitcoin's alphabet, for at most 64 KiB. It reads digits only, with no white space. */
export const base58: Codec = /* @__PURE__ */ radixCodecOf({
  name: 'base58',
  alphabet: '123456789ABCDEFGHJKLMNPQRSTUVWXYZabcdefghijkmnopqrstuvwxyz',
});

/**
 * Makes Base58Check: base58 of the data and the first four bytes of `hash(hash(data))`. A wrong checksum is
 * `INVALID_FORMAT`.
 *
 * @example
 * const payload = base58check(sha256).decode(address);
 */
export function base58check(hash: Hash): Codec {
  checkHash(hash);
  const checksumOf = (payload: Uint8Array): Uint8Array => hash(hash(payload)).slice(0, CHECKSUM_SIZE);
  const codec: Codec = {
    encode(data) {
      checkEncodeArguments(arguments);
      const payload = asMessage(data, 'data');
      if (payload.length > MAX_BYTES - CHECKSUM_SIZE) throw tooLong('base58', `${payload.length} and a checksum`);
      return base58.encode(concat(payload, checksumOf(payload)));
    },
    decode(text, options) {
      refuseSurplus(arguments, 2, DECODE_ADVICE);
      const bytes = base58.decode(text, options);
      const payload = bytes.slice(0, -CHECKSUM_SIZE);
      const intact = equal(bytes.slice(-CHECKSUM_SIZE), checksumOf(payload));
      bytes.fill(0);
      if (!intact) throw malformed('Base58Check', 'its checksum does not match, so a character is wrong or missing');
      return payload;
    },
  };
  return Object.freeze(codec);
}
