// The shells of Windows pass `*` and `?` on as they are, and no file there has them in its name.
import { existsSync, readdirSync } from 'node:fs';

/** The prefix of a long path or a device, whose `?` is no wildcard. */
const DEVICE_PREFIX = /^[\\/]{2}\?[\\/]/;
const WILDCARD = /[*?]/;

/** Compares without regard to case. Only the last `*` ever has to take more, so this never takes long. */
function matches(pattern: string, name: string): boolean {
  const [wanted, given] = [pattern, name].map((text) => Array.from(text.toLowerCase()));
  let [at, star, resume] = [0, -1, 0];
  for (let i = 0; i < given.length;) {
    if (wanted[at] === '*') [star, resume] = [at++, i];
    else if (wanted[at] === '?' || wanted[at] === given[i]) [at, i] = [at + 1, i + 1];
    else if (star >= 0) [at, i] = [star + 1, ++resume];
    else return false;
  }
  return wanted.slice(at).every((character) => character === '*');
}

function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder || '.').sort();
  } catch {
    // As in a shell, what is not a readable folder holds no match.
    return [];
  }
}

function expand(pattern: string): string[] {
  const prefix = DEVICE_PREFIX.exec(pattern)?.[0] ?? '';
  let paths = [prefix];
  // The parts are names, separators and a drive.
  for (const part of pattern.slice(prefix.length).split(/([\\/]|^[a-z]:)/i)) {
    paths = paths.flatMap((path) => {
      const names = WILDCARD.test(part) ? namesIn(path).filter((name) => matches(part, name)) : [part];
      return names.map((name) => path + name);
    });
  }
  return paths.filter((path) => existsSync(path));
}

/** On Windows, replaces each pattern with the names that it matches. One that matches none stays, and fails as a name. */
export function expandWildcards(names: string[]): string[] {
  if (process.platform !== 'win32') return names;
  return names.flatMap((name) => {
    const found = WILDCARD.test(name) ? expand(name) : [];
    return found.length > 0 ? found : name;
  });
}
