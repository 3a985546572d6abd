import { digestFiles } from '../checksums/digest-files.js';
import { formatLine, tagOf } from '../checksums/lines.js';
import { resolveDigestOptions, type DigestOptions } from '../checksums/options.js';
import { TROUBLE } from '../failure.js';
import { inputLabel, STANDARD_STREAM } from '../io/names.js';

/** A file that cannot be read does not stop the others. */
export async function hash(files: string[], options: DigestOptions & { tag?: boolean }): Promise<void> {
  const names = files.length > 0 ? files : [STANDARD_STREAM];
  const { algorithm, key } = await resolveDigestOptions(options, names);
  const tag = options.tag ? tagOf(algorithm, key !== undefined) : undefined;
  const jobs = names.map((name) => ({ name, algorithm: algorithm.name }));
  await digestFiles(jobs, key, (outcome, index) => {
    if (outcome.digest !== undefined) return { line: formatLine(names[index], outcome.digest, tag) };
    process.exitCode = TROUBLE;
    return { complaint: `${inputLabel(names[index])}: ${outcome.reason}` };
  });
}
