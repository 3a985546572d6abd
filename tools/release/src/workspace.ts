import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('../../../', import.meta.url));
/** This tool's own folder, from which every built library can be imported by name. */
export const RELEASE = join(ROOT, 'tools', 'release');

export interface Package {
  name: string;
  version: string;
  folder: string;
  /** Empty for the command. */
  entries: Entry[];
}

export interface Entry {
  /** What a user imports, such as `@x/memcrypt/libshare`. */
  specifier: string;
  /** The built ES module. */
  file: string;
}

interface Manifest {
  name: string;
  version: string;
  exports?: Record<string, string | { import: string }>;
}

function readPackage(folder: string): Package {
  const { name, version, exports = {} } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')) as Manifest;
  const entries = Object.entries(exports).flatMap(([path, target]) =>
    typeof target === 'string' ? [] : { specifier: name + path.slice(1), file: join(folder, target.import) },
  );
  return { name, version, folder, entries };
}

export const PACKAGES = readdirSync(join(ROOT, 'packages')).map((name) => readPackage(join(ROOT, 'packages', name)));
export const ENTRIES = PACKAGES.flatMap(({ entries }) => entries);
/** The entries that run everywhere. */
export const PORTABLE_ENTRIES = ENTRIES.filter(({ specifier }) => !specifier.endsWith('/node'));
