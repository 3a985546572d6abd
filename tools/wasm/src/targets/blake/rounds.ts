import { range, type FunctionBuilder, type Local, type Value, type WordOps } from '../../builder/index.js';

/** The rotations of G, to the right (RFC 7693, section 2.1). BLAKE3 has those of BLAKE2s. */
const ROTATIONS: Record<number, number[]> = { 32: [16, 12, 8, 7], 64: [32, 24, 16, 63] };

/**
 * Emits the rounds on the working vector `v`, and returns the new one. `schedule` lists 16 of the `message`'s words for
 * each round, which mixes the columns of `v`, seen as four rows of four words, and then its diagonals.
 */
export function emitRounds(
  f: FunctionBuilder,
  word: WordOps,
  initial: Value[],
  message: Value[],
  schedule: number[],
): Local[] {
  const v = initial.map((value) => f.local(value));
  const rotations = ROTATIONS[word.bits];
  for (const step of range(schedule.length / 2)) {
    const slant = (step >> 2) & 1;
    const [a, b, c, d] = range(4).map((row) => v[4 * row + ((step + row * slant) & 3)]);
    for (const half of range(2)) {
      // The newest word, b, is added last.
      f.set(a, word.add(a, message[schedule[2 * step + half]], b));
      f.set(d, word.xor(d, a));
      f.set(d, word.rotr(d, rotations[2 * half]));
      f.set(c, word.add(c, d));
      f.set(b, word.xor(b, c));
      f.set(b, word.rotr(b, rotations[2 * half + 1]));
    }
  }
  return v;
}
