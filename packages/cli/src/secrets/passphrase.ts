import { decodeText } from '@x/encoding';
import { concerning, Failure } from '../failure.js';
import { readSmallFile } from '../io/input.js';
import { hasUtf16Mark, isBinary, isDoubtfulUtf16 } from './text.js';

/** The options that name a passphrase. With neither, it is asked for. */
export interface PassphraseOptions {
  passphraseFile?: string;
  passphraseEnv?: string;
}

/**
 * Returns the one line that `text` holds, with its spaces. Whatever might be read in two ways is refused, because a
 * passphrase that is misread once locks the data away for good. The errors show no part of it.
 */
function onlyLine(text: string): string {
  const lines = text.replace(/^\ufeff+/, '').split(/[\r\n]+/);
  const [line, ...others] = lines.filter((candidate) => /\S/.test(candidate));
  if (line === undefined) throw new Error('the passphrase is empty');
  if (others.length > 0) throw new Error(`a passphrase must be one line; there are ${others.length + 1}`);
  if (line.includes('\ufffd')) throw new Error('the passphrase must be in UTF-8; some of its characters are not');
  if (isBinary(line)) throw new Error('a passphrase must be text; this one holds a control character');
  return line;
}

/** Reads a passphrase from a text file in UTF-8 or UTF-16. */
export function readPassphraseFile(name: string): Promise<string> {
  return readSmallFile(name, (file) => {
    const text = decodeText(file);
    if (!isDoubtfulUtf16(file, text) || hasUtf16Mark(file)) return onlyLine(text);
    throw new Error('this may be UTF-16 without its byte order mark, or hold a zero byte; save it as UTF-8');
  });
}

/** Asks on the terminal, and for a new secret asks again. `noun` is what the questions call it. */
export async function askForPassphrase(noun: string, isNew: boolean): Promise<string> {
  const { withPrompt } = await import('../terminal/prompt.js');
  const alternative = noun === 'Passphrase' ? 'use --key-file, --passphrase-file or --passphrase-env' : 'use a pipe';
  return withPrompt(alternative, async (ask) => {
    const answer = await ask(`${noun}:`);
    const passphrase = concerning('the prompt', () => onlyLine(answer));
    if (isNew && (await ask(`${noun} again:`)) !== answer) throw new Failure('the two entries differ');
    return passphrase;
  });
}

/** Gets the passphrase from where the options say. */
export async function readPassphrase(options: PassphraseOptions, isNew: boolean): Promise<string> {
  const { passphraseFile, passphraseEnv } = options;
  if (passphraseFile !== undefined) return readPassphraseFile(passphraseFile);
  if (passphraseEnv === undefined) return askForPassphrase('Passphrase', isNew);
  const value = process.env[passphraseEnv];
  // The name is left out: someone who wrote $NAME has put the passphrase itself there.
  if (typeof value !== 'string')
    throw new Failure('--passphrase-env must be the name of a variable that is set and exported');
  return concerning(passphraseEnv, () => onlyLine(value));
}
