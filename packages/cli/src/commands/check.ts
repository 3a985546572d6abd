import { algorithmNamed } from '../checksums/algorithms.js';
import { digestFiles, type Step } from '../checksums/digesting/digest-files.js';
import { isHex, resolveClaim, type Entry, type Expectation } from '../checksums/lists/claims.js';
import { readBareDigest } from '../checksums/lists/forms/bare.js';
import { ListReader, type Line } from '../checksums/lists/list.js';
import { exists, folderOf, locate, subjectOf } from '../checksums/lists/locate.js';
import { hmacKeyOf } from '../checksums/options.js';
import { Verdicts, type CheckOptions } from '../checksums/verdicts.js';
import { codeOf, Failure, reportFailure, REJECTED, TROUBLE } from '../failure.js';
import { Input } from '../io/input.js';
import { inputLabel, STANDARD_STREAM } from '../io/names.js';
import { expandWildcards } from '../io/wildcards.js';
import { warn } from '../terminal/text.js';

/** What holds for every list of a run. */
interface Run {
  options: CheckOptions;
  expected: Expectation;
  hmacKey: Uint8Array | undefined;
}

const NO_NAME = 'it holds a digest but no name; run xcrypto check DIGEST FILE';
const NAMED_LIKE_DIGEST = 'if you meant a digest, and not the file of that name, write it as in sha256:DIGEST';
/** A missing file whose name has this many hex digits was meant as a digest. */
const LEAST_DIGITS_MEANT = 24;

/** Returns the folder in which to look for what is not here, if there is one. */
async function fallbackFolder(list: string, input: Input, { options, expected }: Run): Promise<string | undefined> {
  const folder = input.size === undefined ? undefined : folderOf(list);
  if (folder === undefined || !options.ignoreMissing) return folder;
  // If some of the files are here, then those are the ones to check, and the others are the missing ones.
  for await (const lines of new ListReader(expected).read(new Input(list))) {
    if (lines.some(({ entry }) => entry?.name && exists(locate(entry.name, entry, undefined).path))) return undefined;
  }
  return folder;
}

/** Gives a digest with no name the file that a list's name such as `f.sha512` tells. */
function withSubject(line: Line, list: string): Line {
  const { number, entry } = line;
  if (!entry || entry.name !== undefined) return line;
  const subject = subjectOf(list);
  return subject ? { ...line, entry: { ...entry, name: subject.name } } : { number, advice: NO_NAME };
}

/** Tells whether the list passed. */
async function checkList(list: string, run: Run): Promise<boolean> {
  const { options, expected, hmacKey } = run;
  const input = new Input(list);
  const { label } = input;
  const folder = await fallbackFolder(list, input, run);
  const reader = new ListReader({ ...expected, ofExtension: subjectOf(list)?.algorithm });
  const verdicts = new Verdicts(label, options);
  // What is left of standard input is nothing, which must not be reported as the data.
  const isInputSpent = list === STANDARD_STREAM || options.hmacKeyFile === STANDARD_STREAM;
  let unsignedCount = 0;

  function stepFor(read: Line): Step | undefined {
    const line = withSubject(read, list);
    const { entry } = line;
    if (entry?.name === undefined) return verdicts.stepForImproper(line, expected.algorithm);
    if (isInputSpent && entry.name === STANDARD_STREAM) {
      throw new Failure(`${label}: lists -, but standard input cannot be read twice; use a file for the list or key`);
    }
    if (!line.isSigned) unsignedCount++;
    return verdicts.stepForEntry(entry, locate(entry.name, entry, line === read ? folder : undefined));
  }

  async function* batches(): AsyncGenerator<Step[], void> {
    for await (const lines of reader.read(input)) {
      yield lines.map(stepFor).filter((step) => step !== undefined);
    }
  }

  await digestFiles(batches(), hmacKey);
  if (verdicts.entryCount === 0) {
    const claim = readBareDigest(list);
    const advice = claim && resolveClaim(claim, expected) ? NAMED_LIKE_DIGEST : (reader.refusal ?? verdicts.advice);
    // A line that was lost has given its own reason.
    if (verdicts.lostCount === 0)
      warn(`${label}: no properly formatted checksum lines found${advice ? `; ${advice}` : ''}`);
  } else if (!options.status) {
    verdicts.summary().forEach(warn);
    if (reader.signedFrame.isSeen) {
      warn(`note: ${label}: its PGP signature was not checked; gpg --verify does that`);
      if (unsignedCount > 0) warn(`warning: ${label}: ${unsignedCount} of its checksums lie outside the signed text`);
    }
  }
  return verdicts.isPassed;
}

/** Reads an argument as a digest, unless a file has that name. */
function digestArgument(argument: string, expected: Expectation): Entry | undefined {
  const claim = readBareDigest(argument);
  if (!claim || exists(argument)) return undefined;
  const reading = resolveClaim(claim, expected);
  if (reading && 'digest' in reading) return reading;
  const { digest, tag } = claim;
  if (!isHex(digest) || digest.length < LEAST_DIGITS_MEANT) return undefined;
  const hash = tag ?? expected.algorithm?.name ?? 'any hash';
  throw new Failure(
    `the digest cannot be checked: ${reading?.advice ?? `${digest.length} digits do not fit ${hash}; copy it again`}`,
  );
}

async function checkDigest(entry: Entry, name: string, { options, hmacKey }: Run): Promise<boolean> {
  const verdicts = new Verdicts(inputLabel(name), options);
  await digestFiles([[verdicts.stepForEntry(entry, { name, path: name })]], hmacKey);
  if (!options.status) verdicts.summary().forEach(warn);
  return verdicts.isPassed;
}

/** The arguments are lists, or a digest and a file. A list that cannot be read does not stop the others. */
export async function check(given: string[], options: CheckOptions): Promise<void> {
  const isKeyed = options.hmacKeyFile !== undefined;
  const algorithm = options.algorithm === undefined ? undefined : algorithmNamed(options.algorithm, isKeyed);
  const expected = { algorithm, isKeyed };
  const digestAt = given.slice(0, 2).findIndex((argument) => digestArgument(argument, expected));
  const others = expandWildcards(given.filter((_, i) => i !== digestAt));
  const names = others.length > 0 ? others : [STANDARD_STREAM];
  const run = { options, expected, hmacKey: await hmacKeyOf(options, names) };

  if (digestAt >= 0) {
    if (names.length > 1) throw new Failure('a digest is checked against one file: xcrypto check DIGEST FILE');
    const entry = digestArgument(given[digestAt], expected) as Entry;
    if (!(await checkDigest(entry, names[0], run))) process.exitCode = REJECTED;
    return;
  }
  for (const name of names) {
    try {
      if (!(await checkList(name, run))) process.exitCode ??= REJECTED;
    } catch (error) {
      if (codeOf(error) === 'EPIPE') throw error;
      reportFailure(error);
      process.exitCode = TROUBLE;
    }
  }
}
