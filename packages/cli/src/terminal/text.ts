import { writeText } from '../io/standard-streams.js';

/** Control characters, those that reorder text, and the lone surrogates that stand for bytes outside UTF-8. */
const NOT_TEXT = /[\p{Cc}\p{Cs}\u2028-\u202e\u2066-\u2069]/gu;

function escapeOf(character: string): string {
  const code = character.charCodeAt(0);
  if (code === 0x0a) return '\\n';
  const isByte = code < 0x80 || code >> 8 === 0xdc;
  return isByte ? `\\x${(code & 0xff).toString(16).padStart(2, '0')}` : `\\u${code.toString(16).padStart(4, '0')}`;
}

/** Spells out whatever a terminal would act on, so that a file's name or contents cannot drive it. */
export function asText(text: string, kept = ''): string {
  return text.replace(NOT_TEXT, (character) => (kept.includes(character) ? character : escapeOf(character)));
}

/** Writes to standard error. If that fails there is nobody left to tell, and the exit status must not change. */
export function writeError(text: string): void {
  try {
    writeText(2, Buffer.from(text));
  } catch {
    return;
  }
}

/** Writes one line to standard error. */
export function warn(message: string): void {
  writeError(`xcrypto: ${asText(message)}\n`);
}
