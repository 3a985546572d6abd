import { concerning } from '../failure.js';
import { asText } from '../terminal/text.js';
import { encodeLosslessly } from './names.js';
import { isTerminal, writeText } from './standard-streams.js';

let isOnTerminal: boolean | undefined;

/** Writes lines to standard output: the exact bytes for a program, and nothing but text for a terminal. */
export function printSync(text: string): void {
  if (text === '') return;
  concerning('standard output', () => {
    isOnTerminal ??= isTerminal(1);
    writeText(1, encodeLosslessly(isOnTerminal ? asText(text, '\n') : text));
  });
}

/** `printSync`, for a caller that awaits its output. */
export function print(text: string): Promise<void> {
  return new Promise((resolve) => resolve(printSync(text)));
}
