function firstPrimes(count: number): number[] {
  const primes: number[] = [];
  for (let candidate = 2; primes.length < count; candidate++) {
    if (primes.every((prime) => candidate % prime !== 0)) primes.push(candidate);
  }
  return primes;
}

/** The cube root of `prime` with 64 bits after the point, rounded down: Newton's method, from above. */
function cubeRoot(prime: number): bigint {
  const cube = BigInt(prime) << 192n;
  for (let root = 8n << 64n; ;) {
    const next = (2n * root + cube / (root * root)) / 3n;
    if (next >= root) return root;
    root = next;
  }
}

/** The first `bits` fractional bits of the cube roots of the first primes (FIPS 180-4, sections 4.2.2 and 4.2.3). */
export function roundConstants(bits: 32 | 64): bigint[] {
  return firstPrimes(bits === 32 ? 64 : 80).map((prime) => BigInt.asUintN(64, cubeRoot(prime)) >> BigInt(64 - bits));
}
