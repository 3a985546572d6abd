import { statSync } from 'node:fs';
import { algorithmNamed } from '../checksums/algorithms.js';
import { digestFiles, inBatches, type Lines, type Step } from '../checksums/digesting/digest-files.js';
import type { Outcome } from '../checksums/digesting/file-reader.js';
import { hmacKeyOf } from '../checksums/options.js';
import { lineFormatter, type LineOptions } from '../checksums/output.js';
import type { CheckOptions } from '../checksums/verdicts.js';
import { Failure, reasonOf, TROUBLE } from '../failure.js';
import { inputLabel, pathOf, STANDARD_STREAM } from '../io/names.js';
import { isTerminal } from '../io/standard-streams.js';
import { walk } from '../io/walk.js';
import { expandWildcards } from '../io/wildcards.js';

interface HashOptions extends CheckOptions, LineOptions {
  recursive?: boolean;
  check?: boolean;
}

const CHECK_FLAGS = {
  quiet: '--quiet',
  status: '--status',
  warn: '--warn',
  strict: '--strict',
  ignoreMissing: '--ignore-missing',
};

function isFolder(name: string): boolean {
  try {
    return name !== STANDARD_STREAM && statSync(pathOf(name), { bigint: true }).isDirectory();
  } catch {
    // Reading it gives the reason.
    return false;
  }
}

function unreadable(name: string, reason: string): Lines {
  process.exitCode = TROUBLE;
  return { messages: [`${inputLabel(name)}: ${reason}`] };
}

/** A file that cannot be read does not stop the others. */
export async function hash(files: string[], options: HashOptions): Promise<void> {
  if (options.check) return (await import('./check.js')).check(files, options);
  const stray = Object.entries(CHECK_FLAGS).find(([name]) => name in options);
  if (stray) throw new Failure(`${stray[1]} is for checking a list; add -c, or leave it out`);
  if (options.recursive && files.length === 0 && isTerminal(0)) {
    throw new Failure('-r needs a folder; for this one, run xcrypto hash -r .');
  }

  const names = files.length > 0 ? expandWildcards(files) : [STANDARD_STREAM];
  const isKeyed = options.hmacKeyFile !== undefined;
  const algorithm = algorithmNamed(options.algorithm ?? 'sha256', isKeyed);
  const formatLine = lineFormatter(algorithm, isKeyed, options);

  function describe(name: string, outcome: Outcome): Lines {
    if (outcome.digest !== undefined) return { line: formatLine(name, outcome.digest) };
    return outcome.isOutput ? { messages: [`note: ${name}: ${outcome.reason}`] } : unreadable(name, outcome.reason);
  }

  function stepFor(name: string, isFound: boolean): Step {
    return { job: { name, algorithm: algorithm.name, isFound }, describe: (outcome) => describe(name, outcome) };
  }

  function* steps(): Generator<Step, void> {
    for (const argument of names) {
      if (!options.recursive || !isFolder(argument)) yield stepFor(argument, false);
      else
        for (const { name, error } of walk(argument))
          yield error ? unreadable(name, reasonOf(error)) : stepFor(name, true);
    }
  }

  await digestFiles(inBatches(steps()), await hmacKeyOf(options, names));
}
