import { CryptoError } from '@x/types';
import { checkLimit } from '@x/types/engine';

/** Refuses `amount` past `limit`, the value of the option `name`. `demand` says what asks for how much. */
export function refusePast(amount: number, limit: number, name: string, demand: string): void {
  if (amount <= checkLimit(limit, name)) return;
  throw new CryptoError('LIMIT_EXCEEDED', `${demand}, and the limit is ${limit}; ${name} raises it`);
}
