import { CryptoError, type Bytes, type Message } from '@x/types';
import {
  allocate,
  asMessage,
  checkLimit,
  checkString,
  describeType,
  readOptions,
  refuseSurplus,
  utf8,
  type OptionRules,
} from '@x/types/engine';
import { malformed, STRAY, strayCharacter, valueTable } from './alphabet.js';
import { asciiToString } from './ascii.js';

/** Options of Bech32's calls. */
export interface Bech32Options {
  /** Refuses a longer text. Bitcoin's addresses have at most 90 characters; the default is no limit. */
  maxLength?: number;
}

/** Bech32 or Bech32m: a prefix, the separator `1`, data in groups of five bits, and a checksum. */
export interface Bech32Codec {
  /** Writes bytes, or the UTF-8 of a string. The text is in lower case, unless `prefix` is in upper case. */
  encode(prefix: string, data: Message, options?: Bech32Options): string;
  /** Reads text that is all in one case, and returns its prefix in lower case. Any fault is `INVALID_FORMAT`. */
  decode(text: string, options?: Bech32Options): { prefix: string; bytes: Bytes };
  /** As `encode`, for groups of five bits: numbers from 0 to 31. */
  encodeWords(prefix: string, words: ArrayLike<number>, options?: Bech32Options): string;
  /** As `decode`, and returns the groups of five bits, as a Bitcoin address needs: its first is the version. */
  decodeWords(text: string, options?: Bech32Options): { prefix: string; words: Bytes };
  /** Splits bytes into groups of five bits, filling the last with zeros. */
  toWords(data: Message): Bytes;
  /** Joins groups of five bits into bytes. More than four spare bits, or one that is set, is `INVALID_FORMAT`. */
  fromWords(words: ArrayLike<number>): Bytes;
}

// BIP 173, "Specification".
const DIGITS = 'qpzry9x8gf2tvdw0s3jn54khce6mua7l';
const SEPARATOR = '1';
const GENERATOR = [0x3b6a57b2, 0x26508e6d, 0x1ea119fa, 0x3d4233dd, 0x2a1462b3];
const CHECKSUM_LENGTH = 6;
const BECH32_RESIDUE = 1;
/** BIP 350, "Bech32m". */
const BECH32M_RESIDUE = 0x2bc830a3;

const RULES: OptionRules = {
  takes: { maxLength: 'limit' },
  lacks: { 'encoding variant spec': 'choose bech32 or bech32m' },
};
const SURPLUS_ADVICE = 'the codec is the variant, bech32 or bech32m, and decode returns the prefix for you to check';

let values: Uint8Array | undefined;

function absorb(residue: number, word: number): number {
  let next = ((residue & 0x1ffffff) << 5) ^ word;
  for (let bit = 0; bit < 5; bit++) next ^= GENERATOR[bit] & -((residue >> (25 + bit)) & 1);
  return next;
}

/** BIP 173's `polymod` of the expanded prefix, which must be in lower case, and of `words`. */
function residueOf(prefix: string, words: Uint8Array): number {
  let residue = 1;
  for (let i = 0; i < prefix.length; i++) residue = absorb(residue, prefix.charCodeAt(i) >> 5);
  residue = absorb(residue, 0);
  for (let i = 0; i < prefix.length; i++) residue = absorb(residue, prefix.charCodeAt(i) & 31);
  for (let i = 0; i < words.length; i++) residue = absorb(residue, words[i]);
  return residue;
}

/** Fills `target` with the bits of `source`, and then with zeros. Returns the bits that found no room. */
function regroup(source: Uint8Array, sourceBits: number, target: Uint8Array, targetBits: number): number {
  let held = 0;
  let heldBits = 0;
  for (let read = 0, written = 0; written < target.length || read < source.length;) {
    held = (held << sourceBits) | (read < source.length ? source[read++] : 0);
    for (heldBits += sourceBits; heldBits >= targetBits && written < target.length; held &= (1 << heldBits) - 1) {
      target[written++] = held >> (heldBits -= targetBits);
    }
  }
  return held;
}

function toWords(data: Message): Bytes {
  const bytes = asMessage(data, 'data');
  const words = allocate(Math.ceil((8 * bytes.length) / 5));
  regroup(bytes, 8, words, 5);
  return words;
}

function toBytes(name: string, words: Uint8Array): Bytes {
  const bytes = allocate(Math.floor((5 * words.length) / 8));
  if (regroup(words, 5, bytes, 8) === 0 && (5 * words.length) % 8 < 5) return bytes;
  throw malformed(`${name} of whole bytes`, 'bits are left over. Read a Bitcoin address with decodeWords');
}

function checkWords(words: ArrayLike<number>): Uint8Array {
  if (typeof words !== 'object' || typeof words?.length !== 'number') {
    throw new CryptoError('INVALID_ARGUMENT', `words must be an array of numbers; received ${describeType(words)}`);
  }
  return Uint8Array.from(words, (word, index) => {
    if (typeof word === 'number' && word === (word & 31)) return word;
    throw new CryptoError('INVALID_ARGUMENT', `words must be integers from 0 to 31; the one at ${index} is not`);
  });
}

function hasMixedCase(text: string): boolean {
  return /[a-z]/.test(text) && /[A-Z]/.test(text);
}

