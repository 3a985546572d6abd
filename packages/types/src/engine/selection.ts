import { CryptoError } from '../errors.js';
import type { Engine } from '../interfaces.js';
import { checkBoolean, checkChoice, describeType } from './arguments.js';
import { readOptions, refuseSurplus, type OptionRules } from './misuse.js';

/** Options of `setEngines`. */
export interface EngineOptions {
  /** Unless `js` is listed, throws `UNSUPPORTED` in place of falling to it. Its `cause` says why no other engine loaded. */
  strict?: boolean;
}

const ENGINE_OPTIONS: OptionRules = { takes: { strict: 'required force only exclusive fallback noFallback' } };

interface Allowed {
  native: boolean;
  wasm: boolean;
  refuseJs?: boolean;
}

let allowed: Allowed | undefined;

/** Kept on `globalThis`, so that the ESM and CommonJS copies of this package agree. */
export function allowedEngines(): Allowed {
  return (allowed ??= (globalThis as Record<symbol, Allowed | undefined>)[Symbol.for('@x/types/engines')] ??=
    { native: true, wasm: true });
}

/**
 * Limits the engines that later calls and objects choose from; with no argument, lifts the limit.
 * An algorithm that none of the listed engines has falls to `js`, unless `strict` forbids it.
 *
 * @example
 * setEngines(['native', 'wasm'], { strict: true });
 */
export function setEngines(engines: readonly Engine[] = ['native', 'wasm', 'js'], options?: EngineOptions): void {
  if (!Array.isArray(engines)) {
    throw new CryptoError('INVALID_ARGUMENT', `engines must be an array; received ${describeType(engines)}`);
  }
  for (const engine of engines) checkChoice(engine, 'each engine', ['native', 'wasm', 'js']);
  refuseSurplus(arguments, 2, 'list the engines in one array');
  const isLenient = (value: unknown, written: string): boolean => value === (written === 'fallback');
  // `forEach` passes an index here.
  const { strict = false } =
    typeof options === 'number' ? {} : readOptions(options, ENGINE_OPTIONS, { strict: isLenient });
  const refuseJs = checkBoolean(strict, 'strict') && !engines.includes('js');
  Object.assign(allowedEngines(), { native: engines.includes('native'), wasm: engines.includes('wasm'), refuseJs });
}
