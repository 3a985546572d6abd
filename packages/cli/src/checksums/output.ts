// The lines that `hash` and `check` write, as coreutils does: `digest  name`, or in BSD's form `TAG (name) = digest`.
// A line whose name holds a backslash or a line end starts with a backslash, and has them escaped.
import { Failure } from '../failure.js';
import type { Algorithm } from './algorithms.js';

/** The options of `hash` that shape a line. */
export interface LineOptions {
  tag?: boolean;
  format?: 'hex' | 'base64' | 'sri';
  binary?: boolean;
  zero?: boolean;
}

export const HMAC_PREFIX = 'HMAC-';

const ESCAPES: Record<string, string> = { '\\': '\\\\', '\n': '\\n', '\r': '\\r' };
/** Browsers ignore an integrity value with any other hash, and load the file unchecked. */
const SRI_HASHES = ['sha256', 'sha384', 'sha512'];

function escapeName(name: string): string {
  return name.replace(/[\\\n\r]/g, (character) => ESCAPES[character]);
}

function checkSri(name: string, isKeyed: boolean, isTagged = false): void {
  if (!SRI_HASHES.includes(name)) {
    throw new Failure(`--format sri takes -a ${SRI_HASHES.join(', ')}; for ${name} use --format base64`);
  }
  if (isKeyed || isTagged) {
    throw new Failure(`--format sri cannot be used with ${isKeyed ? '--hmac-key-file' : '--tag'}; use --format base64`);
  }
}

/** Returns what writes the line for a name and its digest in hex. */
export function lineFormatter(
  algorithm: Pick<Algorithm, 'name' | 'tag'>,
  isKeyed: boolean,
  { tag, format = 'hex', binary, zero }: LineOptions,
): (name: string, digest: string) => string {
  if (format === 'sri') checkSri(algorithm.name, isKeyed, tag);
  const prefix = format === 'sri' ? `${algorithm.name}-` : '';
  const tagText = (isKeyed ? HMAC_PREFIX : '') + algorithm.tag;
  return (name, hex) => {
    const digest = format === 'hex' ? hex : prefix + Buffer.from(hex, 'hex').toString('base64');
    const written = zero ? name : escapeName(name);
    const body = tag ? `${tagText} (${written}) = ${digest}` : `${digest} ${binary ? '*' : ' '}${written}`;
    return `${written === name ? '' : '\\'}${body}${zero ? '\0' : '\n'}`;
  };
}

/** Writes a line of `check`. Like `sha256sum -c`, it escapes a name only to keep it on one line. */
export function formatVerdict(name: string, verdict: string): string {
  return `${name.includes('\n') ? `\\${escapeName(name)}` : name}: ${verdict}\n`;
}
