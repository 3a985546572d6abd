// From version 22 on, Node can keep compiled code between runs, which saves up to a tenth of a short one. Its own place
// for that is in /tmp, where another user could plant code.
import { statSync } from 'node:fs';
import { isAbsolute, join } from 'node:path';

const WRITABLE_BY_OTHERS = 0o022;

/** Uses the user's cache folder, if there is one that nobody else can write to. Under `sudo` it is someone else's. */
export function enableCompileCache(): void {
  const module = process.getBuiltinModule('node:module') as { enableCompileCache?(folder: string): unknown };
  if (!module.enableCompileCache) return;
  const { XDG_CACHE_HOME, HOME = '', LOCALAPPDATA = '' } = process.env;
  const folder = process.getuid ? XDG_CACHE_HOME || join(HOME, '.cache') : LOCALAPPDATA;
  try {
    const { uid, mode } = statSync(folder);
    const isPrivate = !process.getuid || (uid === process.getuid() && (mode & WRITABLE_BY_OTHERS) === 0);
    if (isPrivate && isAbsolute(folder)) module.enableCompileCache(join(folder, 'xcrypto'));
  } catch {
    // Only speed is lost.
  }
}
