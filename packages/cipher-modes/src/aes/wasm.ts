import type { Kernel } from '../core/kernel.js';

export const wasmAes = (): ((key: Uint8Array) => Kernel) | undefined => undefined;
