import { bitLength, mod } from '@x/types/engine';

/** Returns the greatest common divisor of two unsigned integers. */
export function gcd(a: bigint, b: bigint): bigint {
  while (b !== 0n) [a, b] = [b, a % b];
  return a;
}

/** Writes a positive `value` as `odd` · 2^`twos`. */
export function splitTwos(value: bigint): { odd: bigint; twos: number } {
  const twos = bitLength(value & -value) - 1;
  return { odd: value >> BigInt(twos), twos };
}

/** Returns the Jacobi symbol (a / n) for a positive odd n: 1, −1, or 0 when the two share a factor. */
export function jacobi(a: bigint, n: bigint): number {
  let symbol = 1;
  for (a = mod(a, n); a !== 0n; [a, n] = [n % a, a]) {
    const nMod8 = Number(n & 7n);
    for (; (a & 1n) === 0n; a >>= 1n) if (nMod8 === 3 || nMod8 === 5) symbol = -symbol;
    if (nMod8 % 4 === 3 && (a & 3n) === 3n) symbol = -symbol;
  }
  return n === 1n ? symbol : 0;
}

/** Tells whether a positive `value` is a perfect square, by Newton's method from above. */
export function isSquare(value: bigint): boolean {
  let root = 1n << BigInt(Math.ceil(bitLength(value) / 2));
  while (root * root > value) root = (root + value / root) >> 1n;
  return root * root === value;
}
