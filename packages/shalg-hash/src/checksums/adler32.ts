import type { Message } from '@x/types';
import { asMessage, checkUint64, fallToJs, isJsAllowed, refuseSurplus } from '@x/types/engine';
import { binary, INPUT, INPUT_SIZE } from '../generated/adler32.js';
import { checkSum, SURPLUS_ADVICE, wasmChecksum } from './running.js';

const MODULUS = 65521;
/** Over this many bytes, both sums stay below 2^31. */
const LONGEST_RUN = 3800;
/** From this length on, a call into `wasm` pays for itself. */
const WASM_FROM = 64;

/** RFC 1950, section 8.2: `low` sums the bytes, and `high` sums each value of `low`. */
function updateInJs(sum: number, bytes: Uint8Array): number {
  let low = sum & 0xffff;
  let high = sum >>> 16;
  let i = 0;
  do {
    for (const end = Math.min(i + LONGEST_RUN, bytes.length); i < end; i++) {
      low = (low + bytes[i]) | 0;
      high = (high + low) | 0;
    }
    low %= MODULUS;
    high %= MODULUS;
  } while (i < bytes.length);
  return ((high << 16) | low) >>> 0;
}

const wasm = /* @__PURE__ */ wasmChecksum({ binary, INPUT, INPUT_SIZE });

/**
 * Returns the Adler-32 of zlib, unsigned. It detects accidents, not tampering, and is poor at it for short messages.
 *
 * @param previous - The Adler-32 of what came before `data`.
 */
export function adler32(data: Message, previous = 1): number {
  if (arguments.length > 2) refuseSurplus(arguments, 2, SURPLUS_ADVICE);
  const bytes = asMessage(data, 'data');
  const isShort = bytes.length < WASM_FROM && isJsAllowed();
  const update = isShort ? updateInJs : (wasm() ?? fallToJs('Adler-32', [wasm], updateInJs));
  return update(checkSum(previous, 'previous'), bytes);
}

/** Returns the Adler-32 of two messages joined, from their own. */
export function adler32Combine(first: number, second: number, secondLength: number | bigint): number {
  const [firstSum, secondSum] = [checkSum(first, 'first'), checkSum(second, 'second')];
  const length = Number(checkUint64(secondLength, 'secondLength') % BigInt(MODULUS));
  // The second message's low sum started at 1; after the first, it starts this much higher.
  const lead = (firstSum & 0xffff) + MODULUS - 1;
  const low = ((secondSum & 0xffff) + lead) % MODULUS;
  const high = ((firstSum >>> 16) + (secondSum >>> 16) + length * lead) % MODULUS;
  return ((high << 16) | low) >>> 0;
}
