import { zxcvbn, zxcvbnOptions } from '@zxcvbn-ts/core';
import { adjacencyGraphs, dictionary } from '@zxcvbn-ts/language-common';
import { randomBytes, readUint16BE } from '@x/types';

/** Six of the EFF's 7,776 words are 77 bits. */
const WORD_COUNT = 6;
/** Whoever has the file can guess without limit. At a million runs of scrypt a second, 10¹⁴ guesses take three years. */
const ENOUGH_GUESSES_LOG10 = 14;
/** The estimate takes too long on more. */
const JUDGED_LENGTH = 64;

let isSetUp = false;

export function generatePassphrase(): string {
  const list = dictionary.diceware;
  const words: string[] = [];
  while (words.length < WORD_COUNT) {
    // Drawing again past the end keeps every word equally likely.
    const index = readUint16BE(randomBytes(2), 0) >> 3;
    if (index < list.length) words.push(list[index]);
  }
  return words.join(' ');
}

/** Says what is wrong with a new passphrase, if anything. */
export function weaknessOf(passphrase: string): string {
  if (passphrase === '') return '';
  if (!isSetUp) zxcvbnOptions.setOptions({ dictionary, graphs: adjacencyGraphs });
  isSetUp = true;
  if (zxcvbn(passphrase.slice(0, JUDGED_LENGTH)).guessesLog10 < ENOUGH_GUESSES_LOG10) {
    return 'Weak: a computer could guess this. Add several unrelated words, or press Generate.';
  }
  return passphrase === passphrase.trim() ? '' : 'It begins or ends with a space, which counts as part of it.';
}
