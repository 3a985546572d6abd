// The numbers of FIPS 203, which the WebAssembly generator reads too.

/** The prime that all coefficients are taken modulo. */
export const Q = 3329;
/** The coefficients in a polynomial. */
export const N = 256;
/** The bytes of a polynomial in an engine's memory. */
export const POLYNOMIAL_SIZE = 512;
/** The bits of a coefficient that is written whole, without compression. */
export const WHOLE = 12;
/** The bytes of a polynomial that is written whole. */
export const ENCODED_SIZE = 384;
/** The bytes of each seed, hash, message and shared secret. */
export const SEED_SIZE = 32;
/** 128⁻¹ mod q, the last factor of the inverse transform. */
export const INVERSE_OF_128 = 3303;
/** ⌈2⁴⁰ / q⌉. For x below 2q², ⌊x · RECIPROCAL / 2⁴⁰⌋ is ⌊x / q⌋. A division would take a time that depends on x. */
export const RECIPROCAL = 330_282_857;
export const RECIPROCAL_BITS = 40;

/** A row of table 2. η₂ is 2 in each. */
export interface ParameterSet {
  readonly name: string;
  readonly k: number;
  readonly eta1: number;
  readonly du: number;
  readonly dv: number;
}

export const ML_KEM_512: ParameterSet = { name: 'ML-KEM-512', k: 2, eta1: 3, du: 10, dv: 4 };
export const ML_KEM_768: ParameterSet = { name: 'ML-KEM-768', k: 3, eta1: 2, du: 10, dv: 4 };
export const ML_KEM_1024: ParameterSet = { name: 'ML-KEM-1024', k: 4, eta1: 2, du: 11, dv: 5 };
export const ETA2 = 2;

export function publicKeySize({ k }: ParameterSet): number {
  return ENCODED_SIZE * k + SEED_SIZE;
}

/** An expanded key is the secret vector, the public key, its hash and the rejection seed z. */
export function expandedKeySize(set: ParameterSet): number {
  return ENCODED_SIZE * set.k + publicKeySize(set) + 2 * SEED_SIZE;
}

export function ciphertextSize({ k, du, dv }: ParameterSet): number {
  return (N / 8) * (du * k + dv);
}

/** Lists ζ raised to `exponentOf(BitRev₇(i))` for i up to 127, where ζ = 17 has the order 256 (section 4.3). */
export function zetaPowers(exponentOf: (reversed: number) => number): number[] {
  const powers = [1];
  while (powers.length < N) powers.push((17 * powers[powers.length - 1]) % Q);
  return Array.from({ length: N / 2 }, (_, i) => {
    let reversed = 0;
    for (let bit = 0; bit < 7; bit++) reversed |= ((i >> bit) & 1) << (6 - bit);
    return powers[exponentOf(reversed) & (N - 1)];
  });
}
