/** Sieving further costs more than the probable-prime tests that it saves. */
const BOUND = 2 ** 15;

let primes: number[] | undefined;

/** Lists the primes below 2¹⁵, in order. */
export function smallPrimes(): readonly number[] {
  if (primes) return primes;
  primes = [];
  const composite = new Uint8Array(BOUND);
  for (let n = 2; n < BOUND; n++) {
    if (composite[n]) continue;
    primes.push(n);
    for (let multiple = n * n; multiple < BOUND; multiple += n) composite[multiple] = 1;
  }
  return primes;
}