function maxLengthOf(name: string, options: Bech32Options | undefined): number {
  const isNoLimit = (limit: unknown): boolean => limit === false || limit === Infinity;
  const { maxLength = Infinity } = readOptions(options, RULES, { maxLength: isNoLimit, encoding: name.toLowerCase() });
  return checkLimit(maxLength, 'maxLength');
}

function write(target: number, prefix: string, words: Uint8Array, maxLength: number): string {
  if (!/^[!-~]+$/.test(checkString(prefix, 'prefix')) || hasMixedCase(prefix)) {
    throw new CryptoError('INVALID_ARGUMENT', 'prefix must be one or more visible ASCII characters, all in one case');
  }
  const length = prefix.length + SEPARATOR.length + words.length + CHECKSUM_LENGTH;
  if (length > maxLength) {
    throw new CryptoError('LIMIT_EXCEEDED', `the text would have ${length} characters; maxLength is ${maxLength}`);
  }
  const data = allocate(words.length + CHECKSUM_LENGTH);
  data.set(words);
  const checksum = residueOf(prefix.toLowerCase(), data) ^ target;
  for (let i = 0; i < CHECKSUM_LENGTH; i++) data[data.length - 1 - i] = (checksum >> (5 * i)) & 31;
  const digits = /[A-Z]/.test(prefix) ? DIGITS.toUpperCase() : DIGITS;
  for (let i = 0; i < data.length; i++) data[i] = digits.charCodeAt(data[i]);
  const text = prefix + SEPARATOR + asciiToString(data);
  data.fill(0);
  return text;
}

function read(name: string, target: number, text: string, maxLength: number): { prefix: string; words: Bytes } {
  const { length } = checkString(text, 'text');
  if (length > maxLength) throw malformed(name, `it has ${length} characters, and maxLength is ${maxLength}`);
  const invisible = text.search(/[^!-~]/);
  if (invisible >= 0) throw malformed(name, `the character at position ${invisible} is not visible ASCII`);
  if (hasMixedCase(text)) throw malformed(name, 'it mixes upper and lower case');
  const start = text.lastIndexOf(SEPARATOR) + 1;
  if (start < 2) throw malformed(name, `it must start with a prefix and the separator ${SEPARATOR}`);
  if (length - start < CHECKSUM_LENGTH) throw malformed(name, 'it is too short to hold a checksum');

  values ??= valueTable({ name, alphabet: DIGITS, ignoreCase: true });
  const prefix = text.slice(0, start - 1).toLowerCase();
  const data = allocate(length - start);
  try {
    for (let i = 0; i < data.length; i++) {
      data[i] = values[text.charCodeAt(start + i)];
      if (data[i] === STRAY) throw strayCharacter(name, utf8(DIGITS).sort(), start + i);
    }
    const residue = residueOf(prefix, data);
    if (residue === target) return { prefix, words: data.slice(0, -CHECKSUM_LENGTH) };
    if (residue === BECH32_RESIDUE) throw malformed(name, 'it has the checksum of Bech32, so read it with bech32');
    if (residue === BECH32M_RESIDUE) throw malformed(name, 'it has the checksum of Bech32m, so read it with bech32m');
    throw malformed(name, 'its checksum does not match, so a character is wrong or missing');
  } finally {
    data.fill(0);
  }
}

/** `target` is the residue that a sound text leaves, and all that sets the two variants apart. */
function bech32Of(name: string, target: number): Bech32Codec {
  const codec: Bech32Codec = {
    encode(prefix, data, options) {
      refuseSurplus(arguments, 3, SURPLUS_ADVICE);
      const words = toWords(data);
      const text = write(target, prefix, words, maxLengthOf(name, options));
      words.fill(0);
      return text;
    },
    decode(text, options) {
      refuseSurplus(arguments, 2, SURPLUS_ADVICE);
      const { prefix, words } = read(name, target, text, maxLengthOf(name, options));
      const bytes = toBytes(name, words);
      words.fill(0);
      return { prefix, bytes };
    },
    encodeWords(prefix, words, options) {
      refuseSurplus(arguments, 3, SURPLUS_ADVICE);
      return write(target, prefix, checkWords(words), maxLengthOf(name, options));
    },
    decodeWords(text, options) {
      refuseSurplus(arguments, 2, SURPLUS_ADVICE);
      return read(name, target, text, maxLengthOf(name, options));
    },
    toWords(data) {
      refuseSurplus(arguments, 1, 'toWords takes one piece, as bytes or UTF-8');
      return toWords(data);
    },
    fromWords: (words) => toBytes(name, checkWords(words)),
  };
  return Object.freeze(codec);
}

/**
 * Bech32 (BIP 173), as in age's keys, Nostr's, and Bitcoin's addresses of version 0.
 *
 * @example
 * const { prefix, bytes } = bech32.decode(recipient);
 */
export const bech32: Bech32Codec = /* @__PURE__ */ bech32Of('Bech32', BECH32_RESIDUE);

/** Bech32m (BIP 350), as in Bitcoin's addresses of version 1 and later. Prefer it for a new format. */
export const bech32m: Bech32Codec = /* @__PURE__ */ bech32Of('Bech32m', BECH32M_RESIDUE);
