// Finds the file that a line of a list means. Whichever file that is, the digest still has to match.
import { isUtf8 } from 'node:buffer';
import { existsSync } from 'node:fs';
import { basename, dirname, isAbsolute, sep } from 'node:path';
import { encodeLosslessly, pathOf, STANDARD_STREAM } from '../../io/names.js';
import { findAlgorithm, type Algorithm } from '../algorithms.js';
import type { Entry } from './claims.js';

/** Where a listed file is. */
export interface Location {
  /** What its verdict calls it. */
  name: string;
  path: string;
  /** Says which file was read, if the name does not. */
  note?: string;
}

/** What is added to a file's name to name its checksum: `.sha256`, `.md5sum`, `.sha512.txt`, `.checksum`. */
const SUFFIX = /^(.+?)\.([a-z][\w-]*?)(?:sums?)?(?:\.txt)?$/is;
const PLAIN_SUFFIXES = ['sum', 'check', 'digest', 'hash', 'sha', 'sri'];
const SHORT_NAMES = new Map([
  ['b2', 'blake2b'],
  ['b3', 'blake3'],
]);

export function exists(name: string): boolean {
  return existsSync(pathOf(name));
}

/** For a list named `f.sha256`, returns `f` and SHA-256. */
export function subjectOf(list: string): { name: string; algorithm?: Algorithm } | undefined {
  const [, name, suffix] = (SUFFIX.exec(list) ?? []) as (string | undefined)[];
  if (name === undefined || suffix === undefined || name.endsWith('/')) return undefined;
  const word = suffix.toLowerCase();
  const algorithm = findAlgorithm(SHORT_NAMES.get(word) ?? word);
  return algorithm || PLAIN_SUFFIXES.includes(word) ? { name, algorithm } : undefined;
}

/** Editors add spaces, systems compose accents differently, and Windows has its own separator and code page. */
function otherSpellings(name: string): string[] {
  if (!/^\s|\s$|\\|[^ -~]/.test(name)) return [];
  const bytes = encodeLosslessly(name.trim());
  const text = isUtf8(bytes) ? bytes.toString() : new TextDecoder('windows-1252').decode(bytes);
  return [text, text.replaceAll('\\', '/')].flatMap((each) => [each, each.normalize('NFC'), each.normalize('NFD')]);
}

/** Returns the folder of a list that is not in the current one, with its separator. */
export function folderOf(list: string): string | undefined {
  return dirname(list) === '.' ? undefined : list.slice(0, list.lastIndexOf(basename(list))) || sep;
}

/** Looks for the exact name first, then for its other spellings, and then for all of them in `listFolder`. */
export function locate(name: string, { isForeignPath }: Entry, listFolder: string | undefined): Location {
  const others = otherSpellings(name);
  const hasChoice = others.length > 0 || listFolder !== undefined || isForeignPath;
  if (!hasChoice || name === STANDARD_STREAM) return { name, path: name };
  const spellings = [name, ...others];
  const here = spellings.find(exists);
  if (here !== undefined) return { name: here, path: here };

  const lastPart = name.slice(Math.max(name.lastIndexOf('/'), name.lastIndexOf('\\')) + 1);
  if (isForeignPath && lastPart !== name) {
    const lastParts = [lastPart, ...otherSpellings(lastPart)].filter((each) => each !== STANDARD_STREAM);
    const found = lastParts.find(exists);
    if (found !== undefined) return { name: found, path: found, note: `read ${found}, as there is no ${name}` };
    spellings.push(...lastParts);
  }
  const beside = listFolder && spellings.find((each) => !isAbsolute(each) && exists(listFolder + each));
  if (!beside) return { name, path: name };
  const path = listFolder + beside;
  return { name: beside, path, note: `read ${path}, beside the list, as there is no ${name} here` };
}
