// The forms that people write themselves: a digest alone, and `name digest`.
import { findAlgorithm } from '../../algorithms.js';
import { BASE64, HEX, type Claim } from '../claims.js';

/** A tag is that of an integrity value, `sha256-ungW…`, or of GitHub and Docker, `sha256:ba78…`. */
const DIGEST = new RegExp(String.raw`^(?:(sha(?:1|256|384|512))-|([a-zA-Z][\w/-]{1,20}):)?(${HEX}|${BASE64})$`);

export function readBareDigest(line: string): Claim | undefined {
  const [, integrityTag, tag, digest] = (DIGEST.exec(line.trim()) ?? []) as (string | undefined)[];
  return digest === undefined ? undefined : { digest, tag: integrityTag ?? tag, isLoose: true };
}

/** A colon may follow the name. After the name of an algorithm, that makes it the tag of a bare digest. */
export function readNameFirst(line: string): Claim | undefined {
  const text = line.trimEnd();
  const gap = Math.max(text.lastIndexOf(' '), text.lastIndexOf('\t'));
  const claim = gap > 0 && !text.includes('\0') ? readBareDigest(text.slice(gap)) : undefined;
  if (!claim) return undefined;
  const label = text.slice(0, gap).trimEnd();
  if (!label.endsWith(':')) return { ...claim, name: label };
  const name = label.slice(0, -1);
  return findAlgorithm(name) ? { ...claim, tag: name } : { ...claim, name };
}
