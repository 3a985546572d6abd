import { decodeText } from '@x/encoding';
import { concerning, Failure } from '../failure.js';
import { readSmallFile } from '../io/input.js';
import { asText } from '../terminal/text.js';
import { hasOuterSpace, hasUtf16Mark, isBinary, isDoubtfulUtf16 } from './text.js';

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

/** What the prompt asks for, and what to do where there is no terminal. */
export interface Question {
  noun: string;
  alternative: string;
}

const FOR_MESSAGE: Question = {
  noun: 'Passphrase',
  alternative: 'use --key-file, --passphrase-file or --passphrase-env',
};

/** The question for anything that a key file cannot stand in for. `label` names a protected key. */
export function passphraseQuestion(label?: string): Question {
  const noun = label === undefined ? 'Passphrase' : `Passphrase for ${asText(label)}`;
  return { noun, alternative: 'use --passphrase-file or --passphrase-env' };
}

/** Asks on the terminal, and for a new secret asks again. `noun` is what the questions call it. */
export async function askForPassphrase(noun: string, isNew: boolean, alternative = 'use a pipe'): Promise<string> {
  const { withPrompt } = await import('../terminal/prompt.js');
  return withPrompt(alternative, async (ask) => {
    const answer = await ask(`${noun}:`);
    const passphrase = concerning('the prompt', () => onlyLine(answer));
    if (isNew && (await ask(`${noun} again:`)) !== answer) throw new Failure('the two entries differ');
    return passphrase;
  });
}

/** The name is left out of the error: someone who wrote $NAME has put the secret itself there. */
export function readVariable(flag: string, name: string): string {
  const value = process.env[name];
  if (typeof value !== 'string') throw new Failure(`${flag} must be the name of a variable that is set and exported`);
  return value;
}

/** A passphrase file may be a pipe, which can be read only once. */
let fromFile: Promise<string> | undefined;

/** Gets the passphrase from where the options say. */
export async function readPassphrase(
  options: PassphraseOptions,
  isNew: boolean,
  question = FOR_MESSAGE,
): Promise<string> {
  const { passphraseFile, passphraseEnv } = options;
  if (passphraseFile !== undefined) return (fromFile ??= readPassphraseFile(passphraseFile));
  if (passphraseEnv === undefined) return askForPassphrase(question.noun, isNew, question.alternative);
  const value = readVariable('--passphrase-env', passphraseEnv);
  return concerning(passphraseEnv, () => onlyLine(value));
}

export function wrongPassphrase(passphrase: string): string {
  return `wrong passphrase${hasOuterSpace(passphrase) ? '; it begins or ends with white space' : ''}`;
}
