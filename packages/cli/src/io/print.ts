import { isatty } from 'node:tty';
import { fileSink, type FileSink } from '@x/filters/node';
import { about } from '../failure.js';
import { asText } from '../terminal/text.js';
import { encodeLosslessly } from './names.js';

let standardOutput: FileSink | undefined;

/** Writes lines to standard output: the exact bytes for a program, and nothing but text for a terminal. */
export async function print(text: string): Promise<void> {
  if (text === '') return;
  // The callback gets the error too.
  const sink = (standardOutput ??= fileSink(1).on('error', () => {}));
  const bytes = encodeLosslessly(isatty(1) ? asText(text, '\n') : text);
  const error = await new Promise((resolve) => sink.write(bytes, resolve));
  if (error) throw about('standard output', error);
}
