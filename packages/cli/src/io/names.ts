// A file name is any bytes. Those that are not UTF-8 travel in strings as the lone surrogates U+DC80 to U+DCFF.
import { isUtf8 } from 'node:buffer';
import { readFileSync } from 'node:fs';

/** The name that stands for standard input or output. */
export const STANDARD_STREAM = '-';

const ESCAPE_BASE = 0xdc00;
const ESCAPED_BYTE = /([\udc80-\udcff])/u;

/** Decodes UTF-8 so that `encodeLosslessly` gives back the same bytes, whatever they are. */
export function decodeLosslessly(bytes: Buffer): string {
  if (isUtf8(bytes)) return bytes.toString();
  const utf16 = Buffer.allocUnsafe(2 * bytes.length);
  let written = 0;
  for (let at = 0; at < bytes.length;) {
    const lead = bytes[at];
    // The leading ones of a sequence's first byte count its bytes, and each further byte starts with the bits 10.
    const end = at + Math.clz32(~lead << 24);
    if (lead >= 0xc2 && bytes[at + 1] >> 6 === 0b10 && isUtf8(bytes.subarray(at, end))) {
      written += utf16.write(bytes.toString('utf8', at, end), written, 'utf16le');
      at = end;
    } else {
      written = utf16.writeUint16LE(lead < 0x80 ? lead : ESCAPE_BASE + lead, written);
      at++;
    }
  }
  return utf16.toString('utf16le', 0, written);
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
