import { CryptoError } from '@x/types';
import { checkBoolean, checkOptions, checkString, readOptions, utf8, type OptionRules } from '@x/types/engine';
import type { CodecDefinition, RadixCodecDefinition } from './codec.js';

// What a character that is no digit stands for in a table of values. Each has the top bit, which no digit has.
export const NOT_A_DIGIT = 0x80;
export const WHITESPACE = 0xfd;
export const PADDING = 0xfe;
export const STRAY = 0xff;

export const EQUALS_SIGN = 0x3d;
export const LINE_FEED = 0x0a;

/** The tables of an encoding whose digits stand for whole bits. */
export interface Alphabet {
  readonly name: string;
  /** The character code of each digit. */
  readonly digits: Uint8Array;
  /** The value of each of the 256 character codes. */
  readonly values: Uint8Array;
  readonly digitBits: number;
  /** A group is the fewest bytes that fill whole digits. */
  readonly groupBytes: number;
  readonly groupDigits: number;
  readonly lowFirst: boolean;
  /** `undefined` where the encoding has no padding. */
  readonly padding: boolean | undefined;
  /** Whether `0x` may come before the first digit. */
  readonly hexPrefix: boolean;
}

/** Tells whether a character code is ASCII white space. */
export function isWhitespace(code: number): boolean {
  return code === 0x20 || (code >= 0x09 && code <= 0x0d);
}

/** Maps each character code to its digit's value, or to `STRAY`. */
export function valueTable({ alphabet, ignoreCase }: RadixCodecDefinition): Uint8Array {
  const values = new Uint8Array(256).fill(STRAY);
  for (const spelling of ignoreCase ? [alphabet.toLowerCase(), alphabet.toUpperCase()] : [alphabet]) {
    for (let value = 0; value < spelling.length; value++) values[spelling.charCodeAt(value)] = value;
  }
  return values;
}

export function buildAlphabet(definition: CodecDefinition, hexPrefix: boolean): Alphabet {
  const { name, alphabet, padding, ignoreWhitespace = true } = definition;
  const values = valueTable(definition);
  if (padding !== undefined) values[EQUALS_SIGN] = PADDING;
  if (ignoreWhitespace) for (let code = 0; code <= 0x20; code++) if (isWhitespace(code)) values[code] = WHITESPACE;
  const digitBits = 31 - Math.clz32(alphabet.length);
  const commonFactor = digitBits & -digitBits;
  return {
    name,
    digits: utf8(alphabet),
    values,
    digitBits,
    groupBytes: digitBits / commonFactor,
    groupDigits: 8 / commonFactor,
    lowFirst: definition.bitOrder === 'low-first',
    padding,
    hexPrefix,
  };
}

/** The fields that the definitions of both kinds of codec have. */
export const DEFINITION_FIELDS: OptionRules = {
  takes: { name: '', alphabet: 'chars digits', ignoreCase: 'caseInsensitive' },
};
const USUAL = { ignoreCase: false, ignoreWhitespace: true, bitOrder: 'high-first', padding: false };

/** Checks and copies what the definitions of both kinds of codec share. */
export function checkDefinition(definition: RadixCodecDefinition, rules: OptionRules): RadixCodecDefinition {
  const {
    name,
    alphabet: digits,
    ignoreCase = false,
  } = readOptions(checkOptions(definition, 'definition'), rules, USUAL);
  const alphabet = checkString(digits, 'alphabet');
  const distinct = new Set(checkBoolean(ignoreCase, 'ignoreCase') ? alphabet.toLowerCase() : alphabet);
  if (!/^[!-~]{2,}$/.test(alphabet) || distinct.size !== alphabet.length) {
    throw new CryptoError('INVALID_ARGUMENT', 'alphabet must be two or more distinct, visible ASCII characters');
  }
  return { name: checkString(name, 'name'), alphabet, ignoreCase };
}

/** The text may be a key, so an error says where the fault is and never what stands there. */
export function malformed(name: string, fault: string): CryptoError {
  return new CryptoError('INVALID_FORMAT', `text is not ${name}: ${fault}`);
}

/** Shortens runs, so that the hex digits read `0-9 a-f`. */
function describeDigits(digits: Uint8Array): string {
  const runs: string[] = [];
  for (let start = 0, end = 1; start < digits.length; start = end++) {
    while (digits[end] === digits[end - 1] + 1 && /[0-9a-z]/i.test(String.fromCharCode(digits[start]))) end++;
    const run = String.fromCharCode(...digits.subarray(start, end));
    runs.push(run.length > 2 ? `${run[0]}-${run[run.length - 1]}` : [...run].join(' '));
  }
  return runs.join(' ');
}

export function strayCharacter(name: string, digits: Uint8Array, position: number): CryptoError {
  return malformed(name, `the character at position ${position} is not one of ${describeDigits(digits)}`);
}

/** Refuses `text` unless it is the `canonical` spelling of its bytes. */
export function requireCanonical(name: string, text: string, canonical: string): void {
  if (text === canonical) return;
  let position = 0;
  while (text[position] === canonical[position]) position++;
  throw malformed(`strict ${name}`, `at position ${position} it differs from what encode writes`);
}
