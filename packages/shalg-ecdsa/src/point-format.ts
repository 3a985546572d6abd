import { CryptoError, type Bytes } from '@x/types';
import { concatAll } from '@x/types/engine';
import { copyRange } from './byte-modulus.js';
import type { Point } from './engines/arithmetic.js';
import type { Group } from './group.js';

// The first byte of a point (SEC 1, section 2.3.3).
const EVEN_Y = 2;
const ODD_Y = 3;
const UNCOMPRESSED = 4;

export function parityOf(number: Uint8Array): number {
  return number[number.length - 1] & 1;
}

export function encodePoint({ x, y }: Point, compressed: boolean): Bytes {
  return concatAll(compressed ? [Uint8Array.of(EVEN_Y + parityOf(y)), x] : [Uint8Array.of(UNCOMPRESSED), x, y]);
}

/** Finds the point that has `x`, and a y of the given parity. */
export function decompress({ field, arithmetic }: Group, x: Bytes, parity: number): Point | undefined {
  const y = field.holds(x) ? arithmetic.solveForY(x) : undefined;
  return y && { x, y: parityOf(y) === parity ? y : field.negate(y) };
}

function validate({ field, arithmetic }: Group, point: Point): Point | undefined {
  return field.holds(point.x) && field.holds(point.y) && arithmetic.isOnCurve(point) ? point : undefined;
}

/** Says how bytes fail to be a point, without showing any: they may be a private key. */
function describe(view: Uint8Array, size: number): string {
  if (view.length === 1 && view[0] === 0) return 'the point at infinity';
  const hasRightLength = view.length === 1 + size || view.length === 1 + 2 * size;
  return `${view.length} bytes${hasRightLength ? ' that start otherwise' : ''}`;
}

/** Reads and validates a public key. Every curve here has prime order, so to be on it is enough. */
export function decodePoint(group: Group, view: Uint8Array): Point {
  const { size } = group.field;
  const { name } = group.definition;
  const [prefix] = view;
  const compressed = (prefix === EVEN_Y || prefix === ODD_Y) && view.length === 1 + size;
  // Ethereum, and many hardware tokens, leave the 04 out.
  const isBare = view.length === 2 * size;
  if (!compressed && !isBare && !(prefix === UNCOMPRESSED && view.length === 1 + 2 * size)) {
    const accepted = `${1 + size} bytes that start with 02 or 03, ${1 + 2 * size} that start with 04, or the ${2 * size} of x and y`;
    throw new CryptoError('INVALID_KEY', `a ${name} public key must be ${accepted}; received ${describe(view, size)}`);
  }
  const start = isBare ? 0 : 1;
  const x = copyRange(view, start, size);
  const point = compressed
    ? decompress(group, x, prefix - EVEN_Y)
    : validate(group, { x, y: copyRange(view, start + size, size) });
  if (!point) throw new CryptoError('INVALID_KEY', `the public key must be a point on ${name}, and is not`);
  return point;
}
