import { base64, hex } from '@x/encoding';
import { ALGORITHMS, type Algorithm } from './messages.js';

const NAMES = Object.keys(ALGORITHMS) as Algorithm[];
const IN_HEX = /(?<![\da-z+/])(?:[\da-f]{2}){16,64}(?![\da-z+/])/gi;
/** Digests of 16, 20, 32, 48 and 64 bytes. */
const IN_BASE64 =
  /(?<![\da-z+/])([\da-z+/]{22}==|[\da-z+/]{27}=|[\da-z+/]{43}=|[\da-z+/]{64}|[\da-z+/]{86}==)(?![\da-z+/=])/gi;

/** Finds the checksums in whatever was copied with them, and gives them in lower-case hex. */
export function checksumsIn(text: string): string[] {
  // certutil and some download pages put spaces or colons between the bytes.
  const joined = text.replace(/\b[\da-f]{2}(?:[ :][\da-f]{2}){15,63}\b/gi, (run) => run.replace(/[ :]/g, ''));
  const inHex = (joined.match(IN_HEX) ?? []).map((digest) => digest.toLowerCase());
  const found =
    inHex.length > 0 ? inHex : (text.match(IN_BASE64) ?? []).map((digest) => hex.encode(base64.decode(digest)));
  return found.filter((digest) => NAMES.some((name) => 2 * ALGORITHMS[name] === digest.length));
}

/** Picks the kind that fits the pasted `text`: one that it names, or else the one that was `picked`, or else the commonest of its size. */
export function algorithmFor(text: string, picked: Algorithm | undefined): Algorithm | undefined {
  const sizes = checksumsIn(text).map((digest) => digest.length / 2);
  const fitting = NAMES.filter((name) => sizes.includes(ALGORITHMS[name]));
  const named = fitting.find((name) => new RegExp(`\\b${name.replace('-', '-?')}\\b`, 'i').test(text));
  return named ?? fitting.find((name) => name === picked) ?? fitting.at(0);
}

export function noteOn(text: string, algorithm: Algorithm): string {
  if (text.trim() !== '' && checksumsIn(text).length === 0)
    return 'The box has no whole checksum of a kind in the list. Copy it again, or use the xcrypto command.';
  const isWeak = algorithm === 'MD5' || algorithm === 'SHA-1';
  return isWeak ? `${algorithm} finds accidental damage, but someone who wants to can fool it.` : '';
}
