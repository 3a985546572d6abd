import {
  range,
  v128,
  type FunctionBuilder,
  type LaneOps,
  type Local,
  type Value,
  type WordOps,
} from '../../builder/index.js';

/** The rotations of G, to the right (RFC 7693, section 2.1). BLAKE3 has those of BLAKE2s. */
const ROTATIONS: Record<number, number[]> = { 32: [16, 12, 8, 7], 64: [32, 24, 16, 63] };

/** Lanes that rotate by whole bytes in one instruction instead of three. */
export function withByteRotations(f: FunctionBuilder, lanes: LaneOps): LaneOps {
  const size = lanes.bits / 8;
  const orderFor = (count: number): number[] => range(16).map((i) => i - (i % size) + ((i + count / 8) % size));
  const counts = ROTATIONS[lanes.bits].filter((count) => count % 8 === 0 && count !== 32);
  const orders = new Map(counts.map((count) => [count, f.local(v128.bytes(orderFor(count)))]));
  return {
    ...lanes,
    rotr(value, count) {
      if (count === 32) return v128.shuffle(value as Value, value as Value, orderFor(count));
      if (count === 63) return lanes.or(lanes.add(value, value), lanes.shr(value, count));
      const order = orders.get(count);
      return order ? v128.swizzle(value, order) : lanes.rotr(value, count);
    },
  };
}

/** Emits the mixing function G on four words of the working vector and two of the message. */
export function emitMix(f: FunctionBuilder, word: WordOps, [a, b, c, d]: Local[], message: Value[]): void {
  const rotations = ROTATIONS[word.bits];
  for (const half of range(2)) {
    // The newest word, b, is added last.
    f.set(a, word.add(a, message[half], b));
    f.set(d, word.xor(d, a));
    f.set(d, word.rotr(d, rotations[2 * half]));
    f.set(c, word.add(c, d));
    f.set(b, word.xor(b, c));
    f.set(b, word.rotr(b, rotations[2 * half + 1]));
  }
}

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
  for (const step of range(schedule.length / 2)) {
    const slant = (step >> 2) & 1;
    const words = range(4).map((row) => v[4 * row + ((step + row * slant) & 3)]);
    emitMix(f, word, words, [message[schedule[2 * step]], message[schedule[2 * step + 1]]]);
  }
  return v;
}
