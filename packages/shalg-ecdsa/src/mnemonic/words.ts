// Between entropy and words (BIP 39, "Generating the mnemonic"). No error shows a word: each is part of a secret.
import { sha256 } from '@x/sph-sha2';
import { concat, CryptoError, wipe, type Bytes } from '@x/types';
import { describeType } from '@x/types/engine';
import { ENGLISH } from './english.js';

export const WORD_COUNTS: readonly (12 | 15 | 18 | 21 | 24)[] = [12, 15, 18, 21, 24];
const WORD_BITS = 11;
const LIST_LENGTH = 2048;

/** A list of words, as they are written and as they are compared. */
export interface Wordlist {
  readonly name: string;
  readonly written: readonly string[];
  readonly normal: readonly string[];
}

let english: Wordlist | undefined;

/** Every three words hold 32 bits of entropy, and one bit of checksum. */
export function entropySize(wordCount: number): number {
  return (wordCount / 3) * 4;
}

/** Splits a phrase into words in lower case and NFKD, which is the form that the lists have and the seed is made from. */
export function splitPhrase(phrase: string): string[] {
  return phrase.normalize('NFKD').toLowerCase().match(/\S+/g) ?? [];
}

export function checkWordlist(written: readonly string[] | undefined): Wordlist {
  if (written === undefined) {
    const words = english?.normal ?? splitPhrase(ENGLISH);
    return (english ??= { name: 'the English list', written: words, normal: words });
  }
  const isList = Array.isArray(written) && written.length === LIST_LENGTH;
  const isWord = (word: unknown): boolean => typeof word === 'string' && /^\S+$/.test(word);
  const normal = isList && written.every(isWord) ? written.map((word: string) => word.normalize('NFKD')) : [];
  if (new Set(normal).size === LIST_LENGTH && splitPhrase(normal.join(' ')).join() === normal.join()) {
    return { name: 'wordlist', written, normal };
  }
  const received = Array.isArray(written) ? `${written.length} items` : describeType(written);
  throw new CryptoError(
    'INVALID_ARGUMENT',
    `wordlist must be an array of ${LIST_LENGTH} different words, in lower case and without spaces; received ${received}`,
  );
}

/** Cuts the bits of `digits` into `count` digits of another width, highest first. Missing bits are zeros. */
function regroup(digits: ArrayLike<number>, width: number, newWidth: number, count: number): Uint16Array {
  const result = new Uint16Array(count);
  for (let bit = 0; bit < Math.min(count * newWidth, digits.length * width); bit++) {
    const value = (digits[Math.floor(bit / width)] >> (width - 1 - (bit % width))) & 1;
    result[Math.floor(bit / newWidth)] |= value << (newWidth - 1 - (bit % newWidth));
  }
  return result;
}

/** The entropy and the first bits of its hash, as positions in the list. */
function indicesOf(entropy: Uint8Array): Uint16Array {
  const checked = concat(entropy, sha256(entropy));
  const indices = regroup(checked, 8, WORD_BITS, (entropy.length / 4) * 3);
  wipe(checked);
  return indices;
}

export function encodeWords(entropy: Uint8Array, { written }: Wordlist): string {
  const indices = indicesOf(entropy);
  // BIP 39 asks for ideographic spaces between Japanese words, which are in hiragana.
  const space = /^[\u3041-\u3096]/.test(written[0]) ? '\u3000' : ' ';
  const phrase = Array.from(indices, (index) => written[index]).join(space);
  indices.fill(0);
  return phrase;
}

function unknownWords(indices: number[], { name }: Wordlist): CryptoError {
  const positions = indices.flatMap((index, i) => (index < 0 ? [i + 1] : []));
  const subject =
    positions.length > 1 ? `words ${positions.join(', ')} of the phrase are` : `word ${positions[0]} of the phrase is`;
  const advice =
    positions.length > indices.length / 2 ? 'for another language, pass its { wordlist }' : 'check the spelling';
  return new CryptoError('INVALID_FORMAT', `${subject} not in ${name}; ${advice}`);
}

export function decodeWords(words: readonly string[], list: Wordlist): Bytes {
  if (!WORD_COUNTS.some((count) => count === words.length)) {
    throw new CryptoError(
      'INVALID_FORMAT',
      `the phrase must have 12, 15, 18, 21 or 24 words; received ${words.length}`,
    );
  }
  const indices = words.map((word) => list.normal.indexOf(word));
  if (indices.includes(-1)) throw unknownWords(indices, list);
  const wide = regroup(indices, WORD_BITS, 8, entropySize(words.length));
  const entropy = new Uint8Array(wide);
  const expected = indicesOf(entropy);
  const matches = expected[words.length - 1] === indices[words.length - 1];
  for (const numbers of [indices, wide, expected]) numbers.fill(0);
  if (matches) return entropy;
  wipe(entropy);
  throw new CryptoError('INVALID_FORMAT', "the phrase's checksum does not match: a word is wrong or out of place");
}
