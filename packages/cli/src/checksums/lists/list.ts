// Reads a checksum list as a stream, with one reader for each form.
import type { Input } from '../../io/input.js';
import { resolveClaim, type Advice, type Entry, type Expectation, type Frame, type Reader } from './claims.js';
import { readBareDigest, readNameFirst } from './forms/bare.js';
import { certutilReader } from './forms/certutil.js';
import { ClearSignedFrame } from './forms/clear-signed.js';
import { readPlainLine, readTaggedLine } from './forms/coreutils.js';
import { powerShellReader } from './forms/powershell.js';
import { isOverlong, readLines } from './lines.js';

/** A line that is not blank, a comment or part of a frame. Without an entry it is improperly formatted. */
export interface Line {
  number: number;
  entry?: Entry;
  /** It lies in the text of a clear-signed message. */
  isSigned?: boolean;
  /** What might help with an improper line. */
  advice?: string;
  /** It would be a checksum, but cannot be checked. That fails the list. */
  isLost?: boolean;
  /** It is lost or only prose, by what else the list holds. */
  doubt?: 'ambiguous' | 'unfinished';
}

/** How many characters of loose lines wait to see whether the list has firm ones. */
const MOST_HELD = 2 ** 20;
/** What is unlike text, and has no usable line in this many bytes, is the download and not its list. */
const GIVE_UP_BYTES = 2 ** 20;

const OVERLONG = 'a line is longer than the limit of 64 KiB';
const AMBIGUOUS = 'either word of a line could be the digest; put the digest first, and two spaces after it';
const UNFINISHED = 'a record starts here, but lacks its digest or its path; write the list again';
const SEVERAL_BARE = 'a digest has no name beside it; run xcrypto check DIGEST FILE for each';
const NOT_A_LIST = 'it is not text in lines of up to 64 KiB; if it is the file to check, run xcrypto check DIGEST FILE';

/** `sha256sum -c` skips such a line, which may be of any hash with that length. */
function isOtherByLength({ isInferred, algorithm }: Entry): boolean {
  return isInferred && algorithm.name !== 'sha256';
}

/**
 * The lines of one list. Loose forms count only in a list that has no firm line: elsewhere they are the prose around
 * the checksums. Likewise, a length stands for another hash than SHA-256 only in a list with no surer line.
 * A digest with no name counts only if it is the list's one entry.
 */
export class ListReader {
  readonly signedFrame = new ClearSignedFrame();
  /** Set if it does not look like a list at all. */
  refusal: string | undefined;
  readonly #expected: Expectation;
  readonly #readers: Reader[];
  #lineNumber = 0;
  #isDecided = false;
  /** The first of the surest kind of firm entry so far. */
  #firm: Entry | undefined;
  /** The first line of a record that has yet to give its entry. */
  #recordStart: number | undefined;
  #held: Line[] = [];
  #heldSize = 0;

  constructor(expected: Expectation) {
    this.#expected = expected;
    const forms = [readPlainLine, readTaggedLine, certutilReader(), powerShellReader()];
    this.#readers = [...forms, readBareDigest, readNameFirst];
  }

