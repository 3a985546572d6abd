// The constants of Keccak-f[1600], which the WebAssembly generator reads too. Lane (x, y) has the index x + 5y.

export const STATE_SIZE = 200;
export const ROUNDS = 24;

/** How far ρ rotates each lane (FIPS 202, table 2, modulo 64). */
// prettier-ignore
export const RHO_OFFSETS: readonly number[] = [
   0,  1, 62, 28, 27,
  36, 44,  6, 55, 20,
   3, 10, 43, 25, 39,
  41, 45, 15, 21,  8,
  18,  2, 61, 56, 14,
];

/** Computes ι's constant for each round, as a low and a high word (FIPS 202, algorithms 5 and 6). */
export function roundConstants(): Int32Array {
  const words = new Int32Array(2 * ROUNDS);
  let register = 1;
  for (let round = 0; round < ROUNDS; round++) {
    for (let j = 0; j < 7; j++) {
      const bit = (1 << j) - 1;
      words[2 * round + (bit >> 5)] |= (register & 1) << (bit & 31);
      // The register's polynomial is x⁸ + x⁶ + x⁵ + x⁴ + 1.
      register = (register << 1) ^ ((register >> 7) * 0x171);
    }
  }
  return words;
}
