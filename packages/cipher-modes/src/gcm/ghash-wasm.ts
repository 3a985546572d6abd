import type { Ghash } from '../core/kernel.js';

export const wasmGhash = (): ((key: Uint8Array) => Ghash) | undefined => undefined;
