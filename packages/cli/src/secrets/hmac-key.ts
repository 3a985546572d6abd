import { decodeText, hex } from '@x/encoding';
import { readSmallFile } from '../io/input.js';
import { inputLabel } from '../io/names.js';
import { warn } from '../terminal/text.js';
import { hasOuterSpace, hasUtf16Mark, isBinary, isDoubtfulUtf16 } from './text.js';

/** How the bytes of a file become an HMAC key. */
export type HmacKeyFormat = 'text' | 'raw' | 'hex';

/** Any bytes may be a key, so a file counts as text only if a random key would almost never look like it. */
function detectFormat(file: Buffer): HmacKeyFormat {
  const text = decodeText(file, { replaceInvalid: true });
  if (isBinary(text)) return 'raw';
  if (!isDoubtfulUtf16(file, text)) return 'text';
  if (!hasUtf16Mark(file)) return 'raw';
  if (text.endsWith('\n')) return 'text';
  throw new Error('this may be UTF-16 text or a binary key; add --hmac-key-format text or --hmac-key-format raw');
}

/** The UTF-8 of a text, without what editors add to it or change. */
function textKey(file: Buffer): Buffer {
  const lines = decodeText(file)
    .replace(/^\ufeff+/, '')
    .split(/\r\n?|\n/);
  const isFilled = (line: string): boolean => /\S/.test(line);
  return Buffer.from(lines.slice(lines.findIndex(isFilled), lines.findLastIndex(isFilled) + 1).join('\n'));
}

const PARSERS: Record<HmacKeyFormat, (file: Buffer) => Uint8Array> = {
  text: textKey,
  raw: (file) => file,
  hex: (file) => hex.decode(decodeText(file)),
};

/** Says how a key whose format was detected may differ from what its owner sees in an editor. */
function findDoubt(key: Uint8Array, format: HmacKeyFormat): string | undefined {
  const text = new TextDecoder().decode(key);
  if (format === 'text')
    return hasOuterSpace(text) ? 'the white space at its start or end is part of the key' : undefined;
  const isCodePageLine = text.endsWith('\n') && !isBinary(text.replaceAll('\ufffd', ''));
  return isCodePageLine ? 'this is not UTF-8, so every byte is part of the key, the last newline too' : undefined;
}

/** Reads the key of `hash` and `check`. */
export function readHmacKey(name: string, statedFormat: HmacKeyFormat | undefined): Promise<Uint8Array> {
  return readSmallFile(name, (file) => {
    const format = statedFormat ?? detectFormat(file);
    const key = PARSERS[format](file);
    if (key.length === 0) throw new Error('the HMAC key is empty');
    const doubt = !statedFormat && findDoubt(key, format);
    if (doubt) warn(`warning: ${inputLabel(name)}: ${doubt}; --hmac-key-format ${format} confirms that`);
    return key;
  });
}
