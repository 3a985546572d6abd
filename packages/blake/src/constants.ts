// The tables of RFC 7693 and of the BLAKE3 specification. The WebAssembly generator reads them too.

/** The initial state of BLAKE2s and BLAKE3, which is SHA-256's (RFC 7693, section 2.6). */
export const IV = [0x6a09e667, 0xbb67ae85, 0x3c6ef372, 0xa54ff53a, 0x510e527f, 0x9b05688c, 0x1f83d9ab, 0x5be0cd19];

/** BLAKE2b's is SHA-512's, whose words have those of `IV` as their high halves and these as their low ones. */
export const IV_LOW_HALVES = [
  0xf3bcc908, 0x84caa73b, 0xfe94f82b, 0x5f1d36f1, 0xade682d1, 0x2b3e6c1f, 0xfb41bd6b, 0x137e2179,
];

/** The order in which each round of BLAKE2 takes the message's words, a hex digit for each (RFC 7693, section 2.7). */
const SIGMA = [
  '0123456789abcdef',
  'ea489fd61c02b753',
  'b8c052fdae367194',
  '7931dcbe265a40f8',
  '905724afe1bc683d',
  '2c6a0b834d75fe19',
  'c51fed4a0763928b',
  'db7ec13950f4862a',
  '6fe9b308c2d714a5',
  'a2847615fb9e3cd0',
];

/** BLAKE3 applies this permutation to the message's words after each round (section 2.2). */
const PERMUTATION = [2, 6, 3, 10, 7, 0, 4, 13, 1, 11, 12, 5, 9, 14, 15, 8];
const BLAKE3_ROUNDS = 7;

/** The message words that BLAKE2 takes, 16 for each round. */
export function blake2Schedule(rounds: number): number[] {
  return Array.from({ length: 16 * rounds }, (_, i) => parseInt(SIGMA[(i >> 4) % SIGMA.length][i & 15], 16));
}

/** The message words that BLAKE3 takes, 16 for each round. */
export function blake3Schedule(): number[] {
  const schedule: number[] = [];
  for (let i = 0; i < 16 * BLAKE3_ROUNDS; i++) schedule[i] = i < 16 ? i : PERMUTATION[schedule[i - 16]];
  return schedule;
}
