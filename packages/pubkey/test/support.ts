import { createCipheriv, createHash } from 'node:crypto';
import { fromHex, listVectorFiles, readVectorJson, readVectorText } from '@x-tools/testkit';
import type { Engine, RandomSource } from '@x/types';

/** There is no native engine: `node:crypto` has neither scheme. */
export const PUBKEY_ENGINES: Engine[] = ['wasm', 'js'];

export const big = (hex: string) => BigInt(`0x${hex}`);

export const bitsOf = (value: bigint) => value.toString(2).length;

/** A repeatable generator: the AES-CTR keystream of a seed's digest. */
export function seeded(seed: string | number): RandomSource {
  const stream = createCipheriv('aes-256-ctr', createHash('sha256').update(String(seed)).digest(), Buffer.alloc(16));
  return (length) => stream.update(Buffer.alloc(length));
}

/** Returns each of `values` in turn. */
export function scripted(...values: ArrayLike<number>[]): RandomSource {
  return () => Uint8Array.from(values.shift() ?? []);
}

/** Vₖ(x) as the trace of t^k in Z[t] / (t² − xt + 1), which shares no formula with the ladders. */
export function referenceLucas(x: bigint, k: bigint, n: bigint): bigint {
  let [a, b] = [1n, 0n];
  for (const bit of k.toString(2)) {
    [a, b] = [(a * a - b * b) % n, (2n * a * b + x * b * b) % n];
    if (bit === '1') [a, b] = [-b, (a + x * b) % n];
  }
  return (((2n * a + x * b) % n) + n) % n;
}

/** What a caller sees of an error, for telling whether two are the same. */
export function failureOf(action: () => unknown): string {
  try {
    action();
  } catch (error) {
    const { name, code, message, cause } = error as Error & { code: string };
    return `${name} ${code}: ${message}${cause ? ' (with a cause)' : ''}`;
  }
  return 'no error';
}

export type Case = Record<string, string>;

/** Reads Crypto++'s recorded answers, by group, with the size of each group. */
export function readCases(scheme: string) {
  const { cases } = readVectorJson(`cryptopp/${scheme}.json`) as { cases: Record<string, Case[]> };
  return { cases, counts: Object.fromEntries(Object.entries(cases).map(([group, list]) => [group, list.length])) };
}

/** Reads the sample files that come with Crypto++, which are DER in hex. */
export function readSamples(scheme: string) {
  const read = (file: string) => ({ file, der: fromHex(readVectorText(file).replace(/\s/g, '')) });
  return listVectorFiles(`standards/${scheme}`).map(read);
}
