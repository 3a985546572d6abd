import { CryptoError } from '@x/types';
import { checkInteger } from '@x/types/engine';

/** Returns the value of an option that raises a limit. `Infinity` lifts it. */
export function checkLimit(limit: number, name: string): number {
  return limit === Infinity ? limit : checkInteger(limit, name);
}

/** Refuses `amount` past `limit`, the value of the option `name`. `demand` says what asks for how much. */
export function refusePast(amount: number, limit: number, name: string, demand: string): void {
  if (amount <= checkLimit(limit, name)) return;
  throw new CryptoError('LIMIT_EXCEEDED', `${demand}, and the limit is ${limit}; ${name} raises it`);
}
