// The constants of RFC 7748, section 4.1. The WebAssembly generator reads this file too, so it imports nothing.

/** The bytes in a key, a coordinate and a scalar. All are little-endian. */
export const SIZE = 32;

/** The prime of the field, 2²⁵⁵ − 19. */
export const P = 0x7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffedn;

/** The order of the base point, a prime. The curve has eight times as many points. */
export const ORDER = 0x1000000000000000000000000000000014def9dea2f79cd65812631a5cf5d3edn;

/** The Edwards curve is −x² + y² = 1 + d · x² · y². */
export const D = 37095705934669439343138083508754565189542113879843219016388785533085940283555n;

/** The base point on the Edwards curve. */
export const BASE_X = 15112221349535400772501151409588531511454012693041857206046113283949847762202n;
export const BASE_Y = 46316835694926478169428394003475163141307993866256225615783033603165251855960n;

/** The base point on the Montgomery curve v² = u³ + A · u² + u. */
export const BASE_U = 9;

/** (A − 2) / 4. */
export const A24 = 121665;

/** 2^((P − 1) / 4), whose square is −1. */
export const SQRT_MINUS_ONE = 0x2b8324804fc1df0b2b4d00993dfbd7a72f431806ad2fe478c4ee1b274a0ea0b0n;