  /** Yields the lines in their order, some hundred at a time. */
  async *read(input: Input): AsyncGenerator<Line[], void> {
    try {
      for await (const { lines, bytesRead, isUnlikeText } of readLines(input)) {
        yield lines.flatMap((text) => this.#take(text));
        if (this.#isDecided || this.#firm || !isUnlikeText) continue;
        this.refusal = NOT_A_LIST;
        if (bytesRead > GIVE_UP_BYTES) return;
      }
      yield [...this.#dropRecord(), ...this.#release(this.#held.filter(({ entry }) => entry).length === 1)];
    } finally {
      await input.close();
    }
  }

  /** Returns the lines that are decided now. */
  #take(raw: string): Line[] {
    const line = this.#parse(raw);
    if (line === undefined || line === 'record part') return [];
    if (typeof line === 'object' && (line.entry?.isForeignPath || line.isLost)) this.#recordStart = undefined;
    const before = this.#dropRecord();
    if (line === 'record start') this.#recordStart = this.#lineNumber;
    return typeof line === 'string' ? before : before.concat(this.#admit(line, raw.length));
  }

  #dropRecord(): Line[] {
    const number = this.#recordStart;
    this.#recordStart = undefined;
    return number === undefined ? [] : this.#admit({ number, advice: UNFINISHED, doubt: 'unfinished' }, 0);
  }

  #admit(line: Line, size: number): Line[] {
    const { entry } = line;
    if (this.#isDecided) return [this.#judge(line, false)];
    if (!entry && !line.doubt && this.#held.length === 0) return [line];
    this.#held.push(line);
    // A line costs memory even if it is short.
    this.#heldSize += Math.max(size, 256);
    const isSure = entry !== undefined && !entry.isLoose && !isOtherByLength(entry);
    if (isSure || (entry && !entry.isLoose && !this.#firm)) this.#firm = entry;
    this.#isDecided = isSure || this.#heldSize > MOST_HELD;
    return this.#isDecided ? this.#release(false) : [];
  }

  #release(isSoleEntry: boolean): Line[] {
    return this.#held.splice(0).map((line) => this.#judge(line, isSoleEntry));
  }

  #judge(line: Line, isSoleEntry: boolean): Line {
    const { number, entry, doubt } = line;
    const firm = this.#firm;
    if (doubt) return { ...line, isLost: doubt === 'ambiguous' ? !firm : firm?.isForeignPath };
    if (!entry) return line;
    if (!entry.isLoose) {
      if (!isOtherByLength(entry) || !firm || isOtherByLength(firm)) return line;
      return { number, advice: `for ${entry.digest.length} digits, try -a ${entry.algorithm.name}` };
    }
    if (entry.name === undefined && !isSoleEntry) return { number, advice: SEVERAL_BARE };
    const isLikeFirm = entry.hasLoneSpace && entry.isHex && firm?.isInferred && firm.algorithm === entry.algorithm;
    return !firm || isLikeFirm ? line : { number };
  }

  #parse(raw: string): Line | Frame | undefined {
    const number = ++this.#lineNumber;
    let end = raw.length;
    while (raw[end - 1] === '\r') end--;
    // This also drops a byte order mark, which joined lists have in their middle too.
    const text = this.signedFrame.unwrap(raw.slice(0, end).trimStart());
    if (!text || text === '\x1a' || text.startsWith('#') || text.startsWith(';')) return undefined;
    const reading = this.#readAnyForm(text);
    if (typeof reading === 'string') return reading;
    const entry = reading && 'digest' in reading ? reading : undefined;
    if (isOverlong(raw)) return { number, advice: OVERLONG, isLost: entry !== undefined && !entry.isLoose };
    if (!entry) return { number, ...reading };
    return { number, entry, isSigned: this.signedFrame.isInText };
  }

  /** A firm reading wins, and so does the spacing that programs write. Otherwise two loose ones leave the line in doubt. */
  #readAnyForm(text: string): Entry | (Advice & Pick<Line, 'doubt'>) | Frame | undefined {
    let loose: Entry | undefined;
    let advice: Advice | undefined;
    for (const read of this.#readers) {
      const claim = read(text);
      if (typeof claim === 'string') return claim;
      const reading = claim && 'digest' in claim ? resolveClaim(claim, this.#expected) : claim;
      if (claim && 'digest' in claim && claim.tag && !claim.isLoose) return reading;
      if (!reading) continue;
      if ('advice' in reading)
        advice = reading.isLost ? { advice: reading.advice, isLost: true } : (advice ?? { advice: reading.advice });
      else if (!reading.isLoose || reading.hasLoneSpace === false) return reading;
      else if (loose) return { advice: AMBIGUOUS, doubt: 'ambiguous' };
      else loose = reading;
    }
    return loose ?? advice;
  }
}
