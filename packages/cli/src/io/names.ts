// A file name is any bytes. Those that are not UTF-8 travel in strings as the lone surrogates U+DC80 to U+DCFF.
import { isUtf8 } from 'node:buffer';
import { readFileSync } from 'node:fs';

/** The name that stands for standard input or output. */
export const STANDARD_STREAM = '-';

const ESCAPE_BASE = 0xdc00;
const ESCAPED_BYTE = /([\udc80-\udcff])/u;
/** A lead byte with as many continuation bytes as it announces, or else any one byte outside ASCII. */
const SEQUENCE = /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}|[\x80-\xff]/g;

/** Decodes UTF-8 so that `encodeLosslessly` gives back the same bytes, whatever they are. */
export function decodeLosslessly(bytes: Buffer): string {
  if (isUtf8(bytes)) return bytes.toString();
  return bytes.toString('latin1').replace(SEQUENCE, (match) => {
    const sequence = Buffer.from(match, 'latin1');
    return isUtf8(sequence)
      ? sequence.toString()
      : String.fromCharCode(...Array.from(sequence, (b) => ESCAPE_BASE + b));
  });
}

export function encodeLosslessly(text: string): Buffer {
  if (!ESCAPED_BYTE.test(text)) return Buffer.from(text);
  const parts = text.split(ESCAPED_BYTE);
  return Buffer.concat(parts.map((part, i) => (i % 2 ? Buffer.of(part.charCodeAt(0) & 0xff) : Buffer.from(part))));
}

/** What `node:fs` takes for `name`. It is quicker with a string. */
export function pathOf(name: string): string | Buffer {
  return ESCAPED_BYTE.test(name) ? encodeLosslessly(name) : name;
}

/** The path to read, or the descriptor of standard input. */
export function inputLocation(name: string): Buffer | number {
  return name === STANDARD_STREAM ? 0 : encodeLosslessly(name);
}

/** What messages call an input. */
export function inputLabel(name: string): string {
  return name === STANDARD_STREAM ? 'standard input' : name || "''";
}

/** Node puts U+FFFD for an argument's bytes that are not UTF-8. Linux still has the originals. */
export function commandLineArguments(): string[] {
  const decoded = process.argv.slice(2);
  if (process.platform !== 'linux' || !decoded.some((argument) => argument.includes('\ufffd'))) return decoded;
  try {
    const all = readFileSync('/proc/self/cmdline', 'latin1').split('\0').slice(0, -1);
    const originals = all.slice(-decoded.length).map((argument) => Buffer.from(argument, 'latin1'));
    return decoded.every((argument, i) => originals[i].toString() === argument)
      ? originals.map(decodeLosslessly)
      : decoded;
  } catch {
    return decoded;
  }
}
