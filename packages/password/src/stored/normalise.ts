import { CryptoError } from '@x/types';

/** Runtimes sort a run of combining marks in quadratic time: 30,000 pairs take a second. Real text has under 30 (UAX #15). */
const MAX_MARKS_IN_A_ROW = 256;
const FIRST_MARK = '\u0300';
/** It has the highest combining class, so every other mark that is sorted moves before it. */
const LAST_SORTED_MARK = '\u0345';

function isSortedMark(character: string): boolean {
  if (character < FIRST_MARK) return false;
  return character === LAST_SORTED_MARK || (LAST_SORTED_MARK + character).normalize('NFD')[0] !== LAST_SORTED_MARK;
}

/** Puts a password in NFC, in time that grows with its length and no faster. */
export function toNfc(password: string): string {
  let run = 0;
  for (const character of password.length > MAX_MARKS_IN_A_ROW ? password : '') {
    run = isSortedMark(character) ? run + 1 : 0;
    if (run > MAX_MARKS_IN_A_ROW) {
      const message = `password must have at most ${MAX_MARKS_IN_A_ROW} combining marks in a row`;
      throw new CryptoError('LIMIT_EXCEEDED', `${message}; bytes are taken as they are`);
    }
  }
  return password.normalize('NFC');
}
