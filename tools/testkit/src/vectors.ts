import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { describeIf } from './programs.js';

/** The repository's root folder. */
export const ROOT = fileURLToPath(new URL('../../../', import.meta.url));
/** The folder of vectors and reference pages, which lies beside the repository. */
export const SHARED = join(ROOT, '..', 'shared');
const VECTORS = join(SHARED, 'vectors');

/** A suite that reads `../shared`. Without that folder it shows as skipped, which `.ci/run` counts as a failure. */
export function describeVectors(name: string, suite: () => void): void {
  describeIf(existsSync(VECTORS), '../shared/vectors', name, suite);
}

/** Reads a file by its path under `../shared/vectors`. */
export function readVectorText(path: string): string {
  return readFileSync(join(VECTORS, path), 'utf8');
}

export function readVectorJson(path: string): unknown {
  return JSON.parse(readVectorText(path));
}

/** Reads the few calls of libshare or Crypto++ that are kept in the repository, so that a clone alone can be checked. */
export function readRecorded(
  library: 'libshare' | 'cryptopp',
): Record<string, Record<string, Record<string, unknown>[]>> {
  return JSON.parse(readFileSync(new URL(`../recorded/${library}.json`, import.meta.url), 'utf8')) as never;
}

/** Lists the paths of a folder's files that match `pattern`, and fails if there are none. */
export function listVectorFiles(folder: string, pattern = /./): string[] {
  const files = readdirSync(join(VECTORS, folder), { recursive: true, encoding: 'utf8' }).filter((f) =>
    pattern.test(f),
  );
  if (files.length === 0) throw new Error(`no file in ${folder} matches ${pattern}`);
  return files.sort().map((file) => `${folder}/${file}`);
}

/** The `name = value` lines of one record, after those of its `[…]` headers. A bare word such as `FAIL` has the value ''. */
export type VectorRecord = Record<string, string>;

function parseField(text: string): [string, string] {
  const [name, ...value] = text.split('=');
  return [name.trim(), value.join('=').trim()];
}

/** Reads a NIST-style file. Each record opens with the field `first`; `section` is its headers' text. */
export function readVectorRecords(path: string, first: string): VectorRecord[] {
  const records: VectorRecord[] = [];
  let headers: string[] = [];
  let record: VectorRecord | undefined;
  for (const line of readVectorText(path)
    .split('\n')
    .map((text) => text.trim())) {
    if (line === '' || line.startsWith('#')) continue;
    if (line.startsWith('[')) {
      headers = [...(record ? [] : headers), line.slice(1, -1)];
      record = undefined;
      continue;
    }
    const [name, value] = parseField(line);
    if (name === first) {
      record = { section: headers.join(' '), ...Object.fromEntries(headers.map(parseField)) };
      records.push(record);
    }
    if (record) record[name] = value;
  }
  if (records.length === 0) throw new Error(`${path} has no record that opens with ${first}`);
  return records;
}
