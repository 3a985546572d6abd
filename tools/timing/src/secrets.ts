// What the experiments share.

export const zeros = (length: number): Uint8Array => new Uint8Array(length);

export function requireWasm({ provider }: { provider: string }): void {
  if (provider !== 'wasm') throw new Error(`these experiments are for the wasm engine, not ${provider}`);
}

/** The key 1 has the most zero bits, and takes the shortest way through any unguarded ladder. */
export function one(length: number): Uint8Array {
  return zeros(length).fill(1, -1);
}

/** Makes a valid key of a secret of either class, with no branch. */
export function belowOrder(secret: Uint8Array): Uint8Array {
  secret[0] &= 0x7f;
  return secret;
}
