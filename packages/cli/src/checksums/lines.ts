// The lines of a checksum list, as coreutils writes them: `digest  name`, or in BSD's form `TAG (name) = digest`.
// A line whose name holds a backslash or a line end starts with a backslash, and has them escaped.
import { decodeText, detectTextEncoding } from '@x/encoding';
import { decodeLosslessly } from '../io/names.js';
import { ALGORITHMS, findAlgorithm, type Algorithm } from './algorithms.js';

/** One usable line. */
export interface Entry {
  name: string;
  algorithm: Algorithm;
  /** In lower-case hex. */
  digest: string;
}

export interface ChecksumList {
  entries: Entry[];
  improperLines: number;
  /** Why the first improper line that looks like a checksum could not be used. */
  advice?: string;
}

const ESCAPES: Record<string, string> = { '\\': '\\\\', '\n': '\\n', '\r': '\\r' };
const UNESCAPES: Record<string, string> = { '\\\\': '\\', '\\n': '\n', '\\r': '\r' };
const HMAC_PREFIX = 'HMAC-';

const PLAIN_LINE = /^(?<digest>[0-9a-f]{8,})[ \t][ *]?(?<name>.+)$/is;
const TAGGED_LINE = /^(?<tag>[a-z][\w/-]*) ?\((?<name>.+)\)\s*=\s*(?<digest>[0-9a-f]+)\s*$/is;

function escapeName(name: string): string {
  return name.replace(/[\\\n\r]/g, (character) => ESCAPES[character]);
}

/** Returns the tag of BSD lines. */
export function tagOf({ tag }: Algorithm, isKeyed: boolean): string {
  return isKeyed ? HMAC_PREFIX + tag : tag;
}

/** Writes one line; with `tag`, in BSD's form. */
export function formatLine(name: string, digest: string, tag?: string): string {
  const escaped = escapeName(name);
  return `${escaped === name ? '' : '\\'}${tag ? `${tag} (${escaped}) = ${digest}` : `${digest}  ${escaped}`}\n`;
}

/** Writes a line of `check`. Like `sha256sum -c`, it escapes a name only to keep it on one line. */
export function formatVerdict(name: string, verdict: string): string {
  return `${name.includes('\n') ? `\\${escapeName(name)}` : name}: ${verdict}\n`;
}

/** A zero byte marks what is not a name: an unknown escape, or a zero byte itself. */
function unescapeName(escaped: string): string {
  return escaped.replace(/\\.?/gs, (escape) => UNESCAPES[escape] ?? '\0');
}

/** Returns the entry, or else advice, which is empty if the line is nothing like a checksum. */
function parseLine(line: string, untagged: Algorithm, isKeyed: boolean): Entry | string {
  const isEscaped = line.startsWith('\\');
  const body = line.slice(Number(isEscaped));
  const fields = (PLAIN_LINE.exec(body) ?? TAGGED_LINE.exec(body))?.groups;
  if (!fields) return '';
  const name = isEscaped ? unescapeName(fields.name) : fields.name;
  if (name.includes('\0')) return '';

  const { tag, digest } = fields as { tag?: string; digest: string };
  let algorithm: Algorithm | undefined = untagged;
  if (tag !== undefined) {
    const isHmac = tag.toUpperCase().startsWith(HMAC_PREFIX);
    // With a key, a line that needs none must not pass: anyone could have written it.
    if (isHmac !== isKeyed) return `${tag} lines are checked ${isHmac ? 'with' : 'without'} --hmac-key-file`;
    algorithm = findAlgorithm(isHmac ? tag.slice(HMAC_PREFIX.length) : tag);
    if (!algorithm || (isKeyed && !algorithm.hash)) return `${tag.slice(0, 32)} is not supported`;
  }
  if (digest.length === 2 * algorithm.digestSize) return { name, algorithm, digest: digest.toLowerCase() };
  const fitting = tag === undefined && ALGORITHMS.find(({ digestSize }) => digest.length === 2 * digestSize);
  return fitting ? `for ${digest.length} digits, try -a ${fitting.name}` : '';
}

/** Reads a list however an editor saved it. `untagged` is the algorithm of the lines that name none. */
export function parseList(file: Buffer, untagged: Algorithm, isKeyed: boolean): ChecksumList {
  const text =
    detectTextEncoding(file) === 'utf-8' ? decodeLosslessly(file) : decodeText(file, { replaceInvalid: true });
  const list: ChecksumList = { entries: [], improperLines: 0 };
  for (const raw of text.split(text.includes('\n') ? '\n' : '\r')) {
    let end = raw.length;
    while (raw[end - 1] === '\r') end--;
    // This also drops a byte order mark, which joined lists have in their middle too.
    const line = raw.slice(0, end).trimStart();
    if (line === '' || line === '\x1a' || line.startsWith('#') || line.startsWith(';')) continue;
    const entry = parseLine(line, untagged, isKeyed);
    if (typeof entry !== 'string') list.entries.push(entry);
    else {
      list.improperLines++;
      list.advice ||= entry;
    }
  }
  return list;
}
