import { CryptoError } from '@x/types';
import { checkBigInt, checkInteger, readOptions, type OptionRules } from '@x/types/engine';

/** The option that raises or lowers the limit on sizes, which keeps a hostile key from costing minutes. */
export interface LimitOptions {
  /** The most bits in any one number: by default 16,384 for LUC and 4,096 for XTR. */
  maxBits?: number;
}

export const LIMIT_RULES: OptionRules = { takes: { maxBits: 'maxModulusLength maxKeySize' } };

/** The default `maxBits` of LUC keys. */
export const LUC_MAX_BITS = 16_384;
/** The default `maxBits` of XTR domains. */
export const XTR_MAX_BITS = 4096;

/** Returns the limit that `options` sets, or else `fallback`. */
export function maxBitsOf(options: LimitOptions | undefined, fallback: number): number {
  const { maxBits = fallback } = readOptions(options, LIMIT_RULES, { maxBits: fallback });
  return checkInteger(maxBits, 'maxBits', 1);
}

/** The error for a number, or a request for one, that is past `maxBits`. */
export function tooManyBits(name: string, maxBits: number): CryptoError {
  return new CryptoError('LIMIT_EXCEEDED', `${name} must have at most ${maxBits} bits, unless maxBits allows more`);
}

/** Returns `value` if it is a bigint within the limit. */
export function checkNumber(value: unknown, name: string, maxBits: number): bigint {
  const number = checkBigInt(value, name);
  if ((number < 0n ? -number : number) >> BigInt(maxBits) !== 0n) throw tooManyBits(name, maxBits);
  return number;
}
