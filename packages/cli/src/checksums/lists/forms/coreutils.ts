// The lines of `sha256sum` and its kin: `digest  name`, or in BSD's and OpenSSL's form `TAG (name) = digest`. A line that
// starts with a backslash has backslashes and line ends escaped in its name.
import { existsSync } from 'node:fs';
import { BASE64, HEX, isHex, type Claim } from '../claims.js';

const UNESCAPES: Record<string, string> = { '\\\\': '\\', '\\n': '\n', '\\r': '\r' };

const PLAIN_LINE = new RegExp(String.raw`^(\\?)(?:(sha(?:256|384|512))-)?(${HEX}|${BASE64})[ \t]([ *]?)(.+)$`, 's');
const TAGGED_START = /^(\\?)([a-z][\w/-]*) ?\(/i;
const TAGGED_END = new RegExp(String.raw`^\)\s*=\s*([0-9a-fA-F]+|${BASE64})\s*$`);

/** Returns nothing for what is not a name: an unknown escape, or a zero byte. */
function nameOf(written: string, backslash: string): string | undefined {
  const name = backslash ? written.replace(/\\.?/gs, (escape) => UNESCAPES[escape] ?? '\0') : written;
  return name === '' || name.includes('\0') ? undefined : name;
}

/** The digest may also be in base64, or an integrity value such as `sha256-ungW…`. */
export function readPlainLine(line: string): Claim | undefined {
  const [, backslash, tag, digest, mode, written] = (PLAIN_LINE.exec(line) ?? []) as (string | undefined)[];
  const name = written && nameOf(written, backslash ?? '');
  // Spaces after a bare digest are no name, unless a file has it.
  if (!digest || !name || (name.trim() === '' && !existsSync(name))) return undefined;
  return { digest, name, tag, isLoose: tag === undefined && !isHex(digest), hasLoneSpace: mode === '' };
}

export function readTaggedLine(line: string): Claim | undefined {
  const start = TAGGED_START.exec(line);
  const closing = line.lastIndexOf(')');
  const end = start && TAGGED_END.exec(line.slice(closing));
  const name = end && nameOf(line.slice(start[0].length, closing), start[1]);
  return name ? { digest: end[1], name, tag: start[2] } : undefined;
}
