import { isUtf8 } from 'node:buffer';
import { existsSync } from 'node:fs';
import { equal } from '@x/types';
import type { Algorithm } from '../checksums/algorithms.js';
import { digestFiles } from '../checksums/digest-files.js';
import { formatVerdict, parseList } from '../checksums/lines.js';
import { resolveDigestOptions, type DigestOptions } from '../checksums/options.js';
import { codeOf, Failure, reportFailure, REJECTED, TROUBLE } from '../failure.js';
import { Input } from '../io/input.js';
import { encodeLosslessly, STANDARD_STREAM } from '../io/names.js';
import { warn } from '../terminal/text.js';

interface CheckOptions extends DigestOptions {
  quiet?: boolean;
  ignoreMissing?: boolean;
  strict?: boolean;
}

/** About two million files. Anything larger is the download itself, named by mistake. */
const LIST_LIMIT = 256 * 2 ** 20;

/**
 * Editors add spaces, systems compose accents differently, and Windows has its own separator and code page. Such a
 * spelling is tried only if no file has the exact name, and the digest still has to match.
 */
function findFile(name: string): string {
  const exists = (spelling: string): boolean => existsSync(encodeLosslessly(spelling));
  if (!/^\s|\s$|\\|[^ -~]/.test(name) || exists(name)) return name;
  const bytes = encodeLosslessly(name.trim());
  const text = isUtf8(bytes) ? bytes.toString() : new TextDecoder('windows-1252').decode(bytes);
  const spellings = [text, text.replaceAll('\\', '/')].flatMap((each) => [
    each,
    each.normalize('NFC'),
    each.normalize('NFD'),
  ]);
  return spellings.find(exists) ?? name;
}

function warnOf(count: number, one: string, several: string, rest: string): void {
  if (count > 0) warn(`WARNING: ${count} ${count === 1 ? one : several} ${rest}`);
}

/** Tells whether the list passed. The wording is that of `sha256sum -c`. */
async function checkList(
  list: string,
  algorithm: Algorithm,
  key: Uint8Array | undefined,
  options: CheckOptions,
): Promise<boolean> {
  const input = new Input(list);
  const { entries, improperLines, advice } = parseList(await input.readAll(LIST_LIMIT), algorithm, key !== undefined);
  if (entries.length === 0) {
    warn(`${input.label}: no properly formatted checksum lines found${advice ? `; ${advice}` : ''}`);
    return false;
  }

  const counts = { matched: 0, mismatched: 0, unreadable: 0 };
  const jobs = entries.map((entry) => ({ name: findFile(entry.name), algorithm: entry.algorithm.name }));
  // What is left of standard input is nothing, which must not be reported as the data.
  const isInputSpent = list === STANDARD_STREAM || options.hmacKeyFile === STANDARD_STREAM;
  if (isInputSpent && jobs.some(({ name }) => name === STANDARD_STREAM)) {
    throw new Failure(
      `${input.label}: lists -, but standard input cannot be read twice; use a file for the list or key`,
    );
  }
  await digestFiles(jobs, key, (outcome, index) => {
    const { name } = jobs[index];
    if (outcome.digest === undefined) {
      if (outcome.isMissing && options.ignoreMissing) return {};
      counts.unreadable++;
      return { complaint: `${name}: ${outcome.reason}`, line: formatVerdict(name, 'FAILED open or read') };
    }
    const isMatch = equal(Buffer.from(outcome.digest), Buffer.from(entries[index].digest));
    counts[isMatch ? 'matched' : 'mismatched']++;
    return isMatch && options.quiet ? {} : { line: formatVerdict(name, isMatch ? 'OK' : 'FAILED') };
  });

  warnOf(improperLines, 'line is', 'lines are', 'improperly formatted');
  warnOf(counts.unreadable, 'listed file', 'listed files', 'could not be read');
  warnOf(counts.mismatched, 'computed checksum', 'computed checksums', 'did NOT match');
  if (options.ignoreMissing && counts.matched === 0) warn(`${input.label}: no file was verified`);
  return counts.matched > 0 && counts.mismatched + counts.unreadable === 0 && !(options.strict && improperLines > 0);
}

/** A list that cannot be read does not stop the others. */
export async function check(lists: string[], options: CheckOptions): Promise<void> {
  const names = lists.length > 0 ? lists : [STANDARD_STREAM];
  const { algorithm, key } = await resolveDigestOptions(options, names);
  for (const name of names) {
    try {
      if (!(await checkList(name, algorithm, key, options))) process.exitCode ??= REJECTED;
    } catch (error) {
      if (codeOf(error) === 'EPIPE') throw error;
      reportFailure(error);
      process.exitCode = TROUBLE;
    }
  }
}
