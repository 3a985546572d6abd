// Lists the files under a folder in the order of their paths' bytes, as `find | LC_ALL=C sort` would.
import { opendirSync, statSync } from 'node:fs';
import { sep } from 'node:path';
import { decodeLosslessly, pathOf } from './names.js';

/** A regular file, or with `error` something that could not be looked at. */
export interface Found {
  name: string;
  error?: unknown;
}

/** The memory for the names of one folder. A folder with more, some 150,000, is read again for each such page. */
const PAGE_BYTES = 8 * 2 ** 20;
/** What a string costs beside its characters. */
const BYTES_PER_NAME = 32;
const NOT_ASCII = /[^\0-\x7f]/;

// A key is a name's bytes as Latin-1, which sorts as they do, and then one of these for what is not a regular file.
const FOLDER = '/';
const LINK = '\0';

/** Sorted keys of one folder. */
interface Page {
  keys: string[];
  isLast: boolean;
}

/** Returns the first keys after `after`. Names are quicker to read as UTF-8, until one of them is not. */
function readPage(folder: string, after: string, encoding: 'utf8' | 'buffer' = 'utf8'): Page {
  const directory = opendirSync(pathOf(folder), { encoding: encoding as BufferEncoding, bufferSize: 256 });
  const keys: string[] = [];
  let bytes = 0;
  let bound: string | undefined;
  try {
    for (let entry; (entry = directory.readSync());) {
      const name = entry.name as string | Buffer;
      if (typeof name === 'string' && name.includes('\ufffd')) return readPage(folder, after, 'buffer');
      const kind = entry.isFile() ? '' : entry.isDirectory() ? FOLDER : entry.isSymbolicLink() ? LINK : undefined;
      if (kind === undefined) continue;
      const key =
        (typeof name === 'string' && !NOT_ASCII.test(name) ? name : Buffer.from(name).toString('latin1')) + kind;
      if (key <= after || (bound !== undefined && key >= bound)) continue;
      keys.push(key);
      bytes += key.length + BYTES_PER_NAME;
      if (bytes <= PAGE_BYTES) continue;
      keys.sort();
      while (bytes > 0.75 * PAGE_BYTES) bytes -= (bound = keys.pop() as string).length + BYTES_PER_NAME;
    }
  } finally {
    directory.closeSync();
  }
  return { keys: keys.sort(), isLast: bound === undefined };
}

function nameOf(key: string): string {
  return NOT_ASCII.test(key) ? decodeLosslessly(Buffer.from(key, 'latin1')) : key;
}

function* followLink(name: string): Generator<Found, void> {
  try {
    if (statSync(pathOf(name), { bigint: true }).isFile()) yield { name };
  } catch (error) {
    yield { name, error };
  }
}

/** Links to files are followed. Links to folders, pipes, sockets and devices are left out. */
export function* walk(folder: string): Generator<Found, void> {
  const prefix = folder.endsWith('/') || folder.endsWith(sep) ? folder : `${folder}/`;
  for (let page: Page = { keys: [], isLast: false }; !page.isLast;) {
    try {
      const after = page.keys.pop() ?? '';
      page.keys = [];
      page = readPage(folder, after);
    } catch (error) {
      yield { name: folder, error };
      return;
    }
    for (const key of page.keys) {
      if (key.endsWith(FOLDER)) yield* walk(prefix + nameOf(key.slice(0, -1)));
      else if (key.endsWith(LINK)) yield* followLink(prefix + nameOf(key.slice(0, -1)));
      else yield { name: prefix + nameOf(key) };
    }
  }
}
