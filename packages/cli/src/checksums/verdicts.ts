// The verdicts on the files of one list, and its summary. The wording is that of `sha256sum -c`.
import { equal } from '@x/types';
import { ALGORITHMS, findAlgorithm, type Algorithm } from './algorithms.js';
import type { Lines, Step } from './digesting/digest-files.js';
import type { Outcome } from './digesting/file-reader.js';
import type { Entry } from './lists/claims.js';
import type { Line } from './lists/list.js';
import type { Location } from './lists/locate.js';
import type { DigestOptions } from './options.js';
import { formatVerdict } from './output.js';

export interface CheckOptions extends DigestOptions {
  quiet?: boolean;
  status?: boolean;
  warn?: boolean;
  ignoreMissing?: boolean;
  strict?: boolean;
}

/** The name of a list whose digests look like SHA-256's, but are likely not. */
const OTHER_HASH_IN_NAME = /\b(b[23]|blake|sha-?3\b|sha-?3[-_s]|keccak)/i;

function counted(count: number, one: string, several: string, rest: string): string[] {
  return count > 0 ? [`WARNING: ${count} ${count === 1 ? one : several} ${rest}`] : [];
}

export class Verdicts {
  /** The lines that can be checked. */
  entryCount = 0;
  /** What might help with the first improper line that looks like a checksum. */
  advice: string | undefined;
  readonly #label: string;
  readonly #options: CheckOptions;
  readonly #counts = { matched: 0, mismatched: 0, unreadable: 0, improper: 0, lost: 0 };
  readonly #weakAlgorithms = new Set<Algorithm>();
  #doubtfulAlgorithm: Algorithm | undefined;

  /** `label` is what messages call the list. */
  constructor(label: string, options: CheckOptions) {
    this.#label = label;
    this.#options = options;
  }

  get lostCount(): number {
    return this.#counts.lost;
  }

  get isPassed(): boolean {
    const { matched, mismatched, unreadable, improper, lost } = this.#counts;
    return matched > 0 && mismatched + unreadable + lost === 0 && !(this.#options.strict && improper > 0);
  }

  stepForEntry(entry: Entry, location: Location): Step {
    this.entryCount++;
    const job = { name: location.path, algorithm: entry.algorithm.name };
    return { job, describe: (outcome) => this.#judge(entry, location, outcome) };
  }

  /** Returns nothing unless the line is to be reported by itself. */
  stepForImproper({ number, advice, isLost }: Line, expected: Algorithm | undefined): Step | undefined {
    this.#counts[isLost ? 'lost' : 'improper']++;
    this.advice ??= advice;
    const place = `${this.#label}: ${number}`;
    if (isLost) return { messages: [`${place}: ${advice}`] };
    if (!this.#options.warn || this.#options.status) return undefined;
    const complaint = `improperly formatted ${expected?.tag ?? 'SHA256'} checksum line`;
    return { messages: [`${place}: ${complaint}${advice ? `; ${advice}` : ''}`] };
  }

  summary(): string[] {
    const { matched, mismatched, unreadable, improper } = this.#counts;
    return [
      ...counted(improper, 'line is', 'lines are', 'improperly formatted'),
      ...counted(unreadable, 'listed file', 'listed files', 'could not be read'),
      ...counted(mismatched, 'computed checksum', 'computed checksums', 'did NOT match'),
      ...(this.#options.ignoreMissing && matched === 0 ? [`${this.#label}: no file was verified`] : []),
      ...(matched === 0 ? this.#doubts() : []),
      ...Array.from(
        this.#weakAlgorithms,
        ({ tag }) => `warning: ${tag} is weak: a match rules out damage, but not forgery`,
      ),
    ];
  }

  #judge(entry: Entry, { name, path, note }: Location, outcome: Outcome): Lines {
    const { quiet, status, ignoreMissing } = this.#options;
    const lineFor = (verdict: string): string => (status ? '' : formatVerdict(name, verdict));
    if (outcome.digest === undefined) {
      if (outcome.isMissing && ignoreMissing) return {};
      this.#counts.unreadable++;
      return { messages: [`${path}: ${outcome.reason}`], line: lineFor('FAILED open or read') };
    }
    const isMatch = equal(Buffer.from(outcome.digest), Buffer.from(entry.digest));
    this.#counts[isMatch ? 'matched' : 'mismatched']++;
    if (isMatch && this.#isWeakUnasked(entry)) this.#weakAlgorithms.add(entry.algorithm);
    if (!isMatch && entry.isInferred) this.#doubtfulAlgorithm ??= entry.algorithm;
    const line = isMatch && quiet ? '' : lineFor(isMatch ? 'OK' : 'FAILED');
    return { messages: note && !status ? [`note: ${note}`] : [], line };
  }

  /** Scripts rely on the silence of `SHA1 (name) = …`, which names its hash for all to see. An HMAC is not weak. */
  #isWeakUnasked({ algorithm, tag, isHex, isForeignPath, isLoose }: Entry): boolean {
    const { algorithm: asked, hmacKeyFile } = this.#options;
    if (!algorithm.isWeak || hmacKeyFile || this.#weakAlgorithms.has(algorithm)) return false;
    const isBsdSha1 = algorithm.name === 'sha1' && tag !== undefined && isHex && !isForeignPath && !isLoose;
    return !isBsdSha1 && (asked === undefined || findAlgorithm(asked) !== algorithm);
  }

  /** When nothing matches, the list may be of another hash with the same length. */
  #doubts(): string[] {
    const taken = this.#doubtfulAlgorithm;
    if (!taken || (taken.name === 'sha256' && !OTHER_HASH_IN_NAME.test(this.#label))) return [];
    const others = ALGORITHMS.filter((other) => other !== taken && other.digestSize === taken.digestSize);
    const choices = others.map(({ name }) => name).join(', ');
    return others.length > 0
      ? [`note: the length was taken to mean ${taken.name}; -a names another hash (${choices})`]
      : [];
  }
}
