import { Failure } from './failure.js';

/** Reads an option's value as a whole number. `Number` alone would take `''`, `0x10` and `1e3`. */
export function wholeNumber(text: string, option: string): number {
  if (/^\d{1,15}$/.test(text)) return Number(text);
  throw new Failure(`${option} must be a whole number; received '${text}'`);
}

/** Folds the spellings of a name together: `SHA-512/256`, `sha512_256` and `sha512-256` are one. */
export function foldName(name: string): string {
  return name.toLowerCase().replace(/[-_/ ]/g, '');
}
