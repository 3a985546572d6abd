import { pbkdf2Async } from '@x/shalg-hash';
import { sha512 } from '@x/sph-sha2';
import { CryptoError, randomBytes, wipe, type Bytes, type BytesLike } from '@x/types';
import {
  asBytes,
  checkChoice,
  checkString,
  checkWellFormed,
  normalise,
  readOptions,
  refuseSurplus,
  type OptionRules,
} from '@x/types/engine';
import {
  checkWordlist,
  decodeWords,
  encodeWords,
  entropySize,
  splitPhrase,
  WORD_COUNTS,
  type Wordlist,
} from './words.js';

/** Options of reading or writing a phrase. */
export interface MnemonicOptions {
  /** The 2,048 words of another language. The default is the English list. */
  wordlist?: readonly string[];
}

/** Options of `generateMnemonic`. */
export interface GenerateMnemonicOptions extends MnemonicOptions {
  /** The default is 12, which hold 128 random bits; 24 hold 256. */
  words?: 12 | 15 | 18 | 21 | 24;
}

const DEFAULT_WORDS = 12;
/** Normalising a run of combining marks takes quadratic time. A phrase of 24 words has under 500 characters. */
const MAX_PHRASE_LENGTH = 4096;
/** BIP 39, "From mnemonic to seed". */
const SEED = { iterations: 2048, length: 64 };

const LIST_OPTIONS: OptionRules = {
  takes: { wordlist: 'language locale' },
  lacks: { 'passphrase password': 'a passphrase is the second argument of mnemonicToSeed, and no part of the phrase' },
};

const GENERATE_OPTIONS: OptionRules = {
  also: [LIST_OPTIONS],
  takes: { words: 'wordCount numWords length count strength bits' },
  lacks: { 'entropy seed rng': 'the phrase comes from the secure generator; for given bytes, use entropyToMnemonic' },
};

const ASSUMED = { wordlist: (value: unknown) => /^en(glish|-\w+)?$/i.test(String(value)) };

function readWordlist(options: MnemonicOptions | undefined, assumed = {}): Wordlist {
  return checkWordlist(readOptions(options, LIST_OPTIONS, { ...ASSUMED, ...assumed }).wordlist);
}

function readPhrase(phrase: string): string[] {
  const { length } = checkString(phrase, 'phrase');
  if (length <= MAX_PHRASE_LENGTH) return splitPhrase(phrase);
  throw new CryptoError(
    'LIMIT_EXCEEDED',
    `phrase must have at most ${MAX_PHRASE_LENGTH} characters; received ${length}`,
  );
}

/** Makes a phrase from the system's secure generator. */
export function generateMnemonic(options?: GenerateMnemonicOptions): string {
  refuseSurplus(arguments, 1, 'the options are words and wordlist');
  const { words = DEFAULT_WORDS, wordlist } = readOptions(options, GENERATE_OPTIONS, ASSUMED);
  const list = checkWordlist(wordlist);
  const entropy = randomBytes(entropySize(checkChoice(words, 'words', WORD_COUNTS)));
  const phrase = encodeWords(entropy, list);
  wipe(entropy);
  return phrase;
}

/** Writes 16, 20, 24, 28 or 32 bytes as a phrase. */
export function entropyToMnemonic(entropy: BytesLike, options?: MnemonicOptions): string {
  refuseSurplus(arguments, 2, 'the one option is wordlist');
  const bytes = asBytes(entropy, 'entropy');
  if (WORD_COUNTS.some((count) => entropySize(count) === bytes.length))
    return encodeWords(bytes, readWordlist(options));
  throw new CryptoError('INVALID_ARGUMENT', `entropy must be 16, 20, 24, 28 or 32 bytes; received ${bytes.length}`);
}

/**
 * Returns the bytes that a phrase was made from, whatever its case and spacing. They are not the wallet's seed.
 * A wrong count, word or checksum is `INVALID_FORMAT`, whose message gives a wrong word's position but never the word.
 */
export function mnemonicToEntropy(phrase: string, options?: MnemonicOptions): Bytes {
  refuseSurplus(arguments, 2, 'the one option is wordlist');
  return decodeWords(readPhrase(phrase), readWordlist(options));
}

/**
 * Checks a phrase as `mnemonicToEntropy` does, and returns its seed of 64 bytes for `HdKey.fromSeed`.
 * Case and spacing count in `passphrase`, and a wrong one cannot be noticed: it gives another wallet.
 */
export async function mnemonicToSeed(phrase: string, passphrase = '', options?: MnemonicOptions): Promise<Bytes> {
  refuseSurplus(arguments, 3, 'mnemonicToSeed takes the phrase, one passphrase and the option wordlist');
  const words = readPhrase(phrase);
  const salt = `mnemonic${normalise(checkWellFormed(checkString(passphrase, 'passphrase'), 'passphrase'), 'NFKD')}`;
  wipe(decodeWords(words, readWordlist(options, { passphrase })));
  return await pbkdf2Async(sha512, words.join(' '), salt, SEED);
}
