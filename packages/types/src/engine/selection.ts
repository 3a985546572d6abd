import { CryptoError } from '../errors.js';
import type { Engine } from '../interfaces.js';
import { checkChoice, describeType } from './arguments.js';

/** `js` has no switch: it is what remains. */
interface Allowed {
  native: boolean;
  wasm: boolean;
}

let allowed: Allowed | undefined;

/** Kept on `globalThis`, so that the ESM and CommonJS copies of this package agree. */
export function allowedEngines(): Allowed {
  return (allowed ??= (globalThis as Record<symbol, Allowed | undefined>)[Symbol.for('@x/types/engines')] ??=
    { native: true, wasm: true });
}

/**
 * Limits the engines that later calls and objects choose from; with no argument, lifts the limit.
 * An algorithm that none of the listed engines has falls to `js`.
 *
 * @example
 * setEngines(['wasm', 'js']);
 */
export function setEngines(engines: readonly Engine[] = ['native', 'wasm', 'js']): void {
  if (!Array.isArray(engines)) {
    throw new CryptoError('INVALID_ARGUMENT', `engines must be an array; received ${describeType(engines)}`);
  }
  for (const engine of engines) checkChoice(engine, 'each engine', ['native', 'wasm', 'js']);
  Object.assign(allowedEngines(), { native: engines.includes('native'), wasm: engines.includes('wasm') });
}
