// `xcrypto hash FILE…` on a few small files, as scripts run it in a loop. Loading the parser of options and the
// machinery for many files would take most of such a run.
import { closeSync, openSync, readSync, statSync } from 'node:fs';
import { pathOf } from '../io/names.js';
import { printSync } from '../io/print.js';
import { lineFormatter } from './output.js';

const MOST_FILES = 16;
const MOST_SIZE = 2 ** 20;

/** Returns nothing unless it is a small regular file that can be read, and is as long as it says. */
function readSmall(name: string): Buffer | undefined {
  let descriptor: number | undefined;
  try {
    const status = statSync(pathOf(name), { bigint: true });
    if (!status.isFile() || status.size === 0n || status.size > MOST_SIZE) return undefined;
    const size = Number(status.size);
    const bytes = Buffer.allocUnsafe(size + 1);
    descriptor = openSync(pathOf(name), 'r');
    return readSync(descriptor, bytes, 0, size + 1, null) === size ? bytes.subarray(0, size) : undefined;
  } catch {
    // The full command gives the reason.
    return undefined;
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}

/** Tells whether it ran the command line. If not, it has printed nothing. */
export function hashQuickly([subcommand, ...names]: string[]): boolean {
  if (subcommand !== 'hash' || names.length === 0 || names.length > MOST_FILES) return false;
  const formatLine = lineFormatter({ name: 'sha256', tag: 'SHA256' }, false, {});
  let text = '';
  for (const name of names) {
    const bytes = name.startsWith('-') ? undefined : readSmall(name);
    if (!bytes) return false;
    text += formatLine(name, process.getBuiltinModule('node:crypto').createHash('sha256').update(bytes).digest('hex'));
  }
  printSync(text);
  return true;
}
