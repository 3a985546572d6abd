// The tables of RFC 1321, section 3.4. The WebAssembly generator reads them too.

/** One of the 64 steps. */
export interface Md5Step {
  /** Which word of the block it adds. */
  readonly word: number;
  readonly shift: number;
  readonly constant: number;
}

/** Each round starts at one word of the block, moves on by a stride, and repeats four shifts. */
const ROUNDS = [
  { first: 0, stride: 1, shifts: [7, 12, 17, 22] },
  { first: 1, stride: 5, shifts: [5, 9, 14, 20] },
  { first: 5, stride: 3, shifts: [4, 11, 16, 23] },
  { first: 0, stride: 7, shifts: [6, 10, 15, 21] },
];

export function md5Steps(): Md5Step[] {
  return Array.from({ length: 64 }, (_, t) => {
    const { first, stride, shifts } = ROUNDS[t >> 4];
    // No product lies within 0.01 of a whole number, so a sine that is right to 12 digits gives the RFC's table.
    const constant = Math.floor(2 ** 32 * Math.abs(Math.sin(t + 1)));
    return { word: (first + stride * t) & 15, shift: shifts[t & 3], constant };
  });
}
