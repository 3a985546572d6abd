// The tables of "RIPEMD-160: A Strengthened Version of RIPEMD" (Dobbertin, Bosselaers and Preneel, 1996), section 3.

/** One of the 80 steps of a line. */
export interface Step {
  /** Which word of the block it adds. */
  readonly word: number;
  readonly shift: number;
  readonly constant: number;
  /** Which of the five Boolean functions it uses, from 0. */
  readonly mixer: number;
}

/** The permutation that takes the order of the words from one round to the next. */
const RHO = [7, 4, 13, 1, 10, 6, 15, 3, 12, 0, 9, 5, 2, 14, 11, 8];

/** By round and by word, for both lines. */
const SHIFTS = [
  [11, 14, 15, 12, 5, 8, 7, 9, 11, 13, 14, 15, 6, 7, 9, 8],
  [12, 13, 11, 15, 6, 9, 9, 7, 12, 15, 11, 13, 7, 8, 7, 7],
  [13, 15, 14, 11, 7, 7, 6, 8, 13, 14, 13, 12, 5, 5, 6, 9],
  [14, 11, 12, 14, 8, 6, 5, 5, 15, 12, 15, 14, 9, 9, 8, 6],
  [15, 12, 13, 13, 9, 5, 8, 6, 14, 11, 12, 11, 8, 6, 5, 5],
];

const CONSTANTS = {
  left: [0, 0x5a827999, 0x6ed9eba1, 0x8f1bbcdc, 0xa953fd4e],
  right: [0x50a28be6, 0x5c4dd124, 0x6d703ef3, 0x7a6d76e9, 0],
};

/** Lists the steps of one of RIPEMD-160's two parallel lines. */
export function stepsOf(line: 'left' | 'right'): Step[] {
  let order = RHO.map((_, i) => (line === 'left' ? i : (9 * i + 5) % 16));
  return CONSTANTS[line].flatMap((constant, round) => {
    const mixer = line === 'left' ? round : 4 - round;
    const steps = order.map((word) => ({ word, shift: SHIFTS[round][word], constant, mixer }));
    order = order.map((word) => RHO[word]);
    return steps;
  });
}
