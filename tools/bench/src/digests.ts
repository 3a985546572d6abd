import { deepStrictEqual } from 'node:assert';
import { randomFillSync } from 'node:crypto';
import type { IHasher } from 'hash-wasm';
import type { Contenders, Operation } from './comparison.js';

export function sampleBytes(length: number): Uint8Array {
  return randomFillSync(new Uint8Array(length));
}

/** hash-wasm at its fastest: one hasher reused, and bytes out. */
export function hashWasmDigest(hasher: IHasher): (data: Uint8Array) => Uint8Array {
  return (data) => hasher.init().update(data).digest('binary');
}

/** Sets aside the difference between a `Buffer` and a `Uint8Array`. */
function comparable(result: unknown): unknown {
  if (Array.isArray(result)) return result.map(comparable);
  return result instanceof Uint8Array ? Buffer.from(result).toString('hex') : result;
}

/** Returns the contenders, once each peer has given the same result as ours. */
export async function agreeing(ours: Operation, peers: Record<string, Operation>): Promise<Contenders> {
  const expected = comparable(await ours());
  for (const [name, peer] of Object.entries(peers))
    deepStrictEqual(comparable(await peer()), expected, `${name} differs`);
  return { ours, peers };
}
