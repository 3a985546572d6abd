import { CryptoError, type Bytes, type Message } from '@x/types';
import { asMessage, checkInteger } from '@x/types/engine';

/** Returns a copy, which the caller cannot change while the work waits, and which is ours to wipe. */
export function copyOf(value: Message, name: string): Bytes {
  const view = asMessage(value, name);
  return typeof value === 'string' ? (view as Bytes) : new Uint8Array(view);
}

/** Returns the value of an option that raises a limit. `Infinity` lifts it. */
export function checkLimit(limit: number, name: string): number {
  return limit === Infinity ? limit : checkInteger(limit, name);
}

/** Refuses `amount` past `limit`, the value of the option `name`. `demand` says what asks for how much. */
export function refusePast(amount: number, limit: number, name: string, demand: string): void {
  if (amount <= checkLimit(limit, name)) return;
  throw new CryptoError('LIMIT_EXCEEDED', `${demand}, and the limit is ${limit}; ${name} raises it`);
}
