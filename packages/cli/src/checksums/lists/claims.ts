// What a line of a list claims, whatever its form, and how that becomes something to check.
import { ALGORITHMS, findAlgorithm, type Algorithm } from '../algorithms.js';
import { HMAC_PREFIX } from '../output.js';

/** What the reader of a form finds in a line. */
export interface Claim {
  /** In hex or base64. */
  digest: string;
  /** Missing if the list leaves it to its own name. */
  name?: string;
  tag?: string;
  /** The form is one that a line of prose can have by accident, such as `commit 3f78…`. */
  isLoose?: boolean;
  /** One space follows the digest. No program writes that, but a log of commits has it. */
  hasLoneSpace?: boolean;
  /** The name is a full path on the machine that made the list. */
  isForeignPath?: boolean;
}

/** Why a line that looks like a checksum cannot be used. */
export interface Advice {
  advice: string;
  /** It is a checksum beyond doubt, so the list must not pass without it. */
  isLost?: boolean;
}

/** A line that claims nothing by itself: a table's heading, or the first or a later line of a record of several. */
export type Frame = 'heading' | 'record start' | 'record part';

/** Reads the lines of one form. It is given every line of a list that no reader before it took, and may keep state. */
export type Reader = (line: string) => Claim | Advice | Frame | undefined;

/** A claim that can be checked. Its digest is in lower-case hex. */
export interface Entry extends Claim {
  algorithm: Algorithm;
  /** Nothing but the digest's length told the algorithm. */
  isInferred: boolean;
  /** The list has the digest in hex. */
  isHex: boolean;
}

/** What the command line says of a list. */
export interface Expectation {
  /** That of `-a`. */
  algorithm: Algorithm | undefined;
  /** That of the list's extension, for a digest with no name. */
  ofExtension?: Algorithm;
  isKeyed: boolean;
}

/** The patterns of a digest. Base64 is taken from 16 bytes on, and for the 4 of a checksum. */
export const HEX = '[0-9a-fA-F]{8,}';
export const BASE64 = '[A-Za-z0-9+/]{22,}={0,2}|[A-Za-z0-9+/]{6}==';

/** Anything shorter is too likely to be a date or a number. */
const LEAST_INFERRED_SIZE = 16;

export function isHex(text: string): boolean {
  return /^[0-9a-f]+$/i.test(text);
}

/** Returns the digest in hex. Without a tag, base64 has to end in padding or be of mixed case, or a long word would do. */
function decodeBase64({ digest, tag }: Claim): string | undefined {
  const bytes = Buffer.from(digest, 'base64');
  const padded = bytes.toString('base64');
  const isSound = tag
    ? padded === digest || padded.replaceAll('=', '') === digest
    : padded === digest && (digest.endsWith('=') || (/[a-z]/.test(digest) && /[A-Z]/.test(digest)));
  return isSound ? bytes.toString('hex') : undefined;
}

function algorithmOfTag(tag: string, isKeyed: boolean): Algorithm | Advice {
  const isHmac = tag.toUpperCase().startsWith(HMAC_PREFIX);
  const shown = tag.slice(0, 32);
  // With a key, a line that needs none must not pass: anyone could have written it.
  if (isHmac !== isKeyed)
    return { advice: `${shown} lines are checked ${isHmac ? 'with' : 'without'} --hmac-key-file` };
  const algorithm = findAlgorithm(isHmac ? tag.slice(HMAC_PREFIX.length) : tag);
  return algorithm && (algorithm.loadHash || !isKeyed) ? algorithm : { advice: `${shown} is not supported` };
}

export function algorithmOfSize(size: number): Algorithm | undefined {
  return ALGORITHMS.find(({ digestSize }) => digestSize === size);
}

/** A tag names the algorithm; without one `-a` does, and then for a digest alone the list's extension. */
function statedAlgorithm({ tag, name }: Claim, expected: Expectation): Algorithm | Advice | undefined {
  const { algorithm, ofExtension, isKeyed } = expected;
  if (tag !== undefined) return algorithmOfTag(tag, isKeyed);
  if (algorithm || name !== undefined || !ofExtension) return algorithm;
  return isKeyed && !ofExtension.loadHash
    ? { advice: `${ofExtension.tag} takes no key; -a names the HMAC's hash` }
    : ofExtension;
}

/** Where nothing states the algorithm, the digest's length tells it. */
export function resolveClaim(claim: Claim, expected: Expectation): Entry | Advice | undefined {
  const stated = statedAlgorithm(claim, expected);
  if (stated && 'advice' in stated) return stated;
  const isInHex = isHex(claim.digest);
  const digest = isInHex ? claim.digest.toLowerCase() : decodeBase64(claim);
  if (digest === undefined || digest.length % 2 === 1) return undefined;
  const size = digest.length / 2;
  const inferred = size >= LEAST_INFERRED_SIZE ? algorithmOfSize(size) : undefined;
  const algorithm = stated ? (stated.digestSize === size ? stated : stated.withSize?.(size)) : inferred;
  if (algorithm) {
    const { name, tag, isForeignPath, hasLoneSpace } = claim;
    const isLoose = claim.isLoose || (hasLoneSpace && !stated && algorithm.name !== 'sha256');
    // Spreading `claim` would take as long as hashing a small file.
    return { digest, name, tag, isLoose, hasLoneSpace, isForeignPath, algorithm, isInferred: !stated, isHex: isInHex };
  }
  const fitting = claim.tag === undefined && (expected.isKeyed ? inferred : algorithmOfSize(size));
  return fitting ? { advice: `for ${digest.length} digits, try -a ${fitting.name}` } : undefined;
}
