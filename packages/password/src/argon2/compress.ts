// The compression function G of the `js` engine (RFC 9106, section 3.5). A word is two elements, the low half first.
import type { Exports } from '../generated/argon2.js';

export const BLOCK_SIZE = 1024;

/** The top 32 bits of the product of two unsigned 32-bit numbers. A double is off by at most 2¹⁰, which rounding removes. */
export function highProduct(x: number, y: number): number {
  return Math.floor((x * y - (Math.imul(x, y) >>> 0)) / 2 ** 32 + 0.5);
}

/** What x + y + 2xy carries into the high half, where x and y are low halves and `low` is that of the result. */
function carry(x: number, y: number, low: number): number {
  const sum = 2 * (x >>> 0) * (y >>> 0) + (x >>> 0) + (y >>> 0);
  return ((sum - (low >>> 0)) / 2 ** 32 + 0.5) | 0;
}

/** GB (section 3.6). Four times, it adds two words and twice the product of their low halves, and XORs and rotates a third. */
// prettier-ignore
function mix(v: Int32Array, a: number, b: number, c: number, d: number): void {
  let aLow = v[a], aHigh = v[a + 1], bLow = v[b], bHigh = v[b + 1];
  let cLow = v[c], cHigh = v[c + 1], dLow = v[d], dHigh = v[d + 1];

  let low = (aLow + bLow + (Math.imul(aLow, bLow) << 1)) | 0;
  aHigh = (aHigh + bHigh + carry(aLow, bLow, low)) | 0; aLow = low;
  let x = dLow ^ aLow, y = dHigh ^ aHigh;
  dLow = y; dHigh = x;

  low = (cLow + dLow + (Math.imul(cLow, dLow) << 1)) | 0;
  cHigh = (cHigh + dHigh + carry(cLow, dLow, low)) | 0; cLow = low;
  x = bLow ^ cLow; y = bHigh ^ cHigh;
  bLow = (x >>> 24) | (y << 8); bHigh = (y >>> 24) | (x << 8);

  low = (aLow + bLow + (Math.imul(aLow, bLow) << 1)) | 0;
  v[a + 1] = aHigh = (aHigh + bHigh + carry(aLow, bLow, low)) | 0; v[a] = low;
  x = dLow ^ low; y = dHigh ^ aHigh;
  v[d] = dLow = (x >>> 16) | (y << 16); v[d + 1] = dHigh = (y >>> 16) | (x << 16);

  low = (cLow + dLow + (Math.imul(cLow, dLow) << 1)) | 0;
  v[c + 1] = cHigh = (cHigh + dHigh + carry(cLow, dLow, low)) | 0; v[c] = low;
  x = bLow ^ low; y = bHigh ^ cHigh;
  v[b] = (x << 1) | (y >>> 31); v[b + 1] = (y << 1) | (x >>> 31);
}

/**
 * The four places of each call of GB. P runs on every row of the block and then on every column, taking its 16 words
 * as a 4 × 4 matrix: four calls for the columns of that, and four for its diagonals.
 */
function listPlaces(): Uint8Array {
  return new Uint8Array(16 * 8 * 4).map((_, i) => {
    const [line, call, operand] = [i >> 5, (i >> 2) & 7, i & 3];
    const word = 4 * operand + ((call + operand * (call >> 2)) & 3);
    return line < 8 ? 32 * line + 2 * word : 4 * (line - 8) + 32 * (word >> 1) + 2 * (word & 1);
  });
}

function permuteBlock(v: Int32Array, places: Uint8Array): void {
  for (let i = 0; i < places.length; i += 4) mix(v, places[i], places[i + 1], places[i + 2], places[i + 3]);
}

/** The function of the wasm module: writes G(x, y) XOR addend to target. It works in the first block of `memory`. */
export function compressInJs(memory: DataView): Exports['compress'] {
  const v = new Int32Array(memory.buffer, 0, BLOCK_SIZE / 4);
  const places = listPlaces();
  return (target, x, y, addend) => {
    for (let i = 0; i < BLOCK_SIZE; i += 4) {
      v[i >> 2] = memory.getInt32(x + i, true) ^ memory.getInt32(y + i, true);
      memory.setInt32(target + i, v[i >> 2] ^ memory.getInt32(addend + i, true), true);
    }
    permuteBlock(v, places);
    for (let i = 0; i < BLOCK_SIZE; i += 4) {
      memory.setInt32(target + i, v[i >> 2] ^ memory.getInt32(target + i, true), true);
    }
  };
}
